import { type Complex, scaled, ZERO } from "../algebra/complex.ts";
import type { Half } from "../schemes/types.ts";
import type { Line, Mode, Sweep } from "./types.ts";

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

/** e^(n(λ + μ)): what the exact solution does in n steps. */
export function exactFactor({ explicit, implicit }: Mode, steps = 1): Complex {
  const size = Math.exp(steps * (explicit.re + implicit.re));
  const angle = steps * (explicit.im + implicit.im);
  return { re: size * Math.cos(angle), im: angle === 0 ? 0 : size * Math.sin(angle) };
}
