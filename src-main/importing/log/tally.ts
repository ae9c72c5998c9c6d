import { toDay, type DayNumber, type Period } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";

/** One way in which a set type's name is written. All spellings of a set type share their `days`. */
export interface Spelling {
  name: string;
  times: number;
  days: Map<DayNumber, number>;
}

export const tooManySetTypes = () =>
  new Refusal(
    `the file names more than ${limits.setTypes.toLocaleString("en")} set types, which is the limit. ` +
      "Does the set column hold a barcode or a case number?",
  );

/** Sums the uses of each set type per day. */
export class Tally {
  readonly #sets = new Map<string, Map<string, Spelling>>();

  spelling(name: string): Spelling {
    const key = nameKey(name);
    const spellings = this.#sets.get(key) ?? new Map<string, Spelling>();
    if (this.#sets.set(key, spellings).size > limits.setTypes) throw tooManySetTypes();
    const days = spellings.values().next().value?.days ?? new Map<DayNumber, number>();
    const spelling = spellings.get(name) ?? { name, times: 0, days };
    spellings.set(name, spelling);
    return spelling;
  }

  has(name: string): boolean {
    return this.#sets.has(nameKey(name));
  }

  /** Adds another sheet's use, and says on how many pairs of a day and a set type both had some. */
  absorb(other: Tally): { entries: number; shared: number; alike: number } {
    const overlap = { entries: 0, shared: 0, alike: 0 };
    for (const spellings of other.#sets.values()) {
      const [first] = spellings.values();
      for (const { name, times } of spellings.values()) this.spelling(name).times += times;
      const { days } = this.spelling(first.name);
      for (const [day, count] of first.days) {
        const before = days.get(day) ?? 0;
        if (count > 0) overlap.entries++;
        if (count > 0 && before > 0) overlap.shared++;
        if (count > 0 && before === count) overlap.alike++;
        days.set(day, before + count);
      }
    }
    return overlap;
  }

  /** Each set type goes by its commonest spelling. */
  toLog(): UseLog {
    const log = [...this.#sets.values()].map((spellings) => {
      const { name, days: counts } = [...spellings.values()].reduce((a, b) => (b.times > a.times ? b : a));
      const days = Int32Array.from(counts.keys()).sort();
      for (const [day, count] of counts) {
        if (count <= limits.usesPerDay) continue;
        const limit = limits.usesPerDay.toLocaleString("en");
        throw new Refusal(`"${name}" has ${count} uses on ${toDay(day)}. The limit for one day is ${limit}.`);
      }
      return { name, days, counts: days.map((day) => counts.get(day) ?? 0) };
    });
    const { first, last } = endsOf(log);
    if (last - first > limits.spanYears * 365.25) {
      const span = `${toDay(first)} to ${toDay(last)}`;
      throw new Refusal(`the dates run from ${span}, over the limit of ${limits.spanYears} years. Is one mistyped?`);
    }
    // A tally sheet's empty line still names a set type: one that was never used.
    const unused = { days: Int32Array.of(first), counts: Int32Array.of(0) };
    const named = first > last ? [] : log.map((use) => (use.days.length > 0 ? use : { ...use, ...unused }));
    return named.sort((a, b) => compareNames(a.name, b.name));
  }
}

export function addUse(spelling: Spelling, day: DayNumber, count: number): void {
  spelling.times++;
  spelling.days.set(day, (spelling.days.get(day) ?? 0) + count);
}

function endsOf(log: UseLog): { first: DayNumber; last: DayNumber } {
  let [first, last] = [Infinity, -Infinity];
  for (const { days } of log) {
    first = Math.min(first, days.at(0) ?? first);
    last = Math.max(last, days.at(-1) ?? last);
  }
  return { first, last };
}

export function periodOf(log: UseLog): Period | null {
  const { first, last } = endsOf(log);
  return first > last ? null : { from: toDay(first), to: toDay(last) };
}

/** A mistyped year shows as a long silence, and would water down every average. */
export function gapNotices(log: UseLog): string[] {
  const logged = new Set<DayNumber>();
  for (const { days } of log) for (const day of days) logged.add(day);
  const days = [...logged].sort((a, b) => a - b);
  return days
    .flatMap((day, at) => (at > 0 && day - days[at - 1] > 180 ? `${toDay(days[at - 1])} and ${toDay(day)}` : []))
    .slice(0, 3)
    .map((ends) => `There are no rows between ${ends}. Is a date mistyped?`);
}
