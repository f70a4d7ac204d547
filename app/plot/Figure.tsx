import type { ReactNode } from "react";
import { burst } from "../state/gesture.ts";
import { useSelection } from "../state/store.ts";
import { Alert } from "../ui/Alert.tsx";
import { Icon, IconButton } from "../ui/Icon.tsx";
import { Popover } from "../ui/Popover.tsx";
import { Rich } from "../ui/Rich.tsx";
import type { Progress } from "../workers/client.ts";
import { BoundsForm } from "./BoundsForm.tsx";
import type { PlacedViewport, Viewport } from "./useViewport.ts";
import { ZOOM_STEP } from "./useZoom.ts";

interface Props {
  viewport: Viewport;
  /** All the jobs that the picture waits for. */
  jobs: readonly Progress[];
  /** The view's own controls. */
  controls: ReactNode;
  /** How to read the plot, as rich text. */
  caption: string;
  /** Why there is nothing to draw, if there is not. */
  empty?: string;
  /** One plot, or as many as the viewport was laid out for. */
  children(viewport: PlacedViewport): ReactNode;
}

const MAX_ERRORS = 3;

/** The middle of the screen: the controls, the plot and its caption. */
export function Figure({ viewport, jobs, controls, caption, empty, children }: Props) {
  const { layout, attach } = viewport;
  const placed = layout && { ...viewport, layout };
  const message =
    useSelection().length === 0
      ? (empty ?? "No scheme is selected. Choose some under Schemes, or open a preset.")
      : empty;
  const errors = [...new Set(jobs.flatMap((job) => job.errors))];
  const others = errors.length > MAX_ERRORS ? [`${errors.length - MAX_ERRORS} more failed.`] : [];
  return (
    <div className="stage">
      <div className="toolbar">
        {controls}
        <div className="navigator">
          <Popover
            label={
              <>
                Bounds
                <Icon name="down" />
              </>
            }
          >
            {(close) => placed && <BoundsForm viewport={placed} onDone={close} />}
          </Popover>
          <IconButton
            icon="minus"
            label="Zoom out"
            onClick={() => viewport.zoom(1 / ZOOM_STEP, burst("zoom"))}
          />
          <IconButton icon="plus" label="Zoom in" onClick={() => viewport.zoom(ZOOM_STEP, burst("zoom"))} />
          <IconButton icon="reset" label="Reset the axes" onClick={viewport.reset} />
        </div>
      </div>
      <Alert title="Part of the picture is missing." problems={[...errors.slice(0, MAX_ERRORS), ...others]} />
      <figure aria-busy={!layout || jobs.some((job) => job.isBusy)}>
        <div className="plot-space">
          <div
            ref={attach}
            className={jobs.some((job) => job.isOutdated) ? "plots outdated" : "plots"}
            style={layout && { gridTemplateColumns: `repeat(${layout.columns}, max-content)` }}
          >
            {placed && children(placed)}
          </div>
          {message && <p className="empty">{message}</p>}
        </div>
        <figcaption>
          <Rich>{caption}</Rich>
        </figcaption>
      </figure>
    </div>
  );
}
