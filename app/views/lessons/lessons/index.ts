import type { Lesson } from "../types.ts";
import { diffusion } from "./diffusion.ts";
import { equalCost } from "./equalCost.ts";
import { orderReduction } from "./orderReduction.ts";
import { readingRegions } from "./readingRegions.ts";
import { stiffDamping } from "./stiffDamping.ts";
import { whySplit } from "./whySplit.ts";

/** Ids and the numbers of steps are in links, and so are permanent. */
export const LESSONS: readonly Lesson[] = [
  whySplit,
  readingRegions,
  stiffDamping,
  diffusion,
  equalCost,
  orderReduction,
];

/** `step` counts from 1, and the question comes last. */
export function placeOf(id: string | undefined, step: number) {
  const lesson = LESSONS.find((known) => known.id === id);
  const telling = lesson && [...lesson.steps, lesson.question].at(step - 1);
  return lesson && telling && { lesson, telling };
}

export const linkTo = ({ id }: Lesson, step: number, isPresented: boolean): string =>
  `#view=lessons&lesson=${id}&step=${step}${isPresented ? "&present=1" : ""}`;
