import { groups } from "d3";
import { Icon } from "../ui/Icon.tsx";
import { Popover } from "../ui/Popover.tsx";
import { PRESETS } from "../views/presets.ts";

export function Presets() {
  return (
    <Popover
      label={
        <>
          Presets
          <Icon name="down" />
        </>
      }
      className="presets"
    >
      {(close) =>
        groups(PRESETS, (preset) => preset.source).map(([source, presets]) => (
          <section key={source}>
            <h2>{source}</h2>
            {presets.map(({ title, description, link }) => (
              <a key={link} href={`#${link}`} onClick={close}>
                <strong>{title}</strong> <span className="quiet">{description}</span>
              </a>
            ))}
          </section>
        ))
      }
    </Popover>
  );
}
