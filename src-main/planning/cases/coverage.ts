import { toDayNumber, type Period } from "../../../src-shared/days.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { caseKeysOf, NONE, type Detail, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import { memoOn, Recent } from "../memo.ts";

/** How much of a period's log the figures for cases can see. */
export interface Coverage {
  /** The cases whose sets are known. */
  loggedCases: number;
  /** The share of the cases that have no card. */
  unseenShare: number;
  /** The share of the uses that belong to no case: of all set types, and of one. */
  usesOutsideShare: number;
  outsideShareOf: (name: string) => number;
}

type Within = (day: number) => boolean;

function casesIn(records: UseRecords, within: Within): number {
  const seen = new Uint8Array(caseKeysOf(records));
  let unnumbered = 0;
  for (let row = 0; row < records.day.length; row++) {
    if (!within(records.day[row]) || records.quantity[row] === 0) continue;
    if (records.case[row] !== NONE) seen[records.case[row]] = 1;
    else if (records.set[row] === NONE) unnumbered += records.quantity[row];
  }
  return sum(seen) + unnumbered;
}

function measure(log: UseLog, { uses, withoutCard }: Detail, within: Within): Coverage {
  const inCases = new Float64Array(uses.names.set.length);
  for (let row = 0; row < uses.day.length; row++) {
    if (uses.case[row] !== NONE && within(uses.day[row])) inCases[uses.set[row]] += uses.quantity[row];
  }
  const inCasesByKey = new Map(uses.names.set.map((name, set) => [nameKey(name), inCases[set]]));
  const sets = log.map(({ name, days, counts }) => {
    const all = sumOf(counts, (count, place) => (within(days[place]) ? count : 0));
    return { name, all, outside: Math.max(0, all - (inCasesByKey.get(nameKey(name)) ?? 0)) };
  });
  const shares = new Map(sets.map(({ name, all, outside }) => [nameKey(name), outside / (all || 1)]));
  const [loggedCases, unseen] = [casesIn(uses, within), casesIn(withoutCard, within)];
  return {
    loggedCases,
    unseenShare: unseen / (unseen + loggedCases || 1),
    usesOutsideShare: sumOf(sets, ({ outside }) => outside) / (sumOf(sets, ({ all }) => all) || 1),
    outsideShareOf: (name) => shares.get(nameKey(name)) ?? 1,
  };
}

const kept = memoOn<Detail, (log: UseLog) => Recent<Coverage>>(() => memoOn(() => new Recent(4)));

export function coverageOf(log: UseLog, detail: Detail, period: Period): Coverage {
  const [first, last] = [toDayNumber(period.from), toDayNumber(period.to)];
  return kept(detail)(log).get(`${first} ${last}`, () => measure(log, detail, (day) => day >= first && day <= last));
}
