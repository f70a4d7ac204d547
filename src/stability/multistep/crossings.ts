import { Ball, type ComplexBall } from "../../algebra/ball.ts";
import { imaginary, ZERO } from "../../algebra/complex.ts";
import {
  addSquaredModulus,
  derivative,
  roughValueAt,
  settledValueAt,
  zeros,
} from "../../algebra/polynomial.ts";
import { positiveRoots } from "../../algebra/realRoots.ts";
import type { Line } from "../types.ts";
import { type Chart, locusOf } from "./chart.ts";
import { combine } from "./polynomials.ts";

/** The characteristic polynomial on a line, `still + t · moving`, and Re(A B̄) of its boundary locus. */
interface Pencil {
  still: ComplexBall[];
  moving: ComplexBall[];
  product: Ball[];
}

/** In order, each t > 0 at which a root can enter or leave the unit disc. */
export function crossings(chart: Chart, line: Line): number[] {
  const { explicit, implicit, fixed } = line;
  const locus = locusOf(chart, line);
  const near: Pencil = {
    still: combine(chart.polynomials, { explicit: ZERO, implicit: fixed ? implicit : ZERO }),
    moving: combine(chart.polynomials, { explicit, implicit: fixed ? ZERO : implicit }, 0),
    product: locus.re,
  };
  const far: Pencil = {
    still: near.still.toReversed(),
    moving: near.moving.toReversed(),
    product: mirrored(locus.re.toReversed()),
  };

  // If the locus lies along the line itself, as leapfrog's does, roots stay on the circle until two of them meet.
  const vanishing = locus.im.every((c) => c.hi === 0) ? meetingPolynomial(near) : locus.im;
  const places = [
    ...[0, Infinity].filter((_, end) => locus.im.at(-end)?.hi === 0),
    ...positiveRoots(vanishing),
    ...positiveRoots(mirrored(vanishing)).map((w) => -w),
  ];
  return places
    .map((w) => (Math.abs(w) <= 1 ? parameterAt(near, w) : parameterAt(far, -1 / w)))
    .filter((t) => t > 0 && t < Infinity)
    .sort((a, b) => a - b);
}

/** p(−w) */
const mirrored = (p: readonly Ball[]) => p.map((c, n) => (n % 2 ? c.negated() : c));

/** The t at which z = iw is a root. If it is one for every t, the t at which a second root passes through it. */
function parameterAt({ still, moving, product }: Pencil, w: number): number {
  const [a, b] = [still, moving].map((p) => {
    const { re, im, error } = roughValueAt(p, imaginary(w));
    const size = Math.sqrt(re * re + im * im);
    return { re, im, size, clarity: size / error || 0 };
  });
  if (a.clarity <= 1 && b.clarity <= 1 && still.length > 1) {
    return parameterAt({ still: derivative(still), moving: derivative(moving), product: [] }, w);
  }
  // t = A/B is both A B̄/|B|² and |A|²/(A B̄). One of A and B may be all cancellation, so use the other.
  const AB = product.length > 0 ? settledValueAt(product, w) : -(a.re * b.re + a.im * b.im);
  return a.clarity > b.clarity ? (a.size * a.size) / AB : AB / (b.size * b.size);
}

/** Where t(w) = Re(A B̄)/|B|² turns round: the numerator of its derivative. */
function meetingPolynomial({ moving, product }: Pencil): Ball[] {
  const squared = zeros(product.length);
  addSquaredModulus(
    squared,
    moving.map((c, n) => c.quarterTurns(n)),
  );
  const result = zeros(2 * product.length);
  product.forEach((a, m) =>
    squared.forEach((b, n) => {
      if (m !== n) result[m + n - 1].addProduct(new Ball().addProduct(a, b), new Ball(m - n));
    }),
  );
  return result.map((c) => c.settled());
}
