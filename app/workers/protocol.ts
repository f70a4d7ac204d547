import type { Task } from "../../src/geometry/task.ts";
import type { jobs } from "./jobs.ts";

type Jobs = typeof jobs;
export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobOutput<Name extends JobName> =
  ReturnType<Jobs[Name]> extends Task<infer Result, unknown> ? Result : ReturnType<Jobs[Name]>;

export type Order =
  | { type: "run"; id: number; name: string; input: unknown }
  /** A newer request waits. With `now` nobody does, and not even a draft is wanted. */
  | { type: "cancel"; id: number; now: boolean };

export type Report =
  | { type: "draft" | "done"; id: number; value: unknown }
  | { type: "failed"; id: number; message: string }
  | { type: "dropped"; id: number };

/** The buffers of all typed arrays in a result. */
export function buffersIn(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) return value.buffer instanceof ArrayBuffer ? found.add(value.buffer) : found;
  if (typeof value === "object" && value !== null)
    for (const part of Object.values(value)) buffersIn(part, found);
  return found;
}
