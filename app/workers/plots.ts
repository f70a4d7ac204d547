import { clientOf } from "./client.ts";
import type { plotJobs } from "./plotJobs.ts";

export const { useJobs } = clientOf<typeof plotJobs>(
  () => new Worker(new URL("./plotWorker.ts", import.meta.url), { type: "module" }),
  Math.min(6, Math.max(2, (navigator.hardwareConcurrency || 2) - 1)),
);
