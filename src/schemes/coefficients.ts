import { Evaluator } from "../algebra/evaluate.ts";
import { ExpressionError } from "../algebra/expression.ts";
import { Measured } from "../algebra/measured.ts";
import { quoted, SchemeInputError } from "./errors.ts";
import type { Coefficients, Half, Tableau } from "./types.ts";

/** Products of 64 coefficients up to this size stay within the range of a double. */
const MAX_COEFFICIENT = 1e6;

/** Where a coefficient stands. Rows and columns count from 1. */
export type Cell =
  | { readonly part: Half; readonly row: number | "b" | "bhat" | "c"; readonly column: number }
  /** A multistep scheme's lists each have one row, and no name for it. */
  | { readonly part: Half | "a" | "ratios"; readonly row?: undefined; readonly column: number };

/** A cell's name in messages. */
export function placeOf({ part, row, column }: Cell): string {
  if (typeof row === "number") return `${part}.A, row ${row}, column ${column}`;
  return `${part}${row === undefined ? "" : `.${row}`}, entry ${column}`;
}

/** Whether a cell may hold a number other than 0, and is part of the scheme proper. */
export function isFree({ part, row, column }: Cell): boolean {
  if (typeof row === "number") return column < row || (column === row && part === "implicit");
  return row === "b" || (row === undefined && part !== "ratios");
}

/** Applies `convert` to every coefficient. */
export function mapCoefficients<From, To>(
  scheme: Coefficients<From>,
  convert: (coefficient: From, place: string, cell: Cell) => To,
): Coefficients<To> {
  const list = (entries: readonly From[], cellAt: (column: number) => Cell) =>
    Array.from(entries, (entry, n) => convert(entry, placeOf(cellAt(n + 1)), cellAt(n + 1)));
  if (scheme.kind === "lmm") {
    const of = (part: Cell["part"], entries: readonly From[]) =>
      list(entries, (column) => ({ part, column }));
    return {
      kind: "lmm",
      a: of("a", scheme.a),
      explicit: of("explicit", scheme.explicit),
      implicit: of("implicit", scheme.implicit),
      ...(scheme.ratios && { ratios: of("ratios", scheme.ratios) }),
    };
  }
  const tableau = (part: Half): Tableau<To> => {
    const { A, b, bhat, c } = scheme[part];
    const of = (row: Cell["row"], entries: readonly From[]) =>
      list(entries, (column) => ({ part, row, column }));
    return {
      A: A.map((row, i) => of(i + 1, row)),
      b: of("b", b),
      ...(bhat && { bhat: of("bhat", bhat) }),
      ...(c && { c: of("c", c) }),
    };
  };
  return { kind: "rk", explicit: tableau("explicit"), implicit: tableau("implicit") };
}

export function cellsOf<T>(scheme: Coefficients<T>): [Cell, T][] {
  const cells: [Cell, T][] = [];
  mapCoefficients(scheme, (entry, _, cell) => cells.push([cell, entry]));
  return cells;
}

export const entriesOf = <T>(scheme: Coefficients<T>): T[] => cellsOf(scheme).map(([, entry]) => entry);

function listAt<T>(scheme: Coefficients<T>, { part, row }: Cell): readonly T[] {
  if (scheme.kind === "lmm") return scheme[part] ?? [];
  if (row === undefined) return [];
  return typeof row === "number" ? scheme[part].A[row - 1] : (scheme[part][row] ?? []);
}

export const entryAt = <T>(scheme: Coefficients<T>, cell: Cell): T => listAt(scheme, cell)[cell.column - 1];

/** A copy with one entry replaced. Whatever else the scheme holds is kept. */
export function withEntry<T, S extends Coefficients<T>>(
  scheme: S & Coefficients<T>,
  cell: Cell,
  entry: T,
): S {
  const list = listAt(scheme, cell).with(cell.column - 1, entry);
  const { part, row } = cell;
  if (scheme.kind === "lmm" || row === undefined) return { ...scheme, [part]: list };
  const tableau: Tableau<T> = scheme[part];
  const change = typeof row === "number" ? { A: tableau.A.with(row - 1, list) } : { [row]: list };
  return { ...scheme, [part]: { ...tableau, ...change } };
}

/** Runs `read` on the text of one coefficient, and adds the place to what is wrong with it. */
export function readAt<T>(place: string, text: string, read: () => T): T {
  try {
    return read();
  } catch (cause) {
    if (!(cause instanceof ExpressionError)) throw cause;
    throw new SchemeInputError(`${place}: cannot read ${quoted(text)}: ${cause.message}.`, { place, cause });
  }
}

export type MeasuredScheme = Coefficients<Measured> & {
  /** The largest uncertainty of any one coefficient. */
  readonly uncertainty: number;
};

/** Evaluates the written coefficients in extended arithmetic, with the precision that their digits state. */
export function measureCoefficients(scheme: Coefficients, evaluator = new Evaluator()): MeasuredScheme {
  let uncertainty = 0;
  const measured = mapCoefficients(scheme, (text, place, { part, row }) =>
    readAt(place, text, () => {
      const number = evaluator.evaluate(text);
      if (Math.abs(number.value.hi) > MAX_COEFFICIENT) {
        throw new ExpressionError(`its size is past the limit of ${MAX_COEFFICIENT.toExponential()}`);
      }
      if (part === "ratios" && !(number.value.hi >= 1 / MAX_COEFFICIENT)) {
        throw new ExpressionError(`a step ratio must be at least ${(1 / MAX_COEFFICIENT).toExponential()}`);
      }
      // Stated abscissae and embedded weights have no bearing on stability.
      if (row !== "c" && row !== "bhat") uncertainty = Math.max(uncertainty, number.uncertainty);
      return number.value.settled().hi === 0 ? new Measured() : number;
    }),
  );
  return { ...measured, uncertainty };
}
