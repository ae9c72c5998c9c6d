import { beats, copyOf, type Aim, type Found } from "./aim.ts";
import { searchEveryChoice } from "./exhaustive.ts";
import { Greedy } from "./greedy.ts";
import { Losses, type Shelf } from "./losses.ts";

/** In entries of queues looked at. Ten million take about a tenth of a second. */
const WORK = { shaking: 6e6, exhaustive: 3e7 };
const MOST_SHELVES_TO_EXHAUST = 12;

/**
 * Forces each move in turn, lets the other shelves answer it, and keeps the result if it is better. That finds the sets
 * that are worth nothing apart and much together, and the dear set whose price buys several cheap ones.
 */
function shake(losses: Losses, greedy: Greedy, aim: Aim, start: Found, work: number): Found {
  const end = losses.work + work;
  const { length } = losses.shelves;
  let best = start;
  greedy.chooseAll(best.chosen);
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
 * Chooses a stocking for each shelf. Cases tie the shelves together, so this is no knapsack: once a case lacks one set,
 * it costs nothing more to leave it without another.
 *
 * Taking sets away from the fullest stockings sees that; adding them to the emptiest makes better use of a small limit.
 * The better of the two is then shaken, and with few shelves every choice is searched. `effort` scales the work of
 * those two steps. If nothing fits the limit, the result does not either.
 */
export function chooseStockings(
  shelves: readonly Shelf[],
  caseCount: number,
  aim: Aim,
  { effort = 1, check = (): void => undefined } = {},
): Found {
  const losses = new Losses(shelves, caseCount);
  const greedy = new Greedy(losses, aim, check);
  const settleFrom = (places: number[]) => {
    greedy.chooseAll(places);
    greedy.repair();
    greedy.fill();
    return copyOf(losses);
  };
  const down = settleFrom(shelves.map(({ stockings }) => stockings.length - 1));
  const up = settleFrom(shelves.map(() => 0));
  const shaken = shake(losses, greedy, aim, beats(aim, up, down) ? up : down, effort * WORK.shaking);
  const choices = shelves.filter(({ stockings }) => stockings.length > 1).length;
  return choices > MOST_SHELVES_TO_EXHAUST
    ? shaken
    : searchEveryChoice(losses, aim, shaken, effort * WORK.exhaustive, check);
}
