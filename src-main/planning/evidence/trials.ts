// A trial is one set type in one test period: stocks are chosen from its past, and held against what then came.

import { toDay, toDayNumber, type DayNumber, type Period } from "../../../src-shared/days.ts";
import { startOf } from "../../../src-shared/minutes.ts";
import type { BacktestTrial } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Assumptions } from "../../../src-shared/model/settings.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { countBefore, createCalendar, type Span } from "../../demand/calendar.ts";
import { sliceUses } from "../../demand/uses/uses.ts";
import { fillRateOf } from "../../solver/chain/chain.ts";
import { fewestServing, shortagesByStock } from "../../solver/shelf/ranks.ts";
import { historiesOf } from "../model/histories.ts";
import { modeller } from "../model/set-model.ts";
import type { Shelves } from "../shelf/shelves.ts";
import { rankUses, walkShelf } from "../shelf/walk-shelf.ts";
import { termsOf } from "../model/terms.ts";
import type { Method, Past } from "./methods.ts";
import { limitOf } from "./walk-log.ts";

/** With fewer uses than this to plan from, a trial would test luck and not the method. */
export const FEWEST_USES = 5;

/** What the log says of a trial, before any method has chosen. */
export interface Facts extends Pick<Past, "mostOut" | "fewest"> {
  setType: SetType;
  past: Span;
  /** The test period's shortages at each stock from 0. */
  shortages: Int32Array;
  trial: BacktestTrial;
}

interface Windows {
  span: Span;
  periods: readonly Period[];
  historyWeeks: number;
}

/** One entry for each period: null where there is too little use to plan from, or none to test on. */
export function factsOf(hospital: Hospital, shelves: Shelves, setType: SetType, windows: Windows): (Facts | null)[] {
  const { span, periods, historyWeeks } = windows;
  const { target, minimum } = termsOf(setType, hospital.settings);
  const rule = shelves.ruleOf(setType);
  const calendar = createCalendar(rule);
  const all = shelves.usesOf(setType, span);
  const between = (first: DayNumber, end: DayNumber) =>
    sliceUses(all, countBefore(all.start, startOf(first)), countBefore(all.start, startOf(end)));
  // Use on the closed days just before a Monday counts with it, so a past ends before them, and a day's test has them.
  const withClosedDays = (monday: DayNumber) => calendar.openBefore(monday) + 1;
  const cut = rule.turnaround.kind === "days" ? withClosedDays : (monday: DayNumber) => monday;
  const owned = limitOf(hospital, shelves, setType);

  return periods.map((period) => {
    const start = toDayNumber(period.from);
    const [first, end] = [Math.max(span.first, withClosedDays(start - 7 * historyWeeks)), withClosedDays(start)];
    const [before, tested] = [between(first, end), between(cut(start), cut(toDayNumber(period.to) + 1))];
    const uses = tested.start.length;
    if (uses === 0 || before.start.length < FEWEST_USES) return null;

    const results: BacktestTrial["results"] = {};
    if (owned) {
      const [{ short }] = walkShelf([{ uses: tested, rule, ...owned }]);
      const gained = sumOf(owned.changes ?? [], ({ at, change }) => (at <= startOf(start) ? change : 0));
      results.owned = { stock: owned.stock + gained, promisedFillRate: null, fillRate: fillRateOf(short, uses) };
    }
    const [pastRanks, ranks] = [rankUses(before, rule), rankUses(tested, rule)];
    const hindsight = Math.max(minimum, fewestServing(ranks, target));
    return {
      setType,
      past: { first, last: end - 1 },
      mostOut: fewestServing(pastRanks, 1),
      fewest: fewestServing(pastRanks, target),
      shortages: shortagesByStock(ranks),
      trial: { set: setType.name, period, uses, target, minimum, hindsight, results },
    };
  });
}

/** Runs the trials of one period. What is solved for them is let go afterwards, and pushes out nothing of the plan's. */
export function trialRunner(hospital: Hospital, methods: readonly Method[]): (facts: Facts) => BacktestTrial {
  const log = [...hospital.log];
  const pastOf = ({ first, last }: Span, change: Partial<Assumptions> = {}): Hospital => ({
    ...hospital,
    log,
    settings: { ...hospital.settings, from: toDay(first), to: toDay(last), ...change },
  });
  const modellers = new Map<string, ReturnType<typeof modeller>>();

  return ({ setType, past, mostOut, fewest, shortages, trial }) => {
    function modelWith(change: Partial<Assumptions>) {
      const key = JSON.stringify([past, change]);
      const made = modellers.get(key) ?? modeller(pastOf(past, change));
      modellers.set(key, made);
      return made.modelOf(setType);
    }
    const series = historiesOf(pastOf(past))(setType.openDays ?? hospital.settings.openDays).series(setType.name);
    const results: BacktestTrial["results"] = {};
    for (const { method, choose } of methods) {
      const choice = choose({ series, mostOut, fewest, modelWith });
      if (!choice) continue;
      const stock = Math.max(trial.minimum, choice.stock);
      results[method] = { ...choice, stock, fillRate: fillRateOf(shortages.at(stock) ?? 0, trial.uses) };
    }
    return { ...trial, results: { ...results, ...trial.results } };
  };
}
