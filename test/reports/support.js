import { strFromU8, unzipSync } from "fflate";
import { read, utils } from "xlsx";
import { toDayNumber } from "../../src-shared/days.ts";

/** A workbook as a reader sees it. */
export function opened(bytes) {
  const book = read(bytes, { cellNF: true });
  return {
    names: book.SheetNames,
    cell: (sheet, address) => book.Sheets[sheet][address],
    /** The rows under the headings, which are in the row that starts with `first`. */
    rows(sheet, first) {
      const grid = utils.sheet_to_json(book.Sheets[sheet], { header: 1, blankrows: true, defval: null });
      const range = first ? grid.findIndex((row) => row[0] === first) : 0;
      return utils.sheet_to_json(book.Sheets[sheet], { range, defval: null });
    },
    text: (sheet) => utils.sheet_to_json(book.Sheets[sheet], { header: 1 }).flat().join("\n"),
    part: (path) => strFromU8(unzipSync(bytes)[path]),
  };
}

/** From `{ name: { day: count } }`. */
export const logOf = (uses) =>
  Object.entries(uses).map(([name, byDay]) => ({
    name,
    days: Int32Array.from(Object.keys(byDay), toDayNumber),
    counts: Int32Array.from(Object.values(byDay)),
  }));
