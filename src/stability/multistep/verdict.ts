import Complex from "complex.js";
import { type Complex as Point, distance, imaginary, modulus } from "../../algebra/complex.ts";
import { derivative, roughValueAt, settledValueAt } from "../../algebra/polynomial.ts";
import type { Mode, Verdict } from "../types.ts";
import { type Atlas, locusOf } from "./chart.ts";
import { combine } from "./polynomials.ts";

/** The root condition: all roots in the closed unit disc, and those on the circle simple. */
export function rootCondition(
  atlas: Atlas,
  uncertainty: number,
  mode: Mode,
  roots: readonly Point[],
): Verdict {
  const nearness = 1e-6 + 100 * uncertainty;
  // Rounding splits a double root by the square root of its size.
  const together = 1e-9 + 4 * Math.sqrt(uncertainty);
  const excesses = roots.map((root) => {
    const size = modulus(root);
    if (Math.abs(size - 1) > nearness) return size * size - 1;
    const isRepeated = roots.some((other) => other !== root && distance(root, other) < together);
    return isRepeated ? repeatedExcess(size, together) : excessNearCircle(atlas, mode, root);
  });
  const excess = Math.max(...excesses.map((value) => value ?? 0));
  return { excess, stable: excess <= 0 && !excesses.includes(undefined) };
}

/** Undefined for a repeated root on the circle, which grows linearly. */
function repeatedExcess(size: number, together: number): number | undefined {
  return Math.abs(size - 1) < together ? undefined : size * size - 1;
}

/** |ζ|² − 1 for a simple root so near the circle that ζ itself cannot hold the answer. */
function excessNearCircle([near, far]: Atlas, mode: Mode, root: Point): number {
  const [chart, zeta] = root.re >= 0 ? [near, new Complex(root)] : [far, new Complex(root).neg()];
  const p = combine(chart.polynomials, mode);
  const slopeOf = derivative(p);
  const at = (f: typeof p, z: Point) => new Complex(roughValueAt(f, z));

  // Close to z = 0 a double holds z to full relative accuracy, which Newton's method reaches from there.
  let z = zeta.sub(1).div(zeta.add(1));
  if (z.abs() < 1e-12 || (at(p, Complex.ZERO).isZero() && z.abs() < 1e-4)) z = Complex.ZERO;
  for (let iteration = 0; iteration < 4; iteration++) {
    const step = at(p, z).div(at(slopeOf, z));
    if (step.isFinite()) z = z.sub(step);
  }
  const doubt = roughValueAt(p, z).error / at(slopeOf, z).abs();
  const excessAt = (re: number) => (4 * re) / ((1 - re) ** 2 + z.im ** 2);
  if (Math.abs(z.re) > 100 * doubt) return excessAt(z.re);

  // The root moves along the circle, and its distance from it is the locus polynomial over that of its speed.
  const speed = at(slopeOf, z).mul(at(combine(chart.polynomials, mode, 0), imaginary(z.im)).conjugate());
  if (Math.abs(speed.im) <= Math.abs(speed.re)) return Math.abs(z.re) > doubt ? excessAt(z.re) : 0;
  const locus = locusOf(chart, { explicit: mode.explicit, implicit: mode.implicit });
  return excessAt(settledValueAt(locus.im, z.im) / speed.im) + 0;
}
