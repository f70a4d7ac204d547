import { choice, optional, type Settings, type ValuesOf } from "../../state/params.ts";
import { schemeId } from "../../state/selectionLink.ts";

const params = {
  /** The scheme whose coefficients are shown. The first selected one stands in for any other. */
  focus: optional(schemeId),
  numbers: choice(["exact", "decimal"]),
};

export const schemeSettings: Settings<ValuesOf<typeof params>> = { view: "scheme", params };
