import { I, real } from "../algebra/complex.ts";
import type { Scheme } from "../schemes/types.ts";
import { amplifierOf } from "./amplifier.ts";
import { checkNumber, flushed, MAX_STIFFNESS } from "./arguments.ts";
import { firstExit, type Interval, stableIntervals } from "./intervals.ts";
import type { Line } from "./types.ts";

/** The modes of u' = iβu + αu at −α/β = ratio, with t = kβ. */
export function stepLine(ratio: number): Line {
  checkNumber("ratio", ratio, -MAX_STIFFNESS, MAX_STIFFNESS);
  return { explicit: I, implicit: real(-flushed(ratio)) };
}

/** Largest kβ below which every step is stable at −α/β = ratio (Ascher, Ruuth and Spiteri 1997, §3). */
export function stepLimit(scheme: Scheme, ratio: number): number {
  return firstExit(amplifierOf(scheme), stepLine(ratio));
}

/** Every stable stretch of kβ at −α/β = ratio, also those beyond the step limit. */
export function stepWindows(scheme: Scheme, ratio: number): Interval[] {
  return stableIntervals(amplifierOf(scheme), stepLine(ratio));
}
