import { toDay, weekdayOf, type DayNumber } from "../../../src-shared/days.ts";
import { toClock, toMoment, type Minute } from "../../../src-shared/minutes.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { isBlank, textOf, type Cell, type Row } from "../cells/cell.ts";
import { weekdaysOf } from "../values/date-spellings.ts";
import { looksLikeNumber } from "../values/numbers.ts";
import { Problem } from "../values/problem.ts";
import { timeIn } from "../values/times.ts";
import { mentionsCancelling, yesOrNo } from "../vocabulary/statuses.ts";
import { caseReader, timeReader } from "./details.ts";
import { badCell, leftOut, reasons, shown, wasRead, type Fate } from "./fate.ts";
import { rowMarker } from "./repeats.ts";
import { RowAsides } from "./row-asides.ts";
import { cellAt, Source } from "./source.ts";
import { rowJudge } from "./statuses.ts";
import { countsOf, shownCounts, type Across } from "./tallies.ts";
import type { LogReading, Target } from "./targets.ts";
import { nothingAbout } from "./uses.ts";

/** A row of data, with the date and the name that it has or takes from its group. */
interface DataRow {
  cells: Row;
  dateCell: Cell;
  day: DayNumber | Problem;
  setCell: Cell;
  target: Target | Problem;
}

/** From each column of a row's counts to its day, given the row's date: the same day, or a weekday of its week. */
function spreadOf(source: Source): Across<(date: DayNumber) => DayNumber> {
  const { across } = source.table.found;
  if (!across) return new Map();
  const columns = source.headed(across.columns);
  if (across.of === "parts") return new Map(columns.map(({ index }) => [index, (date) => date]));
  const weekdays = columns.map(({ words }) => weekdaysOf(words)[0]);
  const sinceFirst = (weekday: number) => (weekday - weekdays[0] + 7) % 7;
  function weekStart(date: DayNumber): DayNumber {
    const offset = sinceFirst(weekdayOf(date));
    // A week from Monday to Friday may go by the Sunday before it.
    return offset === 6 && across?.of === "week" && columns.length < 7 ? date + 1 : date - offset;
  }
  return new Map(columns.map(({ index }, at) => [index, (date) => weekStart(date) + sinceFirst(weekdays[at])]));
}

