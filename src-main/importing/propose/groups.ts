import type { FillDown, Found } from "../../../src-shared/model/recipe.ts";
import { filledColumns, isBlank, sameCells, textOf, type Cell, type Row } from "../cells/cell.ts";
import type { Column, Table } from "../profile/table.ts";
import { looksLikeDate } from "../values/date-spellings.ts";
import { groupHeading } from "../values/headings.ts";
import { isOuterLevel, isTotal, mentionsTotal, namesWeek, splitLabel, totalOf } from "../vocabulary/labels.ts";
import { instrumentWords } from "../vocabulary/names.ts";
import { plainWords } from "../vocabulary/words.ts";

// Grouped reports write a date or a set type once for many rows.

/** Tells a value that is left out on purpose from one that is missing: the report never repeats itself. */
export function isWrittenOnce(rows: readonly Row[], index: number, mayRecur: boolean): boolean {
  const blanks = rows.filter((cells) => isBlank(cells[index]));
  const written = rows.filter((cells) => !isBlank(cells[index]));
  if (blanks.length < 2 || blanks.length < rows.length / 10 || isBlank(rows[0][index])) return false;
  // Undated rows that only trail the table are a footer or a summary.
  if (
    written.length > 1
      ? rows.indexOf(blanks[0]) >= written.length
      : blanks.some((cells) => filledColumns(cells).length < 2)
  )
    return false;
  const texts = written.map((cells) => textOf(cells[index]));
  // A report may repeat a group's value at the top of a page.
  const repeats =
    mayRecur && blanks.length >= Math.max(5, rows.length / 4)
      ? texts.filter((text, at) => text === texts[at - 1]).length
      : texts.length - new Set(texts).size;
  if (repeats <= Math.floor(rows.length / 40) && blanks.length >= 5 * repeats) return true;
  // A case's date is written again for the next case, and then so is the case's number.
  return filledColumns(written[0]).some(
    (other) =>
      other !== index &&
      written.every((cells) => !isBlank(cells[other])) &&
      blanks.every((cells) => isBlank(cells[other])),
  );
}

/** Whether the headings come several times, each time under another name. A page's title would be the same. */
function hasTitledBlocks({ sheet, header }: Table, isName: (cells: Row) => boolean): boolean {
  const rows = sheet.head.filter((cells) => filledColumns(cells).length > 0);
  const titles = rows.flatMap((cells, at) => (header && sameCells(cells, header) ? [rows[at - 1] ?? []] : []));
  const texts = titles.map((cells) => plainWords(cells.map(textOf).join(" ")));
  const instruments = texts.filter((text) => instrumentWords.test(text));
  return new Set(texts).size > 1 && titles.every(isName) && instruments.length >= 0.3 * texts.length;
}

/** Whether the bare headings that dated rows stand right under are in the set column, or read like instruments. */
function headSetTypes(rows: Row[], date: Column, set: Column | null, isHeading: (cells: Row) => boolean): boolean {
  const innermost = rows.filter((cells, at) => isHeading(cells) && looksLikeDate(rows.at(at + 1)?.[date.index]));
  const isSetType = (cells: Row) =>
    (set !== null && !isBlank(cells[set.index])) || instrumentWords.test(plainWords(cells.map(textOf).join(" ")));
  return innermost.filter(isSetType).length >= 0.3 * innermost.length;
}

