import { MINUTES_PER_DAY } from "../../../src-shared/minutes.ts";
import { hashOf } from "../../solver/random.ts";
import type { LoggedUses } from "../uses/logged.ts";
import { FIRST_DRAWN_DAY, type Uses } from "../uses/uses.ts";
import { dayOfSlot } from "./slots.ts";

export interface SlottedUses extends Uses {
  /** The place of the logged use that it repeats. */
  logged: Int32Array;
  /** Uses of one logged case with one slot are one drawn case. */
  slot: Int32Array;
}

/** A chance in whole numbers, which compare faster than fractions. */
const CERTAIN = 2 ** 24;

/** A chance for a case in a slot. Both are hashes already, so a short mix is enough. */
function chanceIn(caseLuck: number, slotLuck: number): number {
  const mixed = Math.imul(caseLuck ^ slotLuck, 0x21f0aaad);
  return Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8;
}

/** Drawn uses as they are gathered, in order of start. */
export class Gathered {
  #start = new Int32Array(0);
  #logged = new Int32Array(0);
  #slot = new Int32Array(0);
  #taken = new Int32Array(0);
  #length = 0;

  /** Takes each case among the logged uses `from` up to `to` with a chance of `share`, and puts it on the slot's day. */
  add({ start: starts, caseLuck }: LoggedUses, from: number, to: number, share: number, slot: number): void {
    if (this.#length + to - from > this.#start.length) this.#grow(2 * (this.#length + to - from));
    const taken = this.#taken;
    const chance = (Math.min(1, share) * CERTAIN) | 0;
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
  takeUses(from: LoggedUses): SlottedUses {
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
