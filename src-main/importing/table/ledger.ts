import type { BadRow, Question, SampleRow } from "../../../src-shared/model/reading.ts";
import type { Task } from "../../../src-shared/task.ts";
import { columnLetters, isBlank, isFault, textOf, type Cell, type Row, type Sheet } from "../cells/cell.ts";
import type { Problem } from "../values/problem.ts";
import { counted } from "../values/words.ts";
import { isNote, reasons } from "./asides.ts";
import { sameCells, type Table } from "./table.ts";

const BAD_ROWS_LISTED = 200;
const SAMPLE_ROWS = 12;

export const shown = (label: string, cell: Cell, read: string | number) => ({
  label,
  raw: textOf(cell),
  read: String(read),
});

/** Accounts for every row of a file: read, left out for a reason, or bad. */
export class Ledger {
  rowsRead = 0;
  badRowCount = 0;
  readonly badRows: BadRow[] = [];
  readonly leftOut = new Map<string, number>();
  readonly sample: SampleRow[] = [];
  readonly notices = new Set<string>();
  readonly questions: Question[];
  #sheet: Sheet | undefined;
  #row = 0;
  #hiddenRead = 0;

  constructor(questions: Question[] = []) {
    this.questions = questions;
  }

  /**
   * Hands `visit` each row of a table's body that holds something, and `visitTitle` each row above the headings. Both
   * must account for their row. Stops early once `isFutile` says so.
   */
  walk(table: Table, task: Task, { visit, visitTitle, isFutile }: Walker): void {
    const { sheet, firstRow, header, width } = table;
    this.#sheet = sheet;
    this.#hiddenRead = 0;
    let blanks = 0;
    sheet.eachRow((cells, row) => {
      if (cells.every(isBlank)) return ++blanks > 0;
      if (blanks > 0) this.leaveOut(reasons.blank, blanks);
      blanks = 0;
      this.#row = row;
      if (row < firstRow) {
        if (!(header && row === firstRow - 1) && !visitTitle?.(cells)) this.leaveOut(reasons.note);
      } else if (sheet.separator !== null && isFault(cells[0])) this.bad(`the row ${cells[0].text}`);
      else if (cells.length > width && !cells.slice(width).every(isBlank) && !isNote(cells) && !table.daysAcross) {
        this.bad("the row has more fields than the table has columns (is a separator in a value not quoted?)");
      } else visit(cells);
      return row % 256 !== 0 || !isFutile?.();
    }, task);
    if (this.#hiddenRead > 0) {
      this.notices.add(
        `${counted(this.#hiddenRead, "hidden row")} in the sheet "${sheet.name ?? ""}" counted like any other.`,
      );
    }
  }

  /** `describe` gives the row's cells beside their readings. It is called only for the first few rows. */
  read(describe: () => SampleRow["cells"]): void {
    this.rowsRead++;
    if (this.#sheet?.hiddenRows.has(this.#row)) this.#hiddenRead++;
    if (this.sample.length >= SAMPLE_ROWS) return;
    this.sample.push({ sheet: this.#sheet?.name ?? null, row: this.#row, cells: describe() });
  }

  leaveOut(reason: string, rows = 1): void {
    this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + rows);
  }

  bad(cause: string): void {
    if (++this.badRowCount > BAD_ROWS_LISTED) return;
    this.badRows.push({ sheet: this.#sheet?.name ?? null, row: this.#row, cause });
  }

  badCell(label: string, column: number | undefined, problem: Problem): void {
    const place = column === undefined ? "" : ` (cell ${columnLetters(column)}${this.#row})`;
    this.bad(`${label}${place} ${problem.text}`);
  }
}

export interface Walker {
  visit: (cells: Row) => void;
  /** Returns true if it accounted for the row. */
  visitTitle?: (cells: Row) => boolean;
  isFutile?: () => boolean;
}

/** The reason to leave out a row that could not be read, if it is the headings or a title again, or a note. */
export function asideReason({ sheet, header, firstRow }: Table, cells: Row): string | null {
  if (header && sameCells(cells, header)) return reasons.headings;
  const isTitle = sheet.head.slice(0, firstRow - 1).some((title) => sameCells(cells, title));
  return isTitle || isNote(cells) ? reasons.note : null;
}
