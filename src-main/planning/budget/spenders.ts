import { sumOf } from "../../../src-shared/sums.ts";
import { leastLossForCostOf } from "../../solver/cases/aim.ts";
import { chooseStockings } from "../../solver/cases/choose.ts";
import { budgetChooser } from "../../solver/knapsack/knapsack.ts";
import type { Caseload } from "../cases/caseload.ts";
import { shelfOf, type Weights } from "../cases/shelf.ts";
import { shortageCostOf, type Choice } from "./choices.ts";
import type { Need } from "./needs.ts";

/** For each of some rising amounts in cents, one choice for each group. */
export type Spender = (amounts: readonly number[]) => Choice[][];

/** Removes the most shortage cost, exactly. */
export function spenderByShortages(choices: readonly Choice[][], check: () => void): Spender {
  const options = choices.map((ofGroup) =>
    ofGroup.map((choice) => ({
      cost: choice.cents / 100,
      benefit: shortageCostOf(ofGroup[0]) - shortageCostOf(choice),
    })),
  );
  const choose = budgetChooser(options, check);
  return (amounts) => amounts.map((cents) => choose(cents / 100).map((place, group) => choices[group][place]));
}

/** Completes the most cases. With `byCost`, each counts for its shortage cost. A use in no case is a case of its own. */
export function spenderByCases(
  caseload: Caseload,
  needs: readonly Need[],
  choices: readonly Choice[][],
  byCost: boolean,
  check: () => void,
): Spender {
  const shelves = needs.map(({ group, cents }, place) => {
    const weights = group.sets.map(({ name, shortageCost }, side): Weights => {
      const worth = byCost ? shortageCost : 1;
      const outside = caseload.outsideShareOf(name) * worth * caseload.years;
      return { cost: cents[side], worth, besides: ({ shortagesPerYear }) => outside * shortagesPerYear };
    });
    return shelfOf(caseload, group, choices[place], weights);
  });
  const held = sumOf(shelves, ({ stockings }) => stockings[0].cost);
  return (amounts) => {
    const aims = amounts.map((cents) => leastLossForCostOf(held + cents));
    return chooseStockings(shelves, caseload.count, aims, check).map(({ chosen }) =>
      choices.map((ofGroup, group) => ofGroup[chosen[group]]),
    );
  };
}
