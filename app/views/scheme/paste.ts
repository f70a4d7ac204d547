import { create } from "zustand";
import { decodeText } from "../../../src/formats/encoding.ts";
import { MAX_TEXT_BYTES } from "../../../src/formats/limits.ts";
import type { ParsedScheme } from "../../../src/formats/parse.ts";
import { quoted } from "../../../src/schemes/errors.ts";
import type { Recipe } from "../../../src/schemes/recipe.ts";
import { putCustom } from "../../state/editing.ts";
import { changeSettings, useStore } from "../../state/store.ts";
import { messageOf } from "../../workers/protocol.ts";
import { runSheetJob } from "../../workers/sheets.ts";
import { schemeSettings } from "./settings.ts";

/** The paste box. It is kept here, so that its text outlives a visit to another view. */
interface Paste {
  readonly text: string;
  readonly isBusy: boolean;
  readonly parsed?: ParsedScheme;
  readonly fault?: string;
  /** The reading that was put in the selection. The next one takes its place, unless it was edited since. */
  readonly shown?: Recipe;
}

export const usePaste = create<Paste>(() => ({ text: "", isBusy: false }));

const { getState, setState } = usePaste;

/** How long typing must pause, in milliseconds, before the text is read. */
const PAUSE = 350;

let timer: ReturnType<typeof setTimeout> | undefined;

export function setText(text: string): void {
  clearTimeout(timer);
  // An emptied box is done with its scheme, which stays in the selection.
  if (text.trim() === "") return setState({ text, isBusy: false }, true);
  setState({ text, isBusy: true });
  timer = setTimeout(() => void read(text), PAUSE);
}

async function read(text: string): Promise<void> {
  try {
    const parsed = await runSheetJob("parse", text);
    if (getState().text !== text) return;
    show(parsed.recipe);
    setState({ parsed, fault: undefined, isBusy: false });
  } catch (error) {
    if (getState().text === text) refuse(error);
  }
}

const refuse = (error: unknown, prefix = "") =>
  setState({
    parsed: undefined,
    fault: prefix + messageOf(error),
    isBusy: false,
  });

export function show(shown: Recipe): void {
  const previous = useStore.getState().selection.find(({ recipe }) => recipe && recipe === getState().shown);
  const gesture = Symbol("paste");
  changeSettings(schemeSettings, { focus: putCustom(shown, previous?.scheme.id, gesture) }, gesture);
  setState({ shown });
}

/** Several files are read as one text, since some libraries keep each half in its own. */
export async function readFiles(files: readonly File[]): Promise<void> {
  if (files.length === 0) return;
  const texts: string[] = [];
  try {
    if (files.reduce((sum, { size }) => sum + size, 0) > MAX_TEXT_BYTES)
      throw new Error(`It is larger than the limit of ${MAX_TEXT_BYTES / 2 ** 20} MB.`);
    for (const file of files) texts.push(decodeText(new Uint8Array(await file.arrayBuffer())));
    if (texts.join("").trim() === "") throw new Error("It is empty.");
  } catch (error) {
    return refuse(error, `${files.map(({ name }) => quoted(name)).join(", ")} was not read. `);
  }
  setText("");
  setText(texts.join("\n"));
}
