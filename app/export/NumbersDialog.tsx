import { useCallback, useState } from "react";
import { Select } from "../ui/choices.tsx";
import { type Column, DataTable, Value } from "../ui/DataTable.tsx";
import { IconButton } from "../ui/Icon.tsx";
import type { Cell } from "./csv.ts";
import "./export.css";
import { numbersOf, panelsOf, titleOf } from "./figures.ts";

/** More rows than this are no use to a reader. The CSV file has them all. */
const MAX_ROWS = 120;

/** A plot's numbers as a table, for those who cannot see it, or want to read off a value. */
export default function NumbersDialog({ figure, onClose }: { figure: Element; onClose(): void }) {
  const [[headings, ...all]] = useState(() => numbersOf(panelsOf(figure)));
  const names = headings[0] === "Name" ? [...new Set(all.map(([name]) => String(name)))] : [];
  const [name, setName] = useState(names[0]);
  const own = all.filter((row) => names.length === 0 || row[0] === name);
  const stride = names.length === 0 ? 1 : Math.ceil(own.length / MAX_ROWS);
  const isEnd = (n: number) =>
    [n - 1, n + 1].some((m) => own[m]?.[1] !== own[n][1] || own[m]?.[2] !== own[n][2]);
  const rows = [...own.entries()].filter(([n]) => n % stride === 0 || isEnd(n));
  const columns = headings.map((heading, n): Column<[number, Cell[]]> => ({
    key: String(n),
    title: String(heading),
    isText: typeof own[0]?.[n] === "string",
    cell: ([, row]) => <Value of={row[n]} digits={6} />,
  }));
  const open = useCallback(
    (dialog: HTMLDialogElement | null) => void (dialog?.open === false && dialog.showModal()),
    [],
  );
  return (
    <dialog ref={open} className="numbers" aria-label="The plot's numbers" onClose={onClose}>
      <header>
        <h2>{titleOf(figure)}</h2>
        {names.length > 1 && (
          <Select label="of" options={names.map((each) => [each, each])} value={name} onChange={setName} />
        )}
        <IconButton
          icon="close"
          label="Close"
          onClick={() => document.querySelector<HTMLDialogElement>("dialog.numbers")?.close()}
        />
      </header>
      <DataTable label="Numbers" {...{ columns, rows }} keyOf={([n]) => String(n)} />
      <p className="quiet">
        {own.length === 0
          ? "Nothing is drawn within these axes."
          : `${rows.length} of ${own.length} rows. Export has them all as CSV, to all their digits.`}
      </p>
    </dialog>
  );
}
