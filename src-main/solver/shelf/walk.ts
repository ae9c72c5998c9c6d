import { NEVER, servingOrder, type Needs } from "./needs.ts";

/** In `servedBy`, a use that found no set. In `after`, no earlier use. */
export const NOBODY = -1;

/** From this moment on there are so many more sets, or fewer. */
export interface StockChange {
  at: number;
  change: number;
}

/** One set type in a walk. */
export interface Side extends Needs {
  /** At the start, when all are on the shelf. */
  stock: number;
  /** In order of time. A set that is to go while all are out goes when it comes back. */
  changes?: readonly StockChange[];
  /** For each use, when a set that it borrowed from the other side would be back. Left out where it cannot borrow. */
  borrowedBack?: Int32Array;
}

/** What became of one side's uses, in the order in which they were given. */
export interface Walked extends Needs {
  /** The side whose set it took, or `NOBODY`. `back` is by that side's rule. */
  servedBy: Int8Array;
  /**
   * The use that last had its copy, or `NOBODY` for a copy not yet used. The copy taken is the one that has been back
   * longest. For a use that found no set, it is the use whose copy of this set type is the next to come back.
   */
  after: Int32Array;
  /** The side that the use in `after` belongs to. */
  afterSide: Int8Array;
  /** The sets on its own shelf just before its turn. */
  onShelf: Int32Array;
  /** The number of uses that found no set, and that borrowed one. */
  short: number;
  borrowed: number;
}

/** The copies of one set type. A copy is known by its last use, as twice the use plus its side. */
class Copies {
  /** Below 0 while sets that are out are due to go. */
  onShelf: number;
  /** The copies that have been used and are back, the longest back first, from `#first` on. */
  readonly #returned: number[] = [];
  #first = 0;
  /** The copies that are out, as a heap on the time of return. */
  readonly #out: number[] = [];
  readonly #backAt: number[] = [];
  readonly #changes: readonly StockChange[];
  #changed = 0;

  constructor({ stock, changes = [] }: Side) {
    this.onShelf = stock;
    this.#changes = changes;
  }

  get nextBack(): number {
    return this.#out.length > 0 ? this.#out[0] : NOBODY;
  }

  advanceTo(now: number): void {
    while (this.#out.length > 0 && this.#backAt[0] <= now) {
      this.#returned.push(this.#removeFirstBack());
      this.onShelf++;
    }
    for (; this.#changed < this.#changes.length && this.#changes[this.#changed].at <= now; this.#changed++) {
      this.onShelf += this.#changes[this.#changed].change;
    }
    this.#first = Math.max(this.#first, this.#returned.length - Math.max(0, this.onShelf));
  }

  /** Sends a copy out, and returns its last use. */
  take(copy: number, back: number): number {
    const isUnused = this.onShelf-- > this.#returned.length - this.#first;
    let place = this.#out.length;
    for (let parent = (place - 1) >> 1; place > 0 && this.#backAt[parent] > back; parent = (place - 1) >> 1) {
      this.#put(place, this.#out[parent], this.#backAt[parent]);
      place = parent;
    }
    this.#put(place, copy, back);
    return isUnused ? NOBODY : this.#returned[this.#first++];
  }

  #put(place: number, copy: number, back: number): void {
    this.#out[place] = copy;
    this.#backAt[place] = back;
  }

  #removeFirstBack(): number {
    const first = this.#out[0];
    const last = this.#out.length - 1;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && this.#backAt[child + 1] < this.#backAt[child]) child++;
      if (this.#backAt[child] >= this.#backAt[last]) break;
      this.#put(place, this.#out[child], this.#backAt[child]);
      place = child;
    }
    this.#put(place, this.#out[last], this.#backAt[last]);
    this.#out.pop();
    this.#backAt.pop();
    return first;
  }
}

/** One side's way through its uses. */
class Walker {
  readonly walked: Walked;
  readonly #copies: Copies;
  readonly #side: number;
  readonly #order: Int32Array;
  readonly #borrowedBack: Int32Array | null;
  #turn = 0;

  constructor(given: Side, side: number) {
    const { need, back, borrowedBack = null } = given;
    this.walked = {
      need,
      back: back.slice(),
      servedBy: new Int8Array(need.length),
      after: new Int32Array(need.length),
      afterSide: new Int8Array(need.length),
      onShelf: new Int32Array(need.length),
      short: 0,
      borrowed: 0,
    };
    this.#copies = new Copies(given);
    this.#side = side;
    this.#order = servingOrder(given);
    this.#borrowedBack = borrowedBack;
  }

  get nextNeed(): number {
    return this.#turn < this.#order.length ? this.walked.need[this.#turn] : NEVER;
  }

  /** Serves the uses that are needed now, for as long as its own shelf has a set. */
  serveOwn(now: number): void {
    const copies = this.#copies;
    copies.advanceTo(now);
    while (copies.onShelf > 0 && this.nextNeed === now) {
      const use = this.#order[this.#turn++];
      this.walked.onShelf[use] = copies.onShelf;
      this.#note(use, this.#side, copies.take(2 * use + this.#side, this.walked.back[use]));
    }
  }

  /** The rest borrow what the other side has left, or go short. */
  serveRest(now: number, other: Walker | undefined): void {
    while (this.nextNeed === now) {
      const use = this.#order[this.#turn++];
      if (other && this.#borrowedBack && other.#copies.onShelf > 0) {
        this.walked.borrowed++;
        this.walked.back[use] = this.#borrowedBack[use];
        this.#note(use, other.#side, other.#copies.take(2 * use + this.#side, this.#borrowedBack[use]));
      } else {
        this.walked.short++;
        this.#note(use, NOBODY, this.#copies.nextBack);
      }
    }
  }

  #note(use: number, servedBy: number, copy: number): void {
    this.walked.servedBy[use] = servedBy;
    this.walked.after[use] = copy >> 1;
    this.walked.afterSide[use] = copy === NOBODY ? NOBODY : copy & 1;
  }
}

/**
 * Plays uses through one set type or a linked pair, from full shelves. A use that finds no set is lost and takes none.
 * Of the uses needed at one moment, each side serves its own before it lends.
 */
export function walk(sides: readonly Side[]): Walked[] {
  const walkers = sides.map((side, place) => new Walker(side, place));
  if (walkers.length > 0) play(walkers[0], walkers.at(1));
  return walkers.map(({ walked }) => walked);
}

function play(first: Walker, second: Walker | undefined): void {
  for (;;) {
    const now = Math.min(first.nextNeed, second ? second.nextNeed : NEVER);
    if (now === NEVER) return;
    first.serveOwn(now);
    second?.serveOwn(now);
    first.serveRest(now, second);
    second?.serveRest(now, first);
  }
}
