import { PLOT_PARAMS, plotConflicts, type PlotSpec } from "../../plot/plotSettings.ts";
import { choice, optional, type Settings, type ValuesOf } from "../../state/params.ts";
import { schemeId } from "../../state/selectionLink.ts";

export const WAVES_PLOT: PlotSpec = {
  x: {
    symbol: "$kω$",
    title: "Fast, implicit wave $kω$",
    homes: [
      ["linear", [-8, 8]],
      ["symlog", [-1e4, 1e4]],
    ],
  },
  y: { symbol: "$kβ$", title: "Slow, explicit wave $kβ$", homes: [["linear", [-0.25, 5]]] },
  probe: [2, 0.5],
};

const params = {
  show: choice(["boundaries", "multiples", "amplitude", "phase"]),
  /** The scheme of a map. The first selected one stands in for any other. */
  focus: optional(schemeId),
  ...PLOT_PARAMS,
};

export const wavesSettings: Settings<ValuesOf<typeof params>> = {
  view: "waves",
  params,
  conflicts: (values) => plotConflicts(WAVES_PLOT, values),
};
