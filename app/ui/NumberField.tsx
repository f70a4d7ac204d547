import { type ComponentProps, useState } from "react";
import { Refusal, shortest } from "../state/params.ts";
import { readNumber } from "./numbers.ts";
import { Rich } from "./Rich.tsx";
import { plain } from "./richText.ts";

/** A box for a number. It is a text box, since a number box would refuse `1/3` and drop what it cannot read. */
export function NumberInput(props: ComponentProps<"input">) {
  return (
    <input
      type="text"
      className="number"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...props}
    />
  );
}

interface Props {
  /** Rich text. */
  label: string;
  value: number;
  /** May throw a `Refusal`. */
  onChange(value: number): void;
}

/** Takes its value on Enter or on leaving. Text that is refused stays, with the reason, until the value changes. */
export function NumberField({ label, value, onChange }: Props) {
  const [draft, setDraft] = useState<{ text: string; over: number; fault?: string }>();
  if (draft && draft.over !== value) setDraft(undefined);

  const commit = () => {
    if (!draft) return;
    try {
      onChange(readNumber(draft.text));
      setDraft(undefined);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setDraft({ ...draft, fault: error.message });
    }
  };

  return (
    <>
      <label className="field">
        <span>
          <Rich>{label}</Rich>
        </span>
        <NumberInput
          value={draft?.text ?? shortest(value)}
          aria-invalid={draft?.fault !== undefined}
          onChange={({ target }) => setDraft({ text: target.value, over: value })}
          onBlur={commit}
          onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && setDraft(undefined))}
        />
      </label>
      {draft?.fault && (
        <p className="fault" role="alert">
          {plain(label)} was not changed: {draft.fault}.
        </p>
      )}
    </>
  );
}
