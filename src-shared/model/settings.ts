import * as z from "zod";
import { blockRules } from "./block-changes.ts";
import * as field from "./fields.ts";
import { departmentHours, leadMinutes, timedTurnaround } from "./turnaround.ts";

/** The settings that a plan depends on. Those that a set type also has are its defaults. */
const assumptions = z.strictObject({
  objective: field.objective,
  target: field.target,
  /** Under the goal `cases`: the share of cases to complete, and the share of its uses that every set type serves. */
  caseTarget: field.target,
  caseFloor: field.target,
  estimate: field.estimate,
  /** Treat days on which every usable set was in use as "at least this many were wanted". */
  hiddenDemand: z.boolean(),
  daysAway: field.daysAway,
  /** Null plans by the day, with `daysAway`. */
  turnaround: timedTurnaround.nullable(),
  /** Null works round the clock. */
  departmentHours: departmentHours.nullable(),
  /** How long before its start a use needs its set, when planned by the hour. */
  leadMinutes,
  openDays: field.openDays,
  closedDates: z.array(field.day).max(5000),
  /** The part of the log to plan from. With neither end, its latest 52 weeks. */
  from: field.day.nullable(),
  to: field.day.nullable(),
  minimum: field.stock,
  lifeYears: field.lifeYears,
  upkeepPerYear: field.money,
  /** The cost of a postponed or cancelled case. */
  shortageCost: field.money,
  substitutionCost: field.money,
  loanCost: field.money,
  rushCost: field.money,
  /** How many times a day one set can go through a rush cycle. */
  rushTurns: field.wholeNumber(0, 24),
  flashCost: field.money,
  flashTurns: field.wholeNumber(0, 24),
});
export type Assumptions = z.infer<typeof assumptions>;

const share = z.number({ error: "must be a share" }).refine((value) => value >= 0 && value <= 1, {
  error: "must be from 0% to 100%",
});

/** What becomes of the cases that lack a set. The rest are taken to go ahead at no cost. */
const outcomeShares = z
  .strictObject({ delayed: share, rushed: share, cancelled: share })
  .refine(({ delayed, rushed, cancelled }) => delayed + rushed + cancelled <= 1 + 1e-9, {
    error: "must not add up to more than 100%",
  });
export type OutcomeShares = z.infer<typeof outcomeShares>;

const recorded = field.wholeNumber(0, 1_000_000).nullable();

/** What a capital request values its purchases with. No stock depends on these. */
const finance = z.strictObject({
  lowOutcomes: outcomeShares,
  highOutcomes: outcomeShares,
  /** A rushed case costs `rushCost`, and a cancelled one its shortage cost. */
  delayCost: field.money,
  discountRate: share,
  /** What the hospital put down to missing sets last year. Null is not known. */
  recordedDelays: recorded,
  recordedCancellations: recorded,
  recordedFlashCycles: recorded,
  /** The amount last entered on the Budget screen. Null asks for everything recommended. */
  budget: field.money.nullable(),
});

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

export const settings = assumptions.extend({
  ...finance.shape,
  blockRules,
  siteName: z.string().trim().max(120, { error: "must be at most 120 characters long" }),
  currency: z.string().regex(/^[A-Z]{3}$/, { error: "must be a three-letter code, such as USD" }),
  /** How numbers and dates are written. Null follows the computer. */
  locale: z.string().refine(isLocale, { error: "must be a language tag, such as en-GB" }).nullable(),
  dateStyle: z.enum(["words", "digits", "iso"]),
  theme: z.enum(["auto", "light", "dark"]),
  paper: z.enum(["Letter", "A4"]),
});
export type Settings = z.infer<typeof settings>;

export const defaultSettings: Settings = {
  objective: "service",
  target: 0.99,
  caseTarget: 0.99,
  caseFloor: 0.95,
  estimate: "weekday",
  hiddenDemand: false,
  daysAway: 1,
  turnaround: null,
  departmentHours: null,
  leadMinutes: 0,
  openDays: [0, 1, 2, 3, 4],
  closedDates: [],
  from: null,
  to: null,
  minimum: 1,
  lifeYears: 7,
  upkeepPerYear: 0,
  shortageCost: 1500,
  substitutionCost: 0,
  loanCost: 400,
  rushCost: 150,
  rushTurns: 1,
  flashCost: 75,
  flashTurns: 3,
  lowOutcomes: { delayed: 0.2, rushed: 0.4, cancelled: 0.01 },
  highOutcomes: { delayed: 0.4, rushed: 0.5, cancelled: 0.1 },
  delayCost: 500,
  discountRate: 0.05,
  recordedDelays: null,
  recordedCancellations: null,
  recordedFlashCycles: null,
  budget: null,
  blockRules: [],
  siteName: "",
  currency: "USD",
  locale: null,
  dateStyle: "words",
  theme: "auto",
  paper: "Letter",
};
