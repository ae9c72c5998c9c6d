import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { type Choice, type Group, slope } from "./relaxation.ts";
import { firstPassing } from "../search.ts";

/** A group's departure from the relaxed choice, linked to the departures made before it. */
export interface Change {
  group: number;
  choice: Choice;
  earlier: Change | null;
}

interface Basket {
  cost: number;
  benefit: number;
  changes: Change | null;
}

/** A group to open, with the best rates on offer among the groups that come after it. */
interface Stage {
  group: number;
  /** The most benefit that more money can buy, for each unit. */
  gain: number;
  /** The least benefit that freeing money gives up, for each unit. */
  loss: number;
}

const mostBaskets = 3_000_000;

/**
 * The changes that turn the relaxed choice into the best one: dynamic programming over an expanding core, after
 * Pisinger. Groups are opened starting with those nearest the margin. A basket, which may be over the budget for now,
 * is kept only while no other gives as much for as little, and while the unopened groups could still make it the best.
 * Few groups are near the margin, so the baskets run out long before the groups do.
 */
export function bestChanges(
  groups: readonly Group[],
  relaxed: readonly Choice[],
  capacity: number,
  unit: number,
  check: () => void,
): Change | null {
  let best: Basket = {
    cost: sumOf(relaxed, (choice) => choice.cost),
    benefit: sumOf(relaxed, (choice) => choice.benefit),
    changes: null,
  };
  // Sums of the same benefits in another order differ by about this much.
  const rounding = 1e-13 * sumOf(relaxed, (choice) => Math.abs(choice.benefit));
  let baskets = [best];

  const isBetter = (cost: number, benefit: number) =>
    cost <= capacity && (benefit > best.benefit + rounding || (benefit >= best.benefit - rounding && cost < best.cost));

  const changed = (basket: Basket, group: number, choice: Choice): Basket => ({
    cost: basket.cost + (choice.cost - relaxed[group].cost),
    benefit: basket.benefit + (choice.benefit - relaxed[group].benefit),
    changes: { group, choice, earlier: basket.changes },
  });

  /** Many baskets mean that the best so far wastes money. One change in an unopened group may fill a basket exactly. */
  function topUp(group: number): void {
    for (const choice of groups[group].choices) {
      const room = capacity - (choice.cost - relaxed[group].cost);
      const fitting = firstPassing(0, baskets.length, baskets.length / 2, (i) => baskets[i].cost > room);
      const basket = fitting > 0 ? changed(baskets[fitting - 1], group, choice) : null;
      if (basket && isBetter(basket.cost, basket.benefit)) best = basket;
    }
  }

  const stages = stagesOf(groups, relaxed);
  let topUpAt = 100;
  for (const [opened, { group, gain, loss }] of stages.entries()) {
    if (baskets.length > topUpAt) {
      for (const unopened of stages.slice(opened)) topUp(unopened.group);
      topUpAt = 2 * baskets.length;
    }
    const reach = (cost: number, benefit: number, limit: number) =>
      benefit + (limit - cost) * (cost <= limit ? gain : loss);
    const couldWin = (cost: number, benefit: number) =>
      reach(cost, benefit, capacity) > best.benefit + rounding ||
      reach(cost, benefit, best.cost - unit) >= best.benefit - rounding;

    let next: Basket[] = [];
    for (const choice of groups[group].choices) {
      check();
      const moved: Basket[] = [];
      for (const basket of baskets) {
        const cost = basket.cost + (choice.cost - relaxed[group].cost);
        const benefit = basket.benefit + (choice.benefit - relaxed[group].benefit);
        if (!couldWin(cost, benefit)) continue;
        const kept = choice === relaxed[group] ? basket : changed(basket, group, choice);
        if (isBetter(cost, benefit)) best = kept;
        moved.push(kept);
      }
      next = undominated(next, moved, rounding);
    }
    baskets = next;
    if (baskets.length === 0) break;
    if (baskets.length > mostBaskets) {
      throw new Refusal("Too many purchases are equally good to find the very best for this budget. Round the prices.");
    }
  }
  return best.changes;
}

/** Takes in turn the group with the best step up and the one with the least painful step down. */
function stagesOf(groups: readonly Group[], relaxed: readonly Choice[]): Stage[] {
  const rates = groups.flatMap(({ hull }, group): Stage[] => {
    if (hull.length === 1) return [];
    const at = hull.indexOf(relaxed[group]);
    const gain = at + 1 < hull.length ? slope(hull[at], hull[at + 1]) : 0;
    return [{ group, gain, loss: at > 0 ? slope(hull[at - 1], hull[at]) : Number.MAX_VALUE }];
  });
  const byGain = rates.toSorted((a, b) => b.gain - a.gain);
  const byLoss = rates.toSorted((a, b) => a.loss - b.loss);
  const order = [...new Set(byGain.flatMap((rate, rank) => [rate, byLoss[rank]]))];

  const stages: Stage[] = [];
  let [gain, loss] = [0, Number.MAX_VALUE];
  for (const rate of order.toReversed()) {
    stages.push({ group: rate.group, gain, loss });
    gain = Math.max(gain, rate.gain);
    loss = Math.min(loss, rate.loss);
  }
  return stages.reverse();
}

/** Merges two lists that rise in cost, dropping each basket that costs more than another for no more benefit. */
function undominated(a: Basket[], b: Basket[], rounding: number): Basket[] {
  if (a.length === 0 || b.length === 0) return a.length === 0 ? b : a;
  const merged: Basket[] = [];
  for (let i = 0, j = 0, highest = -Infinity; i < a.length || j < b.length;) {
    const takesA =
      j === b.length ||
      (i < a.length && (a[i].cost < b[j].cost || (a[i].cost === b[j].cost && a[i].benefit >= b[j].benefit)));
    const basket = takesA ? a[i++] : b[j++];
    if (basket.benefit <= highest + rounding) continue;
    merged.push(basket);
    highest = basket.benefit;
  }
  return merged;
}
