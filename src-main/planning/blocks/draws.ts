// Weeks in which every block takes a day from its own history, whatever the others take. So it can go on any weekday.
import type { Placed } from "../../../src-shared/block-places.ts";
import type { Weekday } from "../../../src-shared/days.ts";
import { dayOf, MINUTES_PER_DAY, startOf, timeOf } from "../../../src-shared/minutes.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import type { LoggedUses } from "../../demand/uses/logged.ts";
import { FIRST_DRAWN_DAY } from "../../demand/uses/uses.ts";
import { chanceOf, hashOf, seededRandom } from "../../solver/random.ts";
import { ranksOf } from "../../solver/shelf/ranks.ts";
import { memoOn } from "../memo.ts";
import type { ReturnRule } from "../shelf/return-rule.ts";
import type { Timetable } from "./timetable.ts";

export const MOST_WEEKS = 1040;

/** A source in the week. A slot's number picks its draws, so it gets the same days on any weekday. */
export interface Slot {
  source: number;
  weekday: Weekday | null;
}

/** A slot for each source, in their order, and then one for each copy. */
export function slotsOf({ sources }: Timetable, placed: readonly Placed[] = []): Slot[] {
  return [
    ...sources.map(({ weekday }, source) => {
      const own = placed.at(source);
      return { source, weekday: own && !own.isCopy ? own.weekday : weekday };
    }),
    ...placed.filter(({ isCopy }) => isCopy).map(({ block, weekday }) => ({ source: block, weekday })),
  ];
}

/** One set type's logged uses, by the source and the date that they belong to. */
export interface SetHistory {
  uses: LoggedUses;
  /** For each source that takes the set type: for each of its dates, the places of its uses. */
  bySource: Map<number, number[][]>;
  usesPerWeek: number;
}

export function setHistoryOf({ sources, sourceOf, placeOf }: Timetable, uses: LoggedUses): SetHistory {
  const bySource = new Map<number, number[][]>();
  let usesPerWeek = 0;
  uses.start.forEach((start, use) => {
    const source = sourceOf(uses.row[use], dayOf(start));
    if (source === NONE) return;
    const byDate = bySource.get(source) ?? new Array<number[]>(sources[source].dates.length);
    bySource.set(source, byDate);
    (byDate[placeOf(source, dayOf(start))] ??= []).push(use);
    usesPerWeek += 1 / byDate.length;
  });
  return { uses, bySource, usesPerWeek };
}

export interface Drawing {
  seed: number;
  weeks: number;
  /** Draws from a resample of each history, to show how much a result owes to the luck of the past. */
  resampled?: boolean;
  /** Scales the number of cases. */
  growth?: number;
}

/** Every date comes up once before any comes up again, which leaves less to chance than free draws do. */
function pickDates(count: number, seed: number, resampled: boolean): Uint16Array {
  const random = seededRandom(seed);
  const pool = Uint16Array.from({ length: count }, (_, date) => (resampled ? Math.floor(random() * count) : date));
  return new Uint16Array(MOST_WEEKS).map((_, week) => {
    const next = week % count;
    const chosen = next + Math.floor(random() * (count - next));
    [pool[next], pool[chosen]] = [pool[chosen], pool[next]];
    return pool[next];
  });
}

const picksKept = memoOn<Timetable, Map<string, Uint16Array>>(() => new Map());

/** The uses of one set type in drawn weeks, by week and then by time of day. None has a weekday yet. */
export interface Drawn {
  history: SetHistory;
  /** Where each week's uses start, and the last one's end. */
  weekStarts: Int32Array;
  /** Its place in the history's uses. */
  use: Int32Array;
  slot: Int32Array;
  time: Int32Array;
}

const SLOTS = 2 ** 16;
const USES = 2 ** 24;

