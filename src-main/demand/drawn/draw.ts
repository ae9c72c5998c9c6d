// Mixed days. A drawn day keeps most cases of one real day, and adds a few from other days of the same weekday. Real
// days carry what the rooms can hold, and the mixing adds the coincidences that have not happened yet.
//
// Every choice is a hash of the drawn day and the case, and not a step in a stream of random numbers. So one set type
// can be drawn alone and still meet the same cases as the others, and more growth only ever adds cases.

import { weekdayOf } from "../../../src-shared/days.ts";
import { MINUTES_PER_DAY } from "../../../src-shared/minutes.ts";
import { hashOf } from "../../solver/random.ts";
import type { LoggedUses } from "../uses/logged.ts";
import { FIRST_DRAWN_DAY, type Uses } from "../uses/uses.ts";
import type { SourceDays } from "./source-days.ts";

export interface DrawnUses extends Uses {
  /** The place of the logged use that it repeats. */
  logged: Int32Array;
  /** The drawn day, times `MOST_LAYERS`, plus the layer. Uses of one logged case with one slot are one drawn case. */
  slot: Int32Array;
  weeks: number;
  /** What the draw has on average, free of the luck of which cases it kept. */
  usesPerWeek: number;
}

export const MOST_LAYERS = 64;

export const dayOfSlot = (slot: number): number => (slot / MOST_LAYERS) | 0;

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

/** A chance in whole numbers, which compare faster than fractions. */
const CERTAIN = 2 ** 24;

/** A chance for a case in a slot. Both are hashes already, so a short mix is enough. */
function chanceIn(caseLuck: number, slotLuck: number): number {
  const mixed = Math.imul(caseLuck ^ slotLuck, 0x21f0aaad);
  return Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8;
}

/** Drawn uses as they are gathered, in order of start. */
class Gathered {
  #start = new Int32Array(0);
  #logged = new Int32Array(0);
  #slot = new Int32Array(0);
  #taken = new Int32Array(0);
  #length = 0;

  /** Takes each case among the logged uses `from` up to `to` with a chance, and puts it on the slot's day. */
  add({ start: starts, caseLuck }: LoggedUses, from: number, to: number, chance: number, slot: number): void {
    if (this.#length + to - from > this.#start.length) this.#grow(2 * (this.#length + to - from));
    const taken = this.#taken;
    const slotLuck = hashOf(slot, 0);
    let count = 0;
    for (let use = from; use < to; use++) {
      taken[count] = use;
      count += (chanceIn(caseLuck[use], slotLuck) - chance) >>> 31;
    }
    if (count === 0) return;

    const start = this.#start;
    const logged = this.#logged;
    const slots = this.#slot;
    const shift = (FIRST_DRAWN_DAY + dayOfSlot(slot) - ((starts[from] / MINUTES_PER_DAY) | 0)) * MINUTES_PER_DAY;
    // Both lists are in order, so they merge from the back.
    let old = this.#length - 1;
    this.#length += count;
    for (let added = count - 1, place = this.#length - 1; added >= 0; added--, place--) {
      const minute = starts[taken[added]] + shift;
      for (; old >= 0 && start[old] > minute; old--, place--) {
        start[place] = start[old];
        logged[place] = logged[old];
        slots[place] = slots[old];
      }
      start[place] = minute;
      logged[place] = taken[added];
      slots[place] = slot;
    }
  }

  /** Hands over what was gathered, and starts again. */
  takeUses(from: LoggedUses): Omit<DrawnUses, "weeks" | "usesPerWeek"> {
    const length = this.#length;
    this.#length = 0;
    const start = this.#start.slice(0, length);
    const logged = this.#logged.slice(0, length);
    const slot = this.#slot.slice(0, length);
    const end = new Int32Array(length);
    const held = new Int32Array(length);
    const luck = new Int32Array(length);
    for (let use = 0; use < length; use++) {
      const real = logged[use];
      end[use] = start[use] + from.end[real] - from.start[real];
      held[use] = from.held[real];
      luck[use] = hashOf(from.luck[real], slot[use]);
    }
    return { start, end, held, luck, logged, slot };
  }

  #grow(size: number): void {
    const larger = (column: Int32Array) => {
      const copy = new Int32Array(size);
      copy.set(column);
      return copy;
    };
    this.#start = larger(this.#start);
    this.#logged = larger(this.#logged);
    this.#slot = larger(this.#slot);
    this.#taken = larger(this.#taken);
  }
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
  const weekdays = [...usual.keys()].filter((weekday) => usual[weekday] > 0);
  let expected = 0;

  for (let week = 0; week < weeks; week++) {
    const height = Math.max(0, 1 + mixing.swing * swingOf(week));
    const beyondOwn = Math.max(0, shares[0] * height - 1);
    for (const weekday of weekdays) {
      const day = 7 * week + weekday;
      const own = (end[layers[0][day]] - first[layers[0][day]]) * weight[layers[0][day]];
      expected += own;
      // A real day has no more than all its cases to give, so in a busy week the next layer gives what it lacks.
      const lacking = beyondOwn * (1 + mixing.bursts * (own / usual[weekday] - 1));
      for (let layer = 0; layer < layers.length; layer++) {
        const source = layers[layer][day];
        if (first[source] === end[source]) continue;
        const share = weight[source] * (shares[layer] * height + (layer === 1 ? lacking : 0));
        gathered.add(uses, first[source], end[source], (Math.min(1, share) * CERTAIN) | 0, day * MOST_LAYERS + layer);
      }
    }
  }
  return { ...gathered.takeUses(uses), weeks, usesPerWeek: (mixing.level * expected) / weeks };
}
