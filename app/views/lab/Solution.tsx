import { useMemo } from "react";
import { framesOf } from "../../../src/experiments/film.ts";
import { timeAt } from "../../../src/experiments/march.ts";
import { Entry } from "../../probe/ProbePanel.tsx";
import { describeFailure } from "../../runs/describe.ts";
import { SolutionChart, TrackChart } from "../../runs/FilmCharts.tsx";
import { meanOf, useKept } from "../../runs/onDemand.tsx";
import type { Series } from "../../state/selection.ts";
import { useSelection, useSettings } from "../../state/store.ts";
import { formatNumber } from "../../ui/numbers.ts";
import { useLabJobs } from "../../workers/runs.ts";
import { LabPanel, type Posed, type Result } from "./LabPanel.tsx";
import { ModesChart } from "./ModesChart.tsx";
import { Player, usePlayback } from "./Player.tsx";
import { labSettings } from "./settings.ts";
import { Stage, useRuns } from "./Stage.tsx";

const MODES =
  "Each dot is a Fourier mode of the grid, and has a ring in the colour of each scheme in which it grows.";
const UPWIND = " Upwinding damps the modes besides, which the rings allow for and the regions do not.";

/** The runs as an animation. */
export function Solution({ experiment, settings, problems }: Posed & { problems: readonly string[] }) {
  const selection = useSelection();
  const [values, update] = useSettings(labSettings);
  const runs = useRuns(experiment, selection, [settings]);
  const input = { experiment: experiment.id, settings };
  const filming = useLabJobs("film", runs.allowed, runs.demand.isWanted ? input : undefined);
  const films = useKept(filming, runs.demand);
  const modes = useMemo(() => experiment.modesOf?.(settings), [experiment, settings]);
  const growing = useLabJobs("growingModes", selection, modes && input);
  // The largest positive step comes from a search, and not from the run that is shown.
  const { headline: figure } = experiment;
  const isSearched = figure === "positiveStep" && runs.demand.isWanted;
  const searches = useLabJobs(
    "sweep",
    runs.allowed,
    isSearched ? { experiment: experiment.id, cases: [{ ...settings, step: 1 }], figure } : undefined,
  );

  const schedule = experiment.scheduleOf(settings);
  const [frames, display] = useMemo(
    () => [framesOf(experiment, settings), experiment.displayOf(settings)] as const,
    [experiment, settings],
  );
  const playback = usePlayback(frames, values.at, films.size > 0 && !filming.isBusy, (at, gesture) =>
    update({ at }, gesture),
  );
  const isUnderWay =
    filming.isBusy &&
    playback.isPlaying &&
    playback.frame === 0 &&
    [...films.values()].some(({ progress }) => progress < 1);
  const shown = {
    selection,
    films,
    end: schedule.end,
    step:
      isUnderWay || (runs.demand.isCancelled && values.at === undefined) ? Infinity : frames[playback.frame],
  };

  const resultOf = ({ scheme: { id } }: Series): Result => {
    const [film, count] = [films.get(id), growing.values.get(id)?.length];
    const figures = Object.entries({
      ...film?.figures,
      [figure]: searches.values.get(id)?.at(0)?.value ?? film?.figures[figure],
    });
    const names: Record<string, string | undefined> = { ...experiment.figures, error: experiment.error };
    return {
      verdict: film?.failure
        ? { text: "failed", isGood: false }
        : count === undefined
          ? undefined
          : { text: count > 0 ? "grows" : "stable", isGood: count === 0 },
      figures: figures.map(
        ([key, value]) =>
          value !== undefined && <Entry key={key} term={names[key] ?? key} value={formatNumber(value, 3)} />,
      ),
      notes: [
        [
          film?.failure ? describeFailure(film.failure) : "",
          count ? `${count} of ${modes?.length} modes grow` : "",
        ]
          .filter(Boolean)
          .join("; "),
      ].filter(Boolean),
    };
  };

  const truth = experiment.error ? "Grey is the true solution, where that is known." : "";
  return (
    <>
      <Stage
        {...{ experiment, problems, runs }}
        study="solution"
        jobs={[filming, growing, searches]}
        progress={meanOf(runs.allowed.map(({ scheme }) => films.get(scheme.id)?.progress ?? 0))}
        caption={modes ? `${truth} ${MODES}${settings.advection === "central2" ? "" : UPWIND}` : truth}
      >
        <div className={`charts ${modes ? "three" : experiment.track ? "two" : "one"}`}>
          <SolutionChart {...shown} display={display} title="Solution" bounds={[values, update]} />
          {modes && <ModesChart selection={selection} modes={modes} growing={growing.values} />}
          {experiment.track && (
            <TrackChart {...shown} track={experiment.track} title="Through the whole run" />
          )}
        </div>
        <Player playback={playback} frames={frames} time={timeAt(schedule, frames[playback.frame])} />
      </Stage>
      <LabPanel {...{ experiment, settings, resultOf }} />
    </>
  );
}
