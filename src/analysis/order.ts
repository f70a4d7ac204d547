import type { Measured } from "../algebra/measured.ts";
import type { Coefficients, Half, MultistepCoefficients, RungeKuttaCoefficients } from "../schemes/types.ts";
import { MEASURED, sumOf, vanishes } from "./arithmetic.ts";
import { type Condition, conditionsOf, formulaOf, lastOrderOf, residualsOf } from "./conditions.ts";
import type { Value, Valuer } from "./precision.ts";

export interface Failure {
  readonly condition: Condition;
  readonly residual: Measured;
}

/** The order, and the conditions of the next that fail. There are none if the order is the highest that is checked. */
export function checkOrder(
  scheme: Coefficients<Measured>,
  half?: Half,
): { order: number; failures: Failure[] } {
  const residualOf = residualsOf(scheme, MEASURED);
  const last = lastOrderOf(scheme);
  for (let order = 0; order < last; order++) {
    const failures = conditionsOf(scheme, order + 1)
      .filter(({ halves }) => halves.every((other) => other === (half ?? other)))
      .map((condition) => ({ condition, residual: residualOf(condition) }))
      .filter(({ residual }) => !vanishes(residual));
    if (failures.length > 0) return { order, failures };
  }
  return { order: last, failures: [] };
}

/** The scheme with its embedded weights in place of b, if it has any. A half without its own shares the other's. */
export function embeddedOf<T>(scheme: Coefficients<T>): RungeKuttaCoefficients<T> | undefined {
  if (scheme.kind === "lmm") return undefined;
  const { explicit, implicit } = scheme;
  const either = explicit.bhat ?? implicit.bhat;
  const embedded = ({ A, bhat }: typeof explicit, b: readonly T[]) => ({ A, b: bhat ?? b });
  return either && { kind: "rk", explicit: embedded(explicit, either), implicit: embedded(implicit, either) };
}

export interface Accuracy {
  readonly order: number;
  /** The 2-norm of the leading error coefficients, each a residual over its tree's symmetry. Runge-Kutta only. */
  readonly errorNorm?: number;
  /** The conditions of the next order that fail. */
  readonly failing: readonly { readonly formula: string; readonly half?: Half; readonly residual: Value }[];
  /** How many there are: `failing` holds the first few. */
  readonly failingCount: number;
}

const MAX_FAILING = 12;

export function accuracyOf(scheme: Coefficients<Measured>, valueOf: Valuer, half?: Half): Accuracy {
  const { order, failures } = checkOrder(scheme, half);
  const errors = failures.flatMap(({ condition, residual }) =>
    "symmetry" in condition ? residual.value.hi / condition.symmetry : [],
  );
  // Those of one half come before the coupling conditions, since they say more plainly where to look.
  const first = failures
    .toSorted((a, b) => a.condition.halves.length - b.condition.halves.length)
    .slice(0, MAX_FAILING);
  return {
    order,
    ...(errors.length > 0 && { errorNorm: Math.hypot(...errors) }),
    failing: first.map(({ condition, residual }) => ({
      formula: formulaOf(condition),
      ...(condition.halves.length === 1 && { half: condition.halves[0] }),
      residual: valueOf(residual),
    })),
    failingCount: failures.length,
  };
}

/** C_{p+1}/σ(1) of one half, for a pair of order p. Undefined if the scheme is not consistent. */
export function errorConstant(
  scheme: MultistepCoefficients<Measured>,
  half: Half,
  order: number,
): Measured | undefined {
  const weight = sumOf(scheme[half]);
  if (order === 0 || vanishes(weight)) return undefined;
  let constant = residualsOf(scheme, MEASURED)({ power: order + 1, halves: [half] });
  for (let n = 1; n <= order + 1; n++) constant = constant.times(MEASURED.of(n === 1 ? -1 : n).reciprocal());
  return constant.times(weight.reciprocal());
}
