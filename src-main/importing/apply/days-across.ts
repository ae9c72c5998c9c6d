import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { filledColumns, isBlank, isFault, textOf, type Cell, type Row } from "../cells/cell.ts";
import { mentionsTotal, reasons, totalOf } from "../table/asides.ts";
import { badCell, leftOut, shown, wasRead, type Fate } from "../table/fate.ts";
import { dayColumns, isCount } from "../table/header-row.ts";
import { asideReason, type Walker } from "../table/ledger.ts";
import type { Column, Table } from "../table/table.ts";
import {
  headingWords,
  instrumentWords,
  isBystander,
  isFamiliar,
  isPartOfDay,
  isPersonal,
  isStatistic,
} from "../table/vocabulary.ts";
import { calendarIn, isWeekdayName, looksLikeDate, type Calendar } from "../values/date-spellings.ts";
import type { DateReader } from "../values/dates.ts";
import { Problem } from "../values/problem.ts";
import { exactly, plainWords } from "../values/words.ts";
import { blockWatcher, noteCopiedColumns } from "./repeats.ts";
import { rowColumns } from "./row-columns.ts";
import type { SheetReading } from "./sheet-reading.ts";
import { countsOf, NO_COUNTS, shownCounts, type Across } from "./tally-sheet.ts";
import { NO_CARD } from "./targets.ts";

const noMonth = new Problem("is a day of the month, but neither the sheet's name nor a title gives the month and year");

/** A heading that starts like a date, or stands between two days, is a day too: a mistyped one. */
function daysOf(header: Row, calendar: Calendar, readDate: DateReader): Across<DayNumber> {
  const days = dayColumns(header, calendar);
  const sure = new Set(days);
  const isDay = (column: number) => {
    const text = textOf(header[column]);
    if (sure.has(column) || (isFault(header[column]) && column > days[0])) return true;
    const isBetween = column > days[0] && column < days[days.length - 1];
    return !mentionsTotal(text) && (/^\s*\d+[-/.]\d/.test(text) || (isBetween && /^\s*(\d|$)/.test(text)));
  };
  const lacksMonth = (cell: Cell) => /^\s*\d\d?\s*$/.test(textOf(cell)) && !(calendar.year && calendar.month);
  const columns = Array.from(header, (_, column) => column).filter(isDay);
  const read = columns.map((column) => (lacksMonth(header[column]) ? noMonth : readDate(header[column])));
  // Without years, the January after a December would be read eleven months before it.
  const isYearless = (at: number) => !looksLikeDate(header[columns[at]]);
  const dayAt = (at: number) => (typeof read[at] === "number" ? read[at] : NaN);
  const turnsYear = read.some((_, at) => at > 0 && isYearless(at) && dayAt(at - 1) - dayAt(at) > 320);
  const noYear = new Problem("has no year, and the days run into a new one");
  return new Map(columns.map((column, at) => [column, turnsYear ? noYear : read[at]]));
}

const isAboutDays = exactly(
  "((total|number of|no of|#) )?cases, initials, (checked|counted|entered) by, notes?, comments?",
);

/** "Set" and "Total", or "Patient" and "Room". */
function headsOtherTable(name: Cell, values: Cell[], set: Column): boolean {
  const [over, ...others] = [name, ...values].map((cell) => headingWords(textOf(cell)));
  const isHeading = (words: string) => isFamiliar(words) && !isPartOfDay(words);
  return over !== "" && (over === set.words || isPersonal(over)) && others.length > 0 && others.every(isHeading);
}

const isWeekdayRow = (values: Cell[]) =>
  values.length > 0 && values.every((cell) => /^[MTWFS]$/.test(textOf(cell)) || isWeekdayName(textOf(cell)));

/** Each set type may have a row "Used", and others such as "Available". Gives the reason to leave those out. */
function measureReader({ columns }: Table): (cells: Row) => string | null {
  const wordsOf = (cell: Cell) => headingWords(textOf(cell));
  const isOther = (cell: Cell) => isStatistic(wordsOf(cell)) || isBystander(wordsOf(cell));
  const measure = columns.find(({ values }) => values.some((cell) => /^(used|uses|usage|opened)$/.test(wordsOf(cell))));
  return (cells) => (measure && isOther(cells[measure.index]) ? "a figure other than use" : null);
}

