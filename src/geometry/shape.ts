import { type Frame, overscanOf, type Point, toPixels } from "./frame.ts";

/** x and y in turn, in the units of the axes. */
export type Polyline = Float64Array;

/** A stable set, as far as one frame shows it. */
export interface Shape {
  /** Its boundary. */
  readonly outline: readonly Polyline[];
  /** Closed loops to fill by the even-odd rule. They are cut off just outside the frame. */
  readonly area: readonly Polyline[];
}

/** No drawn segment strays further than this many pixels from the true curve. */
export const FLATNESS = 0.08;

export const polyline = (points: readonly Point[]): Polyline => Float64Array.from(points.flat());

export function pointsOf(line: Polyline): Point[] {
  return Array.from({ length: line.length / 2 }, (_, n) => [line[2 * n], line[2 * n + 1]]);
}

export function distanceToSegment([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const share = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.sqrt((x - ax - share * dx) ** 2 + (y - ay - share * dy) ** 2);
}

/** The stretches of a line that are left without the segments well outside the frame, where it was cut off. */
export function visibleStretches(points: readonly Point[], frame: Frame): Polyline[] {
  const sidesOf = [frame.x, frame.y].map((axis) => {
    const [pixelOf, margin] = [toPixels(axis), overscanOf(axis) / 2];
    return (value: number) => (pixelOf(value) < -margin ? 1 : pixelOf(value) > axis.length + margin ? 2 : 0);
  });
  const sides = points.map(([x, y]) => sidesOf[0](x) | (sidesOf[1](y) << 2));
  const stretches: Polyline[] = [];
  for (let start = 0, n = 1; n <= points.length; n++) {
    if (n < points.length && (sides[n - 1] & sides[n]) === 0) continue;
    if (n - start > 1) stretches.push(polyline(points.slice(start, n)));
    start = n;
  }
  return stretches;
}
