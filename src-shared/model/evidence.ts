import * as z from "zod";
import type { Day, Period } from "../days.ts";
import * as field from "./fields.ts";
import type { Settings } from "./settings.ts";
import type { Turnaround } from "./turnaround.ts";

export type WarningKind =
  | "short-history"
  | "missing-weeks"
  | "trend"
  | "outlier"
  | "at-limit"
  | "impossible-log"
  | "never-used"
  | "partial-count";

/** A reason to doubt a recommendation, in a sentence or two. Dates are written `2026-02-13`; screens localise them. */
export interface Warning {
  kind: WarningKind;
  message: string;
  /** On `at-limit`: the shelf ran out so regularly that no figure can be put on the demand that it hid. */
  unmeasurable?: true;
}

/** Where the best number to own would fall if the weeks of the log had come out differently. */
export interface StockRange {
  low: number;
  high: number;
  /** The chance that the range holds the best number. */
  confidence: number;
  moreHistoryWouldHelp: boolean;
}

/** The log played again with the sets that were owned on each of its days. */
export interface LogReplay {
  period: Period;
  /** In order of name. `short` is null where it is not known, as the set type or its substitute is not counted. */
  sets: { name: string; uses: number; short: number | null; covered: number | null }[];
  /** Over the set types whose `short` is known. Null when there is none. */
  known: { uses: number; short: number } | null;
  /** Null without cases. `unknown` ones take a set type whose `short` is not known, and are never `complete`. */
  cases: { total: number; complete: number; unknown: number } | null;
  notices: string[];
}

/** The log holds many uses that the sets owned could not have served, so the turnaround or the counts are wrong. */
export interface Contradiction {
  /** The logged uses of counted set types, and those of them that a replay leaves unserved. */
  uses: number;
  unserved: number;
  /** The hospital's turnaround, as the plan has it. */
  assumed: Turnaround;
  /** The longest turnaround under which the log is possible, and the settings that adopt it. Null where none is. */
  possible: { turnaround: Turnaround; settings: Partial<Pick<Settings, "turnaround" | "daysAway">> } | null;
  /** Whether turnarounds in hours could be tried. */
  hasTimes: boolean;
  /** The few set types with the most uses unserved. */
  worst: string[];
}

export interface ClosedDateSuggestion {
  date: Day;
  uses: number;
  usualUses: number;
}

export const backtestOptions = z.strictObject({
  historyWeeks: field.wholeNumber(4, 156).default(26),
  testWeeks: field.wholeNumber(1, 52).default(13),
});
export type BacktestOptions = z.infer<typeof backtestOptions>;

export type BacktestMethod =
  field.Estimate | "twice-mean" | "twice-peak" | "busiest-run" | "past-fewest" | "by-day" | "owned";

/** One way of choosing stocks, over every trial. A trial is one set type in one test period. */
export interface BacktestScore {
  method: BacktestMethod;
  label: string;
  trials: number;
  onTarget: number;
  /** Null for a method that promises nothing. */
  promisedFillRate: number | null;
  fillRate: number;
  shortages: number;
  /** The stocks chosen, summed over the trials. */
  sets: number;
  /** `sets` over the sum of the fewest that would have met the target in hindsight. */
  setsRatio: number;
  /** The set types that share each target, the most first. */
  byTarget: { target: number; fillRate: number; setTypes: number }[];
  /** Every one of those met its target. */
  kept: boolean;
}

export interface BacktestTrial {
  set: string;
  period: Period;
  uses: number;
  target: number;
  /** No stock chosen is below it, nor is `hindsight`. */
  minimum: number;
  hindsight: number;
  results: Partial<Record<BacktestMethod, { stock: number; promisedFillRate: number | null; fillRate: number }>>;
}

export interface Backtest extends BacktestOptions {
  /** The hospital's. Each trial has its set type's own. */
  target: number;
  /** The estimate that the settings use. The method of this name is the plan's, by the hour too. */
  estimate: field.Estimate;
  /** Under the lowest cost, the plan that is tested is the one for the service target. */
  objective: field.Objective;
  turnaround: Turnaround;
  /** The test shares the plan's turnaround, so it cannot vouch for a plan that the log contradicts. */
  contradicted: boolean;
  /** Under a case target: the cases of the test periods, and those that the plan's stocks completed. */
  cases: { target: number; total: number; complete: number } | null;
  periods: Period[];
  methods: BacktestScore[];
  trials: BacktestTrial[];
  notices: string[];
}
