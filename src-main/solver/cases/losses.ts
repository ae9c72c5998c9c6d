import type { Queue } from "./queues.ts";

/** One way to stock a shelf. */
export interface Stocking {
  cost: number;
  /** For each queue of the shelf, how many of its uses go short. */
  short: readonly number[];
  /** What is lost beside those cases. It simply adds. */
  loss: number;
}

/** What is stocked as one: a set type, or a linked pair. */
export interface Shelf {
  queues: readonly Queue[];
  /** For each queue, what is lost with a case that lacks it. A case that lacks several loses the greatest, once. */
  worths: readonly number[];
  /** From the fewest sets to the most. */
  stockings: readonly Stocking[];
}

const UNDECIDED: Stocking = { cost: 0, short: [0, 0], loss: 0 };

/** The cost and the loss of one stocking for each shelf, kept up to date as stockings change. */
export class Losses {
  cost = 0;
  loss = 0;
  /** The entries of queues looked at so far. Searches are limited by this and not by a clock, so that they repeat. */
  work = 0;
  /** For each shelf, the place of its stocking. Every shelf starts at -1, where it costs and loses nothing. */
  readonly chosen: Int32Array;
  readonly shelves: readonly Shelf[];

  readonly #firstQueue: number[] = [];
  readonly #shelfOf: number[] = [];
  readonly #worth: number[] = [];
  readonly #short: Int32Array;
  /** For each case, the queues that can fail it and its place in them, from `#firstEntry[case]` on. */
  readonly #firstEntry: Int32Array;
  readonly #entryQueue: Int32Array;
  readonly #entryPlace: Int32Array;

  constructor(shelves: readonly Shelf[], caseCount: number) {
    this.shelves = shelves;
    this.chosen = new Int32Array(shelves.length).fill(-1);
    const atRisk = shelves.flatMap(({ queues, worths, stockings }, shelf) => {
      this.#firstQueue.push(this.#worth.length);
      this.#worth.push(...worths);
      this.#shelfOf.push(...queues.map(() => shelf));
      const mostShort = (side: number) => stockings.reduce((most, { short }) => Math.max(most, short[side]), 0);
      return queues.map((queue, side) => queue.subarray(0, mostShort(side)));
    });
    this.#short = new Int32Array(atRisk.length);

    const first = new Int32Array(caseCount + 1);
    for (const queue of atRisk) for (const ofCase of queue) first[ofCase]++;
    for (let ofCase = 1; ofCase <= caseCount; ofCase++) first[ofCase] += first[ofCase - 1];
    this.#entryQueue = new Int32Array(first[caseCount]);
    this.#entryPlace = new Int32Array(first[caseCount]);
    atRisk.forEach((queue, index) => {
      for (let place = 0; place < queue.length; place++) {
        const entry = --first[queue[place]];
        this.#entryQueue[entry] = index;
        this.#entryPlace[entry] = place;
      }
    });
    this.#firstEntry = first;
  }

  /** `touch` hears of each shelf that shares a case whose lot changes, with the case's place in that shelf's queue. */
  choose(shelf: number, place: number, touch?: (shelf: number, side: number, place: number) => void): void {
    const { queues, stockings } = this.shelves[shelf];
    const [from, to] = [this.chosen[shelf], place].map((each) => (each < 0 ? UNDECIDED : stockings[each]));
    this.chosen[shelf] = place;
    this.cost += to.cost - from.cost;
    this.loss += to.loss - from.loss;
    for (let side = 0; side < queues.length; side++) {
      const [was, is] = [from.short[side], to.short[side]];
      this.#setShort(this.#firstQueue[shelf] + side, queues[side], is);
      if (touch) this.#tell(queues[side].subarray(Math.min(was, is), Math.max(was, is)), touch);
    }
    this.work++;
  }

  /** How the loss would change with each of a shelf's stockings from `first` to `last`, the others staying as they are. */
  changesOf(shelf: number, first: number, last: number): number[] {
    const { cost, loss } = this;
    const now = this.chosen[shelf];
    const changes: number[] = [];
    for (let place = first; place <= last; place++) {
      this.choose(shelf, place);
      changes.push(this.loss - loss);
    }
    this.choose(shelf, now);
    // Going there and back must leave no rounding behind.
    [this.cost, this.loss] = [cost, loss];
    return changes;
  }

  #setShort(index: number, queue: Queue, short: number): void {
    const [shorts, worth] = [this.#short, this.#worth[index]];
    let change = 0;
    this.work += Math.abs(short - shorts[index]);
    for (; shorts[index] < short; shorts[index]++) change += Math.max(0, worth - this.#lost(queue[shorts[index]]));
    while (shorts[index] > short) change -= Math.max(0, worth - this.#lost(queue[--shorts[index]]));
    this.loss += change;
  }

  #lost(ofCase: number): number {
    let lost = 0;
    for (let entry = this.#firstEntry[ofCase], end = this.#firstEntry[ofCase + 1]; entry < end; entry++) {
      const queue = this.#entryQueue[entry];
      if (this.#entryPlace[entry] < this.#short[queue]) lost = Math.max(lost, this.#worth[queue]);
    }
    return lost;
  }

  #tell(cases: Int32Array, touch: (shelf: number, side: number, place: number) => void): void {
    for (const ofCase of cases) {
      for (let entry = this.#firstEntry[ofCase]; entry < this.#firstEntry[ofCase + 1]; entry++) {
        const queue = this.#entryQueue[entry];
        const shelf = this.#shelfOf[queue];
        touch(shelf, queue - this.#firstQueue[shelf], this.#entryPlace[entry]);
      }
    }
  }
}
