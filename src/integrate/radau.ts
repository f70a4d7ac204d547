import { LuDecomposition, Matrix } from "ml-matrix";
import { addMultiple, maxNorm, SolveFailure, type Stepper, type System } from "./system.ts";

const ROOT = Math.sqrt(6);
const A = [
  [(88 - 7 * ROOT) / 360, (296 - 169 * ROOT) / 1800, (-2 + 3 * ROOT) / 225],
  [(296 + 169 * ROOT) / 1800, (88 + 7 * ROOT) / 360, (-2 - 3 * ROOT) / 225],
  [(16 - ROOT) / 36, (16 + ROOT) / 36, 1 / 9],
];
const C = [(4 - ROOT) / 10, (4 + ROOT) / 10, 1];

/**
 * Radau IIA of order 5 on f + g as a whole, for reference solutions of small stiff systems. No IMEX scheme will do
 * for those, since it is their loss of order that is being measured.
 */
export function radauStepper(system: System, initial: Float64Array): Stepper {
  const size = initial.length;
  const [u, stiff] = [initial.slice(), initial.slice()];
  const slopeAt = (t: number, change: ArrayLike<number>) => {
    const [at, slope] = [u.map((x, n) => x + change[n]), new Float64Array(size)];
    system.explicit(t, at, slope);
    system.implicit(t, at, stiff);
    addMultiple(slope, 1, stiff);
    return slope;
  };

  return {
    u,
    work: { evaluations: 0, solves: 0 },
    step(t, k) {
      const shifted = (j: number, by: number) =>
        slopeAt(
          t,
          u.map((_, n) => (n === j ? by : 0)),
        );
      const columns = Array.from(u, (_, j) => [shifted(j, 1e-6), shifted(j, -1e-6)]);
      const matrix = Matrix.eye(3 * size);
      for (let r = 0; r < 3 * size; r++) {
        for (let c = 0; c < 3 * size; c++) {
          const [above, below] = columns[c % size];
          const slope = (above[r % size] - below[r % size]) / 2e-6;
          matrix.set(r, c, matrix.get(r, c) - k * A[Math.floor(r / size)][Math.floor(c / size)] * slope);
        }
      }
      const factors = new LuDecomposition(matrix);

      const changes = new Float64Array(3 * size);
      for (let iteration = 0; iteration < 50 && !factors.isSingular(); iteration++) {
        const slopes = C.map((c, i) => slopeAt(t + c * k, changes.subarray(i * size)));
        const residual = Array.from(changes, (change, r) =>
          A[Math.floor(r / size)].reduce((sum, a, j) => sum + k * a * slopes[j][r % size], -change),
        );
        const correction = Float64Array.from(factors.solve(Matrix.columnVector(residual)).to1DArray());
        addMultiple(changes, 1, correction);
        if (maxNorm(correction) < 1e-14 * Math.max(1, maxNorm(u)))
          return addMultiple(u, 1, changes.subarray(2 * size));
      }
      throw new SolveFailure("Newton's method did not converge");
    },
  };
}
