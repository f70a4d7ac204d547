import { type Complex, type ComplexArray, complexArray } from "../../algebra/complex.ts";
import { improveRoots } from "../../algebra/complexRoots.ts";
import { rootsInsideCircle } from "../../algebra/schurCohn.ts";
import { exactFactor, modeInSweep } from "../mode.ts";
import type { Mode, Sweep } from "../types.ts";
import { type Characteristic, mapCharacteristic } from "./polynomials.ts";
import { characteristicRoots } from "./roots.ts";

// The paths that run once for each pixel, in doubles and without allocating.

/** The last correction to the roots is below this. As much remains at a double root, and far less at a simple one. */
const SWEEP_TOLERANCE = 1e-7;
/** Squared moduli this close, relative to their size, are taken as equal. */
const TIE = 1e-9;

/** Writes the characteristic polynomial, divided by its leading coefficient, to `c`. */
function fillMonic(c: ComplexArray, p: Characteristic<number>, lambda: Complex, mu: Complex): void {
  const degree = c.re.length;
  const leadRe = 1 - mu.re * p.implicit[degree];
  const leadIm = -mu.im * p.implicit[degree];
  const scale = 1 / (leadRe * leadRe + leadIm * leadIm);
  for (let n = 0; n < degree; n++) {
    const re = p.rho[n] - lambda.re * p.explicit[n] - mu.re * p.implicit[n];
    const im = -lambda.im * p.explicit[n] - mu.im * p.implicit[n];
    c.re[n] = (re * leadRe + im * leadIm) * scale;
    c.im[n] = (im * leadRe - re * leadIm) * scale;
  }
}

const inDoubles = (p: Characteristic) => mapCharacteristic(p, (f) => f.map((c) => c.hi));

/** Whether the mode is stable. Undefined if a root may be too near the circle for doubles to tell. */
export function quickTest(p: Characteristic, uncertainty: number): (mode: Mode) => boolean | undefined {
  const doubles = inDoubles(p);
  const c = complexArray(p.rho.length - 1);
  return ({ explicit, implicit }) => {
    if (Math.abs(implicit.re) + Math.abs(implicit.im) > 1e150) return undefined;
    fillMonic(c, doubles, explicit, implicit);
    return rootsInsideCircle(c, 1e-12 + 100 * uncertainty);
  };
}

/** Starts each point's roots from those of the point before, and afresh only when that fails. */
export function sweeper(p: Characteristic): (modes: Sweep, out: ComplexArray) => void {
  const doubles = inDoubles(p);
  const degree = p.rho.length - 1;
  const c = complexArray(degree);
  const z = complexArray(degree);
  return (modes, out) => {
    const value = { re: 0, im: 0 };
    const mode: Mode =
      modes.half === "explicit"
        ? { explicit: value, implicit: modes.other }
        : { explicit: modes.other, implicit: value };
    for (let n = 0; n < modes.values.re.length; n++) {
      value.re = modes.values.re[n];
      value.im = modes.values.im[n];
      fillMonic(c, doubles, mode.explicit, mode.implicit);
      let index = 0;
      if (n > 0 && improveRoots(c, z, SWEEP_TOLERANCE, 30)) {
        index = largest(z, mode);
        out.re[n] = z.re[index];
        out.im[n] = z.im[index];
        continue;
      }
      const roots = characteristicRoots(p, modeInSweep(modes, n));
      ({ re: out.re[n], im: out.im[n] } = roots[0]);
      // The iteration needs distinct starting values, and on the real axis could never leave it.
      const nudge = 1e-3 * Math.hypot(out.re[n], out.im[n]);
      for (; index < degree; index++) {
        z.re[index] = roots[index].re + nudge * Math.cos(index + 1);
        z.im[index] = roots[index].im + nudge * Math.sin(index + 1);
      }
    }
  };
}

/** The index of the largest root. Of equally large ones, that of the nearest to the exact factor. */
function largest({ re, im }: ComplexArray, mode: Mode): number {
  let best = 0;
  let bestSize = re[0] * re[0] + im[0] * im[0];
  for (let j = 1; j < re.length; j++) {
    const size = re[j] * re[j] + im[j] * im[j];
    if (size < bestSize * (1 - TIE)) continue;
    if (size < bestSize * (1 + TIE)) {
      const exact = exactFactor(mode);
      if ((re[j] - re[best]) * exact.re + (im[j] - im[best]) * exact.im < 0) continue;
    }
    best = j;
    bestSize = size;
  }
  return best;
}
