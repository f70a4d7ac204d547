import { Ball, ONE } from "../../algebra/ball.ts";
import { Measured, UNIT } from "../../algebra/measured.ts";
import type { RungeKuttaCoefficients } from "../../schemes/types.ts";

/** `terms[j][k]` multiplies λʲ μᵏ. */
export type Terms<T = Ball> = readonly (readonly T[])[];

/** R = P(λ, μ) / Q(μ), with Q = Π (1 − μ aᵢᵢ). */
export interface StabilityFunction {
  /** P with every coefficient below the precision of the given digits set to zero. It decides stability. */
  readonly settled: Terms;
  /** P as given, but for those zeros that would otherwise take over as μ → ∞. It gives values. */
  readonly numerator: Terms;
  readonly denominator: readonly Ball[];
  /** D = P − Q with the settled P. Unlike P, it keeps its digits near the origin. */
  readonly difference: Terms;
}

export function stabilityFunction(scheme: RungeKuttaCoefficients<Measured>): StabilityFunction {
  const { numerator, denominator } = expand(scheme);
  const stiffDegree = denominator.length - 1;
  const settled = numerator.map((row) => row.map((c) => c.settled()));
  const Q = denominator.map((c) => c.settled());
  const lessQ = (c: Ball, k: number) =>
    k < Q.length ? new Ball().addProduct(c, ONE).addProduct(Q[k], ONE, -1).settled() : c;
  return {
    settled,
    difference: settled.with(0, settled[0].map(lessQ)),
    numerator: numerator.map((row) =>
      row.map((c, k) => (k >= stiffDegree && c.settled().hi === 0 ? new Ball() : c.value.settled())),
    ),
    denominator: Q,
  };
}

/** The stage recursion on polynomials: stage i is Nᵢ over the first i factors of Q, and the weights are a last row. */
export function expand({ explicit, implicit }: RungeKuttaCoefficients<Measured>) {
  const diagonal = implicit.A.map((row, i) => row[i]);
  const implicitRows = [...implicit.A, implicit.b];
  const stages: Terms<Measured>[] = [];
  for (const [i, explicitRow] of [...explicit.A, explicit.b].entries()) {
    let sum: Terms<Measured> = [[UNIT]];
    for (const [m, stage] of stages.entries()) {
      const next = triangle(m + 1);
      addShifted(next, sum, UNIT, 0, 0);
      addShifted(next, sum, diagonal[m], 0, 1, -1);
      addShifted(next, stage, explicitRow[m], 1, 0);
      addShifted(next, stage, implicitRows[i][m], 0, 1);
      sum = next;
    }
    stages.push(sum);
  }

  let denominator = [new Measured(ONE)];
  for (const a of diagonal.filter(({ value }) => value.hi !== 0)) {
    const lower = denominator;
    denominator = [...lower, new Measured()].map((c, k) => (k === 0 ? c : c.plus(a.times(lower[k - 1]), -1)));
  }
  return { numerator: stages[stages.length - 1], denominator };
}

function triangle(degree: number): Measured[][] {
  return Array.from({ length: degree + 1 }, (_, j) =>
    Array.from({ length: degree + 1 - j }, () => new Measured()),
  );
}

/** Adds `sign · factor · λ^dj μ^dk · terms` to `sum`. */
function addShifted(
  sum: Terms<Measured>,
  terms: Terms<Measured>,
  factor: Measured,
  dj: number,
  dk: number,
  sign: 1 | -1 = 1,
): void {
  if (factor.value.hi === 0) return;
  terms.forEach((row, j) => row.forEach((c, k) => sum[j + dj][k + dk].addProduct(factor, c, sign)));
}
