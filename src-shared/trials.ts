// A backtest's trials, as one method fared in them.

import type { BacktestMethod, BacktestTrial } from "./model/evidence.ts";
import { sumOf } from "./sums.ts";
import { meetsTarget } from "./target.ts";

export const outcomesOf = (trials: readonly BacktestTrial[], method: BacktestMethod) =>
  trials.flatMap(({ results, ...trial }) => (results[method] ? { ...trial, ...results[method] } : []));

export const shortagesIn = ({ fillRate, uses }: { fillRate: number; uses: number }): number =>
  Math.round((1 - fillRate) * uses);

/** `near` is a miss by one shortage, or with no more than twice the shortages that the target allows. */
export type Standing = "met" | "near" | "missed";

export interface SetOutcome {
  set: string;
  target: number;
  uses: number;
  shortages: number;
  fillRate: number;
  standing: Standing;
}

/** Each set type over all of its trials, against its own target. Those furthest past it come first. */
export function outcomesBySet(trials: readonly BacktestTrial[], method: BacktestMethod): SetOutcome[] {
  const bySet = Map.groupBy(outcomesOf(trials, method), ({ set }) => set);
  const beyond = ({ shortages, target, uses }: SetOutcome) => shortages - (1 - target) * uses;
  return Array.from(bySet, ([set, own]): SetOutcome => {
    const [{ target }] = own;
    const [uses, shortages] = [sumOf(own, (one) => one.uses), sumOf(own, shortagesIn)];
    const isNear = [shortages - 1, shortages / 2].some((fewer) => meetsTarget(1 - fewer / uses, target));
    const fillRate = 1 - shortages / uses;
    const standing = meetsTarget(fillRate, target) ? "met" : isNear ? "near" : "missed";
    return { set, target, uses, shortages, fillRate, standing };
  }).sort((a, b) => beyond(b) - beyond(a));
}
