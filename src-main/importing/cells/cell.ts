import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { TimeOfDay } from "../../../src-shared/minutes.ts";
import type { Notice } from "../../../src-shared/model/notice.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { unwatched, type Task } from "../../../src-shared/task.ts";

/** A cell that is more than plain text or a plain number. `text` is how it would be shown. */
export type RichCell =
  | { kind: "date"; text: string; day: DayNumber; time?: TimeOfDay }
  /** A time of day or a duration. */
  | { kind: "time"; text: string }
  /** `padded` is a code shown with leading zeros; `merged` is a number that belongs to a cell further up. */
  | { kind: "percent" | "padded" | "merged"; text: string; value: number }
  /** `text` completes a sentence that starts with the cell's address. */
  | { kind: "fault"; text: string };

export type Cell = string | number | RichCell | undefined;
export type Row = readonly Cell[];

/** Called with each row and its number, counted from 1. Returns false to stop. */
export type RowVisitor = (cells: Row, row: number) => boolean;

export interface Sheet {
  /** Null in a text file. */
  name: string | null;
  hidden: boolean;
  /** The first rows, among which the titles and the headings are. */
  head: readonly Row[];
  hiddenRows: ReadonlySet<number>;
  /** The rows in which some text is struck through. */
  struckRows: ReadonlySet<number>;
  /** The day that a date's serial number 0 stands for. */
  epoch: DayNumber;
  /** Null unless this is delimited text. */
  separator: string | null;
  eachRow: (visit: RowVisitor, task: Task) => void;
}

export interface Contents {
  format: string;
  sheets: Sheet[];
  notices: Notice[];
}

const HEAD_ROWS = 250;
const HEAD_CELLS = 200_000;
export const MOST_COLUMNS = 32_768;
export const EPOCH_1900 = -25_569;
export const EPOCH_1904 = -24_107;

export const uncalculated: RichCell = {
  kind: "fault",
  text: "holds a formula that was saved without its current result (open the file in Excel and save it again)",
};

export const errorCell = (code: string): RichCell => ({
  kind: "fault",
  text: /^#[A-Z/0_]+[!?]?$/.test(code) ? `holds the error ${code}` : "holds an error",
});

export const dateCell = (day: DayNumber, time?: TimeOfDay, text = toDay(day)): RichCell => ({
  kind: "date",
  text,
  day,
  time,
});

export function textOf(cell: Cell): string {
  if (cell === undefined) return "";
  return typeof cell === "object" ? cell.text : String(cell);
}

export function isBlank(cell: Cell): boolean {
  if (typeof cell !== "string") return cell === undefined;
  // This runs for every row, and the first character nearly always tells.
  const first = cell.charCodeAt(0);
  return !(first > 32 && first < 127) && !/[^\s\u200b\ufeff]/.test(cell);
}

export const isFault = (cell: Cell): cell is RichCell => typeof cell === "object" && cell.kind === "fault";

/** The indexes of a row's cells that hold something. */
export function filledColumns(cells: Row): number[] {
  const columns: number[] = [];
  cells.forEach((cell, column) => {
    if (!isBlank(cell)) columns.push(column);
  });
  return columns;
}

export const sameCells = (a: Row, b: Row): boolean =>
  filledColumns(a).join() === filledColumns(b).join() &&
  a.every((cell, column) => nameKey(textOf(cell)) === nameKey(textOf(b[column])));

export const columnLetters = (column: number): string =>
  (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26));

export const damaged = () => new Refusal("the file is damaged or incomplete. Export or save it again.");

export const tooManyRows = (limit: number) =>
  new Refusal(`the file has more than ${limit.toLocaleString("en")} rows, which is the limit. Split it by period.`);

/** Rows are walked to their last cell, so a few cells far to the right cost as much as a full sheet. */
export function checkWidths(rows: readonly (readonly unknown[] | undefined)[]): void {
  let cells = 0;
  for (const row of rows) {
    if (row && row.length > MOST_COLUMNS) throw damaged();
    cells += row?.length ?? 0;
  }
  if (cells <= limits.sheetCells) return;
  throw new Refusal(`a sheet spans more than ${limits.sheetCells.toLocaleString("en")} cells, which is the limit.`);
}

/** Rows `top` to `bottom` (from 0) of one column are one cell. */
export interface Merge {
  top: number;
  bottom: number;
  column: number;
}

export interface Grid {
  name: string;
  rows: (Cell[] | undefined)[];
  merges: Merge[];
  hidden?: boolean;
  hiddenRows?: ReadonlySet<number>;
  struckRows?: ReadonlySet<number>;
  epoch?: DayNumber;
}

/** A merged cell counts in each of its rows, but only in its first column, so that a wide title stays one cell. */
function fillMerges({ rows, merges }: Grid): void {
  let budget = 20 * limits.workbookRows;
  for (const { top, bottom, column } of merges) {
    const cell = rows[top]?.[column];
    const copy: Cell = typeof cell === "number" ? { kind: "merged", text: String(cell), value: cell } : cell;
    for (let index = top + 1; index <= Math.min(bottom, rows.length - 1); index++) {
      if (--budget < 0) throw damaged();
      const cells = rows[index];
      if (cells?.some((other) => !isBlank(other))) cells[column] = copy;
    }
  }
}

/** Fewer rows of a very wide sheet, so that finding the layout stays quick. */
export function headOf(eachRow: Sheet["eachRow"]): Row[] {
  const head: Row[] = [];
  let cellCount = 0;
  eachRow(
    (cells) => head.push(cells) < HEAD_ROWS && ((cellCount += cells.length) < HEAD_CELLS || head.length < 12),
    unwatched,
  );
  return head;
}

export function sheetOf(grid: Grid): Sheet {
  const { name, rows, hidden = false, hiddenRows = new Set(), struckRows = new Set(), epoch = EPOCH_1900 } = grid;
  checkWidths(rows);
  fillMerges(grid);

  function eachRow(visit: RowVisitor, task: Task): void {
    for (let index = 0; index < rows.length; index++) {
      if (index % 2048 === 0) {
        task.check();
        task.report({ label: "Reading rows", done: index, total: rows.length });
      }
      if (!visit(rows[index] ?? [], index + 1)) return;
    }
  }
  return { name, hidden, hiddenRows, struckRows, epoch, separator: null, head: headOf(eachRow), eachRow };
}
