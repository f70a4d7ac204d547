import { clamp, type Frame, type Point, toPixels } from "../../src/geometry/frame.ts";
import { pointsOf, type Polyline } from "../../src/geometry/shape.ts";

/** From the units of the axes to SVG pixels, counted from the frame's top left corner. */
export interface Projection {
  readonly width: number;
  readonly height: number;
  x(value: number): number;
  y(value: number): number;
  lines(lines: readonly Polyline[]): Point[][];
}

/** An old picture can lie far outside after a zoom, and browsers stall on a dashed line of that length. */
const REACH = 4000;

export function project(frame: Frame): Projection {
  const [across, up] = [toPixels(frame.x), toPixels(frame.y)];
  const [width, height] = [frame.x.length, frame.y.length];
  const x = (value: number) => clamp(across(value), [-REACH, width + REACH]);
  const y = (value: number) => clamp(height - up(value), [-REACH, height + REACH]);
  return {
    width,
    height,
    x,
    y,
    lines: (lines) => lines.map((line) => pointsOf(line).map((point): Point => [x(point[0]), y(point[1])])),
  };
}

/** The `d` of an SVG path. */
export function pathOf(lines: readonly (readonly Point[])[]): string {
  const rounded = (value: number) => Math.round(100 * value) / 100;
  return lines
    .filter((line) => line.length > 0)
    .map((line) => `M${line.map(([x, y]) => `${rounded(x)},${rounded(y)}`).join("L")}`)
    .join("");
}
