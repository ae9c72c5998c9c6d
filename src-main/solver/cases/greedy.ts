import { fits, ROUNDING, type Aim } from "./aim.ts";
import type { Losses } from "./losses.ts";

/** A change of one shelf's stocking, with what it does to the aim's price and load. */
interface Move {
  shelf: number;
  place: number;
  price: number;
  load: number;
}

/** The moves of a shelf to the stockings near its own, and the parts of its queues that they depend on. */
interface Near {
  moves: Move[];
  from: number[];
  to: number[];
}

/** How many stockings to either side a move may go. A pair has several stockings for each number of sets. */
const reachOf = (queues: number) => (queues > 1 ? 6 : 2);

/** Changes stockings one shelf at a time, always by the best move. A shelf's moves are kept until a neighbour's change. */
export class Greedy {
  /** A shelf that is to stay as it is. */
  held = -1;
  readonly #losses: Losses;
  readonly #aim: Aim;
  readonly #check: () => void;
  readonly #near: (Near | null)[];

  constructor(losses: Losses, aim: Aim, check: () => void) {
    this.#losses = losses;
    this.#aim = aim;
    this.#check = check;
    this.#near = losses.shelves.map(() => null);
  }

  choose(shelf: number, place: number): void {
    if (this.#losses.chosen[shelf] === place) return;
    this.#near[shelf] = null;
    this.#losses.choose(shelf, place, this.#forget);
  }

  chooseAll(places: ArrayLike<number>): void {
    for (let shelf = 0; shelf < places.length; shelf++) this.choose(shelf, places[shelf]);
  }

  movesOf(shelf: number): Move[] {
    return (this.#near[shelf] ??= this.#look(shelf)).moves;
  }

  /** Lowers the price for as long as the limit allows, each time by the most for the load that it adds. */
  fill(): void {
    while (this.gainOnce(this.#room()));
  }

  /** Makes the move that lowers the price most for its load, of those that add no more than `room`. */
  gainOnce(room: number): boolean {
    return this.#makeBest(({ price, load }) =>
      price < -ROUNDING && load <= room + ROUNDING ? -price / Math.max(load, ROUNDING) : 0,
    );
  }

  /** Lowers the load until it is within the limit, each time by the most for the price. Going further earns nothing. */
  repair(): void {
    while (!fits(this.#aim, this.#losses)) {
      const excess = -this.#room();
      const relief = ({ price, load }: Move) =>
        load < -ROUNDING ? Math.min(-load, excess) / Math.max(price, ROUNDING) : 0;
      if (!this.#makeBest(relief)) return;
    }
  }

  #room(): number {
    return this.#aim.limit - this.#aim.load(this.#losses.cost, this.#losses.loss);
  }

  #makeBest(merit: (move: Move) => number): boolean {
    this.#check();
    let best: Move | null = null;
    let most = 0;
    for (let shelf = 0; shelf < this.#near.length; shelf++) {
      if (shelf === this.held) continue;
      for (const move of this.movesOf(shelf)) {
        const value = merit(move);
        if (value > most) [best, most] = [move, value];
      }
    }
    this.#losses.work += this.#near.length;
    if (best) this.choose(best.shelf, best.place);
    return best !== null;
  }

  #look(shelf: number): Near {
    const { queues, stockings } = this.#losses.shelves[shelf];
    const [now, reach] = [this.#losses.chosen[shelf], reachOf(queues.length)];
    const [first, last] = [Math.max(0, now - reach), Math.min(stockings.length - 1, now + reach)];
    const moves = this.#losses.changesOf(shelf, first, last).flatMap((loss, step) => {
      const place = first + step;
      const cost = stockings[place].cost - stockings[now].cost;
      return place === now
        ? []
        : { shelf, place, price: this.#aim.price(cost, loss), load: this.#aim.load(cost, loss) };
    });
    const shorts = queues.map((_, side) => stockings.slice(first, last + 1).map(({ short }) => short[side]));
    return { moves, from: shorts.map((each) => Math.min(...each)), to: shorts.map((each) => Math.max(...each)) };
  }

  readonly #forget = (shelf: number, side: number, place: number): void => {
    const near = this.#near[shelf];
    if (near && place >= near.from[side] && place < near.to[side]) this.#near[shelf] = null;
  };
}