/** "doubtful" where bare headings stand where set types would, but may as well be people or rooms. */
export function findGroups(
  table: Table,
  date: Column | null,
  set: Column | null,
  hasWeekdays: boolean,
): FillDown | "doubtful" | null {
  // "Total knee arthroplasty" beside its code is no total.
  const labelsTotal = (cell: Cell) =>
    mentionsTotal(cell) && (isTotal(textOf(cell)) || totalOf(textOf(cell))?.isLast || !set);
  const isTotalRow = (cells: Row) =>
    cells.some((cell, at) =>
      at === set?.index ? isTotal(textOf(cell)) : at === date?.index ? mentionsTotal(cell) : labelsTotal(cell),
    );
  const isOuter = (cells: Row) =>
    filledColumns(cells).length <= 2 && isOuterLevel(textOf(cells[0])) && !cells.some((cell) => looksLikeDate(cell));
  const rows = table.body.filter((cells) => !isTotalRow(cells) && !isOuter(cells));
  const filledIn = ({ index }: Column) => rows.filter((cells) => !isBlank(cells[index]));
  if (date && set && filledIn(set).some((cells) => looksLikeDate(cells[date.index]))) {
    if (isWrittenOnce(filledIn(set), date.index, true)) return { role: "date", from: "first-row" };
    return set.index < date.index && isWrittenOnce(filledIn(date), set.index, false)
      ? { role: "set", from: "first-row" }
      : null;
  }

  const above = table.sheet.head.slice(0, table.firstRow - 1);
  // Without a column for each weekday, a week's counts would be read as one day's.
  const isWeek = (cells: Row) => cells.some((cell) => namesWeek(textOf(cell)) || namesWeek(splitLabel(cell).label));
  const isDateHeading = (cells: Row) =>
    looksLikeDate(groupHeading(cells, "date")?.value) && (hasWeekdays || !isWeek(cells));
  const isSetHeading = (cells: Row) => {
    const heading = groupHeading(cells, "set");
    // Without a label it could be a surgeon's or a patient's name, unless the table is a bare tally.
    const isBare = set !== null || (table.header !== null && table.columns.length === 2);
    return heading !== null && !looksLikeDate(heading.value) && (heading.isLabelled || isBare);
  };
  const dateHeadings = rows.filter(isDateHeading);
  const hasDateAbove = above.some((cells) => isDateHeading(cells) && groupHeading(cells, "date")?.isLabelled);
  const hasDates = !date && (dateHeadings.length > 0 || hasDateAbove || looksLikeDate(table.sheet.name ?? ""));
  const isDateFirst =
    rows.length > 0 && (isDateHeading(rows[0]) || (above.some(isDateHeading) && !isSetHeading(rows[0])));
  if (set && (hasDates || (isDateFirst && dateHeadings.length < rows.length))) return { role: "date", from: "heading" };
  if (!date) return null;

  // Where set types are labelled, a bare heading is something else. A label above the table may be only a filter.
  const isLabelled = (cells: Row) => groupHeading(cells, "set")?.isLabelled;
  if (rows.some(isLabelled)) return { role: "set", from: "labelled-heading" };
  if (above.some(isLabelled)) return { role: "set", from: "heading" };
  // The first group may be "Total Knee".
  const isSetFirst = [rows, table.body].some(
    (some) => some.length > 0 && isSetHeading(some[0]) && !isTotal(textOf(some[0][0])),
  );
  if (isSetFirst && !rows.every(isSetHeading)) {
    const inner = table.body.filter((cells) => !isOuter(cells));
    return headSetTypes(inner, date, set, isSetHeading) ? { role: "set", from: "heading" } : "doubtful";
  }
  return !set && hasTitledBlocks(table, isSetHeading) ? { role: "set", from: "title" } : null;
}

/** The columns that are written only on a case's first row: the row that has its number, or else its date. */
export function findCarry(
  { body }: Table,
  names: Column,
  anchors: (Column | null)[],
  others: Column[],
): Found["carry"] {
  const rows = body.filter((cells) => !isBlank(cells[names.index]) && !isTotal(textOf(cells[names.index])));
  const by = anchors.find((column) => column && isWrittenOnce(rows, column.index, true));
  if (!by) return undefined;
  const later = rows.filter((cells) => isBlank(cells[by.index]));
  const columns = others.filter(({ index }) => later.every((cells) => isBlank(cells[index])));
  // A case number that is missing now and then leaves the rest of its row in place.
  const isPattern = later.length >= rows.length / 4 || by === anchors.at(-1);
  return isPattern && columns.length > 0
    ? { by: by.heading, columns: columns.map(({ heading }) => heading) }
    : undefined;
}

/** Whether the uses under a group's date all say more than their name, so that a name alone heads the rows below it. */
export function usesSayMore({ body }: Table, date: Column | null, set: Column): boolean {
  const nameOf = (cells: Row) => plainWords(textOf(cells[set.index]));
  const undated = body.filter((cells) => nameOf(cells) && !(date && looksLikeDate(cells[date.index])));
  const fuller = undated.filter((cells) => filledColumns(cells).length > 1);
  const names = new Set(fuller.map(nameOf));
  const alone = undated.filter((cells) => filledColumns(cells).length === 1).map(nameOf);
  const uses = alone.filter((name) => names.has(name) || instrumentWords.test(name));
  return fuller.length >= undated.length / 2 && uses.length <= alone.length / 10;
}
