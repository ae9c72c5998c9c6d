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

/** Rating a shelf's moves takes about as long as looking at so many entries of a queue. */
const WORK_OF_RATING = 4;
/** After so many ceilings in a row that were too high, it is quicker to work out every merit again. */
const MOST_MISSES = 8;

const gainOf = ({ price, load }: Move) => (price < -ROUNDING ? -price / Math.max(load, ROUNDING) : 0);

/** -1 when none is above 0. */
function placeOfHighest(values: Float64Array): number {
  let [best, highest] = [-1, 0];
  for (let place = 0; place < values.length; place++) {
    if (values[place] > highest) highest = values[(best = place)];
  }
  return best;
}

/** Changes stockings one shelf at a time, always by the best move. A shelf's moves are kept until a neighbour's change. */
export class Greedy {
  /** A shelf that is to stay as it is. */
  held = -1;
  readonly #losses: Losses;
  readonly #aim: Aim;
  readonly #check: () => void;
  readonly #near: (Near | null)[];
  readonly #merits: Float64Array;
  /** The shelves whose moves the latest change has outdated. */
  readonly #forgotten: number[] = [];
  /** How far the load is under the limit. */
  #room = 0;

  constructor(losses: Losses, aim: Aim, check: () => void) {
    this.#losses = losses;
    this.#aim = aim;
    this.#check = check;
    this.#near = losses.shelves.map(() => null);
    this.#merits = new Float64Array(losses.shelves.length);
  }

  choose(shelf: number, place: number): void {
    if (this.#losses.chosen[shelf] === place) return;
    this.#near[shelf] = null;
    this.#forgotten.length = 0;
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
    // A move that frees room may let in one that was passed over, so it takes a round with no move to end.
    while (this.#makeBest((move) => (move.load <= this.#room + ROUNDING ? gainOf(move) : 0)) > 0);
  }

  /** Makes the one move that lowers the price most for its load, whatever the limit. */
  overfill(): void {
    this.#makeBest(gainOf, 1);
  }

  /** Lowers the load until it is within the limit, each time by the most for the price. Going further earns nothing. */
  repair(): void {
    if (fits(this.#aim, this.#losses)) return;
    this.#makeBest(({ price, load }) =>
      load < -ROUNDING && this.#room < -ROUNDING ? -Math.max(load, this.#room) / Math.max(price, ROUNDING) : 0,
    );
  }

  /**
   * Makes the move of the highest merit until none has any, and returns how many it made. As room is used up merits only
   * fall, so a shelf's last merit is a ceiling, and needs working out again only when it is the highest.
   */
  #makeBest(meritOf: (move: Move) => number, most = Infinity): number {
    const [losses, merits] = [this.#losses, this.#merits];
    const rate = (shelf: number) => {
      let best: Move | null = null;
      merits[shelf] = 0;
      for (const move of shelf === this.held ? [] : this.movesOf(shelf)) {
        const merit = meritOf(move);
        if (merit > merits[shelf]) [best, merits[shelf]] = [move, merit];
      }
      losses.work += WORK_OF_RATING;
      return best;
    };
    const rateAll = () => merits.forEach((_, shelf) => rate(shelf));

    this.#measureRoom();
    rateAll();
    for (let made = 0, misses = 0; ;) {
      this.#check();
      const shelf = placeOfHighest(merits);
      if (shelf < 0 || made === most) return made;
      const ceiling = merits[shelf];
      const move = rate(shelf);
      if (move && merits[shelf] >= ceiling) {
        this.choose(shelf, move.place);
        this.#measureRoom();
        for (const each of [shelf, ...this.#forgotten]) rate(each);
        [made, misses] = [made + 1, 0];
      } else if (++misses === MOST_MISSES) rateAll();
    }
  }

  #measureRoom(): void {
    this.#room = this.#aim.limit - this.#aim.load(this.#losses.cost, this.#losses.loss);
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
    if (!near || place < near.from[side] || place >= near.to[side]) return;
    this.#near[shelf] = null;
    this.#forgotten.push(shelf);
  };
}
