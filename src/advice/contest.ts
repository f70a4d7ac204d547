import type { Advection } from "../stability/advection.ts";
import { firstExit } from "../stability/intervals.ts";
import { modeOnLine } from "../stability/mode.ts";
import { limitingStep } from "../stability/timeStep.ts";
import type { Amplifier } from "../stability/types.ts";
import { accurateStep, rateError } from "./accuracy.ts";
import type { Target } from "./advise.ts";
import { gridMode, gridModes } from "./modes.ts";
import { compareStandings, type Standing } from "./ranking.ts";

export interface Entrant extends Omit<Standing, "score"> {
  readonly amplifier: Amplifier;
  /** Its score is its step over this. */
  readonly divisor: number;
}

export interface Winner extends Standing {
  readonly index: number;
}

/**
 * Returns the head of the ranking at any cell Péclet and Damköhler number. It is quickest from one point to a near one:
 * the last winner goes first, and most others are ruled out by the one mode that last limited them.
 */
export function contestOf(
  entrants: readonly Entrant[],
  advection: Advection,
  target?: Target,
): (peclet: number, damkohler: number) => Winner {
  const weakest = entrants.map(() => Math.PI / 2);
  let favourite = 0;
  return (peclet, damkohler) => {
    const problem = { speed: 1, dx: 1, diffusivity: 1 / peclet, decay: damkohler, advection };
    const resolved = target ? gridModes(problem).resolved(target.points) : [];
    const standing = (index: number, step: number): Winner => {
      const { order, price, divisor } = entrants[index];
      return { index, order, price, score: step / divisor };
    };
    const run = (index: number) => {
      const { amplifier } = entrants[index];
      const { at, value } = limitingStep(amplifier, problem);
      weakest[index] = at;
      return standing(index, Math.min(value, accurateStep(amplifier, resolved, target?.tolerance ?? 1)));
    };
    const beats = (a: Winner, b: Winner) => (compareStandings(a, b) || a.index - b.index) < 0;

    let best = run(favourite);
    entrants.forEach(({ amplifier, divisor }, index) => {
      if (index === favourite || !beats(standing(index, Infinity), best)) return;
      const [mode, needed] = [gridMode(problem, weakest[index]), 0.9999 * best.score * divisor];
      if (needed > 0 && needed < Infinity) {
        if (!amplifier.isStable(modeOnLine(mode, needed))) return;
        if (target && rateError(amplifier, modeOnLine(resolved[0], needed)) > target.tolerance) return;
      }
      if (!beats(standing(index, firstExit(amplifier, mode)), best)) return;
      const result = run(index);
      if (beats(result, best)) best = result;
    });
    favourite = best.index;
    return best;
  };
}
