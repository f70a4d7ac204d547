import type { Scheme } from "../schemes/types.ts";
import { amplifierOf } from "./amplifier.ts";
import { checkNumber, MAX_EIGENVALUE } from "./arguments.ts";

const MAX_GRID_POINTS = 2 ** 26;

export interface Grid {
  /** The range of kα. */
  x: readonly [number, number];
  /** The range of kβ. */
  y: readonly [number, number];
  width: number;
  height: number;
}

/**
 * |factor| over the (kα, kβ) plane, ends included, row by row with the first at y[0]. Infinity at a pole.
 * An earlier result can be passed as `out` and is then filled again, which spares the cost of fresh memory.
 */
export function modulusGrid(scheme: Scheme, grid: Grid, out?: Float32Array): Float32Array {
  checkGrid(grid);
  const { width, height } = grid;
  const moduli = out ?? new Float32Array(width * height);
  if (!(moduli instanceof Float32Array) || moduli.length !== width * height)
    throw new RangeError(`out must be a Float32Array of ${width} × ${height} values.`);
  amplifierOf(scheme).moduli(evenly(grid.x, width), evenly(grid.y, height), moduli);
  return moduli;
}

function evenly([first, last]: readonly [number, number], count: number): Float64Array {
  const steps = Math.max(1, count - 1);
  return new Float64Array(count).map((_, n) => (n === steps ? last : first + ((last - first) * n) / steps));
}

function checkGrid(grid: Grid): void {
  for (const axis of ["x", "y"] as const) {
    for (const end of [0, 1])
      checkNumber(`${axis}[${end}]`, grid?.[axis]?.[end], -MAX_EIGENVALUE, MAX_EIGENVALUE);
  }
  for (const side of ["width", "height"] as const) {
    checkNumber(side, grid[side], 1, MAX_GRID_POINTS);
    if (!Number.isInteger(grid[side]))
      throw new RangeError(`${side} is ${grid[side]}, but must be a whole number.`);
  }
  if (grid.width * grid.height > MAX_GRID_POINTS) {
    throw new RangeError(
      `A grid of ${grid.width} × ${grid.height} is past the limit of ${MAX_GRID_POINTS} points.`,
    );
  }
}
