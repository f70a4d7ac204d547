import type { Frame, Point } from "../../src/geometry/frame.ts";
import { traceGraph } from "../../src/geometry/graph.ts";
import { courantCurve, stepCurve } from "../../src/geometry/limits.ts";
import { modeAt, type Plane } from "../../src/geometry/planes.ts";
import { readMode, readRatio, readSpectrum } from "../../src/geometry/probe.ts";
import { traceRegion, traceWindows } from "../../src/geometry/regions.ts";
import type { CourantProblem, Scheme } from "../../src/index.ts";
import { stepCost } from "../../src/schemes/cost.ts";
import { amplifierOf } from "../../src/stability/amplifier.ts";
import { type HeatMapSpec, paintHeatMap } from "./heatMap.ts";

type Input<T> = { scheme: Scheme } & T;

interface Advecting extends Omit<CourantProblem, "growth"> {
  perCost: boolean;
}

// A scheme that never uses either term costs nothing, and is left unscaled.
const costOf = ({ scheme, perCost }: Input<Advecting>) => (perCost && stepCost(scheme).mean) || 1;

/** What the plots ask of the workers. The types reach `useJobs` from here. */
export const plotJobs = {
  stepCurve: ({ scheme, frame }: Input<{ frame: Frame }>) =>
    traceGraph(stepCurve(amplifierOf(scheme)), frame),

  stepWindows: ({ scheme, frame }: Input<{ frame: Frame }>) => traceWindows(amplifierOf(scheme), frame),

  courantCurve: (input: Input<Advecting & { frame: Frame }>) =>
    traceGraph(courantCurve(amplifierOf(input.scheme), input, costOf(input)), input.frame),

  region: ({ scheme, plane, frame }: Input<{ plane: Plane; frame: Frame }>) =>
    traceRegion(amplifierOf(scheme), plane, frame),

  heatMap: (input: Input<HeatMapSpec>) => paintHeatMap(amplifierOf(input.scheme), input),

  readRatio: ({ scheme, point }: Input<{ point: Point }>) => readRatio(amplifierOf(scheme), ...point),

  readPoint: ({ scheme, plane, point }: Input<{ plane: Plane; point: Point }>) =>
    readMode(amplifierOf(scheme), modeAt(plane, ...point)),

  readSpectrum: (input: Input<Advecting & { growth: number; courant: number }>) =>
    readSpectrum(amplifierOf(input.scheme), input, input.courant, costOf(input)),
};
