import type { Figures, Notice, NoticeCode, Place } from "../../../src-shared/model/notice.ts";
import type { BadRow, SampleRow, StatusRows } from "../../../src-shared/model/reading.ts";
import type { RowRules } from "../../../src-shared/model/recipe.ts";
import { notice } from "../../../src-shared/wording/notices.ts";
import { columnLetters } from "../cells/cell.ts";
import type { Fate } from "./fate.ts";

const BAD_ROWS_LISTED = 200;
/** More than are shown, as some may turn out to be totals or repeats. */
const ROWS_SAMPLED = 60;

/** Accounts for every row of a file: read, left out for a reason, or bad. */
export class Ledger {
  rowsRead = 0;
  badRowCount = 0;
  readonly badRows: BadRow[] = [];
  readonly leftOut = new Map<string, number>();
  /** By the row's place among those read. */
  readonly sample = new Map<number, SampleRow>();
  readonly notices: Notice[] = [];
  readonly statuses = new Map<string, StatusRows>();
  /** The rows that fall under each rule, and the sheets that they are in. */
  readonly ruled = new Map<keyof RowRules, { rows: number; sheets: Set<string> }>();
  readonly sites = new Map<string, { name: string; rows: number }>();

  leaveOut(reason: string, rows = 1): void {
    this.leftOut.set(reason, (this.leftOut.get(reason) ?? 0) + rows);
  }

  /** Leaves out a row that was read, once the other rows have shown what it is. */
  takeBack(place: number, reason: string): void {
    this.rowsRead--;
    this.sample.delete(place);
    this.leaveOut(reason);
  }

  noteRule(rule: keyof RowRules, rows: number, sheet: string | null = null): void {
    const known = this.ruled.get(rule) ?? { rows: 0, sheets: new Set<string>() };
    if (rows > 0) this.ruled.set(rule, { rows: known.rows + rows, sheets: known.sheets.add(sheet ?? "") });
  }

  /** Gives each code once for each column. */
  tell<Code extends NoticeCode>(code: Code, figures: Figures[Code], place: Place = {}): void {
    if (!this.notices.some((known) => known.code === code && known.place.column === place.column))
      this.notices.push(notice(code, figures, place));
  }

  enter(fate: Fate, sheet: string | null, row: number): void {
    if (fate.is === "read") {
      if (this.rowsRead < ROWS_SAMPLED) this.sample.set(this.rowsRead, { sheet, row, cells: fate.describe() });
      this.rowsRead++;
    } else if (fate.is === "left-out") this.leaveOut(fate.reason);
    else if (++this.badRowCount > BAD_ROWS_LISTED) return;
    else if (fate.is === "bad") this.badRows.push({ sheet, row, cause: fate.cause });
    else {
      const place = fate.column === undefined ? "" : ` (cell ${columnLetters(fate.column)}${row})`;
      this.badRows.push({ sheet, row, cause: `${fate.label}${place} ${fate.problem.text}` });
    }
  }
}
