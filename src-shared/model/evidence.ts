import * as z from "zod";
import type { Day, Period } from "../days.ts";
import * as field from "./fields.ts";

export type WarningKind =
  "short-history" | "missing-weeks" | "trend" | "outlier" | "at-limit" | "impossible-log" | "never-used";

/** A reason to doubt a recommendation, in a sentence or two. Dates are written `2026-02-13`; screens localise them. */
export interface Warning {
  kind: WarningKind;
  message: string;
}

/** Where the best number to own would fall if the weeks of the log had come out differently. */
export interface StockRange {
  low: number;
  high: number;
  /** The chance that the range holds the best number. */
  confidence: number;
  moreHistoryWouldHelp: boolean;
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

export type BacktestMethod = field.Estimate | "twice-mean" | "twice-peak" | "busiest-run" | "owned";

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
}

export interface BacktestTrial {
  set: string;
  period: Period;
  uses: number;
  target: number;
  hindsight: number;
  results: Partial<Record<BacktestMethod, { stock: number; promisedFillRate: number | null; fillRate: number }>>;
}

export interface Backtest extends BacktestOptions {
  target: number;
  /** The estimate that the settings use. */
  estimate: field.Estimate;
  periods: Period[];
  methods: BacktestScore[];
  trials: BacktestTrial[];
  notices: string[];
}
