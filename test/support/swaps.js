// What suggested swaps really save, on later years of a generated hospital, by the plain shelf.
import { fewestFor } from "./plain-shelf.js";

export function withChanges(blocks, changes) {
  const to = (block) => changes.find(({ block: name, from }) => name === block.surgeon && from === block.weekday)?.to;
  return blocks.map((block) => ({ ...block, weekday: to(block) ?? block.weekday }));
}

/** The price of the stock that serves 99% of each set type's uses over later years, at 4 hours. */
export function laterPrice(generated, changes, years) {
  const needed = fewestFor(generated.later(years, { blocks: withChanges(generated.blocks, changes) }).uses, 0.99, 4);
  return generated.setTypes.reduce((total, { name, price }) => total + price * (needed.get(name) ?? 0), 0);
}

/** As shares of the price of the stock. */
export function savedAndClaimed(generated, moves, years = 4) {
  const before = laterPrice(generated, [], years);
  const changes = moves.flatMap((move) => move.changes);
  return {
    saved: 1 - laterPrice(generated, changes, years) / before,
    claimed: moves.reduce((total, move) => total + move.priceSaved, 0) / before,
  };
}
