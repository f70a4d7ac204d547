import type { Amplifier, Line } from "./types.ts";

export type Interval = readonly [from: number, to: number];

/** Crossings closer than this, relative to their size, are one crossing found twice. */
const SAME = 1e-13;

/** The stretches of the line between crossings, in order, each judged at one point inside it. */
function* stretches(amplifier: Amplifier, line: Line) {
  const section = amplifier.along(line);
  let from = 0;
  for (const to of [...section.crossings, Infinity]) {
    if (to - from <= SAME * from) continue;
    const inside = to === Infinity ? 2 * from || 1 : from === 0 ? to / 2 : Math.sqrt(from) * Math.sqrt(to);
    yield { from, to, stable: section.isStable(inside) };
    from = to;
  }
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
