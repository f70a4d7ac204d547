import { memo, useRef, useState } from "react";
import { highlighting, Swatch } from "../plot/SeriesMarks.tsx";
import { type Series, withoutSchemes } from "../state/selection.ts";
import { changeSelection, useSelection } from "../state/store.ts";
import { IconButton } from "../ui/Icon.tsx";
import { Panel } from "../ui/Panel.tsx";
import { Picker } from "./Picker.tsx";

/** The selection, which is also the legend, above the catalogue. */
export const SchemesPanel = memo(function SchemesPanel() {
  const selection = useSelection();
  const list = useRef<HTMLUListElement>(null);
  // While the pointer is over the catalogue, the list keeps its height, so that the rows there stay put.
  const [heldHeight, holdHeight] = useState<number>();
  const remove = ({ scheme }: Series, n: number) => {
    const buttons = list.current?.querySelectorAll<HTMLElement>("li > :last-child");
    (buttons?.[n + 1] ?? buttons?.[n - 1])?.focus({ preventScroll: true });
    changeSelection((all) => withoutSchemes(all, [scheme]));
  };
  return (
    <Panel title="Schemes" className="schemes" summary={`${selection.length} selected`}>
      {selection.length > 1 && (
        <button type="button" className="text-button clear" onClick={() => changeSelection(() => [])}>
          Clear
        </button>
      )}
      <ul ref={list} style={{ height: heldHeight }} className="selected" aria-label="Selected schemes">
        {selection.map((series, n) => (
          <li key={series.scheme.id} {...highlighting(series)}>
            <Swatch series={series} />
            <span title={series.scheme.citation}>{series.scheme.name}</span>
            <IconButton
              icon="close"
              label={`Remove ${series.scheme.name}`}
              onClick={() => remove(series, n)}
            />
          </li>
        ))}
      </ul>
      <Picker onPointing={(isPointing) => holdHeight(isPointing ? list.current?.offsetHeight : undefined)} />
    </Panel>
  );
});
