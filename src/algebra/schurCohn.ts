import type { ComplexArray } from "./complex.ts";

/**
 * Whether all roots of zⁿ + c[n−1] zⁿ⁻¹ + … + c[0] lie inside the unit circle, without finding them (Schur and Cohn).
 * Undefined when a step of the test comes within `margin` of a tie. Overwrites `c`.
 */
export function rootsInsideCircle({ re, im }: ComplexArray, margin: number): boolean | undefined {
  for (let degree = re.length; degree > 0; degree--) {
    const kRe = re[0];
    const kIm = im[0];
    const slack = 1 - kRe * kRe - kIm * kIm;
    if (slack < -margin) return false;
    if (!(slack > margin)) return undefined;
    margin /= slack;
    for (let low = 1, high = degree - 1; low <= high; low++, high--) {
      const aRe = re[low];
      const aIm = im[low];
      const bRe = re[high];
      const bIm = im[high];
      re[low] = (aRe - kRe * bRe - kIm * bIm) / slack;
      im[low] = (aIm - kIm * bRe + kRe * bIm) / slack;
      re[high] = (bRe - kRe * aRe - kIm * aIm) / slack;
      im[high] = (bIm - kIm * aRe + kRe * aIm) / slack;
    }
    for (let n = 1; n < degree; n++) {
      re[n - 1] = re[n];
      im[n - 1] = im[n];
    }
  }
  return true;
}
