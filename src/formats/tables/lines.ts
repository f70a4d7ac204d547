import { readCell, readerOf } from "../syntax/brackets.ts";
import type { Reader } from "../syntax/reader.ts";
import { guarded } from "../syntax/statements.ts";
import { asTerm } from "../values/lists.ts";
import { type Cell, cellOf, isNumber, MAX_COLUMNS, type Row, tooManyStages } from "./grid.ts";

const BAR = /[|│┃║¦∣]+/;
const RULE = /^(?=.*[-_=─━═—]{3})[-_=+|:—\u2500-\u257f\s]+$|^\|(?: ?:?-+:? ?\|){2,}$/;
const MAX_LINE = 20_000;

interface Line {
  readonly line: number;
  readonly text: string;
  readonly isRuled: boolean;
}

/** The rows of drawn text, a Markdown table, printed output or a spreadsheet, and which of those it is. */
export function rowsOfLines(source: string, reader: Reader): { format: string; rows: Row[] } {
  const lines: Line[] = [];
  let isRuled = false;
  source.split("\n").forEach((whole, n) => {
    const text = whole
      .slice(0, MAX_LINE)
      .replace(/(?:^|\s)(?:#|%|\/\/ ).*|^sep=.$/, "")
      .replace(/[⎡⎢⎣⎤⎥⎦]/g, " ");
    if (whole.length > MAX_LINE && /\d[\s,;]+\d/.test(text)) throw tooManyStages(n + 1);
    if (RULE.test(text.trim().slice(0, 400))) isRuled = true;
    else if (text.trim() !== "" || (whole.trim() === "" && lines.at(-1)?.text)) {
      reader.scope.spend(20, n + 1);
      lines.push({ line: n + 1, text: text.trim() && text, isRuled });
      isRuled &&= text.trim() === "";
    }
  });

  const barred = lines.filter(({ text }) => BAR.test(text) && /[\dα-ω]/.test(text));
  if (barred.length > 1) {
    const isFramed = barred.every(({ text }) => BAR.test(text.trim()[0]));
    const unframed = (text: string) =>
      (isFramed ? text.replace(BAR, " ") : text).trimEnd().replace(isFramed ? /[|│┃║]$/ : /$/, "");
    const inner = lines.map((line) => ({
      ...line,
      text: BAR.test(line.text) ? unframed(line.text) : line.text,
    }));
    const isMarkdown =
      barred.every(({ text }) => unframed(text).split(BAR).length > 2) &&
      !barred.some(({ text }) => /[\d)γ] +-?[\d.γ]/.test(text));
    if (!isMarkdown) return { format: "drawn text", rows: drawnRows(inner, reader) };
    const rows = inner.map(({ line, text }) => delimitedRow(line, text.split(/[|│┃║]/), reader));
    return { format: "a Markdown table", rows };
  }

  const numeric = lines.filter(({ text }) => /\d/.test(text) && !text.includes("="));
  const isCommon = (pattern: RegExp) =>
    numeric.filter(({ text }) => pattern.test(text)).length > numeric.length / 2;
  const delimiter =
    isCommon(/\t/) && !isCommon(/[\d] +-?\d/)
      ? "\t"
      : isCommon(/;/)
        ? ";"
        : isCommon(/,/) && !isCommon(/\d,\d+ +-?\d|^[^,]*\d +-?\d/)
          ? ","
          : undefined;
  if (!delimiter) return { format: "drawn text", rows: drawnRows(lines, reader) };
  const field = new RegExp(`(?:^|${delimiter})(?: *"([^"]*)" *(?=${delimiter}|$)|([^${delimiter}]*))`, "g");
  const labelled = (text: string) => text.replace(/^( ?\p{L}{1,20}):(?= *-?[\d.])/u, `$1${delimiter}`);
  const rows = lines.map(({ line, text }) =>
    delimitedRow(
      line,
      Array.from(` ${labelled(text)}`.matchAll(field), (found) => found[1] ?? found[2]),
      reader,
    ),
  );
  return { format: delimiter === "\t" ? "TSV" : "CSV", rows };
}

function delimitedRow(line: number, fields: readonly string[], reader: Reader): Row {
  const used = fields.slice(0, fields.findLastIndex((field) => field.trim() !== "") + 1);
  if (used.length > MAX_COLUMNS) throw tooManyStages(line);
  const cells = used.map((field) => {
    const text = field
      .trim()
      .replace(/^[=']|[$`]|^\*\*|\*\*$/g, "")
      .replace(/^(-?\d+),(?=\d+(?:e[-+]?\d+)?$)/i, "$1.");
    return text.includes("=")
      ? text
      : cellOf(text, () => guarded({ token: { line } }, () => readCell(text, reader, line)));
  });
  return { line, cells };
}

interface Placed {
  readonly cell: Cell;
  readonly from: number;
  readonly to: number;
}

/** Entries parted by spaces, as in a MATLAB row. */
function entriesIn(source: string, offset: number, line: number, outer: Reader): Placed[] {
  const text =
    /\d,\d+ +-?\d|^ *-?\d+,\d+ *$/.test(source) && !source.includes(".")
      ? source.replace(/(?<=\d),(?=\d)/g, ".")
      : source;
  const reader = readerOf(text.replace(/[[\]]/g, " "), outer, line);
  const entries: Placed[] = [];
  reader.spacing = "row";
  while (reader.token.type !== "end") {
    if (reader.take(",") || reader.take(";") || reader.take(":")) continue;
    const [start, from] = [reader.at, reader.token.offset];
    const term = asTerm(
      guarded(reader, () => reader.expression(0)),
      line,
    );
    if (reader.at === start) reader.at++;
    const spelling = text.slice(from, reader.token.offset).trim();
    entries.push({
      cell: cellOf(spelling, () => term),
      from: offset + from,
      to: offset + from + spelling.length,
    });
    if (entries.length > MAX_COLUMNS) {
      if (entries.every(({ cell }) => isNumber(cell))) throw tooManyStages(line);
      return [{ cell: source, from: 0, to: 0 }];
    }
  }
  return entries;
}

function drawnRows(lines: readonly Line[], reader: Reader): Row[] {
  const rows: Row[] = [];
  const right: Row[] = [];
  let full: readonly Placed[] = [];
  const pairs = lines.filter(({ text }) => text.split(BAR).length === 3);
  const secondBar = pairs[0]?.text.replace(BAR, (bar) => " ".repeat(bar.length)).search(BAR) ?? Infinity;

  const parsed = lines.map(({ line, text }) => {
    if (!BAR.test(text) && text.includes("=")) {
      // "b = 0.5 0.5" is a row with a label, and any other line with a sign is a heading or a definition.
      const [label, rest] = text.split("=");
      const entries = entriesIn(rest, 0, line, reader);
      const isRow =
        entries.length > 1 && entries.every(({ cell }) => isNumber(cell) && !cell.flaw) && !/=.*=/.test(text);
      return [
        [
          { cell: isRow || rest.trim() === "" ? label.trim() : text, from: 0, to: 0 },
          ...(isRow ? entries : []),
        ],
      ];
    }
    let offset = 0;
    return text
      .split(BAR, 4)
      .map((part) => entriesIn(part, (offset += part.length + 1) - part.length - 1, line, reader));
  });

  lines.forEach(({ line, text, isRuled }, n) => {
    const parts = parsed[n];
    const barred = (c: readonly Placed[], entries: readonly Placed[]): Row => ({
      line,
      isRuled,
      isBarred: true,
      cells: [c.at(-1)?.cell, ...aligned(entries, full)],
    });
    if (parts.length === 1) {
      const cells = parts[0].map(({ cell }) => cell);
      if (right.length > 0 && cells.length > 0) rows.push(...right.splice(0));
      const isHeading =
        cells.filter((cell) => typeof cell === "string").length > 1 &&
        cells.some((cell) => typeof cell === "string" && cell.length > 2) &&
        /\p{L}{3}\W+\p{L}{2}/u.test(text) &&
        !/^(?:\s*(?:j|alpha|beta|gamma|a|explicit|implicit))+\s*$/.test(text);
      rows.push({ line, isRuled, cells: isHeading ? [text.trim()] : cells });
    } else if (parts.length === 2) {
      // The weights under the next rule show where the columns are.
      if (!lines[n - 1] || parsed[n - 1].length !== 2 || lines[n - 1].isRuled) {
        const below = lines.slice(n, n + MAX_COLUMNS).findIndex((next, m) => m > 0 && next.isRuled);
        full = pairs.length === 0 && below > 0 ? (parsed[n + below][1] ?? []) : [];
      }
      const isRight = pairs.length > 0 && text.search(BAR) > (secondBar + pairs[0].text.search(BAR)) / 2;
      (isRight ? right : rows).push(barred(parts[0], parts[1]));
    } else {
      // Side by side: the last entry before the second bar is the second tableau's abscissa, or its corner.
      const [c, middle, last] = parts;
      const hasSecondC =
        c.length > 0 ||
        (middle.length > 0 &&
          text.slice(middle[middle.length - 1].to, secondBar).length < 3 &&
          !isRuled &&
          !rows.at(-1)?.isRuled);
      rows.push(barred(c, hasSecondC ? middle.slice(0, -1) : middle));
      right.push(barred(hasSecondC ? middle.slice(-1) : [], last));
    }
  });
  return [...rows, ...right];
}

/** Where zeros are left blank, an entry belongs to the one column of the weights that it stands over. */
function aligned(entries: readonly Placed[], full: readonly Placed[]): Cell[] {
  const columns = entries.map(({ from, to }) =>
    full.findIndex(
      (above) => from === above.from || to === above.to || Math.abs(from + to - above.from - above.to) <= 1,
    ),
  );
  const isAligned =
    entries.length < full.length && columns.every((column, n) => column > (columns[n - 1] ?? -1));
  if (!isAligned) return entries.map(({ cell }) => cell);
  return Array.from({ length: (columns.at(-1) ?? -1) + 1 }, (_, j) => entries[columns.indexOf(j)]?.cell);
}
