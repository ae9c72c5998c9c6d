import { toDay, toDayNumber, weekdayOf, type Period } from "../../../src-shared/days.ts";
import type { Backtest, BacktestOptions, BacktestScore, BacktestTrial } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sum } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import { countBefore, createCalendar, spanOf, type Span } from "../../demand/calendar.ts";
import { createHistory, type History } from "../../demand/history.ts";
import { fillRateOf } from "../../solver/chain.ts";
import { fewestSets, replay } from "../../solver/replay.ts";
import { termsOf } from "../terms.ts";
import { methodsFor, type Method, type Situation } from "./methods.ts";

/** With fewer uses than this to plan from, a trial would test luck and not the method. */
const FEWEST_USES = 5;
/** Every trial is kept for the screen, so only the latest periods are run beyond this many. */
const MOST_TRIALS = 100_000;

/** Plans from some weeks of the log, replays the weeks that followed from a full shelf, and moves on by those. */
export async function backtest(hospital: Hospital, options: BacktestOptions, task: Task): Promise<Backtest> {
  const { settings, log } = hospital;
  const span = spanToTest(hospital);
  const possible = testPeriods(span, hospital, options);
  const periods = possible.slice(-Math.ceil(MOST_TRIALS / Math.max(1, hospital.setTypes.length)));
  const methods = methodsFor(settings.daysAway);

  const setTypes = hospital.setTypes.map((setType) => ({ name: setType.name, terms: termsOf(setType, settings) }));
  const trials: BacktestTrial[] = [];
  const calendarNotices = new Set<string>();
  let done = 0;
  for (const group of groupByOpenDays(setTypes)) {
    const dates = { openDays: group[0].terms.openDays, closedDates: settings.closedDates };
    const calendar = createCalendar(dates);
    const whole = createHistory(log, { ...dates, from: toDay(span.first), to: toDay(span.last) });
    if (calendarNotices.size === 0) for (const notice of whole.notices) calendarNotices.add(notice);

    for (const period of periods) {
      // Use on the closed days just before a period counts with its first open day, so the past ends before them.
      const start = toDayNumber(period.from);
      const from = Math.max(span.first, calendar.openBefore(start - 7 * options.historyWeeks) + 1);
      const past = createHistory(log, { ...dates, from: toDay(from), to: toDay(calendar.openBefore(start)) });
      for (const { name, terms } of group) {
        task.report({ label: "Replaying the past", done: done++, total: periods.length * setTypes.length });
        await task.breathe();
        const situation = { past, name, terms, hiddenDemand: settings.hiddenDemand, check: task.check };
        const trial = runTrial(situation, whole, period, methods);
        if (trial) trials.push(trial);
      }
    }
  }
  if (trials.length === 0) {
    throw new Refusal(
      `There is nothing to test: no set type has ${FEWEST_USES} uses in ${options.historyWeeks} weeks ` +
        `and another in the ${options.testWeeks} that follow.`,
    );
  }

  trials.sort((a, b) => compareNames(a.set, b.set) || a.period.from.localeCompare(b.period.from));
  const scores = methods.map((method) => score(method, trials));
  const notices = [...calendarNotices, ...caveats(hospital, scores, trials)];
  if (periods.length < possible.length) {
    notices.push(`With this many set types, only the latest ${periods.length} of ${possible.length} periods are run.`);
  }
  const { target, estimate } = settings;
  return { ...options, target, estimate, periods, methods: scores.filter((each) => each.trials > 0), trials, notices };
}

function spanToTest({ log, settings: { from, to } }: Hospital): Span {
  const whole = spanOf(log);
  if (!whole) throw new Refusal("There is no use to test the plan on. Import a log first.");
  return {
    first: Math.max(whole.first, from === null ? -Infinity : toDayNumber(from)),
    last: Math.min(whole.last, to === null ? Infinity : toDayNumber(to)),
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

function groupByOpenDays<T extends Pick<Situation, "terms">>(setTypes: T[]): T[][] {
  const groups = new Map<string, T[]>();
  for (const setType of setTypes) {
    const key = setType.terms.openDays.join();
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(setType);
  }
  return [...groups.values()];
}

function runTrial(situation: Situation, whole: History, period: Period, methods: Method[]): BacktestTrial | null {
  const { past, name, terms } = situation;
  const { days, counts } = whole.series(name);
  const [start, end] = [toDayNumber(period.from), toDayNumber(period.to) + 1].map((day) => countBefore(days, day));
  const demands = counts.subarray(start, end);
  const uses = sum(demands);
  if (uses === 0 || past.series(name).total < FEWEST_USES) return null;

  const results: BacktestTrial["results"] = {};
  for (const { method, choose } of methods) {
    const choice = choose(situation);
    if (!choice) continue;
    const { shortageTotal } = replay(demands, choice.stock, terms.daysAway);
    results[method] = { ...choice, fillRate: fillRateOf(shortageTotal, uses) };
  }
  const hindsight = fewestSets(demands, terms.daysAway, terms.target);
  return { set: name, period, uses, target: terms.target, hindsight, results };
}

/** Fill rates are over all uses, so a busy set type counts for more than a rare one. */
function score({ method, label }: Method, trials: BacktestTrial[]): BacktestScore {
  const sums = { trials: 0, onTarget: 0, shortages: 0, sets: 0 };
  let [uses, hindsight] = [0, 0];
  let promised: number | null = null;
  for (const trial of trials) {
    const result = trial.results[method];
    if (!result) continue;
    sums.trials++;
    if (meetsTarget(result.fillRate, trial.target)) sums.onTarget++;
    sums.shortages += Math.round((1 - result.fillRate) * trial.uses);
    sums.sets += result.stock;
    uses += trial.uses;
    hindsight += trial.hindsight;
    if (result.promisedFillRate !== null) promised = (promised ?? 0) + result.promisedFillRate * trial.uses;
  }
  return {
    method,
    label,
    ...sums,
    promisedFillRate: promised === null ? null : promised / uses,
    fillRate: fillRateOf(sums.shortages, uses),
    setsRatio: sums.sets / hindsight,
  };
}

/** Where the test differs from the plan, or one method's figures from the others'. */
function caveats({ settings, setTypes }: Hospital, scores: BacktestScore[], trials: BacktestTrial[]): string[] {
  const notices = [];
  if (settings.objective === "cost") {
    notices.push("The backtest checks the service target, although the plan is set to the lowest cost.");
  }
  if (setTypes.some((setType) => setType.canCover !== null)) {
    notices.push("Each set type is tested alone, without its substitute.");
  }
  for (const { method, label, trials: tried } of scores) {
    if (method === "owned" && tried > 0) {
      notices.push("A log cannot show the cases that found no set, so what you own today may look better than it was.");
      if (tried < trials.length) notices.push(`"${label}" covers only the set types whose number owned is known.`);
    } else if (method !== "owned" && tried < trials.length) {
      notices.push(`"${label}" is left out of ${trials.length - tried} trials, where no stock meets its target.`);
    }
  }
  return notices;
}
