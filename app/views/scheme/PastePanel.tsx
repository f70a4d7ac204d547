import { useState } from "react";
import { FileButton } from "../../ui/FileButton.tsx";
import { Panel } from "../../ui/Panel.tsx";
import { readFiles, setText, show, usePaste } from "./paste.ts";

const EXAMPLE = `% ARS(4,4,3), with one slip
Ae = [0     0    0    0   0
      1/2   0    0    0   0
      11/16 1/18 0    0   0
      5/6  -5/6  1/2  0   0
      1/4   7/4  3/4 -7/4 0];
be = Ae(end, :);
Ai = [0  0    0    0   0
      0  1/2  0    0   0
      0  1/6  1/2  0   0
      0 -1/2  1/2  1/2 0
      0  3/2 -3/2  1/2 1/2];
bi = Ai(end, :);
`;

export function PastePanel() {
  const { text, isBusy, parsed, fault, shown } = usePaste();
  // A file that is dropped unfolds the panel, and emptying the box does not fold it again.
  const [isUsed, setUsed] = useState(false);
  if (!isUsed && (text !== "" || fault !== undefined)) setUsed(true);
  const readings =
    parsed && parsed.alternatives.length > 0
      ? [{ label: "As described above", recipe: parsed.recipe }, ...parsed.alternatives]
      : [];
  return (
    <Panel title="Check your own" className="inspector paste" startsOpen={isUsed}>
      <div className="paste-body" aria-busy={isBusy}>
        <textarea
          className="code"
          aria-label="Paste a scheme"
          placeholder="Paste both tableaux, or a multistep scheme, from your code or paper."
          rows={14}
          wrap={text === "" ? "soft" : "off"}
          spellCheck={false}
          autoCapitalize="off"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        <div className="actions">
          <FileButton multiple onFiles={readFiles} />
          <button type="button" className="text-button" onClick={() => setText(text === "" ? EXAMPLE : "")}>
            {text === "" ? "Try an example" : "Paste another"}
          </button>
        </div>
        {fault && (
          <p className="alert" role="alert">
            {fault}
          </p>
        )}
        {parsed && (
          <div role="status">
            <h3>What was read</h3>
            <ul className="notes">
              {parsed.notes.map((note, n) => (
                <li key={n}>{note}</li>
              ))}
            </ul>
            <div className="members" role="group" aria-label="Readings">
              {readings.map(({ label, recipe }) => (
                <button
                  key={label}
                  type="button"
                  aria-pressed={recipe === shown}
                  onClick={() => show(recipe)}
                >
                  {label}
                </button>
              ))}
            </div>
          </div>
        )}
        {!parsed && (
          <p className="quiet">
            Python, Julia, MATLAB, C, Fortran, Mathematica, LaTeX, drawn text, CSV and JSON all work, with the
            comments and code around the numbers. You can also drop a file on the page. Nothing is run, and
            nothing leaves your browser.
          </p>
        )}
      </div>
    </Panel>
  );
}
