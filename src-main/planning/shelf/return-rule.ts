// When a set is needed, and when it is back, under every kind of turnaround.

import type { DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { MINUTES_PER_DAY, dayOf, startOf, type Minute } from "../../../src-shared/minutes.ts";
import { shiftMinutes, type DepartmentHours, type Run, type Turnaround } from "../../../src-shared/model/turnaround.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { createCalendar, type Calendar, type CalendarOptions } from "../../demand/calendar.ts";
import { quantileOf } from "../../demand/uses/cycles.ts";
import type { Uses } from "../../demand/uses/uses.ts";
import { chanceOf, hashOf } from "../../solver/random.ts";
import type { Needs } from "../../solver/shelf/needs.ts";

/** All that a set's return depends on, beside its use. */
export interface Reprocessing extends CalendarOptions {
  turnaround: Turnaround;
  leadMinutes: number;
  /** For a measured turnaround: equally likely lengths in minutes, in ascending order. */
  measured?: Int32Array;
  /** The cycles of its own that those rest on. */
  cycles?: number;
}

export interface ReturnRule extends Reprocessing {
  /** By the day, this is the start of the open day that the use counts with. */
  neededAt: (start: Minute) => Minute;
  /** `held` and `luck` are as in `Uses`. Without them, the set is opened, and a measured turnaround takes its median. */
  backAt: (start: Minute, end: Minute, held?: number, luck?: number) => Minute;
}

const MIDDLING_LUCK = 2 ** 31;

const minutesIn = (hours: number) => Math.round(60 * hours);

const isOpened = (held: number, luck: number) => held === NONE || 100 * chanceOf(hashOf(luck, 1)) < held;

/** A shift that runs past midnight belongs to the day on which it opens. */
function afterWork(end: Minute, work: number, department: DepartmentHours, calendar: Calendar): Minute {
  const [opens, shift] = [department.opens, shiftMinutes(department)];
  if (work === 0) return end;
  for (let day = calendar.openFrom(dayOf(end) - 1), left = work; ; day = calendar.openFrom(day + 1)) {
    const from = Math.max(end, startOf(day) + opens);
    const available = startOf(day) + opens + shift - from;
    if (available >= left) return from + left;
    if (available > 0) left -= available;
  }
}

/** `runs` are in order of leaving. One that leaves at 24:00 belongs to the day that it ends. */
function afterRun(end: Minute, runs: readonly Run[], calendar: Calendar): Minute {
  for (let day = calendar.openFrom(dayOf(end - 1)); ; day = calendar.openFrom(day + 1)) {
    for (const { leaves, hours } of runs) {
      if (startOf(day) + leaves >= end) return startOf(day) + leaves + minutesIn(hours);
    }
  }
}

function byTheDay(days: number, calendar: Calendar): Pick<ReturnRule, "neededAt" | "backAt"> {
  function openDayAfter(first: DayNumber, openDays: number): DayNumber {
    let day = calendar.openFrom(first);
    for (let left = openDays; left > 0; left--) day = calendar.openFrom(day + 1);
    return day;
  }
  return {
    neededAt: (start) => startOf(openDayAfter(dayOf(start), 0)),
    backAt: (start, _end, held = NONE, luck = MIDDLING_LUCK) =>
      startOf(openDayAfter(dayOf(start), isOpened(held, luck) ? days + 1 : 1)),
  };
}

function byTheHour(leadMinutes: number, after: (end: Minute, luck: number) => Minute) {
  return {
    neededAt: (start: Minute) => start - leadMinutes,
    backAt: (_start: Minute, end: Minute, held = NONE, luck = MIDDLING_LUCK) =>
      isOpened(held, luck) ? after(end, luck) : end,
  };
}

const MINUTES_PER_WEEK = 7 * MINUTES_PER_DAY;

/** With no closed dates every week is the same, so a time that takes steps to find is found once for each of its minutes. */
function weekly(timeAfter: (minute: Minute) => Minute, { closedDates }: CalendarOptions): (minute: Minute) => Minute {
  if (closedDates.length > 0) return timeAfter;
  const waits = new Int32Array(MINUTES_PER_WEEK).fill(NONE);
  return (minute) => {
    const ofWeek = minute % MINUTES_PER_WEEK;
    if (waits[ofWeek] === NONE) waits[ofWeek] = timeAfter(minute) - minute;
    return minute + waits[ofWeek];
  };
}

function timesUnder({ turnaround, leadMinutes, measured, ...options }: Reprocessing) {
  const calendar = createCalendar(options);
  switch (turnaround.kind) {
    case "days":
      return byTheDay(turnaround.days, calendar);
    case "hours": {
      const [work, department] = [minutesIn(turnaround.hours), turnaround.department];
      return byTheHour(
        leadMinutes,
        department ? weekly((end) => afterWork(end, work, department, calendar), options) : (end) => end + work,
      );
    }
    case "runs": {
      const runs = turnaround.runs.toSorted((a, b) => a.leaves - b.leaves || a.hours - b.hours);
      return byTheHour(
        leadMinutes,
        weekly((end) => afterRun(end, runs, calendar), options),
      );
    }
    case "measured":
      if (!measured?.length) throw new RangeError("A measured turnaround needs measurements.");
      return byTheHour(leadMinutes, (end, luck) => end + quantileOf(measured, chanceOf(luck)));
  }
}

/** A held set that is not opened needs no reprocessing: it is back when its case ends or, by the day, the next open day. */
export function returnRule({ turnaround, leadMinutes, openDays, closedDates, measured }: Reprocessing): ReturnRule {
  const reprocessing = { turnaround, leadMinutes, openDays, closedDates, measured };
  return { ...reprocessing, ...timesUnder(reprocessing) };
}

const AFTERNOON = 15 * 60;
const FIRST_CASE = 7.5 * 60;

/** The fewest days away that cover a turnaround: those after which an afternoon's set is back for a day's first case. */
export function inWholeDays(turnaround: Turnaround, measured?: Int32Array): number {
  const everyDay = { openDays: [0, 1, 2, 3, 4, 5, 6], closedDates: [], leadMinutes: 0 };
  const back = returnRule({ ...everyDay, turnaround, measured }).backAt(FIRST_CASE, AFTERNOON);
  return Math.max(0, Math.min(limits.daysAway, Math.ceil((back - FIRST_CASE) / MINUTES_PER_DAY) - 1));
}

export function needsOf({ start, end, held, luck }: Uses, { neededAt, backAt }: ReturnRule): Needs {
  const [need, back] = [new Int32Array(start.length), new Int32Array(start.length)];
  for (let use = 0; use < start.length; use++) {
    need[use] = neededAt(start[use]);
    back[use] = backAt(start[use], end[use], held[use], luck[use]);
  }
  return { need, back };
}
