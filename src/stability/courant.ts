import { real, ZERO } from "../algebra/complex.ts";
import { findZero, type Sample } from "../algebra/search.ts";
import type { Scheme } from "../schemes/types.ts";
import { type Advection, ADVECTIONS, type Discretisation } from "./advection.ts";
import { amplifierOf } from "./amplifier.ts";
import { checkChoice, checkNumber, flushed, MAX_STIFFNESS } from "./arguments.ts";
import { firstExit } from "./intervals.ts";
import { type Spectrum, waveNumbers, weakestWave } from "./spectrum.ts";
import type { Amplifier } from "./types.ts";

const STIFF_TERMS = ["reaction", "diffusion"] as const;
export type StiffTerm = (typeof STIFF_TERMS)[number];

export interface CourantProblem {
  /** −ck for reaction, −4dk/Δx² for diffusion. At most 0. */
  growth: number;
  advection: Advection;
  stiff: StiffTerm;
}

/** The largest Courant number ν such that it and every smaller one is stable for all θ (Hundsdorfer, slides 13 to 15). */
export function courantLimit(scheme: Scheme, problem: CourantProblem): number {
  checkNumber("growth", problem?.growth, -MAX_STIFFNESS, 0);
  checkChoice("advection", problem.advection, Object.keys(ADVECTIONS));
  checkChoice("stiff", problem.stiff, STIFF_TERMS);
  return limitingWave(amplifierOf(scheme), { ...problem, growth: flushed(problem.growth) }).value;
}

function linesOf({ growth, advection, stiff }: CourantProblem): Spectrum["lineAt"] {
  const { symbol, diffusion } = ADVECTIONS[advection];
  return (theta) => ({
    explicit: symbol(theta),
    implicit: real(stiff === "reaction" ? growth : growth * diffusion(theta)),
    fixed: true,
  });
}

/** The Fourier modes of the problem, with t = ν. */
export function courantSpectrum(problem: CourantProblem): Spectrum {
  return { lineAt: linesOf(problem), thetas: waveNumbers(-problem.growth, problem.stiff === "diffusion") };
}

/** The θ that loses stability first, and the Courant number at which it does. */
export function limitingWave(amplifier: Amplifier, problem: CourantProblem, tolerance = 0): Sample {
  const { growth, advection, stiff } = problem;
  const lineAt = linesOf(problem);
  const { diffusion, peak }: Discretisation = ADVECTIONS[advection];

  // At ν = 0 the stiff term acts alone, and diffusion takes every value from 0 to that at θ = π.
  if (!amplifier.isStable({ explicit: ZERO, implicit: lineAt(0).implicit })) return { at: 0, value: 0 };
  if (stiff === "diffusion") {
    const reach = firstExit(amplifier, { explicit: ZERO, implicit: real(growth) });
    const beyond = (theta: number) => diffusion(theta) - reach;
    if (beyond(Math.PI) > 1e-14)
      return { at: reach && findZero(beyond, 0, Math.PI, -reach, beyond(Math.PI)), value: 0 };
  }

  // With an imaginary symbol and one μ for all θ, the largest mode passes through all the others.
  if (peak && (stiff === "reaction" || growth === 0)) {
    return { at: peak, value: firstExit(amplifier, lineAt(peak), tolerance) };
  }
  return weakestWave(amplifier, courantSpectrum(problem), tolerance);
}
