import type { Coefficient, Coefficients, Scheme, SchemeDescription, Tableau } from "../types.ts";

/** The blank-separated coefficients of one row. */
export const row = (text: string): Coefficient[] => text.trim().split(/\s+/);

/** A tableau from the rows of A, one to a line and without their trailing zeros, then its weights. */
export function tableau(rows: string, b: string, bhat?: string): Tableau {
  const lines = rows.trim().split("\n").map(row);
  return {
    A: lines.map((line) => lines.map((_, column) => line[column] ?? "0")),
    b: row(b),
    ...(bhat && { bhat: row(bhat) }),
  };
}

/** The catalogue states all that it knows of a scheme. */
export type CatalogueScheme = Scheme & Required<SchemeDescription>;

export function family(
  name: string,
  entries: (Omit<Required<SchemeDescription>, "family"> & Coefficients)[],
): CatalogueScheme[] {
  return entries.map((entry) => ({ ...entry, family: name }));
}
