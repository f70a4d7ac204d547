import { Evaluator } from "../algebra/evaluate.ts";
import { ExpressionError } from "../algebra/expression.ts";
import { Measured } from "../algebra/measured.ts";
import { quoted, SchemeInputError } from "./errors.ts";
import type { Coefficients, Half, Tableau } from "./types.ts";

/** Products of 64 coefficients up to this size stay within the range of a double. */
export const MAX_COEFFICIENT = 1e6;

/** Applies `convert` to every coefficient. `place` names it for messages, counting from 1. */
export function mapCoefficients<From, To>(
  scheme: Coefficients<From>,
  convert: (coefficient: From, place: string) => To,
): Coefficients<To> {
  const list = (entries: readonly From[], name: string) =>
    Array.from(entries, (entry, n) => convert(entry, `${name} ${n + 1}`));
  if (scheme.kind === "lmm") {
    return {
      kind: "lmm",
      a: list(scheme.a, "a, entry"),
      explicit: list(scheme.explicit, "explicit, entry"),
      implicit: list(scheme.implicit, "implicit, entry"),
    };
  }
  const tableau = (half: Half): Tableau<To> => {
    const { A, b, bhat } = scheme[half];
    return {
      A: A.map((row, i) => list(row, `${half}.A, row ${i + 1}, column`)),
      b: list(b, `${half}.b, entry`),
      ...(bhat && { bhat: list(bhat, `${half}.bhat, entry`) }),
    };
  };
  return { kind: "rk", explicit: tableau("explicit"), implicit: tableau("implicit") };
}

export type MeasuredScheme = Coefficients<Measured> & {
  /** The largest uncertainty of any one coefficient. */
  readonly uncertainty: number;
};

/** Evaluates the written coefficients in extended arithmetic, with the precision that their digits state. */
export function measureCoefficients(scheme: Coefficients): MeasuredScheme {
  const evaluator = new Evaluator();
  let uncertainty = 0;
  const measured = mapCoefficients(scheme, (text, place) => {
    try {
      const number = evaluator.evaluate(text);
      if (Math.abs(number.value.hi) > MAX_COEFFICIENT) {
        throw new ExpressionError(`its size is past the limit of ${MAX_COEFFICIENT.toExponential()}`);
      }
      uncertainty = Math.max(uncertainty, number.uncertainty);
      return number.value.settled().hi === 0 ? new Measured() : number;
    } catch (error) {
      if (!(error instanceof ExpressionError)) throw error;
      throw new SchemeInputError(`${place}: cannot read ${quoted(text)}: ${error.message}.`);
    }
  });
  return { ...measured, uncertainty };
}
