import * as z from "zod";
import { blockChange } from "./block-changes.ts";
import * as field from "./fields.ts";
import type { OverallService, Plan } from "./plan.ts";
import { departmentHours, timedTurnaround } from "./turnaround.ts";

/** Which set types a change reaches. Where several reach one, the narrowest wins. */
export const scope = z.discriminatedUnion("kind", [
  z.strictObject({ kind: z.literal("all") }),
  z.strictObject({ kind: z.literal("specialty"), name: field.name }),
  z.strictObject({ kind: z.literal("set"), name: field.name }),
]);
export type Scope = z.infer<typeof scope>;

export const protocol = z.enum(["cancel", "borrow", "rush", "flash"], {
  error: "must be cancel, borrow, rush or flash",
});
export type Protocol = z.infer<typeof protocol>;

/** A "what if". It never changes stored data. */
export const scenario = z.strictObject({
  name: field.name.default("Scenario"),
  growth: z
    .array(z.strictObject({ scope, percent: field.growthPercent }))
    .max(500)
    .default([]),
  /** Above 0, the growth happens in each of so many years, and the result says what to buy when. */
  years: field.wholeNumber(0, 10).default(0),
  /** New weekly operating blocks, with the sets that each uses on average. */
  blocks: z
    .array(
      z.strictObject({
        weekday: field.weekday,
        uses: z.array(z.strictObject({ set: field.name, quantity: field.numberBetween(0, 500) })).max(500),
      }),
    )
    .max(50)
    .default([]),
  /** Changes to the blocks of the log, made in order. */
  moves: z.array(blockChange).max(500).default([]),
  daysAway: z
    .array(z.strictObject({ scope, days: field.daysAway }))
    .max(500)
    .default([]),
  /** Turnarounds by the hour. With `daysAway` they are one list, in which the narrowest wins. */
  turnarounds: z
    .array(z.strictObject({ scope, turnaround: timedTurnaround }))
    .max(500)
    .default([]),
  /** Replaces the department's hours. 00:00 to 24:00 works all of an open day. */
  departmentHours: departmentHours.nullable().default(null),
  /** Links to add, change or, with `canCover` null, remove. */
  links: z
    .array(
      z.strictObject({
        set: field.name,
        canCover: field.name.nullable(),
        substitutionCost: field.money.nullable().default(null),
      }),
    )
    .max(500)
    .default([]),
  /** How shortages are handled. Choosing one plans for the lowest total cost. */
  protocol: protocol.nullable().default(null),
  objective: field.objective.nullable().default(null),
  /** Replaces the default target. A set type's own target still holds. */
  target: field.target.nullable().default(null),
  /** Choosing one plans for complete cases. */
  caseTarget: field.target.nullable().default(null),
  /** A sentence for each change that a saved scenario has lost, as its set type was removed or merged. */
  lost: z.array(z.string().max(1000)).max(5000).default([]),
});
export type Scenario = z.infer<typeof scenario>;

export interface ScenarioRow {
  name: string;
  specialty: string | null;
  owned: number | null;
  /** Recommended today, and in the scenario. */
  today: number;
  scenario: number;
  /** In the scenario: with the sets owned, and with the sets recommended. */
  fillRateOwned: number | null;
  fillRate: number;
  /** The price of the difference between `scenario` and `today`. Negative is a saving. */
  priceChange: number | null;
  /** The same for the sets to buy, which spare sets make fewer. Null also without an owned count. */
  purchaseChange: number | null;
}

/** Year 0 is now, with every change but the growth. A set type that is not counted buys nothing in it. */
export interface ScenarioYear {
  year: number;
  usesPerYear: number;
  sets: number;
  toBuy: number;
  /** Over the priced set types. */
  purchaseCost: number;
  purchases: { name: string; buy: number; cost: number | null }[];
}

export interface ScenarioSide extends OverallService {
  usesPerYear: number;
  /** Null under immediate-use sterilization, which never feeds a purchase list. */
  toBuy: number | null;
  purchaseCost: number | null;
  /** With no purchase at all, over the set types whose owned count is known. */
  fillRateOwned: number | null;
  shortagesPerYearOwned: number | null;
}

export interface ScenarioComparison {
  scenario: Scenario;
  /** The goal of each side. A protocol always plans for the lowest cost. */
  objectives: { today: field.Objective; result: field.Objective };
  today: ScenarioSide;
  result: ScenarioSide;
  /** Every set type, the largest change first. */
  rows: ScenarioRow[];
  pairs: Plan["pairs"];
  /** Empty when `scenario.years` is 0, and under immediate-use sterilization. */
  years: ScenarioYear[];
  /** Loans, rush cycles or immediate-use cycles a year. Null where shortages cancel cases. */
  eventsPerYear: number | null;
  /** The largest error of a simulated fill rate. Null when all are exact. */
  error: number | null;
  notices: string[];
}

export interface ProtocolResult {
  protocol: Protocol;
  sets: number;
  ownershipPerYear: number;
  shortageCostPerYear: number;
  totalPerYear: number;
  /** Cancellations, loans or cycles, as the protocol has it. */
  eventsPerYear: number;
  /** Cases that are still postponed or cancelled. */
  cancelledPerYear: number;
}

/** Each way of handling a shortage, at its own cheapest stocks. Links are left out. */
export interface ProtocolComparison {
  totals: ProtocolResult[];
  rows: { name: string; owned: number | null; results: ProtocolResult[] }[];
  /** Set types that cannot be compared, for want of a price. */
  unpriced: string[];
  /** The largest error of a simulated fill rate. Null when all are exact. */
  error: number | null;
}

export interface TurnaroundResult extends OverallService {
  daysAway: number;
  toBuy: number;
  /** Of `toBuy`, those that are needless while a substitute's spare sets are kept. */
  canWait: number;
  purchaseCost: number;
  /** With the sets owned today. Null when no owned count is known. */
  fillRateOwned: number | null;
  /** The largest error of a simulated fill rate. Null when all are exact. */
  error: number | null;
}

export interface TurnaroundComparison {
  /** The one set type whose days away change. Null when all do. */
  set: string | null;
  totals: TurnaroundResult[];
  /** The plan with the days away that each set type has now. */
  today: OverallService;
  /** `recommended` has one figure for each of `totals`. */
  rows: { name: string; owned: number | null; price: number | null; daysAway: number; recommended: number[] }[];
}

export const protocolsRequest = z.strictObject({ set: field.name.nullable().default(null) });
export const turnaroundRequest = z.strictObject({
  set: field.name.nullable().default(null),
  daysAway: z.array(field.daysAway).min(1).max(6).default([0, 1, 2]),
});
