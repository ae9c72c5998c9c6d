import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { filledColumns, isBlank, isFault, textOf, type Cell, type Row } from "../cells/cell.ts";
import { calendarIn, isWeekdayName, looksLikeDate, type Calendar } from "../values/date-spellings.ts";
import { dateReader, type DateReader } from "../values/dates.ts";
import { dayColumns, type Heading } from "../values/headings.ts";
import { isCount } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { Sums } from "../values/totals.ts";
import { headingWords, isFamiliar, isHeaded, isPersonal } from "../vocabulary/headings.ts";
import { mentionsTotal } from "../vocabulary/labels.ts";
import { plainWords } from "../vocabulary/words.ts";
import { badCell, leftOut, reasons, shown, wasRead, type Fate } from "./fate.ts";
import { printOf } from "./repeats.ts";
import type { Walker } from "./source.ts";
import { rowJudge } from "./statuses.ts";
import { countsOf, shownCounts, type Across } from "./tallies.ts";
import type { LogReading, Target } from "./targets.ts";
import { nothingAbout } from "./uses.ts";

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

/** "Set" and "Total", or "Patient" and "Room". */
function headsOtherTable(name: Cell, values: Cell[], set: Heading): boolean {
  const [over, ...others] = [name, ...values].map((cell) => headingWords(textOf(cell)));
  const isHeading = (words: string) => isFamiliar(words) && !isHeaded("partOfDay", words);
  return over !== "" && (over === set.words || isPersonal(over)) && others.length > 0 && others.every(isHeading);
}

const isWeekdayRow = (values: Cell[]) =>
  values.length > 0 && values.every((cell) => /^[MTWFS]$/.test(textOf(cell)) || isWeekdayName(textOf(cell)));

/** A row for each set type, and a column for each day. Further blocks, with other days, may follow below. */
export function daysAcrossWalker({ source, uses, readTarget }: LogReading): Walker {
  const { table, ledger, readCount } = source;
  const [[set], judge, about] = [source.names, rowJudge(source), nothingAbout()];
  let { calendar = {} } = table.found;
  const daysIn = (header: Row) => daysOf(header, calendar, dateReader(source.recipe, source.sheet.epoch, calendar));
  let across = daysIn(source.header ?? []);
  /** Below headings that have no days, such as "Set" and "Total". */
  let isInOtherTable = false;
  const sums = new Sums();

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
      return source.asideReason(cells);
    }
    const isNextYear = title.year === undefined && title.month < (calendar.month ?? 0);
    calendar = { month: title.month, year: title.year ?? (calendar.year && calendar.year + Number(isNextYear)) };
    return reasons.note;
  }

  function record(cells: Row, target: Target, subtracts = false): Fate {
    const counts = countsOf(cells, across, readCount);
    if (!Array.isArray(counts)) return counts;
    [about.row, about.print] = [ledger.rowsRead, printOf(cells, uses.parts.length, across)];
    // Columns side by side are a day's shifts, and a day that comes again further on is another piece.
    const pieces = new Map<DayNumber, number>();
    for (const [at, [day, count]] of counts.entries()) {
      if (at === 0 || counts[at - 1][0] !== day) pieces.set(day, (pieces.get(day) ?? 0) + 1);
      about.piece = pieces.get(day) ?? 0;
      target.add(day, subtracts ? -count : count, about);
    }
    sums.add(sumOf(counts, ([, count]) => count));
    return wasRead(() => [
      shown("Set", cells[set.index], target.reading(about)),
      ...shownCounts(cells, across, readCount, toDay),
    ]);
  }

  function visit(cells: Row): Fate {
    const values = Array.from(across.keys(), (column) => cells[column]).filter((cell) => !isBlank(cell));
    if (startsBlock(cells, values)) {
      across = daysIn(cells);
      isInOtherTable = false;
      uses.parts.push({ table, first: uses.length });
      return leftOut(reasons.headings);
    }
    if (isWeekdayRow(values)) return leftOut(reasons.headings);
    const reason = values.some(isCount) ? null : titleReason(cells);
    if (reason) return leftOut(reason);

    const name = cells[set.index];
    isInOtherTable ||= sums.sum > 0 && !values.some(isCount) && headsOtherTable(name, values, set);
    if (isInOtherTable) return leftOut(reasons.summary);
    if (isHeaded("aboutDays", plainWords(textOf(name)))) return leftOut(reasons.summary);
    const target = readTarget(name);
    const rowSum = () => sumOf(values, (cell) => Number(readCount(cell)));
    const isBareSum = isBlank(name) && sums.isWhole(rowSum()) && sums.rowsMaking(rowSum()) > 1;
    if (target instanceof Problem ? isBareSum || cells.some(mentionsTotal) : target.isTotal) {
      sums.noteTotal();
      return leftOut(reasons.total);
    }
    if (values.length === 0) {
      // A lone cell may be a remark or the heading of a group. With a total of 0 beside it, it is a set type.
      if (target instanceof Problem) return leftOut(reasons.noCounts);
      if (cells.some((cell) => textOf(cell) === "0") && !table.useCards) uses.mentioned.add(target.name);
      else uses.groups.add(target.words);
      return leftOut(reasons.noCounts);
    }
    const verdict = judge(cells);
    if (verdict.reason) return leftOut(verdict.reason);
    if (target instanceof Problem) return badCell("Set", set.index, target);
    return target.aside ? leftOut(target.aside) : record(cells, target, verdict.subtracts);
  }
  return { visit };
}
