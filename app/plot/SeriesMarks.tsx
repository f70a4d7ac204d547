import type { ReactNode } from "react";
import type { Series } from "../state/selection.ts";
import { setHighlight, useStore } from "../state/store.ts";
import { colourOf, dashArrayOf } from "./series.ts";

/** A sample of a scheme's line. */
export function Swatch({ series }: { series: Series }) {
  return (
    <svg className="swatch" width="30" height="10" style={{ color: colourOf(series) }} aria-hidden="true">
      <line y1="5" x2="30" y2="5" strokeDasharray={dashArrayOf(series)} />
    </svg>
  );
}

/** Props for an element that stands for a scheme: pointing at it brings the scheme forward in the plot. */
export const highlighting = ({ scheme }: Series) => ({
  onPointerEnter: ({ pointerType }: { pointerType: string }) =>
    pointerType !== "touch" && setHighlight(scheme.id),
  onPointerLeave: () => setHighlight(undefined),
});

/** Marks in a scheme's colour. They fade while the user points at another scheme. */
export function SeriesGroup({ series, children }: { series: Series; children: ReactNode }) {
  const isFaded = useStore(({ highlight }) => highlight !== undefined && highlight !== series.scheme.id);
  return (
    <g className={isFaded ? "series faded" : "series"} style={{ color: colourOf(series) }}>
      {children}
    </g>
  );
}
