import { limits } from "../../../src-shared/limits.ts";
import type { Sheet } from "./cell.ts";
import { attribute } from "./markup.ts";

const MOST_REPEATS = 1000;

/** SheetJS does not tell which rows of an OpenDocument sheet are hidden or filtered out. */
export function withHiddenRows(sheets: Sheet[], content: Buffer): Sheet[] {
  if (!content.includes("table:visibility")) return sheets;
  const hidden: [first: number, last: number][][] = [];
  let row = 0;
  for (const [tag] of content.toString("latin1").matchAll(/<table:table(?:-row)?[\s>][^<]*/g)) {
    if (!tag.startsWith("<table:table-row")) {
      hidden.push([]);
      row = 0;
      continue;
    }
    const first = row + 1;
    row += Number(attribute(tag, "number-rows-repeated") ?? 1);
    if (/^(collapse|filter)$/.test(attribute(tag, "visibility") ?? "")) hidden.at(-1)?.push([first, row]);
  }
  return sheets.map((sheet, index) => {
    const hiddenRows = new Set<number>();
    for (const [first, last] of hidden.at(index) ?? []) {
      // The empty rows to the end of a sheet are written as one, repeated a million times.
      for (let at = first; at <= Math.min(last, first + MOST_REPEATS, limits.workbookRows); at++) hiddenRows.add(at);
    }
    return { ...sheet, hiddenRows };
  });
}
