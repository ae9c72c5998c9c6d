import type { Recipe, TableRecipe } from "../../../src-shared/model/recipe.ts";
import type { Task } from "../../../src-shared/task.ts";
import { isBlank, isFault, sameCells, type Cell, type Row, type Sheet } from "../cells/cell.ts";
import { headingsIn, type Heading } from "../values/headings.ts";
import { readName } from "../values/names.ts";
import { countReader, numberReader, type NumberReader } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { isNote, saysCutShort } from "../vocabulary/labels.ts";
import { badRow, leftOut, reasons, type Fate } from "./fate.ts";
import { Ledger } from "./ledger.ts";

export interface Walker {
  /** Takes each row of the table's body that holds something. */
  visit: (cells: Row, followsBlank: boolean) => Fate;
  /** Takes each row above the headings. Without a fate, it is a title. */
  visitTitle?: (cells: Row) => Fate | null;
}

export const cellAt = (cells: Row, column: Heading | undefined): Cell => column && cells[column.index];

/** The last rows of the old and the new Excel. */
const FULL_SHEETS = [65_536, 1_048_576];

/** A sheet, as its part of the recipe says to read it. */
export class Source {
  readonly sheet: Sheet;
  readonly table: TableRecipe;
  readonly recipe: Recipe;
  readonly ledger: Ledger;
  readonly header: Row | null;
  readonly readNumber: NumberReader;
  readonly readCount: NumberReader;
  /** The number of the row that is being read. */
  row = 0;
  readonly #headings: Heading[];
  readonly #inUse = new Set<Heading>();

  constructor(sheet: Sheet, table: TableRecipe, recipe: Recipe, ledger: Ledger) {
    const { firstRow, hasHeadings, joinedHeadings } = table.found;
    [this.sheet, this.table, this.recipe, this.ledger] = [sheet, table, recipe, ledger];
    this.header = joinedHeadings ?? (hasHeadings ? sheet.head[firstRow - 2] : null);
    this.#headings = headingsIn(
      this.header,
      Math.max(...sheet.head.map(({ length }) => length), this.header?.length ?? 0) + 100,
    );
    this.readNumber = numberReader(recipe.decimalMark ?? ".");
    this.readCount = countReader(this.readNumber);
  }

  headed(headings: readonly (string | null | undefined)[] = []): Heading[] {
    const columns = headings.flatMap((wanted) => this.#headings.find(({ heading }) => heading === wanted) ?? []);
    for (const column of columns) this.#inUse.add(column);
    return columns;
  }

  column(role: string): Heading | undefined {
    return this.headed([this.table.columns[role]]).at(0);
  }

  /** The first column of names, and those that follow it. */
  get names(): Heading[] {
    return this.headed([this.table.columns.set, ...(this.table.found.further ?? [])]);
  }

  readName(cell: Cell): string | Problem {
    return readName(cell, this.sheet.separator !== null);
  }

  /** Follows new headings further down, which may put the columns in another order. True if the row has all of `needed`. */
  follow(cells: Row, needed: readonly Heading[]): boolean {
    const headings = headingsIn(cells);
    const placeOf = ({ words, heading }: Heading) =>
      (
        headings.find((other) => other.heading === heading) ??
        headings.find((other) => words !== "" && other.words === words)
      )?.index;
    if (needed.length < 2 || needed.some((column) => column.words === "" || placeOf(column) === undefined))
      return false;
    for (const column of this.#inUse) column.index = placeOf(column) ?? -1;
    return true;
  }

  isTitle(cells: Row): boolean {
    return this.sheet.head.slice(0, this.table.found.firstRow - 1).some((title) => sameCells(cells, title));
  }

  /** The reason to leave out a row that could not be read, if it is the headings or a title again, or a note. */
  asideReason(cells: Row): string | null {
    if (this.header && sameCells(cells, this.header)) return reasons.headings;
    return this.isTitle(cells) || isNote(cells) ? reasons.note : null;
  }

  /** Takes rows in turn, and gives each with the cells that its case's first row has for it. */
  carrier(): (cells: Row) => Row {
    const { carry } = this.table.found;
    const [by, columns] = [this.headed([carry?.by]).at(0), this.headed(carry?.columns)];
    let first: Row = [];
    return (cells) => {
      if (!by || !isBlank(cells[by.index])) return (first = cells);
      const whole = [...cells];
      for (const { index } of columns) if (isBlank(whole[index])) whole[index] = first[index];
      return whole;
    };
  }

  /** A line of text whose fields cannot be trusted to stand under their headings. */
  #brokenLine(cells: Row): Fate | null {
    const { width = Infinity } = this.table.found;
    if (this.sheet.separator !== null && isFault(cells[0])) return badRow(`the row ${cells[0].text}`);
    if (cells.length <= width || cells.slice(width).every(isBlank) || isNote(cells)) return null;
    return badRow("the row has more fields than the table has columns (is a value with a separator in it not quoted?)");
  }

  /** Gives every row but the headings its fate. */
  walk({ visit, visitTitle }: Walker, task: Task): void {
    const { sheet, ledger } = this;
    const { firstRow, hasHeadings, otherLevel } = this.table.found;
    const otherRows = new Set(otherLevel?.rows);
    let blanks = 0;
    sheet.eachRow((cells, row) => {
      if (cells.every(isBlank)) return ++blanks > 0;
      const followsBlank = blanks > 0;
      if (followsBlank) ledger.leaveOut(reasons.blank, blanks);
      blanks = 0;
      this.row = row;
      if (hasHeadings && row === firstRow - 1) return true;
      let fate: Fate;
      if (row < firstRow) fate = visitTitle?.(cells) ?? leftOut(reasons.note);
      else if (otherLevel && otherRows.has(row)) fate = leftOut(reasons[otherLevel.is]);
      else fate = this.#brokenLine(cells) ?? visit(cells, followsBlank);
      if (fate.is !== "read" && saysCutShort(cells)) ledger.tell("cut-short", {}, { row });
      ledger.enter(fate, sheet.name, row);
      return true;
    }, task);
    if (FULL_SHEETS.includes(this.row)) ledger.tell("cut-short", {}, { row: this.row });
  }
}
