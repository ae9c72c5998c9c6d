/** A heading, the cell of a row, and whether it is text rather than a number. */
export type Column<Row> = [heading: string, cell: (row: Row) => string, kind?: "text"];

/** Lays rows out in plain text. A column with nothing in it is left out. */
export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string {
  const laidOut = columns.flatMap(([heading, cell, kind]) => {
    const cells = rows.map(cell);
    if (cells.every((text) => text === "")) return [];
    const width = cells.reduce((widest, text) => Math.max(widest, text.length), heading.length);
    return [[heading, ...cells].map((text) => (kind === "text" ? text.padEnd(width) : text.padStart(width)))];
  });
  const lineAt = (line: number) => laidOut.map((column) => column[line]).join("  ");
  return Array.from({ length: rows.length + 1 }, (_, line) => lineAt(line).trimEnd()).join("\n");
}

/** A figure that may not be known. */
export const maybe = <Value>(value: Value | null | undefined, write: (value: Value) => string): string =>
  value === null || value === undefined ? "" : write(value);

export const paragraphs = (...parts: (string | null | false)[]): string => parts.filter(Boolean).join("\n\n");
