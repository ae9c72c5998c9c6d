import * as z from "zod";
import type { Weekday } from "../days.ts";
import type { SwapsWorth } from "./blocks.ts";
import type { CaseService, PlanCases, Rescue } from "./cases.ts";
import * as field from "./fields.ts";
import type { OverallService, Service } from "./plan.ts";
import type { FasterWorth } from "./scenario.ts";
import type { Ownership } from "./set-type.ts";
import type { Turnaround } from "./turnaround.ts";

export interface Purchase {
  name: string;
  specialty: string | null;
  owned: number;
  recommended: number;
  /** Ordered and not yet received. These are not asked for again, and `before` counts them as there. */
  onOrder: number;
  buy: number;
  /** Both in whole cents, so that lines add up. */
  price: number;
  cost: number;
  before: Service;
  after: Service;
  /** The linked set type, with which it is one joint choice. */
  partner: string | null;
  /** Null unless it differs from the hospital's. */
  ownTurnaround: Turnaround | null;
  /** Null without cases. */
  rescue: Rescue | null;
  /** The weekday on which it is used most, with its mean use. Null when none stands out. */
  peak: { weekday: Weekday; uses: number } | null;
}

/** A loaner or consigned set type. It is never bought, so this weighs owning one against the vendor's fees. */
export interface VendorSet {
  name: string;
  ownership: Exclude<Ownership, "owned">;
  /** The sets at hand, where counted, and those that the plan would have at hand. */
  atHand: number | null;
  recommended: number;
  /** For each use. Where the set type has none of its own, it is the cost of a loan in the settings. */
  fee: number;
  isFeeAssumed: boolean;
  feesPerYear: number;
  /** The fees of the uses that one owned set could serve. */
  feesAvoidedPerYear: number;
  /** Of one set. Null without a price. */
  price: number | null;
  ownershipPerYear: number | null;
}

export const outcomes = ["delayed", "rushed", "cancelled"] as const;
export type Outcome = (typeof outcomes)[number];

/** What the purchases are worth, if so many of the cases that lack a set are delayed, rushed or cancelled. */
export interface Estimate {
  outcomes: Record<Outcome, { share: number; avoidedPerYear: number; benefitPerYear: number }>;
  /** The outcomes' benefits, less the upkeep of the new sets. All are in whole units of money, and add up. */
  benefitPerYear: number;
  /** Null when the sets do not pay for themselves within their life. */
  paybackYears: number | null;
  netPresentValue: number;
}

export interface Appraisal {
  low: Estimate;
  high: Estimate;
  costOfEach: Record<Outcome, number>;
  upkeepPerYear: number;
  /** The sets' lives, weighted by their cost. */
  lifeYears: number;
  discountRate: number;
}

/** What the hospital recorded last year, beside the model's low and high figures for today. */
export interface RecordCheck {
  outcome: Outcome;
  recorded: number;
  low: number;
  high: number;
  /** Which of the model's figures are far above the record. */
  farAbove: "both" | "high" | null;
}

/** The cases whose set types are all counted, without and with the purchases. */
export interface PurchaseCases extends Pick<PlanCases, "uncountedShare" | "unseenShare" | "usesOutsideShare"> {
  before: CaseService;
  after: CaseService;
}

/** What some purchases cost and bring. Every set that is owned today is kept, spare ones too. */
export interface Purchases {
  spent: number;
  /** The price of every recommended purchase that has one and is not on order. */
  fullCost: number;
  /** The shortage cost removed each year. With cases, each is charged once. Not to be claimed while `contradicted`. */
  savedPerYear: number;
  /** Without the purchases, and what they prevent: the cases that lack a set, and the shortages that are in no case. */
  lackingPerYear: number;
  avoidedPerYear: number;
  /** The greatest benefit first. */
  purchases: Purchase[];
  /** Over the set types whose owned count is known. Null when there is none. */
  service: { before: OverallService; after: OverallService } | null;
  /** Short of sets, but with no price to weigh. */
  unpriced: { name: string; toBuy: number }[];
  /** Used, but with no owned count to start from. */
  uncounted: string[];
  /** Null without cases, or when every case takes a set type that is not counted. */
  cases: PurchaseCases | null;
  /** The recommended sets that are on order already. */
  setsOnOrder: number;
  vendorSets: VendorSet[];
  /** The owned sets could not have served the log under the assumed turnaround. */
  contradicted: boolean;
  /** Null while contradicted, and when nothing is bought. */
  appraisal: Appraisal | null;
  record: RecordCheck[];
}

/** The purchases, up to each recommended stock, that do the most good for an amount. */
export interface Budget extends Purchases {
  amount: number;
  /** What they were chosen for: the most cases completed, or the most shortage cost removed. */
  chosenFor: "cases" | "cost";
  /** The set types with so many stocks to weigh that most were estimated from their neighbours. */
  estimated: string[];
  /** What would meet the case target while every spare set is kept. Null unless that is less than `fullCost`. */
  enoughForTarget: number | null;
  /** From nothing to `fullCost`. */
  curve: {
    budget: number;
    spent: number;
    savedPerYear: number;
    avoidedPerYear: number;
    casesComplete: number | null;
  }[];
}

/** With no amount, the budget is the price of everything recommended. */
export const budgetRequest = z.strictObject({ amount: field.money.optional() });

/** Ways to need fewer of the plan's purchases. Each is null where it would spare none. */
export interface CheaperWays {
  faster: FasterWorth | null;
  swaps: SwapsWorth | null;
}
