export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** A figure that is not known adds nothing. */
export function sumOf<Item>(items: ArrayLike<Item>, figure: (item: Item, index: number) => number | null): number {
  let total = 0;
  for (let i = 0; i < items.length; i++) total += figure(items[i], i) ?? 0;
  return total;
}
