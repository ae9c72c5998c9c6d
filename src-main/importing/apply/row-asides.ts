import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isOuterLevel, isTotal, mentionsTotal, reasons, splitLabel, totalOf } from "../table/asides.ts";
import { asideReason } from "../table/ledger.ts";
import {
  headingWords,
  instrumentWords,
  isBareName,
  isBystander,
  isFamiliar,
  isPersonal,
  rankOf,
} from "../table/vocabulary.ts";
import { looksLikeDate, looksLikeMistypedDate, monthOf } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { plainWords } from "../values/words.ts";
import { cellAt, type RowColumns } from "./row-columns.ts";
import type { SheetReading } from "./sheet-reading.ts";

/** Tells the totals, headings and notes among the rows of a log from rows that are faulty. */
export class RowAsides {
  /** New headings have put something else, perhaps patients, in the set column. */
  isInOtherTable = false;
  readonly #reading: SheetReading;
  readonly #columns: RowColumns;
  readonly #names = new Set<string>();
  /** What the rows since the last use belong to. */
  #block: "footer" | "summary" | null = null;
  #usesSayMore: boolean | undefined;
  #sum = 0;
  #sumAtLastTotal = 0;

  constructor(reading: SheetReading, columns: RowColumns) {
    this.#reading = reading;
    this.#columns = columns;
  }

  /** A total is known by the names and the counts above it. */
  noteUse(words: string, count: number): void {
    this.#names.add(words);
    this.#sum += count;
    this.#block = null;
  }

  /** Whether an undated row of a grouped report that has this name is surely one more use. */
  continuesGroup(words: string): boolean {
    return this.#block === null && this.#names.has(words);
  }

