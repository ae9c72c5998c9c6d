import type { PairPlan, Service, SetPlan } from "../../../src-shared/model/plan.ts";
import type { SetModel } from "../model/set-model.ts";

/** What is decided as one: a set type alone, or a linked pair. Each list has one entry for each member. */
export interface Group {
  models: SetModel[];
  /** The recommended usable stocks. */
  stocks: number[];
  sets: SetPlan[];
  pair: PairPlan | null;
  /** Service at any usable stocks. */
  serviceAt: (stocks: readonly number[]) => Service[];
  /** The fewest usable sets that may be recommended: the minimum and, under the lowest cost, enough for an own target. */
  least: number[];
  /** The same group, recommended at other usable stocks, with what decided each. */
  at: (stocks: readonly number[], decidedBy: readonly SetPlan["decidedBy"][]) => Group;
  /** Whether the yearly cost of shortages at these stocks is surely above an amount, judged without solving them. */
  surelyCostsOver?: (stocks: readonly number[], amount: number) => boolean;
}

/** Today's usable stocks. A member that is not counted stands at its recommended stock. */
export const stocksToday = ({ models, stocks }: Pick<Group, "models" | "stocks">): number[] =>
  models.map(({ terms }, side) => terms.usable ?? stocks[side]);
