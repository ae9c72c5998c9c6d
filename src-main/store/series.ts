import type { DayNumber } from "../../src-shared/days.ts";
import type { SetUse } from "../../src-shared/model/use-log.ts";
import { sum } from "../../src-shared/sums.ts";

/**
 * One set type's counts by day, or a change to them. `marks` counts the entries behind each day's figure. It tells
 * a logged 0 from a day with nothing logged, and adds and subtracts as the counts do, which is what undo needs.
 */
export interface Series {
  /** Ascending, each once. */
  days: Int32Array;
  counts: Int32Array;
  marks: Int32Array;
}

export const emptySeries: Series = { days: new Int32Array(), counts: new Int32Array(), marks: new Int32Array() };

export const seriesOf = ({ days, counts }: Omit<SetUse, "name">): Series => ({
  days,
  counts,
  marks: new Int32Array(days.length).fill(1),
});

export function seriesBuilder(capacity: number) {
  const [days, counts, marks] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  let length = 0;
  return {
    push(day: DayNumber, count: number, mark: number) {
      if (count === 0 && mark === 0) return;
      days[length] = day;
      counts[length] = count;
      marks[length++] = mark;
    },
    finish: (): Series =>
      length === capacity
        ? { days, counts, marks }
        : { days: days.slice(0, length), counts: counts.slice(0, length), marks: marks.slice(0, length) },
  };
}

function combine(a: Series, b: Series, sign: 1 | -1): Series {
  if (b.days.length === 0) return a;
  if (a.days.length === 0 && sign === 1) return b;
  const result = seriesBuilder(a.days.length + b.days.length);
  for (let i = 0, j = 0; i < a.days.length || j < b.days.length;) {
    const dayA = i < a.days.length ? a.days[i] : Infinity;
    const dayB = j < b.days.length ? b.days[j] : Infinity;
    if (dayA < dayB) result.push(dayA, a.counts[i], a.marks[i++]);
    else if (dayB < dayA) result.push(dayB, sign * b.counts[j], sign * b.marks[j++]);
    else result.push(dayA, a.counts[i] + sign * b.counts[j], a.marks[i++] + sign * b.marks[j++]);
  }
  return result.finish();
}

export const plus = (a: Series, b: Series): Series => combine(a, b, 1);
export const minus = (a: Series, b: Series): Series => combine(a, b, -1);

/** The part on the given days, and the rest. */
export function split(series: Series, days: ReadonlySet<DayNumber>): { inside: Series; outside: Series } {
  if (series.days.length === 0) return { inside: series, outside: series };
  const [inside, outside] = [seriesBuilder(series.days.length), seriesBuilder(series.days.length)];
  series.days.forEach((day, at) => (days.has(day) ? inside : outside).push(day, series.counts[at], series.marks[at]));
  return { inside: inside.finish(), outside: outside.finish() };
}

export const totalOf = ({ counts }: { counts: Int32Array }): number => sum(counts);
