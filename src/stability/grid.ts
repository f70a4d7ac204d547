import { complexArray, imaginary } from "../algebra/complex.ts";
import type { Scheme } from "../schemes/types.ts";
import { amplifierOf } from "./amplifier.ts";
import { checkNumber, MAX_EIGENVALUE } from "./arguments.ts";

export const MAX_GRID_POINTS = 2 ** 26;

export interface Grid {
  /** The range of kα. */
  x: readonly [number, number];
  /** The range of kβ. */
  y: readonly [number, number];
  width: number;
  height: number;
}

/** |factor| over the (kα, kβ) plane, ends included, row by row with the first at y[0]. Infinity at a pole. */
export function modulusGrid(scheme: Scheme, grid: Grid): Float32Array {
  checkGrid(grid);
  const { width, height } = grid;
  const amplifier = amplifierOf(scheme);
  const values = { re: evenly(grid.x, width), im: new Float64Array(width) };
  const factors = complexArray(width);
  const moduli = new Float32Array(width * height);
  evenly(grid.y, height).forEach((y, row) => {
    amplifier.sweep({ half: "implicit", values, other: imaginary(y) }, factors);
    const { re, im } = factors;
    for (let n = 0; n < width; n++) moduli[row * width + n] = Math.sqrt(re[n] * re[n] + im[n] * im[n]);
  });
  return moduli;
}

function evenly([first, last]: readonly [number, number], count: number): Float64Array {
  const steps = Math.max(1, count - 1);
  return Float64Array.from({ length: count }, (_, n) =>
    n === steps ? last : first + ((last - first) * n) / steps,
  );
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
