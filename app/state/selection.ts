import type { Scheme } from "../../src/index.ts";
import { quoted } from "../../src/schemes/errors.ts";
import { findScheme, getScheme } from "../../src/schemes/lookup.ts";
import { listed, type Param, Refusal } from "./params.ts";

/** A selected scheme. Its slot decides its colour and dash, and stays while other schemes come and go. */
export interface Series {
  readonly scheme: Scheme;
  readonly slot: number;
}

export type Selection = readonly Series[];

export const INITIAL_SELECTION: Selection = withSchemes(
  [],
  ["ars343", "ars222", "sbdf2", "cnab"].map(getScheme),
);

/** Adds those that are not there yet, each in the first free slot. */
export function withSchemes(selection: Selection, schemes: readonly Scheme[]): Selection {
  const result = [...selection];
  for (const scheme of schemes) {
    if (isSelected(result, scheme)) continue;
    const taken = new Set(result.map(({ slot }) => slot));
    let slot = 0;
    while (taken.has(slot)) slot++;
    result.push({ scheme, slot });
  }
  return result;
}

export function withoutSchemes(selection: Selection, schemes: readonly Scheme[]): Selection {
  return selection.filter((series) => !schemes.some(({ id }) => id === series.scheme.id));
}

export function isSelected(selection: Selection, { id }: Scheme): boolean {
  return selection.some(({ scheme }) => scheme.id === id);
}

/** The link parameters `schemes` and `styles`. The second is left out if the slots are in their natural order. */
export function writeSelection(selection: Selection): [key: string, text: string][] {
  const schemes: [string, string] = ["schemes", selection.map(({ scheme }) => scheme.id).join(",")];
  if (selection.every(({ slot }, n) => slot === n)) return [schemes];
  return [schemes, ["styles", selection.map(({ slot }) => slot + 1).join(",")]];
}

const MAX_NAMED = 12;

export function readSelection(
  schemes: string | undefined,
  styles: string | undefined,
  report: (problem: string) => void,
): Selection {
  const names =
    schemes === undefined ? INITIAL_SELECTION.map(({ scheme }) => scheme.id) : splitNames(schemes);
  const unknown = [...new Set(names.filter((name) => !findScheme(name)))];
  if (unknown.length > 0) {
    const more = unknown.length > MAX_NAMED ? [`${unknown.length - MAX_NAMED} other names`] : [];
    report(`No scheme is called ${listed([...unknown.slice(0, MAX_NAMED).map(quoted), ...more], "or")}.`);
  }

  const natural = withSchemes(
    [],
    names.flatMap((name) => findScheme(name) ?? []),
  );
  if (styles === undefined) return natural;
  const slots = styles.split(",").map((style) => (/^[1-9]\d{0,2}$/.test(style) ? Number(style) - 1 : NaN));
  if (slots.length !== names.length || slots.some(Number.isNaN) || new Set(slots).size < slots.length) {
    report(
      `${quoted(`styles=${styles}`)} was left out: it must give each scheme its own number from 1 to 999.`,
    );
    return natural;
  }
  return natural.map(({ scheme }) => ({
    scheme,
    slot: slots[names.findIndex((name) => findScheme(name) === scheme)],
  }));
}

/** No name in the catalogue has more commas than "ARS(3,4,3)" and "SSP2(2,2,2), γ = 1 + 1/√2". */
const MAX_PIECES = 4;

/** Splits at commas, but not at those within a scheme's name or within any pair of brackets. */
function splitNames(text: string): string[] {
  const pieces = text.split(",");
  const names: string[] = [];
  for (let start = 0; start < pieces.length;) {
    const runs = Array.from({ length: MAX_PIECES }, (_, n) => pieces.slice(start, start + n + 1).join(","));
    const known = runs.findLastIndex((run) => findScheme(run));
    const last =
      known >= 0
        ? known
        : Math.max(
            0,
            runs.findIndex((run) => run.lastIndexOf("(") <= run.lastIndexOf(")")),
          );
    names.push(runs[last].trim());
    start += last + 1;
  }
  return names.filter((name) => name !== "");
}

/** The id of one scheme. */
export const schemeId: Omit<Param<string>, "initial"> = {
  read(text) {
    const scheme = findScheme(text);
    if (!scheme) throw new Refusal("no scheme has that name");
    return scheme.id;
  },
  write: (id) => id,
};
