import type { Complex } from "../algebra/complex.ts";
import type { Scheme } from "../schemes/types.ts";
import { amplifierOf } from "./amplifier.ts";
import { checkComplex, MAX_EIGENVALUE } from "./arguments.ts";

/**
 * What one step does to u' = λu + μu: R for a Runge-Kutta scheme, the root of largest modulus for a multistep one.
 * Both eigenvalues are already multiplied by the step. At a pole the result is `{ re: Infinity, im: 0 }`.
 */
export function amplification(scheme: Scheme, explicit: Complex, implicit: Complex): Complex {
  checkComplex("explicit", explicit, MAX_EIGENVALUE);
  checkComplex("implicit", implicit, MAX_EIGENVALUE);
  const [{ re, im }] = amplifierOf(scheme).roots({ explicit, implicit });
  return { re, im };
}
