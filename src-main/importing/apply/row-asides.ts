import type { FillDown } from "../../../src-shared/model/recipe.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { looksLikeDate, looksLikeMistypedDate, monthOf } from "../values/date-spellings.ts";
import type { Heading } from "../values/headings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { rowsToBeTotal, Sums } from "../values/totals.ts";
import { headingWords, isFamiliar, isHeaded, isPersonal, rankOf } from "../vocabulary/headings.ts";
import { isOuterLevel, isTotal, mentionsTotal, splitLabel, summaryTitle, totalOf } from "../vocabulary/labels.ts";
import { instrumentWords } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";
import { reasons } from "./fate.ts";
import { cellAt, Source } from "./source.ts";
import type { LogReading } from "./targets.ts";
import { Uses } from "./uses.ts";

/** Tells the totals, headings and notes among the rows of a log from rows that are faulty. */
export class RowAsides {
  /** New headings have put something else, perhaps patients, in the set column. */
  isInOtherTable = false;
  readonly #source: Source;
  readonly #uses: Uses;
  readonly #columns: Partial<Record<"date" | "set" | "quantity", Heading>>;
  /** What the rows leave out, and whether a heading above them gives it. */
  readonly #filled: { role?: FillDown["role"]; isHeaded: boolean };
  readonly #names = new Set<string>();
  readonly #sums = new Sums();
  /** What the rows since the last use belong to. */
  #block: "footer" | "summary" | null = null;

