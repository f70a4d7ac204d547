import { Ball, ONE } from "../../algebra/ball.ts";
import type { Complex, ComplexArray } from "../../algebra/complex.ts";
import type { Half } from "../../schemes/types.ts";
import { modeInSweep } from "../mode.ts";
import type { Mode, Sweep } from "../types.ts";
import { factor } from "./factor.ts";
import type { StabilityFunction, Terms } from "./polynomials.ts";

// The paths that run once for each pixel. They work in doubles beside a bound on the error, and hand a point back to
// extended arithmetic when the bound is too large.

/** The error of a swept factor, relative to max(1, |R|), is below this. */
const SWEEP_TOLERANCE = 1e-9;

/** A polynomial in two variables in doubles. `error` bounds what each term can add to the error, per unit size. */
class Table {
  private readonly value: number[][];
  private readonly error: number[][];
  /** What `collapse` leaves: a polynomial in the first variable. */
  readonly row: { re: Float64Array; im: Float64Array; error: Float64Array };
  /** What `evaluate` leaves. */
  readonly result = new Float64Array(3);

  constructor(terms: Terms) {
    const trimmed = terms.map((row) => row.slice(0, row.findLastIndex((c) => c.hi !== 0) + 1));
    const rows = trimmed.slice(0, trimmed.findLastIndex((row) => row.length > 0) + 1);
    const roundOff = 2 * (terms.length + terms[0].length) * Number.EPSILON;
    this.value = rows.map((row) => row.map((c) => c.hi));
    this.error = rows.map((row) => row.map((c) => c.radius + roundOff * Math.abs(c.hi)));
    const [re, im, error] = [0, 1, 2].map(() => new Float64Array(rows.length));
    this.row = { re, im, error };
  }

  /** Fixes the second variable. */
  collapse({ re: x, im: y }: Complex): this {
    const size = Math.sqrt(x * x + y * y);
    for (let j = 0; j < this.value.length; j++) {
      const value = this.value[j];
      const errors = this.error[j];
      let re = 0;
      let im = 0;
      let error = 0;
      for (let k = value.length - 1; k >= 0; k--) {
        const next = re * x - im * y + value[k];
        im = re * y + im * x;
        re = next;
        error = error * size + errors[k];
      }
      this.row.re[j] = re;
      this.row.im[j] = im;
      this.row.error[j] = error;
    }
    return this;
  }

  /** Fixes the first variable too. Returns the real part, the imaginary part and the bound on the error. */
  evaluate(x: number, y: number): Float64Array {
    const { row, result } = this;
    const size = Math.abs(x) + Math.abs(y);
    let re = 0;
    let im = 0;
    let error = 0;
    for (let j = row.re.length - 1; j >= 0; j--) {
      const next = re * x - im * y + row.re[j];
      im = re * y + im * x + row.im[j];
      re = next;
      error = error * size + row.error[j];
    }
    result[0] = re;
    result[1] = im;
    result[2] = error;
    return result;
  }
}

function transposed(terms: Terms): Terms {
  return terms[0].map((_, k) => terms.map((row) => row[k] ?? new Ball()));
}

export function sweeper(R: StabilityFunction): (modes: Sweep, out: ComplexArray) => void {
  // Q's radii hold the uncertainty of the digits, which is no error when the coefficients are taken as given.
  const denominator = [R.denominator.map((c) => new Ball(c.hi))];
  const tables: Record<Half, Table[]> = {
    explicit: [R.numerator, denominator].map((terms) => new Table(terms)),
    implicit: [R.numerator, denominator].map((terms) => new Table(transposed(terms))),
  };
  return (modes, out) => {
    const [P, Q] = tables[modes.half].map((table) => table.collapse(modes.other));
    const { re: x, im: y } = modes.values;
    for (let n = 0; n < x.length; n++) {
      const p = P.evaluate(x[n], y[n]);
      const q = Q.evaluate(x[n], y[n]);
      const scale = 1 / (q[0] * q[0] + q[1] * q[1]);
      const re = (p[0] * q[0] + p[1] * q[1]) * scale;
      const im = (p[1] * q[0] - p[0] * q[1]) * scale;
      const size = 1 + Math.abs(re) + Math.abs(im);
      const error = (p[2] / size + q[2]) / SWEEP_TOLERANCE;
      if (error * error * scale < 1 && scale > 1e-300 && size < Infinity) {
        out.re[n] = re;
        out.im[n] = im;
      } else {
        ({ re: out.re[n], im: out.im[n] } = factor(R, modeInSweep(modes, n)));
      }
    }
  };
}

/** Tests |P| ≤ |Q| as |D|² + 2 Re(D Q̄) ≤ 0 with D = P − Q, which stays accurate near the origin. Undefined if too close. */
export function quickTest({ settled, denominator }: StabilityFunction): (mode: Mode) => boolean | undefined {
  const difference = settled.map((row, j) =>
    row.map((c, k) =>
      j === 0 && k < denominator.length
        ? new Ball().addProduct(c, ONE).addProduct(denominator[k], ONE, -1).settled()
        : c,
    ),
  );
  const D = new Table(difference);
  const Q = new Table([denominator]);
  return ({ explicit, implicit }) => {
    const d = D.collapse(implicit).evaluate(explicit.re, explicit.im);
    const q = Q.collapse(implicit).evaluate(0, 0);
    const growth = d[0] * (d[0] + 2 * q[0]) + d[1] * (d[1] + 2 * q[1]);
    const dSize = Math.abs(d[0]) + Math.abs(d[1]) + d[2];
    const error = 2 * (d[2] * (dSize + Math.abs(q[0]) + Math.abs(q[1])) + q[2] * dSize);
    return Math.abs(growth) > error ? growth < 0 : undefined;
  };
}
