import { ROUGH } from "../stability/intervals.ts";
import { type Frame, fromPixels } from "./frame.ts";

/** The tolerance that crossings may have without moving by a hundredth of a pixel. In a deep zoom they have none. */
export function toleranceIn(frame: Frame): number {
  const isShallow = [frame.x, frame.y].every((axis) => {
    const valueAt = fromPixels(axis);
    return [0, axis.length].every(
      (end) => valueAt(end + 0.01) - valueAt(end) > ROUGH * Math.abs(valueAt(end)),
    );
  });
  return isShallow ? ROUGH : 0;
}
