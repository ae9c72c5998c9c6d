import type { BacktestMethod } from "../../../src-shared/model/evidence.ts";
import type { Estimate } from "../../../src-shared/model/fields.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { estimateLabels } from "../../../src-shared/wording/labels.ts";
import { estimateDemand } from "../../demand/estimate.ts";
import type { History } from "../../demand/history.ts";
import { createChain } from "../../solver/chain.ts";
import { smallestStock } from "../../solver/optimum.ts";
import { fewestSets } from "../../solver/replay.ts";
import type { Terms } from "../terms.ts";

/** All that a method may know: the past, and the terms that the set type is planned with. */
export interface Situation {
  past: History;
  name: string;
  terms: Terms;
  hiddenDemand: boolean;
  check: () => void;
}

export interface Method {
  method: BacktestMethod;
  label: string;
  /** Null where the method has no answer. */
  choose: (situation: Situation) => { stock: number; promisedFillRate: number | null } | null;
}

const runNames = ["day", ...["two", "three", "four", "five", "six"].map((days) => `${days} days running`)];

/** The ways of choosing a stock that a backtest compares, in the order in which they are shown. */
export const methodsFor = (daysAway: number): Method[] => [
  byEstimate("weekday"),
  byEstimate("observed"),
  byEstimate("poisson"),
  byRule("twice-mean", "Twice the average day", ({ past, name }) => {
    const { total, counts } = past.series(name);
    return Math.ceil((2 * total) / counts.length);
  }),
  byRule("twice-peak", "Twice the busiest day", ({ past, name }) => 2 * fewestSets(past.series(name).counts, 0, 1)),
  byRule("busiest-run", `Busiest ${runNames[daysAway]}`, ({ past, name, terms }) =>
    fewestSets(past.series(name).counts, terms.daysAway, 1),
  ),
  byRule("owned", "What you own today", ({ terms }) => terms.usable),
];

function byRule(method: BacktestMethod, label: string, rule: (situation: Situation) => number | null): Method {
  return {
    method,
    label,
    choose(situation) {
      const stock = rule(situation);
      return stock === null ? null : { stock, promisedFillRate: null };
    },
  };
}

function byEstimate(estimate: Estimate): Method {
  return {
    method: estimate,
    label: estimateLabels[estimate],
    choose({ past, name, terms: { daysAway, target, usable }, hiddenDemand, check }) {
      try {
        const { cycle } = estimateDemand(past, name, { estimate, daysAway, censoredAt: hiddenDemand ? usable : null });
        const chain = createChain({ demand: cycle, daysAway }, check);
        const stock = smallestStock(chain, target);
        return { stock, promisedFillRate: chain.service(stock).fillRate };
      } catch (error) {
        // A target of 100% is out of one estimate's reach and within another's. The others are still worth comparing.
        if (error instanceof Refusal) return null;
        throw error;
      }
    },
  };
}
