import { clientOf, WORKERS } from "./client.ts";
import type { stepJobs } from "./stepJobs.ts";

/** The first plot has workers of its own, so that it waits for no other code. */
export const { useJobs: useStepJobs, warmUp: warmUpSteps } = clientOf<typeof stepJobs>(
  () => new Worker(new URL("./stepWorker.ts", import.meta.url), { type: "module" }),
  WORKERS,
);