  constructor({ source, uses }: LogReading) {
    const { fillDown } = source.table;
    [this.#source, this.#uses] = [source, uses];
    this.#columns = { date: source.column("date"), set: source.column("set"), quantity: source.column("quantity") };
    this.#filled = { role: fillDown?.role, isHeaded: fillDown !== null && fillDown.from !== "first-row" };
  }

  /** A total is known by the names and the counts above it. */
  noteUse(words: string, count: number): void {
    this.#names.add(words);
    this.#sums.add(count);
    this.#block = null;
  }

  /** Whether an undated row of a grouped report that has this name is surely one more use. */
  continuesGroup(words: string): boolean {
    return this.#block === null && this.#names.has(words);
  }

  /** For a row that lacks a date or a set type. */
  reasonFor(cells: Row, hasDate: boolean, followsBlank: boolean): string | null {
    const { date, set, quantity } = this.#columns;
    const { role, isHeaded: hasHeadings } = this.#filled;
    const follows = () =>
      this.#source.follow(
        cells,
        [date, quantity, ...this.#source.names].filter((column) => column !== undefined),
      );
    const filled = filledColumns(cells).map((column) => cells[column]);
    const first = plainWords(textOf(filled[0]));
    if (filled.some((cell) => looksLikeDate(splitLabel(cell).value) || looksLikeMistypedDate(cell))) this.#block = null;
    // The report's own title comes again on each page.
    else if (filled.length === 1 && summaryTitle.test(first) && !this.#source.isTitle(cells)) this.#block = "summary";
    else if (role === "date" && set?.words === headingWords(first) && filled.some(mentionsTotal) && !follows())
      this.#block = "summary";
    else if (filled.length === 1 && role === "set") this.#block = null;
    else if (followsBlank && this.#sums.sum > 0) this.#block ??= "footer";
    if (this.#block === "summary") return reasons.summary;
    if (this.#isTotal(cells, hasDate)) {
      const stated = this.#source.readNumber(quantity ? cells[quantity.index] : cellAt(cells, set));
      if (typeof stated === "number" && /^(grand )?total$/.test(first))
        this.#uses.stated.total = Math.max(this.#uses.stated.total, stated);
      this.#sums.noteTotal();
      return reasons.total;
    }
    const isUndatedUse =
      isBlank(cellAt(cells, date)) && !isBlank(cellAt(cells, set)) && looksLikeNumber(cellAt(cells, quantity));
    if (hasDate || isUndatedUse) return null;
    if (follows()) {
      this.isInOtherTable = false;
      return reasons.headings;
    }
    const [overDates, overSets] = [date, set].map((column) => headingWords(textOf(cellAt(cells, column))));
    if (rankOf("date", overDates) >= 9 && (isFamiliar(overSets) || isHeaded("bareName", overSets))) {
      this.isInOtherTable = rankOf("set", overSets) === 0 && overSets !== set?.words;
      if (this.isInOtherTable) return reasons.note;
    }
    // "Patient: ..." or "Surgeon: ..." over some of a group's rows.
    const label = headingWords(splitLabel(filled[0]).label);
    if (role === "date" && filled.length <= 2 && (isPersonal(label) || isHeaded("bystander", label)))
      return reasons.note;

    if (filled.length === 1) this.#uses.groups.add(first);
    const words = plainWords(textOf(cellAt(cells, set)));
    const mayBeUse =
      this.#names.has(words) || instrumentWords.test(words) || filled.some(looksLikeNumber) || hasHeadings;
    return this.#source.asideReason(cells) ?? (this.#block === "footer" && !mayBeUse ? reasons.note : null);
  }

  /** For a row with next to nothing in it, once it is known not to be a group's heading. */
  reasonIfLone(cells: Row, hasDate: boolean): string | null {
    const { set, quantity, date } = this.#columns;
    const filled = filledColumns(cells);
    if (hasDate) {
      const isZero = isBlank(cellAt(cells, set)) && this.#source.readCount(cellAt(cells, quantity)) === 0;
      return filled.length === 1 || isZero ? "a date with no set type" : null;
    }
    const cell = cells[filled[0]];
    if (this.#hasSetHeadings && filled.length <= 2 && isOuterLevel(textOf(cell))) return reasons.outer;
    if (filled.length > 1 || typeof cell !== "string" || !/\p{L}{3}/u.test(cell)) return null;
    if (filled[0] !== set?.index) return reasons.note;
    const isRemark = set.index <= (date?.index ?? set.index) && cell.trim().split(/\s+/).length > 4;
    return isRemark && !this.#names.has(plainWords(cell)) ? reasons.note : null;
  }

  get #hasSetHeadings(): boolean {
    return this.#filled.role === "set" && this.#filled.isHeaded;
  }

  /** For a row that has no day of its own to be added up on. */
  #isTotal(cells: Row, hasDate: boolean): boolean {
    const { date, set, quantity } = this.#columns;
    const name = cellAt(cells, set);
    if (isTotal(textOf(name))) return true;
    if (hasDate || this.#headsSetGroup(cells)) return false;
    if (this.#namesGroupsTotal(name) || mentionsTotal(cellAt(cells, date))) return true;
    if (isBlank(name) && cells.some(mentionsTotal)) return true;
    // A report with no quantities has its count where the names are, and there a code may stand beside "Total knee".
    const count = this.#source.readCount(quantity ? cells[quantity.index] : name);
    if (looksLikeNumber(name) && cells.some((cell) => isTotal(textOf(cell)) || totalOf(textOf(cell))?.isLast))
      return true;
    if (typeof count !== "number") return false;
    if (filledColumns(cells).length === 1) return quantity !== undefined && this.#sums.isWhole(count);
    // Under a group's date, a name with a count is a use until its day's other rows show otherwise.
    if (quantity && this.#filled.role === "date") return false;
    const label = quantity ? name : cells.find(mentionsTotal);
    return this.#sums.rowsMaking(count) >= (rowsToBeTotal(textOf(label), this.#uses.groups) ?? Infinity);
  }

  /** Where set types head their groups, "Total Knee" starts one: as a total, its rows would go to the group before. */
  #headsSetGroup(cells: Row): boolean {
    const filled = filledColumns(cells);
    const label = cells[filled[0]];
    if (!this.#hasSetHeadings || typeof label !== "string" || !totalOf(label) || isTotal(label)) return false;
    if (filled.length > 1 && this.#namesGroupsTotal(label)) return false;
    return instrumentWords.test(plainWords(label)) || (filled.length === 1 && !/\d/.test(label));
  }

  /** "February total", or "Major Basic total" below the rows of that set type. */
  #namesGroupsTotal(name: Cell): boolean {
    const total = typeof name === "string" ? totalOf(name) : null;
    if (!total) return false;
    if (looksLikeDate(total.of) || monthOf(total.of.split(" ")[0]) !== null) return true;
    return /^(week|day)\b/.test(total.of) || (this.#filled.role !== "date" && this.#names.has(total.of));
  }
}
