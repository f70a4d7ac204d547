import { type Complex, complexArray, imaginary, scaled, ZERO } from "../algebra/complex.ts";
import type { Half } from "../schemes/types.ts";
import type { Amplifier, Line, Mode, Sweep } from "./types.ts";

/** One half's eigenvalue is z, and the other's 0. */
export function modeAlone(half: Half, z: Complex): Mode {
  return half === "explicit" ? { explicit: z, implicit: ZERO } : { explicit: ZERO, implicit: z };
}

export function modeOnLine({ explicit, implicit, fixed }: Line, t: number): Mode {
  return { explicit: scaled(explicit, t), implicit: fixed ? implicit : scaled(implicit, t) };
}

export function modeInSweep({ half, values, other }: Sweep, index: number): Mode {
  const value = { re: values.re[index], im: values.im[index] };
  return half === "explicit" ? { explicit: value, implicit: other } : { explicit: other, implicit: value };
}

/** `Amplifier.moduli`, from one sweep for each row. */
export function sweptModuli(
  sweep: Amplifier["sweep"],
  xs: Float64Array,
  ys: Float64Array,
  out: Float32Array,
): void {
  const values = { re: xs, im: new Float64Array(xs.length) };
  const factors = complexArray(xs.length);
  const { re, im } = factors;
  for (let row = 0, at = 0; at < out.length; row++) {
    sweep({ half: "implicit", values, other: imaginary(ys[row]) }, factors);
    for (let n = 0; n < re.length; n++) out[at++] = Math.sqrt(re[n] * re[n] + im[n] * im[n]);
  }
}

/** e^(n(λ + μ)): what the exact solution does in n steps. */
export function exactFactor({ explicit, implicit }: Mode, steps = 1): Complex {
  const size = Math.exp(steps * (explicit.re + implicit.re));
  const angle = steps * (explicit.im + implicit.im);
  return { re: size * Math.cos(angle), im: angle === 0 ? 0 : size * Math.sin(angle) };
}
