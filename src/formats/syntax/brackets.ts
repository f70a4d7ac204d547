import { MAX_EXPRESSION_LENGTH, MAX_NESTING } from "../../algebra/expression.ts";
import { quoted } from "../../schemes/errors.ts";
import { plainMath } from "../tables/latexMath.ts";
import { asTerm, concatenated, isList, isMatrix, listOf, type Value, weightOf } from "../values/lists.ts";
import { flawed, type Term, ZERO } from "../values/term.ts";
import { readAssignment, readMember } from "./assignments.ts";
import { JULIA, LATEX, MATLAB, TEXT } from "./dialect.ts";
import { Reader } from "./reader.ts";
import { tokenize } from "./tokens.ts";

export interface Contents {
  /** Split at semicolons and, where spaces part entries, at line ends. */
  readonly rows: Value[][];
  readonly keywords: Map<string, Value>;
  /** The first thing that is neither an entry nor a separator. */
  flaw?: Term;
}

/** Everything in the bracket that is next. Keys and keyword arguments are also defined, as members of the owner. */
export function readContents(reader: Reader, isRow: boolean, depth: number): Contents {
  return reader.within(isRow ? "row" : "free", (end) => {
    const contents: Contents = { rows: [[]], keywords: new Map() };
    const { rows } = contents;
    let isSeparated = true;
    while (reader.at < end) {
      const start = reader.at;
      const { text, startsLine, isSpaced } = reader.token;
      if (text === ";" || (isRow && startsLine && !reader.dialect.ignoresLines)) rows.push([]);
      if (text === ";" || text === ",") {
        reader.at++;
        isSeparated = true;
        continue;
      }
      if (!isSeparated && !(isRow && isSpaced)) contents.flaw ??= reader.unexpected("an operator or a comma");
      const member = readMember(reader, depth) ?? readAssignment(reader, depth, true);
      if (member) contents.keywords.set(member.name.toLowerCase(), member.value);
      else rows[rows.length - 1].push(reader.expression(depth));
      if (reader.at === start) reader.at++;
      isSeparated = false;
    }
    return { ...contents, rows: rows.filter((row) => row.length > 0) };
  });
}

/** A bracketed expression, or a list or matrix in any language's brackets. */
export function readBracket(reader: Reader, depth: number): Value {
  const { text, hasComma, line, closer } = reader.token;
  const { dialect, scope } = reader;
  const isRow =
    text === "[" && (dialect === MATLAB || !hasComma || (dialect === JULIA && hasSemicolon(reader, closer)));
  const { rows, keywords, flaw } = readContents(reader, isRow && dialect !== LATEX, depth);
  if (keywords.size > 0 && rows.length === 0) return flawed(line, "a record stands where numbers should");
  if (text === "(" && !hasComma && rows.length <= 1) return flaw ?? rows[0]?.[0] ?? listOf([]);

  const entries = rows.map((row) => row.map((item) => numeric(item, reader, line, depth)));
  // The flaw goes among the entries, so that the list is still taken for what it is.
  if (flaw && entries.length > 0) entries[0][0] = isList(entries[0][0]) ? listOf([flaw]) : flaw;
  const [first = []] = entries;
  const isNested = first.every((item) => isList(item) && !isMatrix(item));
  if (entries.length <= 1 && (isNested || !(dialect === MATLAB || (dialect === JULIA && isRow)))) {
    return { ...listOf(first), isPlain: true };
  }
  scope.spend(
    entries.flat().reduce((sum, item) => sum + weightOf(item), 0),
    line,
  );
  return concatenated(entries, line, dialect === JULIA);
}

function hasSemicolon({ tokens, at }: Reader, end: number): boolean {
  for (let n = at + 1; n < end; n = Math.max(n, tokens[n].closer) + 1)
    if (tokens[n].text === ";") return true;
  return false;
}

/** Text where a number is wanted, as in JSON's "1/2" or Fraction("1/3"), is read as an expression. */
export function numeric(value: Value, reader: Reader, line: number, depth: number): Value {
  return value.kind === "text" ? readCell(value.text, reader, line, depth) : value;
}

/** The one number that a string or a cell of a table spells, with the names that `outer` knows. */
export function readCell(text: string, outer: Reader, line: number, depth = 0): Term {
  if (text === "0") return ZERO;
  if (text.length > MAX_EXPRESSION_LENGTH) {
    return flawed(line, `an entry is longer than the limit of ${MAX_EXPRESSION_LENGTH} characters`, true);
  }
  if (depth > MAX_NESTING || text.includes('"')) return flawed(line, `${quoted(text)} is not a number`);
  const isLatex = outer.dialect === LATEX;
  const reader = readerOf(!isLatex && text.includes("\\") ? plainMath(text, line) : text, outer, line);
  reader.spacing = "free";
  const term = asTerm(reader.expression(depth), line);
  return term.flaw || reader.token.type === "end" ? term : reader.unexpected("an operator");
}

/** A reader of one more piece of the same text. */
export function readerOf(text: string, outer: Reader, line: number): Reader {
  outer.scope.spend(20, line);
  const reader = new Reader(
    tokenize(text, "none", line),
    outer.dialect === LATEX ? LATEX : TEXT,
    outer.scope,
  );
  reader.bindLate = outer.bindLate;
  return reader;
}
