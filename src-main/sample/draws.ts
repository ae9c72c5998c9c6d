import { sumOf } from "../../src-shared/sums.ts";

export function drawWeighted<Item>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
  random: () => number,
): Item {
  let left = random() * sumOf(items, weightOf);
  return items.find((item) => (left -= weightOf(item)) < 0) ?? items[0];
}

/** A log-normal draw: as often above the median as below it, with a longer tail above. */
export function drawAround(median: number, spread: number, random: () => number): number {
  const normal = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return median * Math.exp(spread * normal);
}
