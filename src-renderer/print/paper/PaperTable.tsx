import type { ReactNode } from "react";

export interface PaperColumn<Row> {
  heading: string;
  /** Null prints as a dash. */
  cell: (row: Row) => ReactNode;
  /** A number, unless said otherwise. */
  kind?: "number" | "text" | "unbroken";
  width?: string;
  total?: string;
}

interface Props<Row> {
  columns: PaperColumn<Row>[];
  rows: readonly Row[];
  strong?: (row: Row) => boolean;
}

/** Its headings repeat on every page, and no row is cut. */
export function PaperTable<Row>({ columns, rows, strong }: Props<Row>) {
  const line = (content: (column: PaperColumn<Row>) => ReactNode) =>
    columns.map((column) => (
      <td key={column.heading} className={column.kind ?? "number"}>
        {content(column)}
      </td>
    ));
  return (
    <table>
      <thead>
        <tr>
          {columns.map(({ heading, kind = "number", width }) => (
            <th key={heading} scope="col" className={kind === "number" ? kind : undefined} style={{ width }}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={index} className={strong?.(row) ? "strong" : undefined}>
            {line(({ cell }) => cell(row) ?? "–")}
          </tr>
        ))}
      </tbody>
      {columns.some(({ total }) => total) && (
        <tfoot>
          <tr>{line(({ total }) => total)}</tr>
        </tfoot>
      )}
    </table>
  );
}
