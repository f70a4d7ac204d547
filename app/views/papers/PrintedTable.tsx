import { Rich } from "../../ui/Rich.tsx";

/** Both are rich text. */
interface Cell {
  readonly printed: string;
  readonly computed?: string;
  readonly differs: boolean;
}

interface Props {
  columns: readonly string[];
  rows: readonly { readonly name: string; readonly cells: readonly Cell[] }[];
  /** When a cell is marked, as the end of "where they are …". */
  apart: string;
}

/** Computed values, each beside the printed one. */
export function PrintedTable({ columns, rows, apart }: Props) {
  return (
    <div className="printed" tabIndex={0} role="group" aria-label="Computed and printed values">
      <table>
        <caption className="quiet">
          Computed here, with the printed value in brackets. A cell has a ≠ where they are {apart}.
        </caption>
        <thead>
          <tr>
            <td />
            {columns.map((column) => (
              <th key={column} scope="col">
                <Rich>{column}</Rich>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ name, cells }) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {cells.map(({ printed, computed = "…", differs }, n) => (
                <td key={n} className={differs ? "differs" : undefined}>
                  <span className="computed">
                    <Rich>{computed}</Rich>
                  </span>{" "}
                  {printed && (
                    <span className="quiet">
                      <Rich>{`${differs ? "≠ " : ""}(${printed})`}</Rich>
                    </span>
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
