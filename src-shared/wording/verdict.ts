import { listed, type Format } from "../format.ts";
import type { Backtest, BacktestScore } from "../model/evidence.ts";
import { meetsTarget } from "../target.ts";
import type { Standing } from "../trials.ts";

export interface Verdict {
  /** The score of the estimate that the plan uses. */
  own: BacktestScore;
  kept: boolean;
  /** The answer to "can I trust this plan?", in one sentence. */
  headline: string;
  /** For the curious. */
  sentences: string[];
}

export const standingLabels: Record<Standing, string> = {
  met: "on target",
  near: "just missed",
  missed: "missed",
};

/** "16% more sets than", "as many sets as". */
function against(ratio: number, format: Format): string {
  const gap = Math.round(Math.abs(ratio - 1) * 100) / 100;
  return gap === 0 ? "as many sets as" : `${format.percent(gap)} ${ratio > 1 ? "more" : "fewer"} sets than`;
}

/** The highest of a score's targets, which decides how many digits its service needs. */
export const highestTarget = ({ byTarget }: Pick<BacktestScore, "byTarget">): number =>
  byTarget.reduce((highest, { target }) => Math.max(highest, target), 0);

export const missedTargets = ({ byTarget }: Pick<BacktestScore, "byTarget">) =>
  byTarget.filter(({ fillRate, target }) => !meetsTarget(fillRate, target));

const keepsCases = ({ complete, total, target }: NonNullable<Backtest["cases"]>) =>
  meetsTarget(complete / total, target);

/** Set types that share a target are judged together, and never make up for those with another. */
function headlineOf(own: BacktestScore, { contradicted, cases, objective }: Backtest, format: Format): string {
  const { byTarget, kept } = own;
  const plan = objective === "cost" ? "a plan for service (not for the lowest cost)" : "the plan";
  const would = `On your own past, ${plan} would have`;
  if (contradicted) return "Not yet: this test assumes the same turnaround as the plan, so put that right first.";
  if (cases) {
    const { target, complete, total } = cases;
    const completed = `completing ${format.service(complete / total, target)} of them`;
    return `${would} ${keepsCases(cases) ? "met" : "missed"} its ${format.percent(target)} target for cases, ${completed}.`;
  }
  if (byTarget.length === 1) {
    const [{ target, fillRate }] = byTarget;
    const served = `serving ${format.service(fillRate, target)} of uses`;
    return `${would} ${kept ? "met" : "missed"} its ${format.percent(target)} target, ${served}.`;
  }
  const targets = (some: typeof byTarget) => listed(some.map(({ target }) => format.percent(target)));
  if (kept) return `${would} met its targets of ${targets(byTarget)}.`;
  const missed = missedTargets(own);
  const misses = missed.map(
    ({ target, fillRate, setTypes }) =>
      `the ${format.percent(target)} target of ${format.count(setTypes, "set type")} (${format.service(fillRate, target)} served)`,
  );
  const met = byTarget.filter((each) => !missed.includes(each));
  return `${would} missed ${listed(misses, 3)}${met.length > 0 ? `, and met ${targets(met)} for the others` : ""}.`;
}

/** Whether the plan would have kept its promise. Null when nothing could be tested. */
export function backtestVerdict(backtest: Backtest, format: Format): Verdict | null {
  const { methods, estimate, testWeeks, cases } = backtest;
  const own = methods.find(({ method }) => method === estimate);
  if (!own || own.trials === 0) return null;
  const service = (fillRate: number) => format.service(fillRate, highestTarget(own));
  const promised = own.promisedFillRate === null ? "" : `promised to serve ${service(own.promisedFillRate)} and `;
  // What is owned today is left out: the log was made with those sets, so they can hardly fail on it.
  const rival = methods
    .filter(({ method, trials }) => method !== estimate && method !== "owned" && trials === own.trials)
    .filter((other) => (other.kept || other.fillRate >= own.fillRate) && other.onTarget >= own.onTarget)
    .filter((other) => other.sets < own.sets)
    .sort((a, b) => a.sets - b.sets)
    .at(0);

  const served = `The plan ${promised}served ${service(own.fillRate)} of uses in weeks that it had not seen.`;
  const onTarget =
    `Of ${format.count(own.trials, "trial")}, ${own.trials === 1 ? "" : "each "}one set type over ${format.count(testWeeks, "week")}, ` +
    `${format.whole(own.onTarget)} met the ${cases ? "floor" : "target"}.`;
  const headline = headlineOf(own, backtest, format);
  // Hindsight and the other methods aim at the floor alone, so their sets do not compare with a plan for cases.
  if (cases) return { own, kept: keepsCases(cases), headline, sentences: [served, onTarget] };
  const rivalry = rival
    ? `"${rival.label}" met it at least as often with ${against(rival.sets / own.sets, format)} the plan.`
    : "No other estimate or rule of thumb met it as often with fewer sets.";
  const took = `It took ${against(own.setsRatio, format)} perfect hindsight would have.`;
  return { own, kept: own.kept, headline, sentences: [served, took, onTarget, rivalry] };
}

/** How the test was run. */
export const backtestMethodSentence = ({ historyWeeks, testWeeks, periods }: Backtest, format: Format): string =>
  `Each plan saw ${historyWeeks} weeks and was tried on the next ${testWeeks}, over ${format.count(periods.length, "period")}.`;
