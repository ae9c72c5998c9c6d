// The log as a week: each block with the dates of its own history, and each weekday's background demand.
import { toDayNumber, weekdayNames, weekdayOf, type DayNumber, type Weekday } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { NONE, noRecords, rowsBy, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import type { History } from "../../demand/history.ts";
import { historiesOf } from "../model/histories.ts";
import { memoOn } from "../memo.ts";
import { spanOfHistory } from "../shelf/shelves.ts";
import { regularDays } from "./regular-days.ts";

/** What a drawn day is made of: a block, or one weekday's use outside all blocks. */
export interface Source {
  /** Its place in `records.names.block`, or `NONE` for background demand. */
  name: number;
  weekday: Weekday;
  /** The dates that it is drawn from, those on which it did not take place included. */
  dates: DayNumber[];
}

export interface Timetable {
  records: UseRecords;
  /** The blocks, by weekday and name, and then the background of each of the seven weekdays. */
  sources: Source[];
  blockCount: number;
  /** The names that held a block which has since stopped. */
  ended: Set<number>;
  /** The source of a use, from its row or `NONE`, and its date. `NONE` for a use that is never drawn. */
  sourceOf: (row: number, day: DayNumber) => number;
  /** A date's place among those of a source. */
  placeOf: (source: number, day: DayNumber) => number;
}

/** On a weekday that is worked this often, a date with nothing on it is a holiday or a hole in the data. */
const WORKING_WEEKDAY = 0.5;

/** For each weekday, the dates of the plan's period that say who worked. */
function datesOf(history: History, records: UseRecords): DayNumber[][] {
  const period = spanOfHistory(history) ?? { first: 0, last: -1 };
  const named = new Set<DayNumber>();
  records.day.forEach((day, row) => {
    if (records.block[row] !== NONE && period.first <= day && day <= period.last) named.add(day);
  });
  const gaps = history.gaps.map(({ from, to }) => [toDayNumber(from), toDayNumber(to)]);
  const dates = weekdayNames.map((): DayNumber[] => []);
  for (let day = Math.min(...named), last = Math.max(...named); day <= last; day++) {
    if (named.has(day) || !gaps.some(([from, to]) => from <= day && day <= to)) dates[weekdayOf(day)].push(day);
  }
  return dates.map((all) => {
    const worked = all.filter((day) => named.has(day));
    return worked.length > WORKING_WEEKDAY * all.length ? worked : all;
  });
}

function createTimetable(history: History, records: UseRecords): Timetable {
  const dates = datesOf(history, records);
  const places = new Map(dates.flatMap((days) => days.map((day, place) => [day, place])));
  const names = records.names.block;

  const runs = rowsBy(records, "block").map((rows) => {
    const uses = dates.map(({ length }) => new Int32Array(length));
    for (const row of rows) {
      const place = places.get(records.day[row]);
      if (place !== undefined) uses[weekdayOf(records.day[row])][place] += records.quantity[row];
    }
    return regularDays(uses);
  });

  const blocks = runs
    .flatMap((ofName, name) =>
      ofName.flatMap((run, weekday) =>
        run && !run.ended ? [{ name, weekday, dates: dates[weekday].slice(run.first) }] : [],
      ),
    )
    .sort((a, b) => a.weekday - b.weekday || compareNames(names[a.name], names[b.name]));
  const sources = [...blocks, ...dates.map((days, weekday) => ({ name: NONE, weekday, dates: days }))];
  const blockOf = new Int32Array(7 * names.length).fill(NONE);
  blocks.forEach(({ name, weekday }, block) => (blockOf[7 * name + weekday] = block));

  const placeOf = (source: number, day: DayNumber) => {
    const { weekday, dates: own } = sources[source];
    return (places.get(day) ?? NONE) - (dates[weekday].length - own.length);
  };

  function sourceOf(row: number, day: DayNumber): number {
    if (!places.has(day)) return NONE;
    const [name, weekday] = [row === NONE ? NONE : records.block[row], weekdayOf(day)];
    // A block that has stopped will not come again, and neither will its use.
    if (name !== NONE && runs[name][weekday]?.ended) return NONE;
    const block = name === NONE ? NONE : blockOf[7 * name + weekday];
    return block !== NONE && placeOf(block, day) >= 0 ? block : blocks.length + weekday;
  }

  const ended = new Set(runs.flatMap((ofName, name) => (ofName.some((run) => run?.ended) ? [name] : [])));
  return { records, sources, blockCount: blocks.length, ended, sourceOf, placeOf };
}

const kept = memoOn((history: History) => memoOn((records: UseRecords) => createTimetable(history, records)));

/** The same object for as long as the log and its period stay the same. */
export const timetableOf = (hospital: Hospital): Timetable =>
  kept(historiesOf(hospital)(hospital.settings.openDays))(hospital.detail?.uses ?? noRecords);

/** How many weeks the blocks are found in. */
export const weeksOf = ({ sources, blockCount }: Timetable): number =>
  Math.max(1, ...sources.slice(blockCount).map(({ dates }) => dates.length));
