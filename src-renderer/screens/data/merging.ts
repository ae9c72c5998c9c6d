import type { SetType } from "../../../src-shared/model/set-type.ts";
import { sumOf } from "../../../src-shared/sums.ts";

/** What the parts of a merge leave open: which price holds, and how many are owned where only some were counted. */
export function openInMerge(parts: readonly SetType[]) {
  const prices = [...Map.groupBy(parts, ({ price }) => price)].flatMap(([price, priced]) =>
    price === null ? [] : { price, names: priced.map(({ name }) => name) },
  );
  const uncounted = parts.filter(({ owned }) => owned === null).map(({ name }) => name);
  const isPartial = uncounted.length > 0 && uncounted.length < parts.length;
  return {
    prices: prices.length > 1 ? prices : null,
    partial: isPartial ? { uncounted, counted: sumOf(parts, ({ owned }) => owned ?? 0) } : null,
  };
}
