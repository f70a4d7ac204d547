import type { Amplifier, Line } from "./types.ts";

export type Interval = readonly [from: number, to: number];

/** Crossings closer than this, relative to their size, are one crossing found twice. */
const SAME = 1e-13;

/** A stretch this narrow, relative to its size, can lie wholly within the rounding of the coefficients. */
const NARROW = 1e-2;

/** The stretches of the line between crossings, in order, each judged at one point inside it. */
function* stretches(amplifier: Amplifier, line: Line) {
  const section = amplifier.along(line);
  const ends = [0];
  for (const to of [...section.crossings, Infinity]) {
    const from = ends[ends.length - 1];
    if (to - from > SAME * from) ends.push(to);
  }
  const isStable = (n: number): boolean => {
    const [from, to] = [ends[n], ends[n + 1]];
    const inside = to === Infinity ? 2 * from || 1 : from === 0 ? to / 2 : Math.sqrt(from) * Math.sqrt(to);
    if (!section.isStable(inside)) return false;
    // Growth within the rounding is a touch only if stability follows. Otherwise it is where the real growth begins.
    return !(to - from < NARROW * from && section.growsAsGiven?.(inside)) || isStable(n + 1);
  };
  for (let n = 0; n + 1 < ends.length; n++) yield { from: ends[n], to: ends[n + 1], stable: isStable(n) };
}

/** Every stable stretch of the line, in order. The last may end at Infinity. */
export function stableIntervals(amplifier: Amplifier, line: Line): Interval[] {
  const intervals: [number, number][] = [];
  for (const { from, to, stable } of stretches(amplifier, line)) {
    const last = intervals.at(-1);
    if (stable && last?.[1] === from) last[1] = to;
    else if (stable) intervals.push([from, to]);
  }
  return intervals;
}

/** The largest t below which the whole line is stable: 0 if it starts unstable, Infinity if it never is. */
export function firstExit(amplifier: Amplifier, line: Line): number {
  for (const { from, stable } of stretches(amplifier, line)) if (!stable) return from;
  return Infinity;
}