export function drawSet(timetable: Timetable, history: SetHistory, slots: readonly Slot[], drawing: Drawing): Drawn {
  const { seed, weeks, resampled = false, growth = 1 } = drawing;
  const { uses, bySource } = history;
  const kept = picksKept(timetable);
  // Growth lays further days of the same block over the first, and thins the last of them.
  const layers = slots.flatMap(({ source }, slot) => {
    const byDate = bySource.get(source);
    if (!byDate) return [];
    return Array.from({ length: Math.ceil(growth) }, (_, layer) => {
      const stream = hashOf(hashOf(seed, slot), layer);
      const key = `${stream} ${byDate.length} ${resampled}`;
      const picks = kept.get(key) ?? pickDates(byDate.length, stream, resampled);
      kept.set(key, picks);
      return { slot, byDate, picks, stream, share: growth - layer };
    });
  });

  // A use is packed into one number, so that a week is sorted with no comparing function.
  const packed: number[] = [];
  const weekStarts = new Int32Array(weeks + 1);
  for (let week = 0; week < weeks; week++) {
    for (const { slot, byDate, picks, stream, share } of layers) {
      for (const use of byDate[picks[week]] ?? []) {
        const unit = uses.case[use] === NONE ? use : uses.case[use];
        if (share < 1 && chanceOf(hashOf(stream + week, unit)) >= share) continue;
        packed.push((timeOf(uses.start[use]) * SLOTS + slot) * USES + use);
      }
    }
    weekStarts[week + 1] = packed.length;
  }
  const sorted = Float64Array.from(packed);
  for (let week = 0; week < weeks; week++) sorted.subarray(weekStarts[week], weekStarts[week + 1]).sort();

  const [use, slot, time] = [0, 1, 2].map(() => new Int32Array(sorted.length));
  for (let place = 0; place < sorted.length; place++) {
    const rest = Math.floor(sorted[place] / USES);
    use[place] = sorted[place] - rest * USES;
    time[place] = rest / SLOTS;
    slot[place] = rest - time[place] * SLOTS;
  }
  return { history, weekStarts, use, slot, time };
}

export function firstWeeks({ history, weekStarts, use, slot, time }: Drawn, weeks: number): Drawn {
  const [uses, slots, times] = [use, slot, time].map((column) => column.subarray(0, weekStarts[weeks]));
  return { history, weekStarts: weekStarts.subarray(0, weeks + 1), use: uses, slot: slots, time: times };
}

/** Drawn uses on their weekdays, in the order of their need. */
export interface Ranked {
  /** Each one's place in `Drawn`. */
  drawn: Int32Array;
  need: Int32Array;
  back: Int32Array;
  ranks: Int32Array;
}

/** `weekdays` has one entry for each slot, with `NONE` for one that does not take place. */
export function rankDrawn(set: Drawn, weekdays: Int8Array, { neededAt, backAt }: ReturnRule): Ranked {
  const { weekStarts, use, slot, time } = set;
  const { start, end, held } = set.history.uses;
  const drawn = new Int32Array(use.length);
  const need = new Int32Array(use.length);
  const back = new Int32Array(use.length);
  const next = new Int32Array(8);
  let count = 0;
  for (let week = 0; week + 1 < weekStarts.length; week++) {
    const first = weekStarts[week];
    const last = weekStarts[week + 1];
    if (first === last) continue;
    for (let day = 0; day < 8; day++) next[day] = 0;
    for (let place = first; place < last; place++) next[weekdays[slot[place]] + 1]++;
    for (let day = 1; day < 8; day++) {
      const size = next[day];
      next[day] = count;
      count += size;
    }
    const monday = startOf(FIRST_DRAWN_DAY + 7 * week);
    for (let place = first; place < last; place++) {
      const weekday = weekdays[slot[place]];
      if (weekday === NONE) continue;
      const logged = use[place];
      const from = monday + weekday * MINUTES_PER_DAY + time[place];
      const to = next[weekday + 1]++;
      drawn[to] = place;
      need[to] = neededAt(from);
      back[to] = backAt(from, from + end[logged] - start[logged], held[logged], hashOf(week, logged));
    }
  }
  const needs = { need: need.subarray(0, count), back: back.subarray(0, count) };
  return { ...needs, drawn: drawn.subarray(0, count), ranks: ranksOf(needs) };
}

export const weekdaysOf = (slots: readonly Slot[]): Int8Array =>
  Int8Array.from(slots, ({ weekday }) => weekday ?? NONE);

/** Enough weeks for about so many uses. A rare set type takes more of them. */
export const weeksFor = (uses: number, perWeek: number, fewest: number, most = MOST_WEEKS): number =>
  Math.min(most, Math.max(fewest, Math.round(uses / perWeek)));
