import type { Complex } from "../algebra/complex.ts";

export interface Discretisation {
  /** The eigenvalue of −Δx ∂/∂x on the Fourier mode θ. Written so that its tiny real part near θ = 0 is accurate. */
  symbol(theta: number): Complex;
  /** For a purely imaginary symbol, the θ at which it is largest. */
  readonly peak?: number;
}

export const ADVECTIONS = {
  central2: { symbol: (theta) => ({ re: 0, im: -Math.sin(theta) }), peak: Math.PI / 2 },
  // e^(−iθ) − 1
  upwind1: { symbol: (theta) => ({ re: -2 * Math.sin(theta / 2) ** 2, im: -Math.sin(theta) }) },
  // −(e^(−2iθ) − 6e^(−iθ) + 3 + 2e^(iθ)) / 6
  upwind3: {
    symbol: (theta) => ({
      re: (-4 / 3) * Math.sin(theta / 2) ** 4,
      im: (-Math.sin(theta) * (4 - Math.cos(theta))) / 3,
    }),
  },
} satisfies Record<string, Discretisation>;

export type Advection = keyof typeof ADVECTIONS;
