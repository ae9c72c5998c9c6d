import {
  outcomes,
  type Appraisal,
  type Estimate,
  type Outcome,
  type RecordCheck,
} from "../../../src-shared/model/budget.ts";
import type { OutcomeShares, Settings } from "../../../src-shared/model/settings.ts";
import { sumOf } from "../../../src-shared/sums.ts";

export interface Investment {
  cost: number;
  upkeepPerYear: number;
  lifeYears: number;
  /** The cases a year that no longer lack a set, and what they would cost were every one cancelled. */
  avoidedPerYear: number;
  savedPerYear: number;
}

const perOutcome = <Value>(make: (outcome: Outcome) => Value) =>
  Object.fromEntries(outcomes.map((outcome) => [outcome, make(outcome)])) as Record<Outcome, Value>;

/** What 1 at the end of each year is worth today. */
const annuity = (rate: number, years: number) => (rate === 0 ? years : (1 - (1 + rate) ** -years) / rate);

export function appraise(investment: Investment, settings: Settings): Appraisal {
  const { cost, avoidedPerYear, savedPerYear } = investment;
  const { delayCost, rushCost, shortageCost, discountRate } = settings;
  // These are rounded as they are printed, so that a reader can do the sums again.
  const upkeepPerYear = Math.round(investment.upkeepPerYear);
  const lifeYears = Math.round(10 * investment.lifeYears) / 10;
  const average = avoidedPerYear > 1e-9 ? savedPerYear / avoidedPerYear : shortageCost;
  const cancelled = Math.abs(average - shortageCost) < 0.5 ? shortageCost : Math.round(average);
  const costOfEach = { delayed: delayCost, rushed: rushCost, cancelled };

  const estimate = (shares: OutcomeShares): Estimate => {
    const each = perOutcome((outcome) => {
      const avoided = shares[outcome] * avoidedPerYear;
      return {
        share: shares[outcome],
        avoidedPerYear: avoided,
        benefitPerYear: Math.round(avoided * costOfEach[outcome]),
      };
    });
    const benefitPerYear = sumOf(outcomes, (outcome) => each[outcome].benefitPerYear) - upkeepPerYear;
    return {
      outcomes: each,
      benefitPerYear,
      paybackYears: benefitPerYear * lifeYears >= cost ? cost / benefitPerYear : null,
      netPresentValue: Math.round(benefitPerYear * annuity(discountRate, lifeYears) - cost),
    };
  };
  const [low, high] = [settings.lowOutcomes, settings.highOutcomes]
    .map(estimate)
    .sort((a, b) => a.benefitPerYear - b.benefitPerYear);
  return { low, high, costOfEach, upkeepPerYear, lifeYears, discountRate };
}

/** More than twice the record, and by more than one quiet year would explain. */
const isFarAbove = (modelled: number, recorded: number) => modelled > 2 * recorded + 3;

/** Holds the model's figures for today against each figure that the hospital has entered. */
export function checkRecord(lackingPerYear: number, settings: Settings): RecordCheck[] {
  const records = {
    delayed: settings.recordedDelays,
    rushed: settings.recordedFlashCycles,
    cancelled: settings.recordedCancellations,
  };
  return outcomes.flatMap((outcome): RecordCheck | [] => {
    const recorded = records[outcome];
    if (recorded === null) return [];
    const [low, high] = [settings.lowOutcomes, settings.highOutcomes]
      .map((shares) => shares[outcome] * lackingPerYear)
      .sort((a, b) => a - b);
    const farAbove = isFarAbove(low, recorded) ? "both" : isFarAbove(high, recorded) ? "high" : null;
    return { outcome, recorded, low, high, farAbove };
  });
}
