import { clientOf } from "./client.ts";
import type { sheetJobs } from "./sheetJobs.ts";

/** The analysis and the parser have workers of their own, so that the first plot does not wait for their code. */
export const { useJobs: useSheetJobs, runJob: runSheetJob } = clientOf<typeof sheetJobs>(
  () => new Worker(new URL("./sheetWorker.ts", import.meta.url), { type: "module" }),
  2,
);
