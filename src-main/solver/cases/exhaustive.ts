import { beats, copyOf, type Aim, type Found } from "./aim.ts";
import type { Losses } from "./losses.ts";

/**
 * Branch and bound over every stocking, from a good choice. It is exact if it ends within `work`.
 *
 * An undecided shelf loses no case, and deciding it can only add to the loss. So a stocking that cannot beat the best
 * even while the other undecided shelves lose nothing, and cost their least, can be ruled out. That raises the least
 * that its own shelf can cost, which rules out more.
 */
export function searchEveryChoice(losses: Losses, aim: Aim, start: Found, work: number, check: () => void): Found {
  const { shelves } = losses;
  const end = losses.work + work;
  let best = start;
  const leastLoss = shelves.map(({ stockings }) => stockings.reduce((least, { loss }) => Math.min(least, loss), 0));

  function visit(open: { shelf: number; places: number[] }[]): void {
    check();
    if (open.length === 0) {
      if (beats(aim, losses, best)) best = copyOf(losses);
      return;
    }
    const costOf = (shelf: number, place: number) => shelves[shelf].stockings[place].cost;
    const leastCost = ({ shelf, places }: (typeof open)[number]) =>
      places.reduce((least, place) => Math.min(least, costOf(shelf, place)), Infinity);
    let cost = open.reduce((total, each) => total + leastCost(each), losses.cost);
    const loss = open.reduce((total, { shelf }) => total + leastLoss[shelf], losses.loss);

    const narrowed = [];
    for (const each of open) {
      const { shelf, places } = each;
      const changes = losses.changesOf(shelf, places[0], places[places.length - 1]);
      const others = cost - leastCost(each);
      const hopeful = places.filter((place) => {
        const totals = {
          cost: others + costOf(shelf, place),
          loss: loss - leastLoss[shelf] + changes[place - places[0]],
        };
        return beats(aim, totals, best);
      });
      if (hopeful.length === 0) return;
      narrowed.push({ shelf, places: hopeful });
      cost = others + leastCost({ shelf, places: hopeful });
    }

    const [{ shelf, places }, ...rest] = narrowed;
    for (const place of places) {
      if (losses.work > end) break;
      losses.choose(shelf, place);
      visit(rest);
    }
    losses.choose(shelf, -1);
  }

  shelves.forEach((_, shelf) => losses.choose(shelf, -1));
  const spread = ({ stockings }: (typeof shelves)[number]) =>
    Math.abs(stockings[stockings.length - 1].cost - stockings[0].cost) / stockings.length;
  // The dearest sets are decided first, as they move the bound most.
  visit(
    shelves
      .map(({ stockings }, shelf) => ({ shelf, places: [...stockings.keys()] }))
      .sort((a, b) => spread(shelves[b.shelf]) - spread(shelves[a.shelf])),
  );
  return best;
}
