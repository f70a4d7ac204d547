import { groups } from "d3";
import { Menu } from "./Menu.tsx";
import { PRESETS } from "../views/presets.ts";

export function Presets() {
  return (
    <Menu icon="book" name="Presets" className="presets">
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
    </Menu>
  );
}
