import { fieldAt, type Film, type Frames } from "../../src/experiments/film.ts";
import type { Display, Experiment } from "../../src/experiments/types.ts";
import type { Point } from "../../src/geometry/frame.ts";
import { publish } from "../plot/published.ts";
import type { Selection } from "../state/selection.ts";
import { SvgRich } from "../ui/Rich.tsx";
import { Chart, type ChartProps, rangeOf } from "./Chart.tsx";
import { describeFailure } from "./describe.ts";
import { Lines } from "./Lines.tsx";
import { Picture } from "./Picture.tsx";

interface Props extends ChartProps {
  selection: Selection;
  /** By scheme id. Each may be unfinished, or of earlier settings. */
  films: ReadonlyMap<string, Film>;
  /** The time at which the run ends. */
  end: number;
  /** The step that is shown. */
  step: number;
}

const reelsOf = ({ selection, films, step }: Props) =>
  selection.flatMap((series) => {
    const film = films.get(series.scheme.id);
    const wanted = film?.steps.findLastIndex((at) => at <= step) ?? 0;
    // A run that is still under way shows how far it has come.
    return film
      ? {
          series,
          film,
          frame: Math.min(wanted, film.count - 1),
          failure: wanted >= film.count ? film.failure : undefined,
        }
      : [];
  });

function piecesOf(
  { display: { kind, fields, nodes = [] }, times }: Film,
  frames: Frames,
  frame: number,
  firstTime = 0,
): Point[][] {
  const at = (n: number, field: number) => fieldAt(frames, fields.length, n, field);
  if (kind === "profile")
    return fields.map((_, field) => Array.from(at(frame, field), (u, j) => [nodes[j], u]));
  const past = times.slice(firstTime, firstTime + frame + 1);
  if (kind === "portrait") return [past.map((_, n) => [at(n, 0)[0], at(n, 1)[0]])];
  return fields.map((_, field) => past.map((t, n) => [t, at(n, field)[0]]));
}

function truthOf({ film, frame }: ReturnType<typeof reelsOf>[number], step: number): Point[][] {
  const { truth, steps } = film;
  if (!truth) return [];
  if (truth.count > 1)
    return piecesOf(film, truth, film.failure ? steps.findLastIndex((at) => at <= step) : frame);
  return step >= steps[steps.length - 1] ? piecesOf(film, truth, 0, steps.length - 1) : [];
}

/** The solutions at one step, over the true one. */
export function SolutionChart(props: Props & { display: Display }) {
  const { display, end, step, title, bounds, isInPage } = props;
  const { kind, fields, range, nodes = [0, 1] } = display;
  const reels = reelsOf(props);
  if (kind === "image") {
    return (
      <div className="images">
        {reels.map((reel) => (
          <Picture key={reel.series.scheme.id} {...reel} />
        ))}
      </div>
    );
  }
  const x = {
    profile: {
      title: "$x$",
      range: [Math.floor(nodes[0]), Math.ceil(nodes[nodes.length - 1] - 1e-9)] as const,
    },
    history: { title: "$t$", range: [0, end] as const },
    portrait: { title: fields[0], range },
  }[kind];
  const known = reels.find(({ film }) => film.truth);
  const lines = reels.map(({ series, film, frame, failure }) => {
    const pieces = piecesOf(film, film, frame);
    // A profile far off the scale would only hatch the plot, and hide the others.
    const isLost =
      kind === "profile" &&
      (failure || pieces.flat().some(([, u]) => Math.abs(u) > 6 * Math.max(...range.map(Math.abs))));
    return {
      series,
      pieces: isLost ? [] : pieces,
      absence: failure ? describeFailure(failure) : "off the scale",
    };
  });
  return (
    <Chart
      x={x}
      y={{ title: kind === "portrait" ? fields[1] : fields.join(" and "), range }}
      isIsometric={kind === "portrait"}
      {...{ title, bounds, isInPage }}
    >
      {(viewport) => (
        <Lines
          viewport={viewport}
          lines={lines}
          truth={known && truthOf(known, step)}
          hasDots={kind === "history" && reels.every(({ film }) => film.steps.length <= 60)}
        >
          <g ref={publish({ note: `${kind === "profile" ? "At" : "Up to"} step ${step}.` })} />
          {kind !== "portrait" &&
            fields.length > 1 &&
            lines
              .find(({ pieces }) => pieces.length > 0)
              ?.pieces.map((piece, n) => {
                // Two fields are drawn alike, so each is named where it is highest, in its first half.
                const [x, y] = piece
                  .slice(0, Math.ceil(piece.length / 2))
                  .reduce((a, b) => (b[1] > a[1] ? b : a));
                const { projection } = viewport.layout;
                return (
                  <text key={n} className="title" x={projection.x(x) + 6} y={projection.y(y) - 8}>
                    <SvgRich>{fields[n]}</SvgRich>
                  </text>
                );
              })}
        </Lines>
      )}
    </Chart>
  );
}

/** The tracked quantity through the whole run, with a line at the step that is shown. */
export function TrackChart(props: Props & { track: NonNullable<Experiment["track"]> }) {
  const { track, end, title, isInPage } = props;
  const reels = reelsOf(props);
  const pointsOf = ({ times }: Film, frames: Frames) =>
    Array.from(frames.track, (value, n): Point => [times[n], value]);
  const scale = track.isLogarithmic ? "log" : "linear";
  // A run that blows up must not flatten the others.
  const sound = reels.filter(({ film }) => !film.failure);
  const values = (scale === "log" || sound.length === 0 ? reels : sound).flatMap(({ film }) => [
    ...film.track,
  ]);
  const known = reels.find(({ film }) => (film.truth?.count ?? 0) > 1)?.film;
  const now = reels.map(({ film }) => film.times[film.steps.findLastIndex((at) => at <= props.step)]).at(0);
  return (
    <Chart
      x={{ title: "$t$", range: [0, end] }}
      y={{ title: track.title, scale, range: rangeOf(values, scale) }}
      {...{ title, isInPage }}
    >
      {(viewport) => (
        <Lines
          viewport={viewport}
          lines={reels.map(({ series, film }) => ({ series, pieces: [pointsOf(film, film)] }))}
          truth={known?.truth && [pointsOf(known, known.truth)]}
        >
          {now !== undefined && (
            <path
              className="now"
              d={`M${viewport.layout.projection.x(now)},0V${viewport.layout.projection.height}`}
            />
          )}
        </Lines>
      )}
    </Chart>
  );
}
