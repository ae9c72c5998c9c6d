import type { DayNumber } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, startOf, type Minute } from "../../../src-shared/minutes.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { textOf, type Cell, type Row } from "../cells/cell.ts";
import { dateReader } from "../values/dates.ts";
import { endOfSpan, LONGEST_USE, mayHoldDay, minutesIn, timeIn } from "../values/times.ts";
import { remembering } from "../vocabulary/words.ts";
import { cellAt, Source } from "./source.ts";
import type { LogReading } from "./targets.ts";
import type { About } from "./uses.ts";

// What a row of a log says beside its day, set type and count. A cell that cannot be read here is only unknown.

/** Sets a row's start and end, and gives its day: that of its start. */
export function timeReader(source: Source): (cells: Row, day: DayNumber, about: About) => DayNumber {
  const [starts, ends, endDates, lengths] = ["start", "end", "endDate", "duration"].map((role) => source.column(role));
  const readDate = dateReader(source.recipe, source.sheet.epoch, source.table.found.calendar);
  const dayIn = (cell: Cell) => {
    const day = mayHoldDay(cell) ? readDate(cell) : null;
    return typeof day === "number" ? day : null;
  };

  function endOf(cells: Row, start: Minute): Minute {
    const cell = ends ? cells[ends.index] : endOfSpan(cellAt(cells, starts));
    const time = timeIn(cell);
    if (time === null) return start + (minutesIn(cellAt(cells, lengths), source.table.durationUnit) ?? 0);
    const day = dayIn(cell) ?? dayIn(cellAt(cells, endDates));
    const end = startOf(day ?? dayOf(start)) + time;
    // An end before its start is on the next day. Where it has the start's date, only a night's work is believed.
    return end < start && (day === null || start - end >= MINUTES_PER_DAY / 2) ? end + MINUTES_PER_DAY : end;
  }

  return (cells, day, about) => {
    [about.start, about.end] = [NONE, NONE];
    const cell = cellAt(cells, starts);
    const time = timeIn(cell);
    const own = time === null ? null : (dayIn(cell) ?? day);
    if (time === null || own === null || Math.abs(own - day) > 1) return day;
    const start = startOf(own) + time;
    const end = endOf(cells, start);
    if (end > start && end - start <= LONGEST_USE) [about.start, about.end] = [start, end];
    // A database writes an unknown time as midnight.
    else if (time > 0) about.start = start;
    return about.start === NONE ? day : dayOf(start);
  };
}

/** Sets a row's case, procedure, surgeon, block and site. The case's number goes no further than `caseKeys`. */
export function caseReader({ source, uses, caseKeys }: LogReading): (cells: Row, day: DayNumber, about: About) => void {
  const numbers = source.column("case");
  const named = (["procedure", "surgeon", "block", "site"] as const).flatMap((role) => {
    const column = source.column(role) ?? (role === "block" ? source.column("surgeon") : undefined);
    const placeIn = remembering((cell: Cell) => {
      const name = source.readName(cell);
      return typeof name === "string" ? uses.lists[role].placeOf(name) : NONE;
    });
    return column ? [{ role, column, placeIn }] : [];
  });
  return (cells, day, about) => {
    for (const { role, column, placeIn } of named) about[role] = placeIn(cells[column.index]);
    const number = textOf(cellAt(cells, numbers)).trim();
    about.case = NONE;
    if (/^(|0|[-–?]|n\/?a|null|none)$/i.test(number)) return;
    // Numbers may start again each day and at each site, and the short ones in each room.
    const key = [day, about.site, number.length <= 2 ? about.block : "", number].join();
    about.case = caseKeys.get(key) ?? caseKeys.set(key, caseKeys.size).size - 1;
  };
}
