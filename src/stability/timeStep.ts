import { real, ZERO } from "../algebra/complex.ts";
import type { Sample } from "../algebra/search.ts";
import type { Scheme } from "../schemes/types.ts";
import { type Advection, ADVECTIONS, type Discretisation } from "./advection.ts";
import { amplifierOf } from "./amplifier.ts";
import { checkChoice, checkNumber, flushed, MAX_STIFFNESS } from "./arguments.ts";
import { firstExit } from "./intervals.ts";
import { waveNumbers, weakestWave } from "./spectrum.ts";
import type { Amplifier, Line } from "./types.ts";

/** u_t + speed·u_x = diffusivity·u_xx − decay·u on a periodic grid, with only the advection explicit. */
export interface GridProblem {
  speed: number;
  diffusivity: number;
  decay: number;
  dx: number;
  advection: Advection;
}

/** Quotients of quantities within this size, and its inverse, stay in the range of a double. */
const LARGEST = 1e50;

/** The largest step such that it and every smaller one is stable for all Fourier modes. */
export function maxTimeStep(scheme: Scheme, problem: GridProblem): number {
  checkNumber("speed", problem?.speed, -LARGEST, LARGEST);
  checkNumber("diffusivity", problem.diffusivity, 0, LARGEST);
  checkNumber("decay", problem.decay, 0, LARGEST);
  checkNumber("dx", problem.dx, 1 / LARGEST, LARGEST);
  checkChoice("advection", problem.advection, Object.keys(ADVECTIONS));
  return limitingStep(amplifierOf(scheme), problem).value;
}

/** The θ that loses stability first, and the step at which it does. */
export function limitingStep(
  amplifier: Amplifier,
  { speed, diffusivity, decay, dx, advection }: GridProblem,
): Sample {
  const { symbol, diffusion, peak }: Discretisation = ADVECTIONS[advection];
  const [rate, spread] = [Math.abs(speed) / dx, (4 * diffusivity) / dx ** 2];
  const strongest = decay + spread * diffusion(Math.PI);
  if (strongest >= MAX_STIFFNESS * rate) {
    const exit = firstExit(amplifier, { explicit: ZERO, implicit: real(-Math.sign(strongest)) });
    return { at: Math.PI, value: exit === 0 ? 0 : exit / strongest };
  }

  // In units of dx/speed, the step is the Courant number.
  const lineAt = (theta: number): Line => ({
    explicit: symbol(theta),
    implicit: real(-flushed((decay + spread * diffusion(theta)) / rate)),
  });
  const exitAt = (at: number) => ({ at, value: firstExit(amplifier, lineAt(at)) });
  // Advection and diffusion are equally strong at θ = 1/stiffness, and the search must reach below that.
  const stiffness = spread / rate;
  const thetas = waveNumbers(stiffness > 1 ? stiffness ** 2 : flushed(stiffness || decay / rate), spread > 0);
  // With an imaginary symbol and no damping, the largest mode passes through all the others.
  const wave = peak && strongest === 0 ? exitAt(peak) : weakestWave(amplifier, { lineAt, thetas });
  const constant = decay > 0 ? exitAt(0) : wave;
  const { at, value } = constant.value < wave.value ? constant : wave;
  return { at, value: value / rate };
}
