import type { DayNumber } from "../../../src-shared/days.ts";
import type { SetUse } from "../../../src-shared/model/use-log.ts";
import { sum } from "../../../src-shared/sums.ts";

/**
 * One set type's counts by day, or a change to them. `marks` counts the entries behind each day's figure. It tells
 * a logged 0 from a day with nothing logged, and adds and subtracts as the counts do, which is what undo needs.
 */
export interface Tally {
  /** Ascending, each once. */
  days: Int32Array;
  counts: Int32Array;
  marks: Int32Array;
}

export const emptyTally: Tally = { days: new Int32Array(), counts: new Int32Array(), marks: new Int32Array() };

export const tallyOf = ({ days, counts }: Omit<SetUse, "name">): Tally => ({
  days,
  counts,
  marks: new Int32Array(days.length).fill(1),
});

export function tallyBuilder(capacity: number) {
  const [days, counts, marks] = [new Int32Array(capacity), new Int32Array(capacity), new Int32Array(capacity)];
  let length = 0;
  return {
    push(day: DayNumber, count: number, mark: number) {
      if (count === 0 && mark === 0) return;
      days[length] = day;
      counts[length] = count;
      marks[length++] = mark;
    },
    finish: (): Tally =>
      length === capacity
        ? { days, counts, marks }
        : { days: days.slice(0, length), counts: counts.slice(0, length), marks: marks.slice(0, length) },
  };
}

function combine(a: Tally, b: Tally, sign: 1 | -1): Tally {
  if (b.days.length === 0) return a;
  if (a.days.length === 0 && sign === 1) return b;
  const result = tallyBuilder(a.days.length + b.days.length);
  for (let i = 0, j = 0; i < a.days.length || j < b.days.length;) {
    const dayA = i < a.days.length ? a.days[i] : Infinity;
    const dayB = j < b.days.length ? b.days[j] : Infinity;
    if (dayA < dayB) result.push(dayA, a.counts[i], a.marks[i++]);
    else if (dayB < dayA) result.push(dayB, sign * b.counts[j], sign * b.marks[j++]);
    else result.push(dayA, a.counts[i] + sign * b.counts[j], a.marks[i++] + sign * b.marks[j++]);
  }
  return result.finish();
}

export const plus = (a: Tally, b: Tally): Tally => combine(a, b, 1);
export const minus = (a: Tally, b: Tally): Tally => combine(a, b, -1);

/** The part on the given days, and the rest. */
export function split(tally: Tally, days: ReadonlySet<DayNumber>): { inside: Tally; outside: Tally } {
  if (tally.days.length === 0) return { inside: tally, outside: tally };
  const [inside, outside] = [tallyBuilder(tally.days.length), tallyBuilder(tally.days.length)];
  tally.days.forEach((day, at) => (days.has(day) ? inside : outside).push(day, tally.counts[at], tally.marks[at]));
  return { inside: inside.finish(), outside: outside.finish() };
}

export const totalOf = ({ counts }: { counts: Int32Array }): number => sum(counts);

/** The first and last days of several tallies, none of them empty. Null when there are none. */
export function spanOf(tallies: readonly Pick<Tally, "days">[]): { first: DayNumber; last: DayNumber } | null {
  let [first, last] = [Infinity, -Infinity];
  for (const { days } of tallies) [first, last] = [Math.min(first, days[0]), Math.max(last, days[days.length - 1])];
  return first <= last ? { first, last } : null;
}
