import { toDay, weekdayOf, type Period } from "../../../src-shared/days.ts";
import type { Backtest, BacktestOptions, BacktestScore, BacktestTrial } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import type { Task } from "../../../src-shared/task.ts";
import { outcomesOf, shortagesIn } from "../../../src-shared/trials.ts";
import { createCalendar, type Span } from "../../demand/calendar.ts";
import { createHistory } from "../../demand/history.ts";
import { fillRateOf } from "../../solver/chain/chain.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { mapWatched, stage } from "../watch.ts";
import { caseTrial, type CaseTrial } from "./case-trials.ts";
import { contradictionOf } from "./contradiction.ts";
import { methodsFor, type Method } from "./methods.ts";
import { timeNotices } from "./replay-notices.ts";
import { factsOf, FEWEST_USES, trialRunner } from "./trials.ts";
import { chosenSpan } from "./walk-log.ts";

/** Every trial is kept for the screen, so only the latest periods are run beyond this many. */
const MOST_TRIALS = 100_000;
const LABEL = "Replaying the past";

/** Plans from some weeks of the log, replays the weeks that followed from a full shelf, and moves on by those. */
export async function backtest(hospital: Hospital, options: BacktestOptions, task: Task): Promise<Backtest> {
  const { settings, log, setTypes } = hospital;
  const span = chosenSpan(hospital);
  if (!span) throw new Refusal("There is no use to test the plan on. Import a log, or widen the period.");
  const shelves = shelvesOf(hospital);
  const possible = testPeriods(span, hospital, options);
  const periods = possible.slice(-Math.ceil(MOST_TRIALS / Math.max(1, setTypes.length)));
  const methods = methodsFor(settings);

  const contradicted = (await contradictionOf(hospital, task)) !== null;
  const stageOf = (index: number) => stage(task, LABEL, index, periods.length + 1);
  const windows = { span, periods, historyWeeks: options.historyWeeks };
  const isForCases = settings.objective === "cases";
  const target = isForCases ? settings.caseFloor : settings.target;
  const forService: Hospital = { ...hospital, settings: { ...settings, objective: "service", target } };
  const facts = await mapWatched(setTypes, LABEL, stageOf(0), (each) => factsOf(forService, shelves, each, windows));
  let trials: BacktestTrial[] = [];
  const caseTrials: CaseTrial[] = [];
  for (const [index, period] of periods.entries()) {
    const ofPeriod = facts.flatMap((ofSetType) => ofSetType[index] ?? []);
    if (ofPeriod.length === 0) continue;
    const whole = isForCases ? await caseTrial(hospital, period, options.historyWeeks, stageOf(index + 1)) : null;
    if (whole) caseTrials.push(whole);
    const tried = methods.map((each) => (whole && each.method === settings.estimate ? { ...each, ...whole } : each));
    trials = trials.concat(await mapWatched(ofPeriod, LABEL, stageOf(index + 1), trialRunner(forService, tried)));
  }
  if (trials.length === 0) {
    throw new Refusal(
      `There is nothing to test: no set type has ${FEWEST_USES} uses in ${options.historyWeeks} weeks ` +
        `and another in the ${options.testWeeks} that follow.`,
    );
  }

  trials.sort((a, b) => compareNames(a.set, b.set) || a.period.from.localeCompare(b.period.from));
  const ownedLabel = hospital.countChanges?.length ? "What you owned at the time" : "What you own today";
  const scores = [...methods, { method: "owned", label: ownedLabel } as const].map((method) => score(method, trials));
  const whole = createHistory(log, { ...settings, from: toDay(span.first), to: toDay(span.last) });
  const notices = [...whole.notices, ...timeNotices(hospital, shelves, span), ...caveats(hospital, scores, trials)];
  if (periods.length < possible.length) {
    notices.push(`With this many set types, only the latest ${periods.length} of ${possible.length} periods are run.`);
  }
  return {
    ...options,
    target,
    estimate: settings.estimate,
    objective: settings.objective,
    turnaround: turnaroundOf(null, settings),
    contradicted,
    cases: casesOver(caseTrials, settings.caseTarget),
    periods,
    methods: scores.filter((each) => each.trials > 0),
    trials,
    notices,
  };
}