/** Turns each row of data into its uses. */
export function useRecorder(reading: LogReading): (row: DataRow, asides: RowAsides) => Fate {
  const { source, uses, scans, caseKeys, readTarget } = reading;
  const { table, ledger, readCount } = source;
  const { isPaired, lists } = table.found;
  const [date, quantity, shortage, copy, start, end] = ["date", "quantity", "shortage", "copy", "start", "end"].map(
    (role) => source.column(role),
  );
  const [sets, spread, remarks] = [source.names, spreadOf(source), new Set(source.headed(table.found.remarks))];
  const [judge, mark, readTimes, readCase, about] = [
    rowJudge(source),
    rowMarker(source),
    timeReader(source),
    caseReader(reading),
    nothingAbout(),
  ];
  const setLabel = table.useCards ? "Procedure" : "Set";

  function shortagesIn(cell: Cell): number | Problem {
    const flag = looksLikeNumber(cell) ? null : yesOrNo(cell);
    const count = flag === null ? readCount(cell) : Number(flag);
    if (count !== 0) ledger.tell("shortages-added", {}, { column: shortage?.heading });
    return count;
  }

  /** A reversal may be written with a minus or without. */
  function countIn(cell: Cell, subtracts = false): number | Problem {
    const number = subtracts ? source.readNumber(cell) : 0;
    return readCount(typeof number === "number" && number < 0 ? -number : cell);
  }

  function recordNames({ cells, setCell }: DataRow, day: DayNumber, first: Target, sign: number) {
    const missed = shortage && !isBlank(cells[shortage.index]) ? shortagesIn(cells[shortage.index]) : 0;
    if (missed instanceof Problem) return badCell("Shortages", shortage?.index, missed);
    const named = sets.length > 1 ? sets.filter(({ index }) => !isBlank(cells[index])) : sets;
    const countColumn = isPaired ? (named.at(0) ?? sets[0]).index + 1 : quantity?.index;
    const countCell = countColumn === undefined ? undefined : cells[countColumn];
    const used = !quantity ? 1 : missed > 0 && isBlank(countCell) ? 0 : countIn(countCell, sign < 0);
    if (used instanceof Problem) return badCell("Quantity", countColumn, used);

    const own = [{ target: first, count: used + missed }];
    for (let at = 1; at < named.length; at++) {
      const { index } = named[at];
      const target = readTarget(cells[index]);
      if (target instanceof Problem) return badCell(setLabel, index, target);
      const count = isPaired ? countIn(cells[index + 1], sign < 0) : used + missed;
      if (count instanceof Problem) return badCell("Quantity", index + 1, count);
      own.push({ target, count });
    }
    // A row that can list several sets or procedures is one case.
    const isCase = (sets.length > 1 || first.isList || lists?.mark !== undefined) && (isPaired === true || used === 1);
    if (isCase && about.case === NONE) about.case = caseKeys.next();
    for (const { target, count } of own) if (!target.aside) target.add(day, sign * count, about);
    const describe = () => [
      shown(setLabel, setCell, own.map(({ target }) => target.reading(about)).join(", ")),
      shown("Quantity", countCell, isPaired ? own.map(({ count }) => count).join(", ") : sign * (used + missed)),
    ];
    return { used, describe };
  }

  function recordSpread({ cells, setCell }: DataRow, day: DayNumber, target: Target, sign: number) {
    const counts = countsOf(cells, spread, readCount);
    if (!Array.isArray(counts)) return counts;
    if (counts.length === 0) return leftOut(reasons.noCounts);
    // A day's parts are one count, as they would be in a column of their sum.
    for (const [own, some] of Map.groupBy(counts, ([dayFor]) => dayFor(day)))
      target.add(own, sign * sumOf(some, ([, count]) => count), about);
    const describe = () => [
      shown(setLabel, setCell, target.reading(about)),
      ...shownCounts(cells, spread, readCount, (dayFor) => toDay(dayFor(day))),
    ];
    return { used: 1, describe };
  }

  const shownTime = (label: string, cell: Cell, minute: Minute) => {
    const time =
      typeof cell === "object" && cell.kind === "date" && cell.time !== undefined ? ` ${toClock(cell.time)}` : "";
    return shown(label, timeIn(cell) === null ? "" : textOf(cell) + time, minute === NONE ? "" : toMoment(minute));
  };

  return (row, asides) => {
    const { cells, dateCell, target } = row;
    const { reason, subtracts, whereabouts } = judge(cells);
    const isSound = typeof row.day === "number" && !(target instanceof Problem);
    const day = typeof row.day === "number" && start ? readTimes(cells, row.day, about) : row.day;
    about.copy = copy && isSound ? scans.copyOf(cells[copy.index], target.words) : NONE;
    if (isSound && whereabouts && whereabouts !== "repair" && reason !== reasons.status)
      scans.note(about.copy, about.start, whereabouts, target.name);
    if (reason === reasons.status && typeof day === "number") uses.cancelledDays.add(day);
    if (reason) {
      uses.stated.leftOut += quantity ? Number(readCount(cells[quantity.index])) || 0 : 1;
      return leftOut(reason);
    }
    if (day instanceof Problem) return badCell("Date", date?.index, day);
    if (target instanceof Problem) return badCell(setLabel, sets.at(0)?.index, target);

    mark(cells, day, about);
    readCase(cells, day, about);
    const recorded = (spread.size > 0 ? recordSpread : recordNames)(row, day, target, subtracts ? -1 : 1);
    if ("is" in recorded) return recorded;
    asides.noteUse(target.words, recorded.used);
    if (day !== row.day) uses.movedRows++;
    for (const column of remarks) {
      if (!mentionsCancelling(cells[column.index])) continue;
      remarks.delete(column);
      ledger.tell("cancelling-remarks", { first: toDay(day) }, { column: column.heading, row: source.row });
    }
    return wasRead(() => [
      shown("Date", dateCell, toDay(day)),
      ...(start ? [shownTime("Start", cells[start.index], about.start)] : []),
      ...((end ?? table.columns.duration) ? [shownTime("End", cellAt(cells, end), about.end)] : []),
      ...recorded.describe(),
    ]);
  };
}
