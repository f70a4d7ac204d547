import type { Settings } from "../../state/params.ts";

/** The lesson and its step belong to the page, since they stay while the lesson drives other views. */
export const lessonsSettings: Settings = { view: "lessons", params: {} };
