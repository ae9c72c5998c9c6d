// Mixed days. A drawn day keeps most cases of one real day, and adds a few from other days of the same weekday. Real
// days carry what the rooms can hold, and the mixing adds the coincidences that have not happened yet.
//
// Every choice is a hash of the drawn day and the case, and not a step in a stream of random numbers. So one set type
// can be drawn alone and still meet the same cases as the others, and more growth only ever adds cases.

import { weekdayOf } from "../../../src-shared/days.ts";
import { hashOf } from "../../solver/random.ts";
import type { LoggedUses } from "../uses/logged.ts";
import { Gathered, type SlottedUses } from "./gathered.ts";
import { dayOfSlot, layerOfSlot, MOST_LAYERS, slotsInUse } from "./slots.ts";
import type { SourceDays } from "./source-days.ts";

export interface DrawnUses extends SlottedUses {
  weeks: number;
  /** What the draw has on average, free of the luck of which cases it kept. */
  usesPerWeek: number;
}

export interface Mixing {
  /** The share of a real day's cases that a drawn day keeps. */
  keep: number;
  /** Coming use as a multiple of the log's. */
  level: number;
  /** How far the level is off in any one week, as a standard deviation over the mean. */
  swing: number;
  /** The share of the differences between real days that is more than chance. */
  bursts: number;
}

/** A set type's uses on each real day of a span, and on the empty day after it. */
export interface RealDays {
  uses: LoggedUses;
  first: Int32Array;
  end: Int32Array;
  /** Scales the cases that a day gives, where its count was altered. */
  weight: Float64Array;
}

/** No other day gives more than this share of its cases, so that what is added is close to independent. */
const MOST_FROM_ONE_DAY = 0.25;

/** The share of its cases that each layer's day gives. Growth leaves today's cases as they are, and adds others. */
function sharesOf({ keep, level }: Mixing): number[] {
  const own = keep * Math.min(1, level);
  const shares = [own, Math.min(level - own, MOST_FROM_ONE_DAY)];
  for (let left = level - own - shares[1]; left > 1e-9 && shares.length < MOST_LAYERS; left -= MOST_FROM_ONE_DAY) {
    shares.push(Math.min(left, MOST_FROM_ONE_DAY));
  }
  return shares;
}

/** The sum of three even spreads: near enough to normal, with a standard deviation of 1, and never beyond 3. */
function swingOf(week: number): number {
  const bits = hashOf(week, -1);
  return ((bits & 1023) + ((bits >> 10) & 1023) + ((bits >> 20) & 1023) - 1534.5) / 512;
}

/** Drawing never waits or nests, so one buffer serves every draw. */
const gathered = new Gathered();

/** The mean uses of each weekday, from Monday. */
function usualByWeekday({ first, end }: RealDays, { span, has }: SourceDays): Float64Array {
  const [uses, days] = [new Float64Array(7), new Float64Array(7)];
  for (let day = span.first, weekday = weekdayOf(day); day <= span.last; day++, weekday = (weekday + 1) % 7) {
    if (!has(day)) continue;
    uses[weekday] += end[day - span.first] - first[day - span.first];
    days[weekday]++;
  }
  return uses.map((total, weekday) => total / Math.max(1, days[weekday]));
}

export function drawMixedDays(real: RealDays, sources: SourceDays, mixing: Mixing, weeks: number): DrawnUses {
  const { uses, first, end, weight } = real;
  const shares = sharesOf(mixing);
  const layers = shares.map((_, layer) => sources.layer(layer, weeks));
  const usual = usualByWeekday(real, sources);
  const isUsed = new Uint8Array(first.length);
  for (let day = 0; day < isUsed.length; day++) isUsed[day] = Number(end[day] > first[day]);
  const slots = slotsInUse(isUsed, layers, weeks);
  let expected = 0;

  for (let place = 0, week = -1, height = 1; place < slots.length; place++) {
    const day = dayOfSlot(slots[place]);
    const layer = layerOfSlot(slots[place]);
    if (day >= 7 * week + 7) height = Math.max(0, 1 + mixing.swing * swingOf((week = (day / 7) | 0)));
    const own = (end[layers[0][day]] - first[layers[0][day]]) * weight[layers[0][day]];
    let share = shares[layer] * height;
    if (layer === 0) expected += own;
    // A real day has no more than all its cases to give, so in a busy week the next layer gives what it lacks.
    if (layer === 1 && shares[0] * height > 1) {
      share += (shares[0] * height - 1) * (1 + mixing.bursts * (own / usual[day % 7] - 1));
    }
    const source = layers[layer][day];
    gathered.add(uses, first[source], end[source], share * weight[source], slots[place]);
  }
  return { ...gathered.takeUses(uses), weeks, usesPerWeek: (mixing.level * expected) / weeks };
}
