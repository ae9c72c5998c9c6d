// Mixed days. A drawn day keeps most cases of one real day, and adds a few from other days of the same weekday. Real
// days carry what the rooms can hold, and the mixing adds the coincidences that have not happened yet.
//
// Every choice is a hash of the drawn day and the case, and not a step in a stream of random numbers. So one set type
// can be drawn alone and still meet the same cases as the others, and more growth only ever adds cases.

import { MINUTES_PER_DAY, startOf } from "../../../src-shared/minutes.ts";
import { chanceOf, hashOf } from "../../solver/random.ts";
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

export interface Mixing {
  /** The share of a real day's cases that a drawn day keeps. */
  keep: number;
  /** Coming use as a multiple of the log's. */
  level: number;
  /** How far the level is off in any one week, as a standard deviation over the mean. */
  drift: number;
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
  const firstTwo = Math.min(level - own, 2 * MOST_FROM_ONE_DAY);
  const shares = [own, firstTwo / 2, firstTwo / 2];
  for (let left = level - own - firstTwo; left > 1e-9 && shares.length < MOST_LAYERS; left -= MOST_FROM_ONE_DAY) {
    shares.push(Math.min(left, MOST_FROM_ONE_DAY));
  }
  return shares;
}

/** The sum of three even spreads: near enough to normal, with a standard deviation of 1, and never beyond 3. */
function swingOf(week: number): number {
  const bits = hashOf(week, -1);
  return ((bits & 1023) + ((bits >> 10) & 1023) + ((bits >> 20) & 1023) - 1534.5) / 512;
}

/** Drawn uses as they are gathered, in order of start. */
class Gathered {
  start = new Int32Array(1024);
  logged = new Int32Array(1024);
  slot = new Int32Array(1024);
  length = 0;

  makeRoom(more: number): void {
    if (this.length + more <= this.start.length) return;
    for (const column of ["start", "logged", "slot"] as const) {
      const larger = new Int32Array(2 * (this.length + more));
      larger.set(this[column]);
      this[column] = larger;
    }
  }

  /** Merges in the first `count` of these logged uses, moved by `shift` minutes. Both lists are in order of start. */
  merge(uses: Int32Array, count: number, starts: Int32Array, shift: number, fromSlot: number): void {
    this.makeRoom(count);
    const { start, logged, slot } = this;
    let old = this.length - 1;
    this.length += count;
    for (let added = count - 1, place = this.length - 1; added >= 0; added--, place--) {
      const minute = starts[uses[added]] + shift;
      for (; old >= 0 && start[old] > minute; old--, place--) {
        start[place] = start[old];
        logged[place] = logged[old];
        slot[place] = slot[old];
      }
      start[place] = minute;
      logged[place] = uses[added];
      slot[place] = fromSlot;
    }
  }

  toUses(from: LoggedUses): Omit<DrawnUses, "weeks" | "usesPerWeek"> {
    const [start, logged, slot] = [this.start, this.logged, this.slot].map((column) => column.slice(0, this.length));
    const [end, held, luck] = [0, 0, 0].map(() => new Int32Array(this.length));
    for (let use = 0; use < start.length; use++) {
      const real = logged[use];
      end[use] = start[use] + from.end[real] - from.start[real];
      held[use] = from.held[real];
      luck[use] = hashOf(from.luck[real], slot[use]);
    }
    return { start, end, held, luck, logged, slot };
  }
}

/** Drawing never waits or nests, so one buffer serves every draw. */
const gathered = new Gathered();

export function drawMixedDays(real: RealDays, sources: SourceDays, mixing: Mixing, weeks: number): DrawnUses {
  const { uses, first, end, weight } = real;
  const { start, caseLuck } = uses;
  const shares = sharesOf(mixing);
  const layers = shares.map((_, layer) => sources.layer(layer, weeks));
  const taken = new Int32Array(end.reduce((most, last, day) => Math.max(most, last - first[day]), 0));
  let expected = 0;
  gathered.length = 0;

  for (let week = 0; week < weeks; week++) {
    const swing = Math.max(0, 1 + mixing.drift * swingOf(week));
    // A real day has no more than all its cases to give, so the others make up for what a busy week lacks.
    const beyondOwn = Math.max(0, shares[0] * swing - 1) / 2;
    for (let day = 7 * week; day < 7 * week + 7; day++) {
      const midnight = startOf(FIRST_DRAWN_DAY + day);
      for (let layer = 0; layer < layers.length; layer++) {
        const source = layers[layer][day];
        const from = first[source];
        const to = end[source];
        if (from === to) continue;
        if (layer === 0) expected += (to - from) * weight[source];
        const share = weight[source] * (shares[layer] * swing + (layer === 1 || layer === 2 ? beyondOwn : 0));
        const slot = day * MOST_LAYERS + layer;
        let count = 0;
        for (let use = from; use < to; use++) {
          taken[count] = use;
          count += Number(chanceOf(hashOf(caseLuck[use], slot)) < share);
        }
        if (count > 0)
          gathered.merge(taken, count, start, midnight - start[from] + (start[from] % MINUTES_PER_DAY), slot);
      }
    }
  }
  return { ...gathered.toUses(uses), weeks, usesPerWeek: (mixing.level * expected) / weeks };
}
