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
    const time = timeIn(cell, source.table.found.clock);
    if (time === null) return start + (minutesIn(cellAt(cells, lengths), source.table.durationUnit) ?? 0);
    const day = dayIn(cell) ?? dayIn(cellAt(cells, endDates));
    const end = startOf(day ?? dayOf(start)) + time;
    // An end before its start is on the next day, unless that makes the use too long to be believed.
    const longest = 60 * (day === null ? 20 : 12);
    return end < start && end + MINUTES_PER_DAY - start <= longest ? end + MINUTES_PER_DAY : end;
  }

  return (cells, day, about) => {
    about.start = about.end = NONE;
    const cell = cellAt(cells, starts);
    const time = timeIn(cell, source.table.found.clock);
    const own = time === null ? null : (dayIn(cell) ?? day);
    if (time === null || own === null || Math.abs(own - day) > 1) return day;
    const start = startOf(own) + time;
    const end = endOf(cells, start);
    if (end > start && end - start <= LONGEST_USE) about.end = end;
    // A database writes an unknown time as midnight.
    if (time > 0 || about.end !== NONE) about.start = start;
    return about.start === NONE ? day : dayOf(start);
  };
}

const NO_NUMBER = /^(|0|[-–?]|n\/?a|null|none)$/i;

/** Sets a row's case, procedure, surgeon, block and site. The case's number goes no further than `caseKeys`. */
export function caseReader({ source, uses, caseKeys }: LogReading): (cells: Row, day: DayNumber, about: About) => void {
  const numbers = source.column("case");
  const [procedureIn, surgeonIn, blockIn, siteIn] = (["procedure", "surgeon", "block", "site"] as const).map((role) => {
    const column = source.column(role) ?? (role === "block" ? source.column("surgeon") : undefined);
    const placeIn = remembering((cell: Cell) => {
      const name = source.readName(cell);
      return typeof name === "string" ? uses.lists[role].placeOf(name) : NONE;
    });
    return (cells: Row) => (column ? placeIn(cells[column.index]) : NONE);
  });
  return (cells, day, about) => {
    about.procedure = procedureIn(cells);
    about.surgeon = surgeonIn(cells);
    about.block = blockIn(cells);
    about.site = siteIn(cells);
    const number = textOf(cellAt(cells, numbers)).trim();
    // Numbers may start again each day and at each site, and the short ones in each room.
    const scope = day + 1e5 * (about.site + 1 + 1e4 * (number.length <= 2 ? about.block + 1 : 0));
    about.case = NO_NUMBER.test(number) ? NONE : caseKeys.keyOf(scope, number);
  };
}
