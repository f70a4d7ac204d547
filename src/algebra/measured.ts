import { Ball, ONE } from "./ball.ts";

/**
 * A number computed from coefficients that may have been rounded for print.
 *
 * `slopes[n]` is how far it moves when the nth rounded literal moves by its own uncertainty. Carrying the signed
 * slopes, rather than an interval, lets errors cancel where they really do: intervals would swallow the small but
 * true high-order coefficients of a long tableau typed to six digits.
 */
export class Measured {
  readonly value: Ball;
  readonly slopes: number[];

  constructor(value = new Ball(), slopes: number[] = []) {
    this.value = value;
    this.slopes = slopes;
  }

  static exactly(value: number): Measured {
    return new Measured(new Ball(value));
  }

  /** Adds `sign · a · b` in place. */
  addProduct(a: Measured, b: Measured, sign: 1 | -1 = 1): this {
    this.value.addProduct(a.value, b.value, sign);
    return this.addSlopes(a, sign * b.value.hi).addSlopes(b, sign * a.value.hi);
  }

  plus(other: Measured, sign: 1 | -1 = 1): Measured {
    return new Measured().addProduct(this, UNIT).addProduct(other, UNIT, sign);
  }

  times(other: Measured): Measured {
    return new Measured().addProduct(this, other);
  }

  reciprocal(): Measured {
    return new Measured(this.value.reciprocal()).addSlopes(this, -1 / this.value.hi ** 2);
  }

  sqrt(): Measured {
    const root = new Measured(this.value.sqrt());
    return root.value.hi === 0 ? root : root.addSlopes(this, 0.5 / root.value.hi);
  }

  /** How far the rounding of the literals can have moved this number. */
  get uncertainty(): number {
    return this.slopes.reduce((sum, slope) => sum + Math.abs(slope), 0);
  }

  /** The number as a ball, and exactly zero if it lies below the precision of the given digits. */
  settled(): Ball {
    return new Ball(this.value.hi, this.value.lo, this.value.radius + this.uncertainty).settled();
  }

  private addSlopes({ slopes }: Measured, factor: number): this {
    if (factor === 0) return this;
    while (this.slopes.length < slopes.length) this.slopes.push(0);
    for (let n = 0; n < slopes.length; n++) this.slopes[n] += factor * slopes[n];
    return this;
  }
}

export const UNIT: Measured = new Measured(ONE);
