import type { BacktestMethod } from "../../../src-shared/model/evidence.ts";
import { estimate as estimates } from "../../../src-shared/model/fields.ts";
import type { Assumptions } from "../../../src-shared/model/settings.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { estimateLabels } from "../../../src-shared/wording/labels.ts";
import type { Series } from "../../demand/history.ts";
import { planAlone } from "../stocks/alone.ts";
import type { SetModel } from "../model/set-model.ts";

/** All that a method may know of a set type: its past. */
export interface Past {
  series: Series;
  /** The fewest sets that served every use of the past, and the fewest that met the target on it. */
  mostOut: number;
  fewest: number;
  /** Its model from the past alone, with some settings changed. */
  modelWith: (change: Partial<Assumptions>) => SetModel;
}

export interface Method {
  method: BacktestMethod;
  label: string;
  /** Null where the method has no answer. */
  choose: (past: Past) => { stock: number; promisedFillRate: number | null } | null;
}

const byRule = (method: BacktestMethod, label: string, rule: (past: Past) => number): Method => ({
  method,
  label,
  choose: (past) => ({ stock: rule(past), promisedFillRate: null }),
});

function byPlan(method: BacktestMethod, label: string, change: Partial<Assumptions>): Method {
  return {
    method,
    label,
    choose({ modelWith }) {
      try {
        const { stocks, sets } = planAlone(modelWith(change));
        return { stock: stocks[0], promisedFillRate: sets[0].fillRate };
      } catch (error) {
        // A target of 100% is out of one estimate's reach and within another's. The others are still worth comparing.
        if (error instanceof Refusal) return null;
        throw error;
      }
    },
  };
}

const doubling = [
  byRule("twice-mean", "Twice the average day", ({ series }) => Math.ceil((2 * series.total) / series.counts.length)),
  byRule("twice-peak", "Twice the busiest day", ({ series }) => 2 * series.counts.reduce((a, b) => Math.max(a, b))),
];

const runNames = ["day", ...["two", "three", "four", "five", "six"].map((days) => `${days} days running`)];

/** The ways of choosing a stock that a backtest compares, in the order in which they are shown. */
export function methodsFor({ turnaround, daysAway, estimate }: Assumptions): Method[] {
  if (turnaround === null) {
    return [
      ...estimates.options.map((each) => byPlan(each, estimateLabels[each], { estimate: each })),
      ...doubling,
      byRule("busiest-run", `Busiest ${runNames[daysAway]}`, ({ mostOut }) => mostOut),
    ];
  }
  return [
    byPlan(estimate, "Planned by the hour", {}),
    byPlan("by-day", "Planned by the day, with sets back overnight", { turnaround: null, daysAway: 0 }),
    ...doubling,
    byRule("busiest-run", "The most sets ever out at once", ({ mostOut }) => mostOut),
    byRule("past-fewest", "The fewest that met the target in the past", ({ fewest }) => fewest),
  ];
}