/** Whole weeks from the first Monday. A week is whole once the log reaches its last open day. */
function testPeriods(span: Span, { settings }: Hospital, { historyWeeks, testWeeks }: BacktestOptions): Period[] {
  const monday = span.first + ((7 - weekdayOf(span.first)) % 7);
  const weeks = Math.max(0, Math.floor((createCalendar(settings).openFrom(span.last + 1) - monday) / 7));
  if (weeks < historyWeeks + testWeeks) {
    const source = settings.from === null && settings.to === null ? "The log has" : "The dates chosen cover";
    throw new Refusal(
      `A backtest needs ${historyWeeks + testWeeks} whole weeks of use: ${historyWeeks} to plan from and ` +
        `${testWeeks} to test on. ${source} ${weeks}. Add more history, or choose fewer weeks.`,
    );
  }
  return Array.from({ length: Math.floor((weeks - historyWeeks) / testWeeks) }, (_, index) => {
    const start = monday + 7 * (historyWeeks + index * testWeeks);
    return { from: toDay(start), to: toDay(start + 7 * testWeeks - 1) };
  });
}

function casesOver(trials: readonly CaseTrial[], target: number): Backtest["cases"] {
  const total = sumOf(trials, (trial) => trial.total);
  return total === 0 ? null : { target, total, complete: sumOf(trials, (trial) => trial.complete) };
}

/** Fill rates are over all uses, so a busy set type counts for more than a rare one. */
function score({ method, label }: Pick<Method, "method" | "label">, trials: BacktestTrial[]): BacktestScore {
  const outcomes = outcomesOf(trials, method);
  const fillRateOver = (some: typeof outcomes) =>
    fillRateOf(
      sumOf(some, shortagesIn),
      sumOf(some, (one) => one.uses),
    );
  const promised = sumOf(outcomes, ({ promisedFillRate, uses }) => (promisedFillRate ?? 0) * uses);
  const sets = sumOf(outcomes, ({ stock }) => stock);
  const byTarget = Array.from(
    Map.groupBy(outcomes, ({ target }) => target),
    ([target, some]) => ({ target, fillRate: fillRateOver(some), setTypes: new Set(some.map(({ set }) => set)).size }),
  ).sort((a, b) => b.setTypes - a.setTypes || a.target - b.target);
  return {
    method,
    label,
    trials: outcomes.length,
    onTarget: outcomes.filter(({ fillRate, target }) => meetsTarget(fillRate, target)).length,
    shortages: sumOf(outcomes, shortagesIn),
    sets,
    promisedFillRate: outcomes.some(({ promisedFillRate }) => promisedFillRate !== null)
      ? promised / sumOf(outcomes, ({ uses }) => uses)
      : null,
    fillRate: fillRateOver(outcomes),
    setsRatio: sets / sumOf(outcomes, ({ hindsight }) => hindsight),
    byTarget,
    kept: byTarget.every(({ fillRate, target }) => meetsTarget(fillRate, target)),
  };
}

/** Where the test differs from the plan, or one method's figures from the others'. */
function caveats({ settings, setTypes }: Hospital, scores: BacktestScore[], trials: BacktestTrial[]): string[] {
  const notices = [];
  if (settings.objective === "cost") {
    notices.push("The backtest checks the service target, although the plan is set to the lowest cost.");
  }
  if (settings.objective === "cases") {
    notices.push("Each set type is held against its floor. Hindsight and the other methods aim at that floor alone.");
  }
  if (setTypes.some((setType) => setType.canCover !== null)) {
    notices.push("Each set type is tested alone, without its substitute.");
  }
  if (trials.some(({ minimum }) => minimum > 1)) {
    notices.push("No method, and not hindsight either, goes below a set type's minimum.");
  }
  for (const { method, label, trials: tried } of scores) {
    if (method === "owned" && tried > 0) {
      notices.push(
        "A log cannot show the cases that found no set, so the sets you own may look better than they were.",
      );
      if (tried < trials.length) notices.push(`"${label}" covers only the set types whose number owned is known.`);
    } else if (method !== "owned" && tried < trials.length) {
      notices.push(`"${label}" is left out of ${trials.length - tried} trials, where no stock meets its target.`);
    }
  }
  return notices;
}
