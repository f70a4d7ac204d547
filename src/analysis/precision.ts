import { closedForm, radicandsIn } from "../algebra/closedForm.ts";
import { Evaluator } from "../algebra/evaluate.ts";
import { readDecimal } from "../algebra/literal.ts";
import type { Measured } from "../algebra/measured.ts";
import { entriesOf, measureCoefficients, type MeasuredScheme } from "../schemes/coefficients.ts";
import type { Coefficients } from "../schemes/types.ts";

const DECIMAL = /(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e-\d+/gi;

/**
 * The coefficients as an order check must read them. A decimal that is exact by its own digits may still have been
 * rounded with the others: 0.2928 can be 0.292800 without its zeros, and MATLAB prints four places.
 */
export function measureAsPrinted(scheme: Coefficients): MeasuredScheme {
  const decimals = entriesOf(scheme).flatMap((text) => text.match(DECIMAL) ?? []);
  const rounded = decimals
    .map((text) => readDecimal(text).uncertainty)
    .filter((uncertainty) => uncertainty > 0);
  const typical = rounded.sort((a, b) => a - b).at(rounded.length / 2);
  const doubtOf = (literal: string) => {
    const [mantissa, exponent = "0"] = literal.toLowerCase().split("e");
    const places = (mantissa.split(".")[1] ?? "").length - Number(exponent);
    if (Number.isInteger(1024 * Number(literal)) || places < (typical ? 3 : 4)) return 0;
    return Math.min(10 ** -places, typical ?? Infinity);
  };
  return measureCoefficients(scheme, new Evaluator(doubtOf));
}

/** A computed number. It is 0 if it lies below the precision of the given digits. */
export interface Value {
  readonly value: number;
  /** As a fraction or a surd, if the coefficients are exact and it is one. */
  readonly exact?: string;
}

export type Valuer = (number: Measured) => Value;

export function valuerOf(scheme: Coefficients): Valuer {
  const radicands = radicandsIn(entriesOf(scheme));
  return (number) => {
    const value = number.settled().hi;
    const exact = value === 0 || number.uncertainty === 0 ? closedForm(number, radicands) : undefined;
    return exact === undefined ? { value } : { value, exact };
  };
}