/** A row for each set type, and a column for each day. Further blocks, with other days, may follow below. */
export function daysAcrossWalker({ layout, notices, readTarget, readCount, datesIn }: SheetReading): Walker {
  const { table } = layout;
  const [set] = layout.sets;
  let { calendar } = table;
  let across = daysOf(table.header ?? [], calendar, datesIn(calendar));
  const { calledOff } = rowColumns(layout);
  const otherMeasure = measureReader(table);
  const blocks = blockWatcher(notices);
  /** Below headings that have no days, such as "Set" and "Total". */
  let isInOtherTable = false;
  const rowSums: number[] = [];
  noteCopiedColumns(across, table.body, notices);

  /** Each day has its own weight, so that rows add up to another only if they do so on every day. */
  function weightedSum(cells: Row): number {
    let sum = 0;
    for (const column of across.keys()) {
      const count = isBlank(cells[column]) ? 0 : readCount(cells[column]);
      if (typeof count === "number") sum += count * (1 + ((column ** 3 * 7919) % 100_003));
    }
    return sum;
  }

  function startsBlock(cells: Row, values: Cell[]): boolean {
    if (headingWords(textOf(cells[set.index])) === set.words) {
      return dayColumns(cells).length > 0 && (set.words !== "" || !mentionsTotal(cells[filledColumns(cells)[0]]));
    }
    return (
      !values.some(isCount) && values.some((cell) => looksLikeDate(cell, calendar)) && dayColumns(cells).length > 1
    );
  }

  function titleReason(cells: Row): string | null {
    const text = cells.map(textOf).join(" ");
    const title = calendarIn([text]);
    if (title.month === undefined || (title.year === undefined && !/^\s*\p{L}+\s*$/u.test(text))) {
      return asideReason(table, cells);
    }
    const isNextYear = title.year === undefined && title.month < (calendar.month ?? 0);
    calendar = { month: title.month, year: title.year ?? (calendar.year && calendar.year + Number(isNextYear)) };
    return reasons.note;
  }

  /** "Ortho total" is a total and "Hip Total" a set type, according to whether the rows above add up to it. */
  function isSubtotal(name: Cell, cells: Row): boolean {
    const total = totalOf(textOf(name));
    if (!isBlank(name) && (!total || (!total.isLast && instrumentWords.test(total.of)))) return false;
    let left = weightedSum(cells);
    const first = rowSums.findLastIndex((sum) => (left -= sum) === 0);
    if (first < 0 || total?.isLast) return first >= 0;
    // With no label at all, only the sum of every row is sure to be no row that lost its name.
    return rowSums.length - first > 1 && (total !== null || rowSums.slice(0, first).every((sum) => sum === 0));
  }

  function visit(cells: Row): Fate {
    const values = Array.from(across.keys(), (column) => cells[column]).filter((cell) => !isBlank(cell));
    if (startsBlock(cells, values)) {
      across = daysOf(cells, calendar, datesIn(calendar));
      isInOtherTable = false;
      blocks.start();
      return leftOut(reasons.headings);
    }
    if (isWeekdayRow(values)) return leftOut(reasons.headings);
    const reason = values.some(isCount) ? null : titleReason(cells);
    if (reason) return leftOut(reason);

    const name = cells[set.index];
    isInOtherTable ||= rowSums.length > 0 && !values.some(isCount) && headsOtherTable(name, values, set);
    if (isInOtherTable) return leftOut(reasons.summary);
    if (isAboutDays.test(plainWords(textOf(name)))) return leftOut(reasons.summary);
    const target = readTarget(name);
    const isTotal = target instanceof Problem ? cells.some(mentionsTotal) : target.isTotal;
    if (isTotal || isSubtotal(name, cells)) return leftOut(reasons.total);
    if (values.length === 0) {
      // A lone cell may be a remark or the heading of a group. With a total of 0 beside it, it is a set type.
      if (!(target instanceof Problem) && cells.some((cell) => textOf(cell) === "0")) target.mention();
      return leftOut(NO_COUNTS);
    }
    const status = calledOff(cells) ?? otherMeasure(cells);
    if (status) return leftOut(status);
    if (target instanceof Problem) return badCell("Set", set.index, target);
    if (target.aside) return leftOut(target.aside);
    const counts = countsOf(cells, across, readCount);
    if (!Array.isArray(counts)) return counts;
    if (counts.length > 0) blocks.note(counts[0][0], target.name);
    for (const [day, count] of counts) target.add(day, count);
    rowSums.push(weightedSum(cells));
    if (target.lacksCard) return leftOut(NO_CARD);
    return wasRead(() => [shown("Set", name, target.reading), ...shownCounts(cells, across, readCount, toDay)]);
  }
  return { visit };
}
