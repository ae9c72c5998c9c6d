import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { filledColumns, isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { mentionsTotal, reasons, totalOf } from "../table/asides.ts";
import { dayColumns, isCount } from "../table/header-row.ts";
import { asideReason, shown, type Walker } from "../table/ledger.ts";
import { columnsOf, type Column } from "../table/table.ts";
import { headingWords, isPersonal } from "../table/vocabulary.ts";
import { calendarIn, isWeekdayName, looksLikeDate } from "../values/date-spellings.ts";
import { Problem } from "../values/problem.ts";
import { quotedList } from "../values/words.ts";
import { namesSetAcross } from "./guesses.ts";
import { rowDateReader, type SheetReading } from "./sheet-reading.ts";
import { NO_CARD } from "./targets.ts";

// Tally sheets. An empty cell is no use, but does not mark its day as logged: the sheet may be drawn up in advance.

const NO_COUNTS = "no counts";
const SAMPLE_COLUMNS = 6;

/** The counts of a row with what each stands under, or null after reporting the first that is bad. */
function countsOf<T>({ ledger, readCount }: SheetReading, cells: Row, across: ReadonlyMap<number, T | Problem>) {
  const counts: { under: T; cell: Cell; count: number }[] = [];
  for (const [column, under] of across) {
    const cell = cells[column];
    if (isBlank(cell)) continue;
    const count = readCount(cell);
    if (under instanceof Problem && count === 0) continue;
    if (under instanceof Problem) return (ledger.badCell("The heading over the count", column, under), null);
    if (count instanceof Problem) return (ledger.badCell("Quantity", column, count), null);
    counts.push({ under, cell, count });
  }
  return counts;
}

const isLoneText = (cells: Row) => filledColumns(cells).length === 1 && /\p{L}{3}/u.test(cells.map(textOf).join(""));

/** A row for each day, and a column for each set type. */
export function setsAcrossWalker(reading: SheetReading): Walker {
  const { layout, ledger, readTarget } = reading;
  const { table, date } = layout;
  const readDate = rowDateReader(reading);
  const dateColumn = date?.index ?? 0;

  function targetsOf(header: Row, columns: readonly Column[]) {
    const targets = new Map(columns.map(({ index }) => [index, readTarget(header[index])]));
    for (const target of targets.values()) if (!(target instanceof Problem)) target.mention();
    return targets;
  }
  let across = targetsOf(table.header ?? [], layout.sets);
  const passedOver = table.columns.filter((column) => column !== date && !layout.sets.includes(column));
  if (passedOver.length > 0) {
    ledger.notices.add(`Not read as set types: the columns ${quotedList(passedOver.map(({ heading }) => heading))}.`);
  }

  function visit(cells: Row): void {
    const day = readDate(cells, cells[dateColumn]);
    if (day instanceof Problem) {
      const aside = cells.some((cell, at) => !across.has(at) && mentionsTotal(cell)) ? reasons.total : null;
      if (date?.words && headingWords(textOf(cells[dateColumn])) === date.words) {
        const isSet = (column: Column) =>
          namesSetAcross(column) &&
          !isPersonal(column.words) &&
          !passedOver.some(({ words }) => words === column.words);
        across = targetsOf(cells, columnsOf(cells, []).filter(isSet));
        return ledger.leaveOut(reasons.headings);
      }
      const reason = aside ?? asideReason(table, cells) ?? (isLoneText(cells) ? reasons.note : null);
      if (reason) return ledger.leaveOut(reason);
      if ([...across.keys()].every((column) => isBlank(cells[column]))) return ledger.leaveOut(NO_COUNTS);
      return ledger.badCell("Date", dateColumn, day);
    }
    const counts = countsOf(reading, cells, across);
    if (!counts) return;
    if (counts.length === 0) return ledger.leaveOut(NO_COUNTS);
    for (const { under, count } of counts) under.add(day, count);
    ledger.read(() => [
      shown("Date", cells[dateColumn], toDay(day)),
      ...[...across].slice(0, SAMPLE_COLUMNS).flatMap(([column, target]) => {
        if (target instanceof Problem) return [];
        return shown(target.name, cells[column], counts.find(({ under }) => under === target)?.count ?? 0);
      }),
    ]);
  }
  return { visit };
}

/** A row for each set type, and a column for each day. Further blocks, with other days, may follow below. */
export function daysAcrossWalker(reading: SheetReading): Walker {
  const { layout, ledger, readTarget, datesIn } = reading;
  const { table } = layout;
  const [set] = layout.sets;
  let { calendar } = table;

  /** Whatever is not a day and not a total, between the days or after them with a digit in it, is a mistyped day. */
  function daysOf(header: Row): Map<number, DayNumber | Problem> {
    const days = dayColumns(header, calendar);
    const readDate = datesIn(calendar);
    const isDay = (column: number) => {
      const text = textOf(header[column]);
      if (column === set.index || mentionsTotal(text) || /^\s*(week|wk|kw|q)\s*\d/i.test(text)) return false;
      const isBetween = column > days[0] && column < days[days.length - 1];
      return (
        days.includes(column) ||
        /^\s*\d+[-/.]\d|^holds/.test(text) ||
        (isBetween && (/^\s*\d/.test(text) || text === ""))
      );
    };
    const columns = Array.from(header, (_, column) => column).filter(isDay);
    const noMonth = new Problem(
      "is a day of the month, but neither the sheet's name nor a title gives its month and year",
    );
    const lacksMonth = (cell: Cell) => /^\s*\d\d?\s*$/.test(textOf(cell)) && !(calendar.year && calendar.month);
    return new Map(columns.map((column) => [column, lacksMonth(header[column]) ? noMonth : readDate(header[column])]));
  }
  let across = daysOf(table.header ?? []);

  function visit(cells: Row): void {
    const name = cells[set.index];
    const values = [...across.keys()].map((column) => cells[column]).filter((cell) => !isBlank(cell));
    const isHeadingAgain = headingWords(textOf(name)) === set.words && dayColumns(cells).length > 0;
    if (
      (isHeadingAgain && set.words !== "") ||
      (isHeadingAgain && !cells.some(mentionsTotal)) ||
      (values.some((cell) => !isCount(cell) && looksLikeDate(cell, calendar)) && values.filter(isCount).length === 0)
    ) {
      across = daysOf(cells);
      return ledger.leaveOut(reasons.headings);
    }
    if (values.length > 0 && values.every((cell) => isWeekdayName(textOf(cell)) || /^[MTWFS]$/.test(textOf(cell)))) {
      return ledger.leaveOut(reasons.headings);
    }
    if (!values.some(isCount)) {
      const title = calendarIn([cells.map(textOf).join(" ")]);
      const isMonthTitle =
        title.month !== undefined && (title.year !== undefined || /^\s*\p{L}+\s*$/u.test(textOf(name)));
      if (isMonthTitle) calendar = { ...calendar, ...title };
      const reason = isMonthTitle ? reasons.note : asideReason(table, cells);
      if (reason) return ledger.leaveOut(reason);
    }

    const target = readTarget(name);
    const total = totalOf(textOf(name));
    const isTotalRow =
      target instanceof Problem ? cells.some(mentionsTotal) : target.isTotal || (total?.isLast && isSubtotal(values));
    if (isTotalRow) return ledger.leaveOut(reasons.total);
    if (values.length === 0) {
      // A lone cell may be a remark or the heading of a group. With a total beside it, it is a set type.
      if (!(target instanceof Problem) && filledColumns(cells).length > 1) target.mention();
      return ledger.leaveOut(NO_COUNTS);
    }
    if (target instanceof Problem) return ledger.badCell("Set", set.index, target);
    const counts = countsOf(reading, cells, across);
    if (!counts) return;
    for (const { under, count } of counts) target.add(under, count);
    rowSums.push(counts.reduce((sum, { count }) => sum + count, 0));
    if (target.lacksCard) return ledger.leaveOut(NO_CARD);
    ledger.read(() => [
      shown("Set", name, target.reading),
      ...[...across].slice(0, SAMPLE_COLUMNS).flatMap(([column, day]) => {
        if (day instanceof Problem) return [];
        return shown(toDay(day), cells[column], counts.find(({ under }) => under === day)?.count ?? 0);
      }),
    ]);
  }

  /** "Ortho total" is a total, and "Hip Total" a set type, according to whether the rows just above add up to it. */
  const rowSums: number[] = [];
  function isSubtotal(values: Cell[]): boolean {
    let left = values
      .map(reading.readCount)
      .reduce((sum: number, count) => sum + (count instanceof Problem ? NaN : count), 0);
    return rowSums.findLastIndex((sum) => (left -= sum) === 0) >= 0;
  }
  return { visit };
}
