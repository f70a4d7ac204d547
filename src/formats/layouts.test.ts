import { expect, test } from "vitest";
import { catalogue } from "../schemes/catalogue/index.ts";
import { mapCoefficients, measureCoefficients } from "../schemes/coefficients.ts";
import type { Coefficients, Tableau } from "../schemes/types.ts";
import { parseScheme } from "./parse.ts";

// Every catalogue scheme, laid out in ways that no export writes, as it is and with a typo.

type Numbers = Tableau<number>;

const rounded = (scheme: Coefficients) =>
  mapCoefficients(measureCoefficients(scheme), ({ value }) => Number(value.hi.toFixed(10)));
const schemes = catalogue.map((scheme) => ({ id: scheme.id, ...rounded(scheme) }));

const sumOf = (row: readonly number[]) => row.reduce((sum, x) => sum + x, 0).toFixed(10);
const butcher = ({ A, b }: Numbers, corner: string[]) => [
  ...A.map((row) => [sumOf(row), ...row]),
  [...corner, ...b],
];
const lines = (rows: readonly (readonly unknown[])[], separator: string) =>
  rows.map((row) => row.join(separator)).join("\n");
const beside = (x: Numbers, y: Numbers, gap: string[]) =>
  butcher(x, [""]).map((row, i) => [...row, ...gap, ...butcher(y, [""])[i]]);
const drawn = ({ A, b }: Numbers) =>
  `${A.map((row, i) => `${sumOf(row)} | ${row.slice(0, i + Number(row[i] !== 0)).join(" ")}`).join("\n")}\n---+---\n | ${b.join(" ")}`;
const both =
  (write: (tableau: Numbers, n: number) => string, separator = "\n\n") =>
  (x: Numbers, y: Numbers) =>
    [x, y].map(write).join(separator);

const LAYOUTS: Record<string, (x: Numbers, y: Numbers) => string> = {
  "CSV, one below the other": both((t) => lines(butcher(t, [""]), ","), "\n"),
  "CSV, side by side": (x, y) => lines(beside(x, y, [""]), ","),
  "TSV, side by side with no gap": (x, y) => lines(beside(x, y, []), "\t"),
  "CSV without abscissae": both(({ A, b }) => lines([...A, b], ",")),
  "text without lines": both((t) => lines(butcher(t, []), " ")),
  "drawn, with short rows": both(drawn),
  "MATLAB Butcher arrays": both((t, n) => `B${n} = [${lines(butcher(t, ["0"]), " ")}];`),
  "flat C arrays": both(({ A, b }, n) => `double a${n}[] = {${A.flat()}}, b${n}[] = {${b}};`),
  "Python without names": both(({ A, b }) => `Tableau(${JSON.stringify(A)}, ${JSON.stringify(b)})`),
};

test.each(Object.entries(LAYOUTS))("every pair reads from %s", (_, write) => {
  const misread = schemes.flatMap((scheme) => {
    // Without a name or a border, a matrix of one entry cannot be told from a list.
    if (scheme.kind === "lmm" || scheme.explicit.b.length === 1) return [];
    const { explicit, implicit } = scheme;
    const last = explicit.A.length - 1;
    const mistyped = {
      ...explicit,
      A: explicit.A.map((row, i) =>
        i === last && i > 0 ? row.with(0, Number((row[0] + 0.07).toFixed(10))) : row,
      ),
    };
    return [explicit, mistyped].flatMap((given) =>
      [write(given, implicit), write(implicit, given)].flatMap((text) => {
        try {
          const read = rounded(parseScheme(text).scheme);
          const [found, wanted] = [
            read.kind === "rk" ? [read.explicit, read.implicit] : [],
            [given, implicit],
          ].map((pair) => JSON.stringify(pair.map(({ A, b }) => [A, b])));
          return found === wanted ? [] : [`${scheme.id} is misread`];
        } catch (error) {
          return [`${scheme.id}: ${String(error)}`];
        }
      }),
    );
  });
  expect([...new Set(misread)]).toEqual([]);
});

test.each([
  ["newest", (list: number[]) => list],
  ["oldest", (list: number[]) => list.toReversed()],
])("every multistep scheme reads with the %s level first", (_, ordered) => {
  for (const { id, ...scheme } of schemes) {
    if (scheme.kind === "rk") continue;
    const lists = [[1, ...scheme.a.map((x) => -x)], [0, ...scheme.explicit], [...scheme.implicit]].map(
      ordered,
    );
    for (const [x, y, z] of [lists, lists.toReversed()]) {
      const read = rounded(parseScheme(`p = [${x}]\nq = [${y}]\nr = [${z}]`).scheme);
      expect.soft(JSON.stringify(read), id).toBe(JSON.stringify(scheme));
    }
  }
});
