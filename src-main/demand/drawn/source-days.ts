// Which real days each drawn day is made from. The choice depends on the calendar alone, so set types share it.

import { toDayNumber, weekdayOf, type DayNumber } from "../../../src-shared/days.ts";
import { chanceOf, hashOf } from "../../solver/random.ts";
import { weekOf, type Span } from "../calendar.ts";
import type { History } from "../history.ts";
import { HALF_LIFE_WEEKS } from "../fitting/traits.ts";

/** Steps of this size spread evenly over [0, 1) however many are taken, so that every real week gets its due. */
const GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

export interface SourceDays {
  span: Span;
  /** Whether a real day is among those drawn from. */
  has: (day: DayNumber) => boolean;
  /**
   * For each of the first `weeks` weeks' days, the real day that a layer takes its cases from, counted from the start
   * of the span. Layer 0 follows a real week day by day, so that busy days that came together still do. The other
   * layers take any day of the same weekday. A weekday that was never seen has the day after the span, with no use.
   */
  layer: (layer: number, weeks: number) => Int32Array;
}

/** The days that were ordinary and fully logged. A weekend counts as the open day after it does. */
function ordinaryDays({ days, openDays }: History, { first, last }: Span): Uint8Array {
  const counted = new Set(days);
  const ordinary = new Uint8Array(last - first + 1);
  let sinceCounted = 0;
  for (let day = last; day >= first; day--) {
    const isWorkday = openDays.includes(weekdayOf(day));
    sinceCounted = counted.has(day) ? 0 : sinceCounted + Number(isWorkday);
    // One or two workdays that are not counted are a holiday, and the weekend before them is still logged.
    const isLogged = sinceCounted <= 2;
    ordinary[day - first] = Number(isWorkday ? counted.has(day) : isLogged);
  }
  return ordinary;
}

/** An age in weeks, from a chance in [0, 1). As by the day, a week counts half as much for each half-life of its age. */
function ageAt(chance: number, weeks: number): number {
  const rate = Math.LN2 / HALF_LIFE_WEEKS;
  return Math.min(weeks - 1, Math.floor(-Math.log1p(chance * Math.expm1(-rate * weeks)) / rate));
}

function createSourceDays(span: Span, isUsable: (day: DayNumber) => boolean, shared?: SourceDays): SourceDays {
  const length = span.last - span.first + 1;
  const newestFirst = Array.from({ length: 7 }, (): number[] => []);
  for (let day = span.last; day >= span.first; day--)
    if (isUsable(day)) newestFirst[weekdayOf(day)].push(day - span.first);
  const lastMonday = span.last - weekdayOf(span.last) - span.first;
  const realWeeks = weekOf(span.last) - weekOf(span.first) + 1;
  const layers: (Int32Array | undefined)[] = [];

  function fill(layer: number, weeks: number): Int32Array {
    const days = shared?.layer(layer, weeks).slice(0, 7 * weeks) ?? new Int32Array(7 * weeks).fill(length);
    for (let week = 0; week < weeks; week++) {
      const monday =
        layer === 0 && !shared ? lastMonday - 7 * ageAt(((week + 0.5) * GOLDEN_STEP) % 1, realWeeks) : null;
      for (let weekday = 0, drawn = 7 * week; weekday < 7; weekday++, drawn++) {
        const wanted = monday === null ? days[drawn] : monday + weekday;
        const others = newestFirst[weekday];
        if (wanted >= 0 && wanted < length && isUsable(span.first + wanted)) days[drawn] = wanted;
        else days[drawn] = others.length === 0 ? length : others[ageAt(chanceOf(hashOf(drawn, layer)), others.length)];
      }
    }
    return days;
  }

  return {
    span,
    has: isUsable,
    layer(layer, weeks) {
      const known = layers[layer];
      if (known && known.length >= 7 * weeks) return known;
      return (layers[layer] = fill(layer, known ? Math.max(weeks, Math.ceil(known.length / 3.5)) : weeks));
    },
  };
}

export const everyDayOf = (span: Span): SourceDays => createSourceDays(span, () => true);

const kept = new WeakMap<History, { ordinary: Uint8Array; days: SourceDays }>();

/**
 * Missing weeks and closed dates stand for no future day. Nor, for a set type that is new, do the days before `since`:
 * it shares the draws that fall after that, and has others in place of the rest.
 */
export function sourceDaysOf(history: History, since: DayNumber | null): SourceDays {
  const { period } = history;
  const span = period ? { first: toDayNumber(period.from), last: toDayNumber(period.to) } : { first: 0, last: -1 };
  const ordinary = kept.get(history)?.ordinary ?? ordinaryDays(history, span);
  const isOrdinary = (day: DayNumber) => ordinary[day - span.first] === 1;
  const days = kept.get(history)?.days ?? createSourceDays(span, isOrdinary);
  kept.set(history, { ordinary, days });
  return since === null ? days : createSourceDays(span, (day) => day >= since && isOrdinary(day), days);
}
