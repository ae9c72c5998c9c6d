import * as z from "zod";
import type { Day, Period } from "../days.ts";
import { limits } from "../limits.ts";
import * as field from "./fields.ts";
import type { Plan } from "./plan.ts";
import type { SetType } from "./set-type.ts";
import type { Settings } from "./settings.ts";

export const approvalNote = z.string().trim().max(500, { error: "must be at most 500 characters long" });

export const approvalRequest = z.strictObject({
  /** The lines to approve. Left out, the whole plan. */
  names: z.array(field.name).min(1).max(limits.setTypes).optional(),
  /** Left out, today. */
  date: field.day.optional(),
  note: approvalNote.default(""),
});
export type ApprovalRequest = z.infer<typeof approvalRequest>;

export interface Approval {
  id: number;
  date: Day;
  note: string;
  withdrawn: boolean;
  /** The part of the log that the plan rested on. */
  period: Period;
  /** The lines approved, and the lines that the plan had. */
  lines: number;
  setTypes: number;
  /** Over the approved lines. The cost leaves out those with no price. */
  toBuy: number;
  purchaseCost: number;
  unpricedToBuy: number;
}

/** A plan as it was approved. */
export interface ApprovedPlan {
  approval: Approval;
  plan: Plan;
  /** The approved lines, as the plan names them. */
  names: string[];
}

/** One set type's use over some weeks. */
export interface WeeklyUse {
  /** A week with a closed date counts as less than one. */
  weeks: number;
  perWeek: number;
  /** The variance of a week's uses over their mean: 1 for uses that come at random, more where they come in runs. */
  dispersion: number;
}

/** One set type's measured turnaround: each week's mean logarithm of the minutes, summarized over the weeks. */
export interface WeeklyCycles {
  weeks: number;
  mean: number;
  variance: number;
}

/** What a review needs to know of one line of an approved plan. */
export interface BaselineLine {
  /** As the plan was made with it. */
  setType: SetType;
  /** As it was stored, where a sets file on the command line made that differ. */
  stored?: SetType;
  approved: boolean;
  recommended: number;
  /** The sets decided on: the recommended ones, or those owned where the line was not approved or is not used. */
  stock: number;
  /** Owned or on order. */
  had: number | null;
  /** Of `stock`, the sets that need not be bought while the partner's spare sets are kept. */
  canWait: number;
  /** At `stock`. */
  fillRate: number;
  usesPerYear: number;
  partner: string | null;
  /** A checksum of the card lines that name it. */
  cards: number;
  use: WeeklyUse;
  cycles: WeeklyCycles | null;
}

/** All that a review holds later data against. It stands alone, so the old log need not be kept. */
export interface Baseline {
  period: Period;
  /** As the plan was made with them, and as they were stored: flags on the command line make the two differ. */
  settings: Settings;
  storedSettings: Settings;
  /** The share of cases that the plan promised to complete. Null without cases, or with only some lines approved. */
  casesComplete: number | null;
  totals: Pick<Approval, "toBuy" | "purchaseCost" | "unpricedToBuy">;
  lines: BaselineLine[];
}

export interface StoredApproval extends Approval {
  baseline: Baseline;
  /** From a name in the plan to the name of that set type today, where it has been renamed or merged. */
  renamed: ReadonlyMap<string, string>;
  /** Unpacks the plan, which is large and seldom needed. */
  plan: () => Plan;
}

export interface Order {
  id: number;
  set: string;
  quantity: number;
  ordered: Day;
  expected: Day | null;
  received: Day | null;
  /** `lost` was open when its set type was removed. */
  status: "open" | "received" | "cancelled" | "lost";
}

export const orderRequest = z.strictObject({
  lines: z
    .array(z.strictObject({ set: field.name, quantity: field.wholeNumber(1, limits.stock) }))
    .min(1)
    .max(limits.setTypes),
  /** Left out, today. */
  date: field.day.optional(),
  expected: field.day.nullable().default(null),
});
export type OrderRequest = z.infer<typeof orderRequest>;

/** Newest first. */
export interface Decisions {
  approvals: readonly StoredApproval[];
  orders: readonly Order[];
}

/** What a list of approvals shows, and all that crosses to the window. */
export const summaryOf = ({ baseline, renamed, plan, ...approval }: StoredApproval): Approval => approval;
