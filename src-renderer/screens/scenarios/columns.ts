import type { Column } from "../../components/index.ts";

export const nameColumn: Column<{ name: string }> = {
  key: "name",
  header: "Set type",
  cell: ({ name }) => name,
  sortBy: ({ name }) => name,
};

/** A sortable column of numbers, with a dash where one is not known. */
export function figureColumn<Row>(
  header: string,
  width: number,
  value: (row: Row) => number | null,
  write: (value: number) => string,
): Column<Row> {
  const cell = (row: Row) => {
    const figure = value(row);
    return figure === null ? "–" : write(figure);
  };
  return { key: header, header, width, numeric: true, sortBy: value, cell };
}
