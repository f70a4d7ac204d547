import { quoted, SchemeInputError } from "./errors.ts";
import type { Coefficients, Half, Tableau } from "./types.ts";

export const MAX_STAGES = 32;
export const MAX_STEPS = 12;

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Checks that the lists of a spec have lengths that fit each other and the limits. The entries are not read. */
export function readShape(spec: Fields): Coefficients<unknown> {
  const kind = spec.kind ?? (spec.a !== undefined || Array.isArray(spec.explicit) ? "lmm" : "rk");
  if (kind === "lmm") {
    const a = counted(spec.a, "a", MAX_STEPS, "steps");
    return {
      kind,
      a,
      explicit: list(spec.explicit, "explicit", a.length, "one for each entry of a"),
      implicit: list(
        spec.implicit,
        "implicit",
        a.length + 1,
        "one for the new level and one for each entry of a",
      ),
      ...(spec.ratios != null && { ratios: list(spec.ratios, "ratios", a.length - 1, "one fewer than a") }),
    };
  }
  if (kind !== "rk") throw new SchemeInputError(`kind is ${quoted(kind)}, but must be "rk" or "lmm".`);

  const explicit = readTableau(spec.explicit, "explicit");
  const implicit = readTableau(spec.implicit, "implicit");
  if (explicit.b.length !== implicit.b.length) {
    throw new SchemeInputError(
      `The explicit tableau has ${explicit.b.length} stages and the implicit one ${implicit.b.length}. ` +
        "Pad the shorter with a zero row and column.",
    );
  }
  return { kind, explicit, implicit };
}

function readTableau(tableau: unknown, half: Half): Tableau<unknown> {
  if (!isFields(tableau)) throw wrong(tableau, half, "a tableau with A and b");
  const rows = counted(tableau.A, `${half}.A`, MAX_STAGES, "stages");
  const row = (value: unknown, name: string) =>
    list(value, `${half}.${name}`, rows.length, "one for each stage");
  return {
    A: Array.from(rows, (value, i) => row(value, `A, row ${i + 1}`)),
    b: row(tableau.b, "b"),
    ...(tableau.bhat != null && { bhat: row(tableau.bhat, "bhat") }),
    ...(tableau.c != null && { c: row(tableau.c, "c") }),
  };
}

function counted(value: unknown, name: string, most: number, unit: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrong(value, name, "a list");
  if (value.length === 0) throw new SchemeInputError(`${name} is empty.`);
  if (value.length > most) {
    throw new SchemeInputError(`${name} has ${value.length} ${unit}, past the limit of ${most} ${unit}.`);
  }
  return value;
}

function list(value: unknown, name: string, length: number, reason: string): readonly unknown[] {
  if (!Array.isArray(value)) throw wrong(value, name, "a list");
  if (value.length !== length) {
    throw new SchemeInputError(`${name} has length ${value.length}, but needs ${length} entries: ${reason}.`);
  }
  return value;
}

function wrong(value: unknown, name: string, wanted: string): SchemeInputError {
  return new SchemeInputError(
    `${name} is ${value === undefined ? "missing" : quoted(value)}: it must be ${wanted}.`,
  );
}
