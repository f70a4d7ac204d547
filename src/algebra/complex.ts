/** A complex number as plain data. Values of complex.js fit. */
export interface Complex {
  readonly re: number;
  readonly im: number;
}

export const ZERO: Complex = { re: 0, im: 0 };
export const I: Complex = { re: 0, im: 1 };

/** The one value that stands for a pole or an overflow. */
export const INFINITE: Complex = { re: Infinity, im: 0 };

export const real = (re: number): Complex => ({ re, im: 0 });
export const imaginary = (im: number): Complex => ({ re: 0, im });
export const scaled = (z: Complex, factor: number): Complex => ({ re: z.re * factor, im: z.im * factor });
export const modulus = (z: Complex): number => Math.hypot(z.re, z.im);
export const distance = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);

/** Complex numbers side by side, for loops that must not allocate. */
export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function complexArray(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}
