import { type Ball, productError, sumError } from "./ball.ts";
import { findZero } from "./search.ts";

/** Coefficients to about 32 digits, the constant first. The first and last are not zero. */
interface Polynomial {
  hi: number[];
  lo: number[];
}

/**
 * Every t > 0 at which the polynomial changes sign, in order, however close together they lie.
 *
 * The method is the proof of Descartes' rule. For m at a sign change of the coefficients, the derivative of p/tᵐ has
 * one change fewer, and p/tᵐ is monotonic between its zeros. So each level brackets all the zeros of the one above.
 */
export function positiveRoots(coefficients: readonly Ball[]): number[] {
  const first = coefficients.findIndex((c) => c.hi !== 0);
  const last = coefficients.findLastIndex((c) => c.hi !== 0);
  const kept = coefficients.slice(first, last + 1);
  return signChanges({ hi: kept.map((c) => c.hi), lo: kept.map((c) => c.lo) });
}

function signChanges(p: Polynomial): number[] {
  const m = p.hi.findIndex((c) => c !== 0 && c > 0 !== p.hi[0] > 0);
  if (m < 0) return [];

  const f = (t: number) => scaledValue(p, t);
  const roots: number[] = [];
  let [a, fa] = [0, p.hi[0]];
  for (const b of [...signChanges(weighted(p, m - 0.5)), Infinity]) {
    const fb = b === Infinity ? p.hi[p.hi.length - 1] : f(b);
    if (fb === 0) continue;
    if (fa > 0 !== fb > 0) roots.push(zeroBetween(f, a, b, fa, fb));
    [a, fa] = [b, fb];
  }
  return roots;
}

/** A multiple of t^(m+1) times the derivative of p/tᵐ. The division keeps 64 levels clear of overflow. */
function weighted({ hi, lo }: Polynomial, m: number): Polynomial {
  const result: Polynomial = { hi: [], lo: [] };
  for (let n = 0; n < hi.length; n++) {
    const weight = (n - m) / 16;
    result.hi.push(hi[n] * weight);
    result.lo.push(productError(hi[n], weight) + lo[n] * weight);
  }
  return result;
}

/** Closes in by ratios first, since either end may be 0 or infinite and the zero at any scale. */
function zeroBetween(f: (t: number) => number, a: number, b: number, fa: number, fb: number): number {
  for (let leap = 2; b > 4 * a; leap = Math.min(leap * leap, 1e30)) {
    let t = Math.sqrt(a) * Math.sqrt(b);
    if (a === 0) t = b === Infinity ? 1 : b / leap;
    else if (b === Infinity) t = a * leap;
    if (t < 1e-300 || t > 1e300) return t;
    const ft = f(t);
    if (ft === 0) return t;
    if (ft > 0 === fa > 0) [a, fa] = [t, ft];
    else [b, fb] = [t, ft];
  }
  return findZero(f, a, b, fa, fb);
}

/** p(t) / max(1, t)^degree, which cannot overflow. Where doubles cannot tell the sign, it carries the errors along. */
function scaledValue({ hi, lo }: Polynomial, t: number): number {
  const count = hi.length;
  const x = t > 1 ? 1 / t : t;
  const start = t > 1 ? 0 : count - 1;
  const stride = t > 1 ? 1 : -1;
  let value = 0;
  let size = 0;
  for (let n = 0, at = start; n < count; n++, at += stride) {
    value = value * x + hi[at];
    size = size * x + Math.abs(hi[at]);
  }
  if (Math.abs(value) > 4 * count * Number.EPSILON * size) return value;

  let error = (value = 0);
  for (let n = 0, at = start; n < count; n++, at += stride) {
    const product = value * x;
    error = error * x + productError(value, x) + sumError(product, hi[at]) + lo[at];
    value = product + hi[at];
  }
  return value + error;
}
