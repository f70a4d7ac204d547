/** Bounds the relative error of one double-double operation. */
const ROUND_OFF = 2 ** -103;
const SPLITTER = 2 ** 27 + 1;

/** The exact error of the rounded product `a * b` (Dekker 1971). */
export function productError(a: number, b: number): number {
  const aSplit = SPLITTER * a;
  const bSplit = SPLITTER * b;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** The exact error of the rounded sum `a + b`. */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const bPart = sum - a;
  return a - (sum - bPart) + (b - bPart);
}

/** A real number to about 32 digits, `hi + lo`, that is known to within `radius`. */
export class Ball {
  hi: number;
  lo: number;
  radius: number;

  constructor(hi = 0, lo = 0, radius = 0) {
    this.hi = hi;
    this.lo = lo;
    this.radius = radius;
  }

  /** Adds `sign · a · b` in place. */
  addProduct(a: Ball, b: Ball, sign: 1 | -1 = 1): this {
    if ((a.hi === 0 && a.radius === 0) || (b.hi === 0 && b.radius === 0)) return this;
    const product = sign * a.hi * b.hi;
    const sum = this.hi + product;
    const rest =
      sumError(this.hi, product) + this.lo + sign * (productError(a.hi, b.hi) + a.hi * b.lo + a.lo * b.hi);
    this.radius +=
      Math.abs(a.hi) * b.radius +
      Math.abs(b.hi) * a.radius +
      ROUND_OFF * (Math.abs(this.hi) + Math.abs(product));
    this.hi = sum + rest;
    this.lo = sumError(sum, rest);
    return this;
  }

  negated(): Ball {
    return new Ball(-this.hi, -this.lo, this.radius);
  }

  reciprocal(): Ball {
    const guess = new Ball(1 / this.hi);
    return new Ball(guess.hi).addProduct(guess, new Ball(1).addProduct(this, guess, -1));
  }

  sqrt(): Ball {
    if (this.hi === 0) return new Ball();
    const guess = new Ball(Math.sqrt(this.hi));
    const residual = new Ball(this.hi, this.lo, this.radius).addProduct(guess, guess, -1);
    return guess.addProduct(residual, new Ball(0.5 / guess.hi));
  }

  /** Exactly zero if zero is within the radius, and otherwise itself. */
  settled(): Ball {
    return Math.abs(this.hi) <= this.radius ? new Ball() : this;
  }
}

export const ONE: Ball = new Ball(1);

/** A complex number whose parts are balls. */
export class ComplexBall {
  readonly re: Ball;
  readonly im: Ball;

  constructor(re = new Ball(), im = new Ball()) {
    this.re = re;
    this.im = im;
  }

  static exactly(z: { re: number; im: number }): ComplexBall {
    return new ComplexBall(new Ball(z.re), new Ball(z.im));
  }

  /** Adds `a · b` in place. */
  addProduct(a: ComplexBall, b: ComplexBall): this {
    this.re.addProduct(a.re, b.re).addProduct(a.im, b.im, -1);
    this.im.addProduct(a.re, b.im).addProduct(a.im, b.re);
    return this;
  }

  /** Adds `sign · factor · z` in place. */
  addMultiple(factor: Ball, z: ComplexBall, sign: 1 | -1 = 1): this {
    this.re.addProduct(factor, z.re, sign);
    this.im.addProduct(factor, z.im, sign);
    return this;
  }

  /** This number times iⁿ. */
  quarterTurns(n: number): ComplexBall {
    const [re, im] = n % 2 ? [this.im.negated(), this.re] : [this.re, this.im];
    return n % 4 < 2 ? new ComplexBall(re, im) : new ComplexBall(re.negated(), im.negated());
  }

  rounded(): { re: number; im: number } {
    return { re: this.re.hi, im: this.im.hi };
  }
}
