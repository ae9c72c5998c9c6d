import type { LogShape } from "../../../src-shared/model/reading.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { isTotal, isOuterLevel, mentionsTotal, namesWeek, splitLabel } from "../table/asides.ts";
import { sameCells, type Column, type Table } from "../table/table.ts";
import { headingWords, instrumentWords, rankOf } from "../table/vocabulary.ts";
import { looksLikeDate, looksLikeMistypedDate } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { plainWords } from "../values/words.ts";
import type { Layout } from "./layout.ts";

/** A grouped report writes a value once: on its group's first row, on a heading above it, or as a sheet's name. */
export type Grouping = "first-row" | "heading" | "sheet" | null;

export interface Groups {
  date: Grouping;
  set: Grouping;
  /** Each group has the table's headings again, under its own. */
  isAboveHeadings?: boolean;
  /** Set types head their groups as "Tray: Major Basic", so a bare heading is something else, perhaps a patient. */
  isLabelled?: boolean;
  /** Bare headings stand where set types would, but may as well be people or rooms. */
  isDoubtful?: boolean;
}

/** What a row says if it is the heading of a group: one value, perhaps after a label or before the group's total. */
function groupHeading(cells: Row, role: "date" | "set"): { value: Cell; isLabelled: boolean } | null {
  const filled = filledColumns(cells).map((column) => cells[column]);
  const isLabel = (text: string) => rankOf(role, headingWords(text)) >= 7 || (role === "date" && namesWeek(text));
  if (filled.length === 0 || filled.length > 2) return null;
  if (filled.length === 2 && isLabel(textOf(filled[0])) && (role === "date" || textOf(filled[0]).includes(":"))) {
    return { value: filled[1], isLabelled: true };
  }
  if (filled.length === 2 && !looksLikeNumber(filled[1])) return null;
  const { label, value } = splitLabel(filled[0]);
  return isLabel(label) ? { value, isLabelled: true } : { value: filled[0], isLabelled: false };
}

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

export function findGroups(
  table: Table,
  date: Column | null,
  set: Column | null,
  shape: LogShape,
  hasWeekdays: boolean,
): Groups {
  const groups: Groups = { date: null, set: null };
  if (shape !== "rows") return groups;
  const isTotalRow = (cells: Row) =>
    cells.some((cell, at) => (at === set?.index ? isTotal(textOf(cell)) : mentionsTotal(cell)));
  const isOuter = (cells: Row) =>
    filledColumns(cells).length <= 2 && isOuterLevel(textOf(cells[0])) && !cells.some((cell) => looksLikeDate(cell));
  const rows = table.body.filter((cells) => !isTotalRow(cells) && !isOuter(cells));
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

  const whole = rows.filter((cells) => date && set && looksLikeDate(cells[date.index]) && !isBlank(cells[set.index]));
  if (whole.length === 0) {
    const isLabelled = (cells: Row) => groupHeading(cells, "set")?.isLabelled;
    // A label above the table may be a filter, such as "Set: All".
    groups.isLabelled = rows.some(isLabelled);
    const [dateHeadings, setHeadings] = [rows.filter(isDateHeading), rows.filter(isSetHeading)];
    const hasDateAbove = above.some((cells) => isDateHeading(cells) && groupHeading(cells, "date")?.isLabelled);
    const isDateFirst =
      rows.length > 0 && (isDateHeading(rows[0]) || (above.some(isDateHeading) && !isSetHeading(rows[0])));
    // The first group may be "Total Knee".
    const isSetFirst = [rows, table.body].some(
      (some) => some.length > 0 && isSetHeading(some[0]) && !isTotal(textOf(some[0][0])),
    );
    if (set && !date && (dateHeadings.length > 0 || hasDateAbove || looksLikeDate(table.sheet.name ?? "")))
      groups.date = "heading";
    else if (set && isDateFirst && dateHeadings.length < rows.length) groups.date = "heading";
    else if (date && (groups.isLabelled || above.some(isLabelled))) groups.set = "heading";
    else if (date && isSetFirst && setHeadings.length < rows.length) {
      const inner = table.body.filter((cells) => !isOuter(cells));
      if (headSetTypes(inner, date, set, isSetHeading)) groups.set = "heading";
      else groups.isDoubtful = true;
    } else if (date && !set && hasTitledBlocks(table, isSetHeading))
      return { ...groups, set: "heading", isAboveHeadings: true };
    return groups;
  }
  if (!date || !set) return groups;
  if (
    isWrittenOnce(
      rows.filter((cells) => !isBlank(cells[set.index])),
      date.index,
      true,
    )
  )
    groups.date = "first-row";
  else if (
    set.index < date.index &&
    isWrittenOnce(
      rows.filter((cells) => !isBlank(cells[date.index])),
      set.index,
      false,
    )
  ) {
    groups.set = "first-row";
  }
  return groups;
}

/** The date or the set type that a row heads a group with. A mistyped date must not leave its rows with the day before. */
export function groupStartedBy(cells: Row, { groups, table }: Layout, mustBeLabelled: boolean): Cell {
  const role = groups.date ? "date" : "set";
  const heading = groups[role] && groups[role] !== "sheet" && groupHeading(cells, role);
  if (!heading || (mustBeLabelled && !heading.isLabelled)) return undefined;
  if (groups[role] === "first-row" && filledColumns(cells).length > 1) return undefined;
  const isDate = looksLikeDate(heading.value, table.calendar) || looksLikeMistypedDate(heading.value);
  if (isDate !== (role === "date")) return undefined;
  if (isDate || typeof heading.value !== "string") return heading.value;
  if (!heading.isLabelled && (groups.isLabelled || isOuterLevel(heading.value))) return undefined;
  return heading.value.replace(/[\s,-]+\(?(continued|cont['’]?d\.?|cont\.)\)?\s*$/i, "");
}

/** Whether the status is written only beside the date, and so holds for the rows below it. */
export const isStatusOfGroup = ({ table, statuses, date, sets }: Layout): boolean =>
  date !== null &&
  table.body
    .filter((cells) => isBlank(cells[date.index]) && sets.some(({ index }) => !isBlank(cells[index])))
    .every((cells) => statuses.every(({ column }) => isBlank(cells[column.index])));
