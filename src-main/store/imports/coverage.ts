import type { DayNumber } from "../../../src-shared/days.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { BookName } from "../use/ledger.ts";

// Which days an export really covers. Its first and last rows do not say: a case that was charted late brings one row
// from weeks before. The file and the stored use are weighed together, since only a day with stored use can be harmed.

/** Uses by day, of all set types together. */
export type DayTotals = ReadonlyMap<DayNumber, number>;

export interface Stretch {
  first: DayNumber;
  last: DayNumber;
}

export interface Coverage {
  /** Oldest first. A file with a long gap, such as January and March, covers the two sides and not the gap. */
  stretches: Stretch[];
  /** The days outside them on which the file has rows. */
  strays: DayNumber[];
}

/** A gap is long past this many days, and past this many of the file's usual gaps. */
const LONG_GAP = { days: 14, usualGaps: 4 };
/** Rows beyond a long gap can be a period of their own with this many days, or with this share of the file. */
const OUTLYING = { days: 5, share: 0.05 };
/** The most of a file that can be strays at either end. */
const STRAY_SHARE = 0.25;
/** Rows this many days from the rest are apart from it. */
const APART_DAYS = 7;
/** The share of a stored day that is more than stray rows. It takes a larger share of one or two uses. */
const FAIR_PART = { manyUses: 3, ofMany: 0.1, ofFew: 0.25 };

const usesOn = (totals: DayTotals, days: readonly DayNumber[]) => sumOf(days, (day) => totals.get(day) ?? 0);

/** From one day up to another, in either direction, without the latter. */
const daysUntil = (from: DayNumber, to: DayNumber) =>
  Array.from({ length: Math.abs(to - from) }, (_, step) => from + step * Math.sign(to - from));

export const daysIn = ({ first, last }: Stretch): DayNumber[] => daysUntil(first, last + 1);

/** What the file has for each stored use in its middle. A changed card lowers every day alike, and makes no strays. */
export function levelOf(days: readonly DayNumber[], file: DayTotals, stored: DayTotals): number {
  const total = usesOn(file, days);
  let uses = 0;
  const middle = days.filter((day) => {
    const before = uses;
    uses += file.get(day) ?? 0;
    return uses > STRAY_SHARE * total && before < (1 - STRAY_SHARE) * total && stored.get(day);
  });
  return middle.length === 0 ? 1 : Math.min(1, usesOn(file, middle) / usesOn(stored, middle));
}

/**
 * How many of the days, from the front, are strays: the run over which the file falls furthest short of half the stored
 * use.
 */
function straysAtFront(
  days: readonly DayNumber[],
  file: DayTotals,
  stored: DayTotals,
  level: number,
  leastGap: number,
) {
  const most = STRAY_SHARE * usesOn(file, days);
  let [strays, worst, shortfall, uses] = [0, 0, 0, 0];
  for (let at = 0; at + 1 < days.length; at++) {
    const own = file.get(days[at]) ?? 0;
    if ((uses += own) > most) break;
    shortfall += (level * usesOn(stored, daysUntil(days[at], days[at + 1]))) / 2 - own;
    if (shortfall > worst && Math.abs(days[at + 1] - days[at]) >= leastGap) [strays, worst] = [at + 1, shortfall];
  }
  if (strays === 0) return 0;
  // A fair part of the stored day just before the period is no stray: the export begins during that day.
  const [day, ...between] = daysUntil(days[strays - 1], days[strays]);
  const [own, whole] = [file.get(day) ?? 0, stored.get(day) ?? 0];
  const isFairPart = own >= whole * (own >= FAIR_PART.manyUses ? FAIR_PART.ofMany : FAIR_PART.ofFew);
  return isFairPart && usesOn(stored, between) === 0 && between.length + 1 < APART_DAYS ? strays - 1 : strays;
}

function splitAtLongGaps(days: readonly DayNumber[]): DayNumber[][] {
  const gaps = days.slice(1).map((day, at) => day - days[at]);
  const usual = gaps.toSorted((a, b) => a - b)[(gaps.length - 1) >> 1];
  const runs = [[days[0]]];
  gaps.forEach((gap, at) => {
    if (gap > Math.max(LONG_GAP.days, LONG_GAP.usualGaps * usual)) runs.push([]);
    runs[runs.length - 1].push(days[at + 1]);
  });
  return runs;
}

export function coverageOf(book: BookName, file: DayTotals, stored: DayTotals): Coverage {
  const days = [...file.keys()].sort((a, b) => a - b);
  if (days.length === 0) return { stretches: [], strays: [] };
  const level = levelOf(days, file, stored);
  // Bookings thin out with distance, and cancellations empty whole days. So only those that lie apart can be strays.
  const leastGap = book === "bookings" ? APART_DAYS : 1;
  const withoutStrays = (run: DayNumber[]) => {
    const rest = run.slice(straysAtFront(run, file, stored, level, leastGap));
    return rest.slice(0, rest.length - straysAtFront(rest.toReversed(), file, stored, level, leastGap));
  };

  const runs = book === "bookings" ? [days] : splitAtLongGaps(days);
  const main = runs.reduce((largest, run) => (usesOn(file, run) > usesOn(file, largest) ? run : largest));
  const isPeriod = (run: DayNumber[]) => {
    const uses = usesOn(file, run);
    const storedUses = usesOn(stored, daysIn({ first: run[0], last: run[run.length - 1] }));
    const isSizeable = run.length >= OUTLYING.days || (run.length > 1 && uses >= OUTLYING.share * usesOn(file, days));
    return run === main || (isSizeable && uses >= (level * storedUses) / 2);
  };
  const covered = runs.filter(isPeriod).map(withoutStrays);
  const inside = new Set(covered.flat());
  return {
    stretches: covered.map((run) => ({ first: run[0], last: run[run.length - 1] })),
    strays: days.filter((day) => !inside.has(day)),
  };
}