  /** For a row that lacks a date or a set type. */
  reasonFor(cells: Row, hasDate: boolean, followsBlank: boolean): string | null {
    const { date, set, quantity, follow } = this.#columns;
    const { table, groups } = this.#reading.layout;
    const filled = filledColumns(cells).map((column) => cells[column]);
    const isDated = filled.some((cell) => looksLikeDate(splitLabel(cell).value) || looksLikeMistypedDate(cell));
    if (isDated) this.#block = null;
    else if (filled.length === 1 && this.#headsSummary(cells, filled[0])) this.#block = "summary";
    else if (
      groups.date &&
      set?.words === headingWords(textOf(filled[0])) &&
      filled.some(mentionsTotal) &&
      !follow(cells)
    )
      this.#block = "summary";
    else if (filled.length === 1 && groups.set) this.#block = null;
    else if (followsBlank && this.#sum > 0) this.#block ??= "footer";
    if (this.#block === "summary") return reasons.summary;
    if (this.#isTotal(cells, hasDate)) {
      this.#sumAtLastTotal = this.#sum;
      return reasons.total;
    }
    const isUndatedUse =
      isBlank(cellAt(cells, date)) && !isBlank(cellAt(cells, set)) && looksLikeNumber(cellAt(cells, quantity));
    if (hasDate || isUndatedUse) return null;
    if (follow(cells)) {
      this.isInOtherTable = false;
      return reasons.headings;
    }
    const [overDates, overSets] = [date, set].map((column) => headingWords(textOf(cellAt(cells, column))));
    if (rankOf("date", overDates) >= 9 && (isFamiliar(overSets) || isBareName(overSets))) {
      this.isInOtherTable = rankOf("set", overSets) === 0 && overSets !== set?.words;
      if (this.isInOtherTable) return reasons.note;
    }
    // "Patient: ..." or "Surgeon: ..." over some of a group's rows.
    const label = headingWords(splitLabel(filled[0]).label);
    if (groups.date && filled.length <= 2 && (isPersonal(label) || isBystander(label))) return reasons.note;

    const words = plainWords(textOf(cellAt(cells, set)));
    const mayBeUse =
      this.#names.has(words) ||
      instrumentWords.test(words) ||
      filled.some(looksLikeNumber) ||
      (groups.date ?? groups.set) === "heading";
    return asideReason(table, cells) ?? (this.#block === "footer" && !mayBeUse ? reasons.note : null);
  }

  /** For a row with next to nothing in it, once it is known not to be a group's heading. */
  reasonIfLone(cells: Row, hasDate: boolean): string | null {
    const { set, quantity } = this.#columns;
    const filled = filledColumns(cells);
    if (hasDate) {
      const isZero = isBlank(cellAt(cells, set)) && this.#reading.readCount(cellAt(cells, quantity)) === 0;
      return filled.length === 1 || isZero ? "a date with no set type" : null;
    }
    const cell = cells[filled[0]];
    if (this.#reading.layout.groups.set === "heading" && filled.length <= 2 && isOuterLevel(textOf(cell)))
      return reasons.group;
    if (filled.length > 1 || typeof cell !== "string" || !/\p{L}{3}/u.test(cell)) return null;
    if (filled[0] !== set?.index) return reasons.note;
    const isRemark = filled[0] === this.#reading.layout.table.columns[0].index && cell.trim().split(/\s+/).length > 4;
    return isRemark && !this.#names.has(plainWords(cell)) ? reasons.note : null;
  }

  /** Under a group's date, a name alone in its row heads the rows below, if the uses all say more than their name. */
  isStrayName(cells: Row, words: string): boolean {
    if (filledColumns(cells).length > 1 || instrumentWords.test(words)) return false;
    return (this.#usesSayMore ??= this.#findUsesSayMore());
  }

  #headsSummary(cells: Row, title: Cell): boolean {
    const words = plainWords(textOf(title));
    if (/^(summary|totals? (by|per) )/.test(words)) return true;
    // The report's own title comes again on each page.
    return (
      /^(grand )?totals$| (by|per) (set|tray)( type)?$/.test(words) && !asideReason(this.#reading.layout.table, cells)
    );
  }

  #findUsesSayMore(): boolean {
    const { date, set } = this.#columns;
    const nameOf = (cells: Row) => plainWords(textOf(cellAt(cells, set)));
    const undated = this.#reading.layout.table.body.filter(
      (cells) => nameOf(cells) && !looksLikeDate(cellAt(cells, date)),
    );
    const fuller = undated.filter((cells) => filledColumns(cells).length > 1);
    const names = new Set(fuller.map(nameOf));
    const alone = undated.filter((cells) => filledColumns(cells).length === 1).map(nameOf);
    const uses = alone.filter((name) => names.has(name) || instrumentWords.test(name));
    return fuller.length >= undated.length / 2 && uses.length <= alone.length / 10;
  }

  #isTotal(cells: Row, hasDate: boolean): boolean {
    const { date, set, quantity } = this.#columns;
    const name = cellAt(cells, set);
    if (isTotal(textOf(name))) return true;
    if (hasDate) return false;
    if (this.#headsSetGroup(cells)) return false;
    if (this.#isTotalOfGroup(name) || mentionsTotal(cellAt(cells, date))) return true;
    if ((isBlank(name) || looksLikeNumber(name)) && cells.some(mentionsTotal)) return true;
    // A count with no label is a total if it adds up.
    const count = filledColumns(cells).length === 1 ? this.#reading.readCount(cellAt(cells, quantity)) : null;
    return count === this.#sum || count === this.#sum - this.#sumAtLastTotal;
  }

  /** Where set types head their groups, "Total Knee" starts one: as a total, its rows would go to the group before. */
  #headsSetGroup(cells: Row): boolean {
    if (this.#reading.layout.groups.set !== "heading") return false;
    const filled = filledColumns(cells);
    const label = cells[filled[0]];
    if (typeof label !== "string" || !totalOf(label) || isTotal(label)) return false;
    if (filled.length > 1 && this.#isTotalOfGroup(label)) return false;
    return instrumentWords.test(plainWords(label)) || (filled.length === 1 && !/\d/.test(label));
  }

  /** "Major Basic total" and "February total" are totals, while "Total Knee" and "Hip Total" may be set types. */
  #isTotalOfGroup(name: Cell): boolean {
    const total = typeof name === "string" ? totalOf(name) : null;
    if (!total) return false;
    if (looksLikeDate(total.of) || monthOf(total.of.split(" ")[0]) !== null) return true;
    return /^(week|day)\b/.test(total.of) || (!this.#reading.layout.groups.date && this.#names.has(total.of));
  }
}
