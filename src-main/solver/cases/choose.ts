import { beats, copyOf, type Aim, type Found } from "./aim.ts";
import { searchEveryChoice } from "./exhaustive.ts";
import { Greedy } from "./greedy.ts";
import { Losses, type Shelf } from "./losses.ts";

/** In entries of queues looked at. Ten million take about a tenth of a second. */
const WORK = { shaking: 6e6, exhaustive: 3e7 };
const MOST_SHELVES_TO_EXHAUST = 12;
/** With more shelves, each is so small a part that shaking gains next to nothing. */
const MOST_SHELVES_TO_SHAKE = 500;

/**
 * Forces each move in turn, lets the other shelves answer it, and keeps the result if it is better. That finds the sets
 * that are worth nothing apart and much together, and the dear set whose price buys several cheap ones.
 */
function shake(losses: Losses, greedy: Greedy, aim: Aim, start: Found, work: number): Found {
  const { length } = losses.shelves;
  let best = start;
  greedy.chooseAll(best.chosen);
  const end = losses.work + work;
  for (let shelf = 0, unchanged = 0; unchanged < length && losses.work < end; shelf = (shelf + 1) % length) {
    unchanged++;
    for (const { place, price } of greedy.movesOf(shelf)) {
      for (const withAnother of price <= 0 ? [false, true] : [false]) {
        greedy.choose(shelf, place);
        greedy.held = shelf;
        if (withAnother) greedy.overfill();
        greedy.repair();
        greedy.fill();
        greedy.held = -1;
        greedy.fill();
        if (beats(aim, losses, best)) [best, unchanged] = [copyOf(losses), 0];
        else greedy.chooseAll(best.chosen);
      }
    }
  }
  return best;
}

/**
 * Cases tie the shelves together, so this is no knapsack: once a case lacks one set, it costs nothing more to leave it
 * without another. Taking sets away from the fullest stockings sees that, and adding them to the emptiest makes better
 * use of a small budget. Each aim gets the better of the two, and starts from where the one before it ended.
 */
function settle(losses: Losses, aims: readonly Aim[], check: () => void): Found[] {
  const walk = (inOrder: readonly Aim[], start: (shelf: Shelf) => number) => {
    losses.shelves.forEach((shelf, place) => losses.choose(place, start(shelf)));
    return inOrder.map((aim) => {
      const greedy = new Greedy(losses, aim, check);
      greedy.repair();
      greedy.fill();
      return copyOf(losses);
    });
  };
  const down = walk(aims.toReversed(), ({ stockings }) => stockings.length - 1).reverse();
  return walk(aims, () => 0).map((up, place) => (beats(aims[place], up, down[place]) ? up : down[place]));
}

/**
 * Chooses a stocking for each shelf, for each of some aims that come in order of rising cost. A greedy choice is shaken,
 * and with few shelves every choice is then searched. Several aims share the work that one would get. If nothing fits an
 * aim's limit, its result does not either.
 */
export function chooseStockings(
  shelves: readonly Shelf[],
  caseCount: number,
  aims: readonly Aim[],
  check: () => void = () => undefined,
): Found[] {
  const losses = new Losses(shelves, caseCount);
  const toDecide = shelves.filter(({ stockings }) => stockings.length > 1).length;
  return settle(losses, aims, check).map((settled, place) => {
    if (toDecide > MOST_SHELVES_TO_SHAKE) return settled;
    const aim = aims[place];
    const shaken = shake(losses, new Greedy(losses, aim, check), aim, settled, WORK.shaking / aims.length);
    return toDecide <= MOST_SHELVES_TO_EXHAUST
      ? searchEveryChoice(losses, aim, shaken, WORK.exhaustive / aims.length, check)
      : shaken;
  });
}
