// Which weekdays of one surgeon, team or room are blocks.
import { sum } from "../../../src-shared/sums.ts";

/** A block has taken place at least this often, so a log needs about a month. */
export const FEWEST_DAYS = 4;
/** A weekday that is worked this often is a block, whatever the other weekdays look like. */
const NEARLY_ALWAYS = 0.7;
/** Every other week, less leave. Such a weekday must also stand out from the others. */
const EVERY_OTHER_WEEK = 0.35;
const NEARLY_HALF = 0.45;
/** Add-on cases can come every week, but they are few beside those of a surgeon's own day. */
const SHARE_OF_BUSIEST = 0.25;
/** Leave can last this many weeks, so a shorter silence never ends a block. */
const LONGEST_LEAVE = 6;
const UNLIKELY = 0.001;

export interface Run {
  /** The first of the weekday's dates that belongs to the block. */
  first: number;
  /** It has since stopped. */
  ended: boolean;
}

/** Whether so many weeks without a case are more than leave and chance explain. */
const isLongSilence = (weeks: number, share: number) =>
  weeks > LONGEST_LEAVE && (1 - Math.min(share, 0.8)) ** weeks < UNLIKELY;

/** The stretch in which a weekday was worked, which is all of it unless it began late or stopped early. */
function stretchOf(uses: Int32Array) {
  const worked = uses.filter(Boolean).length;
  const [start, end] = [uses.findIndex(Boolean), uses.findLastIndex(Boolean) + 1];
  if (worked < FEWEST_DAYS) return { first: 0, ended: false, worked, share: worked / (uses.length || 1), perWeek: 0 };
  const within = worked / (end - start);
  // A few cases that fall close together by chance are no block that came or went.
  const isWeekly = within >= NEARLY_ALWAYS;
  const isLong = worked >= 2 * FEWEST_DAYS && within >= NEARLY_HALF;
  const ended = isWeekly && isLong && isLongSilence(uses.length - end, within);
  const first = (isLong || (isWeekly && uses.length - end < 2)) && isLongSilence(start, within) ? start : 0;
  const weeks = (ended ? end : uses.length) - first;
  return { first, ended, worked, share: worked / weeks, perWeek: sum(uses) / weeks };
}

/** `uses[weekday]` has the name's uses on each date of that weekday. Null is a weekday that is not regular. */
export function regularDays(uses: readonly Int32Array[]): (Run | null)[] {
  const stretches = uses.map(stretchOf);
  const busiest = Math.max(...stretches.map(({ perWeek }) => perWeek));
  // Against the fourth most often worked: someone who turns up now and then on any day has no regular one.
  const usual = stretches.map(({ share }) => share).sort((a, b) => b - a)[3];
  return stretches.map(({ first, ended, worked, share, perWeek }) => {
    const isRegular = share >= NEARLY_ALWAYS || (share >= EVERY_OTHER_WEEK && share >= 2.5 * usual);
    return isRegular && worked >= FEWEST_DAYS && perWeek >= SHARE_OF_BUSIEST * busiest ? { first, ended } : null;
  });
}
