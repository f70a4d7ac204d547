import type { PAPERS } from "../settings.ts";
import type { Paper } from "../types.ts";
import { ars } from "./ars.ts";
import { boscarino } from "./boscarino.ts";
import { hundsdorfer } from "./hundsdorfer.ts";
import { notes } from "./notes.ts";
import { wangRuuth } from "./wangRuuth.ts";

export const SOURCES: Record<(typeof PAPERS)[number], Paper> = {
  ars,
  boscarino,
  hundsdorfer,
  "wang-ruuth": wangRuuth,
  notes,
};
