import type { CourantProblem } from "../stability/courant.ts";
import type { Mode } from "../stability/types.ts";
import type { Settings } from "./types.ts";

// From a point of a stability plot to the run that it predicts.

export interface LabPoint {
  readonly experiment: string;
  readonly settings: Settings;
}

/** A multiple of 4, so that the mode θ = π/2, the fastest for central differences, is on the grid. */
const POINTS = 64;

/** With k = Δx the speed is the Courant number. Noise gives each mode a start that can be seen. */
export function transportAt({ growth, advection, stiff }: CourantProblem, courant: number): LabPoint {
  const tidy = (x: number) => Number(x.toPrecision(14)) + 0;
  const [decay, diffusivity] = stiff === "reaction" ? [-growth * POINTS, 0] : [0, -growth / (4 * POINTS)];
  return {
    experiment: "transport",
    settings: {
      step: 1 / POINTS,
      steps: 100,
      points: POINTS,
      speed: tidy(courant),
      diffusivity: tidy(diffusivity),
      decay: tidy(decay),
      advection,
      noise: 0.05,
    },
  };
}

/** A wave with damping is advection with reaction. Any other mode is run as the test equation itself. */
export function labPointOf({ explicit, implicit }: Mode): LabPoint {
  if (explicit.re === 0 && implicit.im === 0) {
    return transportAt(
      { growth: implicit.re, advection: "central2", stiff: "reaction" },
      Math.abs(explicit.im),
    );
  }
  return {
    experiment: "stiff-decay",
    settings: { alpha: implicit.re, omega: implicit.im, rate: explicit.re, beta: explicit.im, steps: 40 },
  };
}
