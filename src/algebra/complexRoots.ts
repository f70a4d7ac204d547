import Complex from "complex.js";
import { ComplexBall } from "./ball.ts";
import { type Complex as Point, type ComplexArray, complexArray, distance, modulus } from "./complex.ts";
import { complexValueAt } from "./polynomial.ts";

/**
 * Improves guesses at all roots of zⁿ + c[n−1] zⁿ⁻¹ + … + c[0] in place, by Weierstrass's iteration.
 * Returns the number of sweeps after which the corrections fell below `tolerance` times the largest root, or else 0.
 */
export function improveRoots(c: ComplexArray, z: ComplexArray, tolerance: number, sweeps: number): number {
  const { re, im } = z;
  const { re: cRe, im: cIm } = c;
  const degree = re.length;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    let moved = 0;
    let largest = 0;
    for (let j = 0; j < degree; j++) {
      const x = re[j];
      const y = im[j];
      let pRe = x + cRe[degree - 1];
      let pIm = y + cIm[degree - 1];
      let dRe = 1;
      let dIm = 0;
      for (let n = degree - 2; n >= 0; n--) {
        const nextRe = pRe * x - pIm * y + cRe[n];
        pIm = pRe * y + pIm * x + cIm[n];
        pRe = nextRe;
        const other = n < j ? n : n + 1;
        const gapRe = x - re[other];
        const gapIm = y - im[other];
        const productRe = dRe * gapRe - dIm * gapIm;
        dIm = dRe * gapIm + dIm * gapRe;
        dRe = productRe;
      }
      const scale = 1 / (dRe * dRe + dIm * dIm);
      const stepRe = (pRe * dRe + pIm * dIm) * scale;
      const stepIm = (pIm * dRe - pRe * dIm) * scale;
      const step = stepRe * stepRe + stepIm * stepIm;
      if (!(step < Infinity)) return 0;
      re[j] = x - stepRe;
      im[j] = y - stepIm;
      moved += step;
      if (x * x + y * y > largest) largest = x * x + y * y;
    }
    if (moved <= tolerance * tolerance * largest) return sweep + 1;
  }
  return 0;
}

/** Roots this close, relative to their size, lose digits in doubles and are finished in extended arithmetic. */
const CLUSTER = 0.02;

/** All roots of a polynomial, the constant first, whose last coefficient is not zero. */
export function complexRoots(coefficients: readonly ComplexBall[]): Point[] {
  const vanishing = coefficients.findIndex((c) => c.re.hi !== 0 || c.im.hi !== 0);
  const polynomial = coefficients.slice(vanishing);
  const degree = polynomial.length - 1;
  const leading = polynomial[degree].rounded();
  const monic = polynomial.slice(0, degree).map((c) => new Complex(c.rounded()).div(leading));

  // Scaled by a bound on the roots, so that nothing overflows and the unit circle is a good start.
  const bound = Math.max(...monic.map((c, n) => modulus(c) ** (1 / (degree - n))));
  const c = complexArray(degree);
  const z = complexArray(degree);
  monic.forEach(({ re, im }, n) => {
    const scale = bound ** (n - degree);
    const angle = 0.7 + (2 * Math.PI * n) / degree;
    [c.re[n], c.im[n], z.re[n], z.im[n]] = [re * scale, im * scale, Math.cos(angle), Math.sin(angle)];
  });
  const converged = improveRoots(c, z, 1e-14, 120) > 0;

  const roots = monic.map((_, n): Point => ({ re: z.re[n] * bound, im: z.im[n] * bound }));
  const clustered = roots.some((a, m) =>
    roots.some((b, n) => m < n && distance(a, b) < CLUSTER * modulus(a)),
  );
  if (clustered || !converged) polish(polynomial, roots);
  return [...roots, ...coefficients.slice(0, vanishing).map(() => ({ re: 0, im: 0 }))];
}

/** The same iteration with residuals to 32 digits, which gives a double root to 15. */
function polish(polynomial: readonly ComplexBall[], roots: Point[]): void {
  const leading = new Complex(polynomial[roots.length].rounded());
  for (let sweep = 0, moving = true; moving && sweep < 100; sweep++) {
    moving = false;
    for (const [j, root] of roots.entries()) {
      const residual = complexValueAt(polynomial, ComplexBall.exactly(root));
      if (modulus(residual.rounded()) <= (residual.re.radius + residual.im.radius) / 16) continue;
      const slope = roots.reduce<Complex>(
        (d, other, n) => (n === j ? d : d.mul(new Complex(root).sub(other))),
        leading,
      );
      const step = new Complex(residual.rounded()).div(slope);
      if (!step.isFinite()) continue;
      roots[j] = { re: root.re - step.re, im: root.im - step.im };
      moving ||= step.abs() > Number.EPSILON * modulus(root);
    }
  }
}
