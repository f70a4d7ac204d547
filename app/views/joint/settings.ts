import { PLOT_PARAMS, plotConflicts } from "../../plot/plotSettings.ts";
import {
  isDecimal,
  type Param,
  Refusal,
  type Settings,
  shortest,
  type ValuesOf,
} from "../../state/params.ts";
import { regionPlot } from "../region/settings.ts";

export const JOINT_PLOT = regionPlot({ plane: "explicit", xscale: undefined });

function bounded(initial: number, most: number): Param<number> {
  return {
    initial,
    read(text) {
      const value = /^(inf(inity)?|∞)$/i.test(text.trim()) ? Infinity : isDecimal(text) ? Number(text) : NaN;
      if (!(value >= 0 && value <= most))
        throw new Refusal(`it must be a number from 0 to ${most === Infinity ? "inf" : most}`);
      return value;
    },
    write: (value) => (value === Infinity ? "inf" : shortest(value)),
  };
}

const params = { angle: bounded(45, 180), radius: bounded(Infinity, Infinity), ...PLOT_PARAMS };

export const jointSettings: Settings<ValuesOf<typeof params>> = {
  view: "joint",
  params,
  conflicts: (values) => plotConflicts(JOINT_PLOT, values),
};
