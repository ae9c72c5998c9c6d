import { counted } from "../../../src-shared/format.ts";
import type { BadRow, Question, SampleRow } from "../../../src-shared/model/reading.ts";
import type { Task } from "../../../src-shared/task.ts";
import { columnLetters, isBlank, isFault, type Row } from "../cells/cell.ts";
import { isNote, reasons } from "./asides.ts";
import { badRow, leftOut, type Fate } from "./fate.ts";
import { sameCells, type Table } from "./table.ts";

const BAD_ROWS_LISTED = 200;
const SAMPLE_ROWS = 12;

export interface Walker {
  /** Takes each row of the table's body that holds something. */
  visit: (cells: Row, followsBlank: boolean) => Fate;
  /** Takes each row above the headings. Without a fate, it is a title. */
  visitTitle?: (cells: Row) => Fate | null;
  /** Ends the walk early. */
  isFutile?: () => boolean;
}

/** A line of text whose fields cannot be trusted to stand under their headings. */
function brokenLine({ sheet, width }: Table, cells: Row): Fate | null {
  if (sheet.separator !== null && isFault(cells[0])) return badRow(`the row ${cells[0].text}`);
  if (cells.length <= width || cells.slice(width).every(isBlank) || isNote(cells)) return null;
  return badRow("the row has more fields than the table has columns (is a value with a separator in it not quoted?)");
}

/** Accounts for every row of a file: read, left out for a reason, or bad. */
export class Ledger {
  rowsRead = 0;
  badRowCount = 0;
  readonly badRows: BadRow[] = [];
  readonly leftOut = new Map<string, number>();
  readonly sample: SampleRow[] = [];
  readonly notices = new Set<string>();
  readonly questions: Question[];

  constructor(questions: Question[] = []) {
    this.questions = questions;
  }

  walk(table: Table, task: Task, { visit, visitTitle, isFutile }: Walker): void {
    const { sheet, firstRow, header } = table;
    let blanks = 0;
    let hidden = 0;
    sheet.eachRow((cells, row) => {
      if (cells.every(isBlank)) {
        blanks++;
        return true;
      }
      const followsBlank = blanks > 0;
      if (followsBlank) this.leaveOut(reasons.blank, blanks);
      blanks = 0;
      if (header && row === firstRow - 1) return true;
      const fate =
        row < firstRow
          ? (visitTitle?.(cells) ?? leftOut(reasons.note))
          : (brokenLine(table, cells) ?? visit(cells, followsBlank));
      this.#enter(fate, sheet.name, row);
      if (fate.is === "read" && sheet.hiddenRows.has(row)) hidden++;
      return row % 256 !== 0 || !isFutile?.();
    }, task);
    if (hidden > 0) {
      this.notices.add(`${counted(hidden, "hidden row")} in the sheet "${sheet.name ?? ""}" counted like any other.`);
    }
  }

  leaveOut(reason: string, rows: number): void {
    this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + rows);
  }

  #enter(fate: Fate, sheet: string | null, row: number): void {
    if (fate.is === "read") {
      if (++this.rowsRead <= SAMPLE_ROWS) this.sample.push({ sheet, row, cells: fate.describe() });
    } else if (fate.is === "left-out") this.leaveOut(fate.reason, 1);
    else if (++this.badRowCount > BAD_ROWS_LISTED) return;
    else if (fate.is === "bad") this.badRows.push({ sheet, row, cause: fate.cause });
    else {
      const place = fate.column === undefined ? "" : ` (cell ${columnLetters(fate.column)}${row})`;
      this.badRows.push({ sheet, row, cause: `${fate.label}${place} ${fate.problem.text}` });
    }
  }
}

/** The reason to leave out a row that could not be read, if it is the headings or a title again, or a note. */
export function asideReason({ sheet, header, firstRow }: Table, cells: Row): string | null {
  if (header && sameCells(cells, header)) return reasons.headings;
  const isTitle = sheet.head.slice(0, firstRow - 1).some((title) => sameCells(cells, title));
  return isTitle || isNote(cells) ? reasons.note : null;
}
