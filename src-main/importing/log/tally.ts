import { toDay, type DayNumber, type Period } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { SetUse, UseLog } from "../../../src-shared/model/use-log.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";

/** One way in which a set type's name is written. All spellings of a set type share their `entries`. */
export interface Spelling {
  name: string;
  times: number;
  /** A day, its count, a day, its count... Appending costs far less than a look-up for each of a million rows. */
  entries: number[];
}

export function addUse(spelling: Spelling, day: DayNumber, count: number): void {
  const { entries } = spelling;
  const last = entries.length - 2;
  spelling.times++;
  if (last >= 0 && entries[last] === day) entries[last + 1] += count;
  else entries.push(day, count);
}

function countsByDay(entries: readonly number[]): Map<DayNumber, number> {
  const counts = new Map<DayNumber, number>();
  for (let at = 0; at < entries.length; at += 2)
    counts.set(entries[at], (counts.get(entries[at]) ?? 0) + entries[at + 1]);
  return counts;
}

/** Each day once, ascending. Most files are in order already. */
function inOrder(entries: readonly number[]): readonly number[] {
  for (let at = 2; at < entries.length; at += 2) {
    if (entries[at] <= entries[at - 2]) return [...countsByDay(entries)].sort(([a], [b]) => a - b).flat();
  }
  return entries;
}

function useOf({ name, entries }: Spelling): SetUse {
  const ordered = inOrder(entries);
  const use = { name, days: new Int32Array(ordered.length / 2), counts: new Int32Array(ordered.length / 2) };
  for (let at = 0; at < use.days.length; at++) {
    const day = (use.days[at] = ordered[2 * at]);
    const count = (use.counts[at] = ordered[2 * at + 1]);
    if (count <= limits.usesPerDay) continue;
    const limit = limits.usesPerDay.toLocaleString("en");
    throw new Refusal(`"${name}" has ${count} uses on ${toDay(day)}. The limit for one day is ${limit}.`);
  }
  return use;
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
    const entries = spellings.values().next().value?.entries ?? [];
    const spelling = spellings.get(name) ?? { name, times: 0, entries };
    spellings.set(name, spelling);
    return spelling;
  }

  /** Adds another sheet's use, and says on how many pairs of a day and a set type both had some. */
  absorb(other: Tally): { entries: number; shared: number; alike: number } {
    const overlap = { entries: 0, shared: 0, alike: 0 };
    for (const spellings of other.#sets.values()) {
      const [first] = spellings.values();
      for (const { name, times } of spellings.values()) this.spelling(name).times += times;
      const { entries } = this.spelling(first.name);
      const days = countsByDay(entries);
      for (const [day, count] of countsByDay(first.entries)) {
        const before = days.get(day) ?? 0;
        if (count > 0) overlap.entries++;
        if (count > 0 && before > 0) overlap.shared++;
        if (count > 0 && before === count) overlap.alike++;
        entries.push(day, count);
      }
    }
    return overlap;
  }

  /** Each set type goes by its commonest spelling. */
  toLog(): UseLog {
    const log = Array.from(this.#sets.values(), (spellings) =>
      useOf([...spellings.values()].reduce((a, b) => (b.times > a.times ? b : a))),
    );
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

/** A mistyped year would water down every average, and a month's total read as one day's use would inflate the stock. */
export function spacingNotices(log: UseLog): string[] {
  const logged = new Set<DayNumber>();
  for (const { days } of log) for (const day of days) logged.add(day);
  const days = [...logged].sort((a, b) => a - b);
  if (days.length >= 3 && days.every((day) => toDay(day).endsWith(toDay(days[0]).slice(-3)))) {
    return ["The dates are whole months apart. If the counts are monthly totals, they cannot show a day's need."];
  }
  if (days.length >= 5 && days.every((day) => (day - days[0]) % 7 === 0)) {
    return ["The dates are whole weeks apart. If the counts are weekly totals, they cannot show a day's need."];
  }
  return days
    .flatMap((day, at) => (at > 0 && day - days[at - 1] > 180 ? `${toDay(days[at - 1])} and ${toDay(day)}` : []))
    .slice(0, 3)
    .map((ends) => `There are no rows between ${ends}. Is a date mistyped?`);
}
