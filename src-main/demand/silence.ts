// The two kinds of silence in a log that do not mean "nothing was used".

import { weekdayOf, type DayNumber, type Period } from "../../src-shared/days.ts";
import { sum } from "../../src-shared/sums.ts";
import type { Span } from "./calendar.ts";

const SHORTEST_GAP = 10;
const SHORTEST_WAIT = 20;
/** A silence counts as real days without use unless its chance is below this. */
const UNLIKELY = 1e-3;

/** A part of the period that is left out as missing data. */
export interface Gap extends Period {
  openDays: number;
}

/** Runs of open days that are missing from the log. `logged[i]` says whether `days[i]` has a row of any set type. */
export function findGaps(days: readonly DayNumber[], logged: Uint8Array): Span[] {
  const runs: DayNumber[][] = [];
  for (let start = 0, end = 0; start < days.length; start = ++end) {
    while (end < days.length && !logged[end]) end++;
    if (end - start >= SHORTEST_GAP) runs.push(days.slice(start, end));
  }

  // Per weekday, since a theatre that works only on Mondays is silent four days in five and yet never for a month.
  const all = new Float64Array(7);
  const silent = new Float64Array(7);
  const tally = (day: DayNumber, isSilent: boolean, change: number) => {
    all[weekdayOf(day)] += change;
    if (isSilent) silent[weekdayOf(day)] += change;
  };
  days.forEach((day, index) => tally(day, !logged[index], 1));

  // Longest first: once a year is known to be missing, it no longer makes a silent month look ordinary.
  const gaps: Span[] = [];
  for (const run of runs.sort((a, b) => b.length - a.length)) {
    for (const day of run) tally(day, true, -1);
    const overall = (sum(silent) + 1) / (sum(all) + 2);
    const chance = run.map(weekdayOf).reduce((p, weekday) => (p * (silent[weekday] + overall)) / (all[weekday] + 1), 1);
    if (chance < UNLIKELY && chanceOfCrowding(sum(all) - sum(silent), sum(all), run.length) < UNLIKELY) {
      gaps.push({ first: run[0], last: run[run.length - 1] });
    } else {
      for (const day of run) tally(day, true, 1);
    }
  }
  return gaps.sort((a, b) => a.first - b.first);
}

/** Whether a set type with no row for `wait` open days, then rows on `rows` of the next `since`, arrived then. */
export function isNewArrival(wait: number, since: number, rows: number): boolean {
  // One row gives no rate to judge the wait by: it is what an emergency set looks like.
  return wait >= SHORTEST_WAIT && rows > 1 && chanceOfCrowding(Math.min(rows, since), since, wait) < UNLIKELY;
}

/**
 * The chance that `rows` days, picked at random among `room + silence`, all fall among the `room`. Unlike a rate
 * raised to a power, this allows for how little a few rows say about the rate.
 */
function chanceOfCrowding(rows: number, room: number, silence: number): number {
  let chance = 1;
  for (let row = 0; row < rows && chance >= UNLIKELY; row++) chance *= (room - row) / (room + silence - row);
  return chance;
}
