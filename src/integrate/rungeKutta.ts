import type { RungeKuttaCoefficients, Tableau } from "../schemes/types.ts";
import { addMultiple, solveStage, type Stepper, type System } from "./system.ts";

export function rungeKuttaStepper(
  { explicit, implicit }: RungeKuttaCoefficients<number>,
  system: System,
  initial: Float64Array,
): Stepper {
  const vector = () => new Float64Array(initial.length);
  const [u, stage, known] = [initial.slice(), vector(), vector()];
  const [f, g] = [explicit.b.map(vector), explicit.b.map(vector)];
  const [cHat, c] = [explicit, implicit].map(({ A }) => A.map((row) => row.reduce((sum, a) => sum + a)));
  const work = { evaluations: 0, solves: 0 };

  // Only what the result depends on is computed.
  const needed: number[] = [];
  const uses = ({ A, b }: Tableau<number>, j: number) =>
    b[j] !== 0 || needed.some((i) => i > j && A[i][j] !== 0);
  for (let j = c.length - 1; j >= 0; j--) if (uses(explicit, j) || uses(implicit, j)) needed.unshift(j);
  const stages = needed.map((i) => ({ i, needsF: uses(explicit, i), needsG: uses(implicit, i) }));

  const combine = (
    target: Float64Array,
    k: number,
    explicitRow: readonly number[],
    implicitRow: readonly number[],
    count: number,
  ) => {
    for (let j = 0; j < count; j++) {
      addMultiple(target, k * explicitRow[j], f[j]);
      addMultiple(target, k * implicitRow[j], g[j]);
    }
  };

  return {
    u,
    work,
    step(t, k) {
      stage.set(u);
      for (const { i, needsF, needsG } of stages) {
        known.set(u);
        combine(known, k, explicit.A[i], implicit.A[i], i);
        const diagonal = implicit.A[i][i];
        if (diagonal !== 0) {
          // The stage before is the first guess.
          solveStage(system, t + c[i] * k, k * diagonal, known, stage, g[i]);
          work.solves++;
        } else {
          stage.set(known);
          if (needsG) system.implicit(t + c[i] * k, stage, g[i]);
        }
        if (!needsF) continue;
        system.explicit(t + cHat[i] * k, stage, f[i]);
        work.evaluations++;
      }
      combine(u, k, explicit.b, implicit.b, c.length);
    },
  };
}
