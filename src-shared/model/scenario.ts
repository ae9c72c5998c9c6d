import * as z from "zod";
import { blockChange } from "./block-changes.ts";
import type { CaseShares } from "./blocks.ts";
import * as field from "./fields.ts";
import type { OverallService, Plan } from "./plan.ts";
import { departmentHours, timedTurnaround, turnaroundHours, type Turnaround } from "./turnaround.ts";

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
  /**
   * Turnarounds by the hour. With `daysAway` they are one list, in which the narrowest wins. One for all set types
   * replaces the hospital's, so a set type's own still holds.
   */
  turnarounds: z
    .array(z.strictObject({ scope, turnaround: timedTurnaround }))
    .max(500)
    .default([]),
  /** Replaces the department's hours. With "always" it never closes. */
  departmentHours: z
    .union([departmentHours, z.literal("always")], { error: 'must be "always", or the minutes "opens" and "closes"' })
    .nullable()
    .default(null),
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
  /** Consigned or a loaner, and so never bought. */
  isVendors: boolean;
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
  /** Null where the log has no cases. */
  cases: CaseShares | null;
  /** What the incomplete cases cost, each charged once. Null with `cases`. */
  lostCostPerYear: number | null;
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
  /** A sentence for each change that can have no effect. */
  idle: string[];
  /** The log contradicts today's plan, so no purchase can be counted as avoided. */
  contradicted: boolean;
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
  /** Consigned and loaner set types, which are not compared as they are never bought. */
  vendors: string[];
  /** The largest error of a simulated fill rate. Null when all are exact. */
  error: number | null;
}

/** What a turnaround is tried as, where it is more than a length of time. */
export type TurnaroundIdea = "today" | "longer-day" | "never-closing" | "extra-run" | "quicker-runs" | null;

export interface TurnaroundOption {
  turnaround: Turnaround;
  idea: TurnaroundIdea;
}

export interface TurnaroundResult extends OverallService, TurnaroundOption {
  /** Null by the hour. */
  daysAway: number | null;
  /** The price of all the sets to own, over the priced set types. */
  stockPrice: number;
  /** The share of cases that the sets owned today would complete. Null without cases or counts. */
  casesOwned: number | null;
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
  /** The plan with the turnaround that each set type has now. */
  today: OverallService & Pick<TurnaroundResult, "turnaround" | "stockPrice" | "toBuy" | "purchaseCost">;
  /** The place in `totals` of the nearest step that is faster than today. Null when there is none. */
  faster: number | null;
  /** The few set types that gain most from that step, for the share of the work that they are. */
  first: FirstInQueue[];
  rows: TurnaroundRow[];
  contradicted: boolean;
}

export interface TurnaroundRow {
  name: string;
  owned: number | null;
  isVendors: boolean;
  /** Null also for the vendor's sets. */
  price: number | null;
  /** Today's. */
  daysAway: number;
  turnaround: Turnaround;
  today: number;
  /** One figure for each of `totals`. */
  recommended: number[];
}

export interface FirstInQueue {
  name: string;
  setsSaved: number;
  /** Null without a price. */
  priceSaved: number | null;
  /** The price of the sets that then need not be bought. Null without a price or a count. */
  purchasesAvoided: number | null;
  /** Its share of all the sets that are reprocessed. */
  shareOfUses: number;
}

/** What the nearest faster turnaround would take off the purchases. */
export interface FasterWorth extends TurnaroundOption {
  setsNotBought: number;
  purchasesAvoided: number;
  first: string[];
}

export const protocolsRequest = z.strictObject({ set: field.name.nullable().default(null) });
export const turnaroundRequest = z.strictObject({
  set: field.name.nullable().default(null),
  /** With neither list: 0, 1 and 2 days for a plan by the day, and steps around today's for one by the hour. */
  daysAway: z.array(field.daysAway).min(1).max(6).optional(),
  hours: z.array(turnaroundHours).min(1).max(8).optional(),
});
export type TurnaroundRequest = z.infer<typeof turnaroundRequest>;
