import { memo } from "react";
import { highlighting, Swatch } from "../plot/SeriesMarks.tsx";
import { withoutSchemes } from "../state/selection.ts";
import { changeSelection, useSelection } from "../state/store.ts";
import { IconButton } from "../ui/Icon.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Picker } from "./Picker.tsx";

/** The selection, which is also the legend, above the catalogue. */
export const SchemesPanel = memo(function SchemesPanel() {
  const selection = useSelection();
  return (
    <Panel title="Schemes" className="schemes" summary={`${selection.length} selected`}>
      {selection.length > 1 && (
        <button type="button" className="text-button clear" onClick={() => changeSelection(() => [])}>
          Clear
        </button>
      )}
      <ul className="selected" aria-label="Selected schemes">
        {selection.map((series) => (
          <li key={series.scheme.id} {...highlighting(series)}>
            <Swatch series={series} />
            <span title={series.scheme.citation}>{series.scheme.name}</span>
            <IconButton
              icon="close"
              label={`Remove ${series.scheme.name}`}
              onClick={() => changeSelection((all) => withoutSchemes(all, [series.scheme]))}
            />
          </li>
        ))}
      </ul>
      <Picker />
    </Panel>
  );
});
