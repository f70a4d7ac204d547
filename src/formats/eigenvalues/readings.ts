import { MAX_EIGENVALUE_ROWS, MAX_MAGNITUDE, MAX_NUMBER_LENGTH } from "./bounds.ts";
import { labelOf, type Column } from "./columns.ts";
import { badRow, refusal, shown, type Row } from "./errors.ts";
import type { Layout } from "./layout.ts";
import { isNonFinite, isNumber, valueOf } from "./numbers.ts";
import type { DecimalMark, Value } from "./terms.ts";

const BRACKETED = /^\([\d., ]+\)$/;
const MAY_BE_NEGATIVE = "is ambiguous: parentheses may mean a negative number. Write it with its sign.";

interface Reading {
  readonly mark: DecimalMark;
  readonly pairs: Float64Array;
  /** The first value with a thousands separator. */
  grouped?: Row;
}

/** The table read with decimal points and with decimal commas, until a value rules one of them out. */
export class Readings {
  readonly #layout: Layout;
  #alive: readonly Reading[] = ([".", ","] as const).map((mark) => ({
    mark,
    pairs: new Float64Array(4 * MAX_EIGENVALUE_ROWS),
  }));
  /** The value that ruled one out. */
  #decisive?: Row;
  #isReal = true;

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Reads one cell into the pair at `index`. */
  add(row: Row, cell: string, column: Column, index: number): void {
    // Between semicolons, (2,5) is more likely a spreadsheet's −2.5 than Fortran's 2 + 5i.
    if (this.#layout.separator === ";" && BRACKETED.test(cell)) throw badRow(row, MAY_BE_NEGATIVE, cell);
    const alive = this.#alive;
    // A cell with neither mark reads the same both ways.
    const common =
      alive.length > 1 && !cell.includes(".") && !cell.includes(",") ? valueOf(cell, ".") : undefined;
    for (const reading of alive) {
      const value = common ?? (this.#allows(reading.mark, cell) ? valueOf(cell, reading.mark) : undefined);
      if (value) {
        this.#store(reading, value, column, index, row, cell);
      } else if (this.#alive.length > 1) {
        this.#alive = alive.filter((other) => other !== reading);
        this.#decisive = { line: row.line, text: cell };
      } else {
        throw this.#fault(row, cell, column);
      }
    }
  }

  /** Programs that part columns by commas or blanks do not write 1.234 for 1234. */
  #allows(mark: DecimalMark, cell: string): boolean {
    const { separator } = this.#layout;
    return (
      mark === "." || (separator !== "," && separator !== " ") || !cell.includes(".") || cell.includes(",")
    );
  }

  #store(reading: Reading, value: Value, column: Column, index: number, row: Row, cell: string): void {
    if (column.part && !value.isReal && (column.part === "Re" ? value.im : value.re) !== 0) {
      const fix = "If each mode is a column, transpose the table. Otherwise name the columns in a header.";
      throw badRow(row, `is complex, but its column holds ${labelOf(column)}. ${fix}`, cell);
    }
    const [re, im] = [value.re * this.#layout.scale, value.im * this.#layout.scale];
    const at = 4 * index + (column.operator === "λ" ? 0 : 2);
    if (column.part !== "Im") reading.pairs[at] = re;
    if (column.part !== "Re") reading.pairs[at + 1] = column.part && value.isReal ? re : im;
    if (!(reading.pairs[at] ** 2 + reading.pairs[at + 1] ** 2 <= MAX_MAGNITUDE * MAX_MAGNITUDE)) {
      throw badRow(row, `gives ${column.operator} a magnitude above the limit of 1e50.`, cell);
    }
    if (value.isGrouped) reading.grouped ??= { line: row.line, text: cell };
    this.#isReal &&= value.isReal && !column.part;
  }

  #fault(row: Row, cell: string, column: Column): Error {
    if (cell === "") return badRow(row, `has no value for ${labelOf(column)}.`);
    if (cell.length > MAX_NUMBER_LENGTH) {
      return badRow(row, `is longer than the limit of ${MAX_NUMBER_LENGTH} characters for a number.`, cell);
    }
    if (isNonFinite(cell)) return badRow(row, "is not finite. Remove the modes with NaN or Inf.", cell);
    if (BRACKETED.test(cell) && !isNumber(cell)) return badRow(row, MAY_BE_NEGATIVE, cell);
    const other = this.#decisive;
    if (!other || !isNumber(cell) || other.text === cell) {
      return badRow(row, "is not a number such as -1.5, 2e3 or 1+2i.", cell);
    }
    return badRow(
      row,
      `has another decimal mark than ${shown(other.text)} on line ${other.line}. Use one throughout.`,
      cell,
    );
  }

  /** The values of the first `rows` rows, in the reading that is left. */
  finish(rows: number, notes: Set<string>): Float64Array {
    const [reading, rival] = this.#alive;
    const { grouped } = reading;
    if (rival && grouped?.text.includes(",")) {
      throw refusal(
        grouped.line,
        grouped.text,
        "is ambiguous: the comma may mark decimals or thousands, and no other value shows which. Use a decimal point and no thousands separator.",
      );
    }
    if (rival?.grouped?.text.includes(".")) {
      notes.add(
        `The point in ${shown(rival.grouped.text)} on line ${rival.grouped.line} is read as a decimal point.`,
      );
    }
    if (reading.mark === ",") notes.add("Commas in numbers are read as decimal commas.");
    if (grouped)
      notes.add(`${shown(grouped.text)} on line ${grouped.line} is read as having a thousands separator.`);
    if (this.#isReal) notes.add("Both columns are real, so every imaginary part is taken as 0.");
    return reading.pairs.slice(0, 4 * rows);
  }
}
