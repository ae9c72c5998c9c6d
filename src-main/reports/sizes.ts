import { isFigure, type Sheet } from "./table.ts";

/** In characters. */
export function widthOf({ columns, rows }: Sheet, index: number): number {
  const { heading, kind } = columns[index];
  let widest = { day: 14, moment: 20 }[kind as string] ?? (rows.length > 0 ? 8 : kind === "text" ? 28 : 12);
  for (const row of kind === "day" || kind === "moment" ? [] : rows) {
    const cell = row[index];
    const value = isFigure(cell) ? cell.value : cell;
    // A number needs room for its separators, its decimals and a currency's sign.
    const room = kind === "money" || kind === "price" || isFigure(cell) ? 8 : 5;
    const length = typeof value === "number" ? Math.log10(Math.abs(value) + 1) * 1.34 + room : (value?.length ?? 0) + 2;
    if (length > widest) widest = length;
  }
  // A heading may take two lines.
  const headingWidth = Math.max(heading.length * 0.6, ...heading.split(" ").map((word) => word.length)) + 3;
  return Math.ceil(Math.max(headingWidth, Math.min(widest + 1, kind === "prose" ? 80 : 50)));
}

const LINE_POINTS = 15;

/** In points. */
export const heightOf = (lines: number): number => LINE_POINTS * lines + 2;

/** How many lines a text takes when it wraps at a width, in characters. */
export function linesOf(text: string, width: number): number {
  let [lines, used] = [1, 0];
  for (const { length } of text.split(" ")) {
    if (used > 0 && used + length > width) [lines, used] = [lines + 1, 0];
    used += length + 1;
  }
  return lines;
}
