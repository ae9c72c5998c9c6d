import type { Format } from "../format.ts";
import type { Backtest, BacktestScore } from "../model/evidence.ts";
import { meetsTarget } from "../target.ts";

export interface Verdict {
  /** The score of the estimate that the plan uses. */
  own: BacktestScore;
  kept: boolean;
  headline: string;
  sentences: string[];
}

/** "16% more sets than", "as many sets as". */
function against(ratio: number, format: Format): string {
  const gap = Math.round(Math.abs(ratio - 1) * 100) / 100;
  return gap === 0 ? "as many sets as" : `${format.percent(gap)} ${ratio > 1 ? "more" : "fewer"} sets than`;
}

/** Whether the plan would have kept its promise. Null when nothing could be tested. */
export function backtestVerdict({ methods, estimate, target, testWeeks }: Backtest, format: Format): Verdict | null {
  const own = methods.find(({ method }) => method === estimate);
  if (!own || own.trials === 0) return null;
  const kept = meetsTarget(own.fillRate, target);
  const promised =
    own.promisedFillRate === null ? "" : `promised to serve ${format.service(own.promisedFillRate)} and `;
  // What is owned today is left out: the log was made with those sets, so they can hardly fail on it.
  const rival = methods
    .filter(({ method, trials }) => method !== estimate && method !== "owned" && trials === own.trials)
    .filter((other) => other.fillRate >= Math.min(target, own.fillRate) && other.onTarget >= own.onTarget)
    .filter((other) => other.sets < own.sets)
    .sort((a, b) => a.sets - b.sets)
    .at(0);

  return {
    own,
    kept,
    headline: `On your own past, the plan would have ${kept ? "met" : "missed"} its ${format.percent(target)} target.`,
    sentences: [
      `It ${promised}served ${format.service(own.fillRate)} of uses in weeks that it had not seen.`,
      `It took ${against(own.setsRatio, format)} perfect hindsight would have.`,
      `Of ${format.count(own.trials, "trial")}, ${own.trials === 1 ? "" : "each "}one set type over ${format.count(testWeeks, "week")}, ` +
        `${format.whole(own.onTarget)} met the target.`,
      rival
        ? `"${rival.label}" met it at least as often with ${against(rival.sets / own.sets, format)} the plan.`
        : "No other estimate or rule of thumb met it as often with fewer sets.",
    ],
  };
}
