import { weekdayOf, type DayNumber, type Weekday } from "../../../src-shared/days.ts";
import { startOf } from "../../../src-shared/minutes.ts";
import type { UseRecord } from "../../../src-shared/model/use-records.ts";
import { drawWeighted, drawAround } from "../draws.ts";

export interface TimedProcedure {
  name: string;
  /** How common it is among its surgeon's cases. */
  weight: number;
  /** Its median length. */
  minutes: number;
}

/** A surgeon's regular day in a room. */
export interface RoomBlock {
  surgeon: string;
  weekday: Weekday;
  procedures: readonly TimedProcedure[];
}

const FIRST_CASE = 7 * 60 + 30;
const LAST_START = { earliest: 12 * 60, latest: 15 * 60 + 30 };
const TURNOVER = { least: 20, most: 40 };
const LENGTH_SPREAD = 0.25;
/** The share of a surgeon's days that are given up for leave or a conference. */
const ABSENT = 0.1;

/** The cases of each day, back to back in every room. Each is one record, with a procedure and no set type. */
export function drawRoomCases(blocks: readonly RoomBlock[], days: readonly DayNumber[], random: () => number) {
  const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));
  const byWeekday = Map.groupBy(blocks, ({ weekday }) => weekday);
  const cases: UseRecord[] = [];
  for (const day of days) {
    for (const { surgeon, procedures } of byWeekday.get(weekdayOf(day)) ?? []) {
      if (random() < ABSENT) continue;
      const lastStart = startOf(day) + between(LAST_START.earliest, LAST_START.latest);
      for (let start = startOf(day) + FIRST_CASE + between(0, 20); start <= lastStart;) {
        const { name, minutes } = drawWeighted(procedures, ({ weight }) => weight, random);
        const end = start + Math.ceil(drawAround(minutes, LENGTH_SPREAD, random));
        cases.push({ start, end, procedure: name, surgeon, block: surgeon, case: cases.length });
        start = end + between(TURNOVER.least, TURNOVER.most);
      }
    }
  }
  return cases;
}
