import { maxNorm, SolveFailure } from "./system.ts";

const MAX_CYCLES = 100;
/** A grid this coarse is solved by smoothing alone. */
const COARSEST = 2;

interface Grid {
  readonly side: number;
  readonly u: Float64Array;
  readonly known: Float64Array;
  readonly residual: Float64Array;
}

/**
 * Solves u − wΔu = known on the periodic unit square, whose side is a power of two, by V(1,1) cycles with red-black
 * Gauss-Seidel, full weighting and bilinear interpolation. The function that is returned improves `u` until the
 * residual is below `tolerance` in the max norm, in at least one cycle, and gives their number.
 */
export function multigrid(
  side: number,
  tolerance: number,
): (w: number, known: Float64Array, u: Float64Array) => number {
  const grids: Grid[] = [];
  for (let n = side; n >= COARSEST; n /= 2) {
    const [u, known, residual] = [0, 0, 0].map(() => new Float64Array(n * n));
    grids.push({ side: n, u, known, residual });
  }

  const cycle = (w: number, level: number) => {
    const [fine, coarse] = [grids[level], grids.at(level + 1)];
    for (let sweep = 0; sweep < (coarse ? 1 : 30); sweep++) smooth(fine, w);
    if (!coarse) return;
    findResidual(fine, w);
    restrict(fine, coarse);
    coarse.u.fill(0);
    cycle(w, level + 1);
    interpolate(coarse, fine);
    smooth(fine, w);
  };

  return (w, known, u) => {
    const [finest] = grids;
    finest.known.set(known);
    finest.u.set(u);
    // No residual falls below the round-off of a solution that is blowing up.
    const goal = Math.max(tolerance, 1e-13 * (1 + 8 * Math.abs(w) * side * side) * maxNorm(known));
    for (let cycles = 1; cycles <= MAX_CYCLES; cycles++) {
      cycle(w, 0);
      findResidual(finest, w);
      if (!(maxNorm(finest.residual) < goal)) continue;
      u.set(finest.u);
      return cycles;
    }
    throw new SolveFailure("multigrid did not converge");
  };
}

/** The sum of the four neighbours of the point in row i and column j. */
export function neighbours(u: Float64Array, side: number, i: number, j: number): number {
  const last = side - 1;
  return (
    u[((i + 1) & last) * side + j] +
    u[((i - 1) & last) * side + j] +
    u[i * side + ((j + 1) & last)] +
    u[i * side + ((j - 1) & last)]
  );
}

function smooth({ side, u, known }: Grid, w: number): void {
  const s = w * side * side;
  for (let colour = 0; colour < 2; colour++) {
    for (let i = 0; i < side; i++) {
      for (let j = (i + colour) & 1; j < side; j += 2)
        u[i * side + j] = (known[i * side + j] + s * neighbours(u, side, i, j)) / (1 + 4 * s);
    }
  }
}

function findResidual({ side, u, known, residual }: Grid, w: number): void {
  const s = w * side * side;
  for (let i = 0, n = 0; i < side; i++) {
    for (let j = 0; j < side; j++, n++)
      residual[n] = known[n] - (1 + 4 * s) * u[n] + s * neighbours(u, side, i, j);
  }
}

function restrict({ side, residual }: Grid, coarse: Grid): void {
  const last = side - 1;
  const across = (i: number, j: number) => {
    const row = (i & last) * side;
    return residual[row + ((j - 1) & last)] + 2 * residual[row + j] + residual[row + j + 1];
  };
  for (let i = 0, n = 0; i < side; i += 2) {
    for (let j = 0; j < side; j += 2)
      coarse.known[n++] = (across(i - 1, j) + 2 * across(i, j) + across(i + 1, j)) / 16;
  }
}

function interpolate({ side, u }: Grid, fine: Grid): void {
  const last = side - 1;
  for (let i = 0, n = 0; i < fine.side; i++) {
    const above = (i >> 1) * side;
    const below = (((i + 1) >> 1) & last) * side;
    for (let j = 0; j < fine.side; j++) {
      const left = j >> 1;
      const right = ((j + 1) >> 1) & last;
      fine.u[n++] += (u[above + left] + u[above + right] + u[below + left] + u[below + right]) / 4;
    }
  }
}
