import { type Complex, imaginary, real, ZERO } from "../algebra/complex.ts";
import type { Half } from "../schemes/types.ts";
import type { Mode, Sweep } from "../stability/types.ts";

/** `split` is the plane of (kα, kβ). The other two are the complex plane of one half, with the other half at 0. */
export const PLANES = ["split", "explicit", "implicit"] as const;
export type Plane = (typeof PLANES)[number];

export function modeAt(plane: Plane, re: number, im: number): Mode {
  return plane === "split" ? { explicit: imaginary(im), implicit: real(re) } : alone(plane, { re, im });
}

function alone(half: Half, z: Complex): Mode {
  return half === "explicit" ? { explicit: z, implicit: ZERO } : { explicit: ZERO, implicit: z };
}

/** The modes of one row of the plane. */
export function rowOf(plane: Plane, xs: Float64Array, y: number): Sweep {
  const im = new Float64Array(xs.length);
  return plane === "split"
    ? { half: "implicit", values: { re: xs, im }, other: imaginary(y) }
    : { half: plane, values: { re: xs, im: im.fill(y) }, other: ZERO };
}
