import { getExperiment } from "../../src/experiments/index.ts";
import { type Case, fittedSlope, ROUND_OFF } from "../../src/experiments/measure.ts";
import type { Experiment } from "../../src/experiments/types.ts";
import type { Point, Range } from "../../src/geometry/frame.ts";
import type { Selection, Series } from "../state/selection.ts";
import { Chart, type ChartProps, rangeOf } from "./Chart.tsx";
import { describeFailure } from "./describe.ts";
import { Lines } from "./Lines.tsx";

/** What the cases of a sweep are plotted against. It is undefined for a case that does not tell. */
export interface Abscissa {
  readonly title: string;
  readonly isLinear?: boolean;
  of(outcome: Case, experiment: Experiment): number | undefined;
}

export const STEP: Abscissa = {
  title: "Mean step $k$",
  of({ settings }, experiment) {
    const { end, steps } = experiment.scheduleOf(settings);
    return end / steps;
  },
};

export const WORK: Abscissa = {
  title: "Evaluations and solves",
  of: ({ work }) => work && work.evaluations + work.solves,
};

export const against = (key: string, title: string, isLinear = false): Abscissa => ({
  title,
  isLinear,
  of: ({ settings }) => Number(settings[key]),
});

/** A run that is unstable but has not yet overflowed has no accuracy to speak of. */
const HOPELESS = 100;

const DOUBTS = {
  "round-off": "exact to round-off",
  unresolved: "unstable",
  "starting values": "all starting values",
  "no truth": "the true solution overflows",
};

/** Why a case has no number worth showing, as plain text. */
export function describeGap({ failure, doubt, value }: Case): string | undefined {
  if (failure) return describeFailure(failure);
  return doubt ? DOUBTS[doubt] : Number(value) >= HOPELESS ? DOUBTS.unresolved : undefined;
}

const isPlotted = (outcome: Case) => describeGap(outcome) === undefined;

/** The runs of neighbouring cases that gave a number. */
function piecesOf(cases: readonly Case[], x: Abscissa, experiment: Experiment): Point[][] {
  const pieces: Point[][] = [[]];
  for (const outcome of cases) {
    const at = x.of(outcome, experiment);
    if (at !== undefined && isPlotted(outcome)) pieces[pieces.length - 1].push([at, Number(outcome.value)]);
    else pieces.push([]);
  }
  return pieces.filter((piece) => piece.length > 0);
}

/** The order that the finest runs show. Errors that are round-off, or larger than the solution, do not count. */
export function slopeOf(cases: readonly Case[], experiment: Experiment): number | undefined {
  const points = piecesOf(cases, STEP, experiment).at(-1) ?? [];
  const usable = points.filter(([, error]) => error > ROUND_OFF && error < 1);
  // Two points before a fall to round-off are no line.
  return usable.length < Math.min(3, points.length) ? undefined : fittedSlope(usable);
}

interface Props extends ChartProps {
  experiment: string;
  selection: Selection;
  /** By scheme id. */
  sweeps: ReadonlyMap<string, readonly Case[]>;
  x: Abscissa;
  /** An order gets a linear axis, and an error a logarithmic one. */
  isOrder?: boolean;
  /** Adds each fitted slope to its name. */
  hasSlopes?: boolean;
}

export function SweepChart({ experiment: id, selection, sweeps, x, isOrder, hasSlopes, ...chart }: Props) {
  const experiment = getExperiment(id);
  const lines = selection.flatMap((plain) => {
    const cases = sweeps.get(plain.scheme.id);
    if (!cases) return [];
    const slope = hasSlopes ? slopeOf(cases, experiment) : undefined;
    const series: Series =
      slope === undefined
        ? plain
        : { ...plain, scheme: { ...plain.scheme, name: `${plain.scheme.name}, slope ${slope.toFixed(2)}` } };
    const gap = cases.length > 0 ? describeGap(cases[cases.length - 1]) : undefined;
    const pieces = piecesOf(cases, x, experiment);
    const isVanishing = !isOrder && pieces.length > 0 && pieces.flat().every(([, error]) => error < 1e-17);
    return isVanishing
      ? { series, pieces: [], absence: DOUBTS["round-off"] }
      : { series, pieces, absence: gap?.replace(/ at step.*/, "") };
  });
  const points = lines.flatMap(({ pieces }) => pieces.flat());
  const xs = selection
    .flatMap(({ scheme }) => sweeps.get(scheme.id) ?? [])
    .flatMap((outcome) => x.of(outcome, experiment) ?? []);
  const ys = points.map(([, y]) => y);
  // Runs without any point are named in the top corner, which gets room for that.
  const top = Math.max(...ys) * 4 ** Math.min(5, lines.filter(({ pieces }) => pieces.length === 0).length);
  const tight = (): Range => (xs.length === 0 ? [0.001, 1] : [Math.min(...xs) / 1.3, Math.max(...xs) * 1.3]);
  return (
    <Chart
      x={
        x.isLinear ? { title: x.title, range: rangeOf(xs) } : { title: x.title, scale: "log", range: tight() }
      }
      y={
        isOrder
          ? {
              title: "Observed order",
              range: [
                Math.max(-3, Math.floor(Math.min(0, ...ys))),
                Math.min(8, Math.ceil(Math.max(3, ...ys) + 0.3)),
              ],
            }
          : { title: experiment.error ?? "Error", scale: "log", range: rangeOf([...ys, top], "log") }
      }
      {...chart}
    >
      {(viewport) => <Lines viewport={viewport} lines={lines} hasDots />}
    </Chart>
  );
}
