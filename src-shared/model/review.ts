import * as z from "zod";
import type { Day, Period } from "../days.ts";
import type { Approval, Order } from "./decisions.ts";

import type { Contradiction } from "./evidence.ts";
import { settings, type Settings } from "./settings.ts";

export const reviewRequest = z.strictObject({
  /** Assumptions for this review alone, as flags on the command line give them. */
  assuming: settings.partial().default({}),
});

/** Which way the approved stock should move. */
export type ReviewAction = "keep" | "buy" | "release";

/** Something that a set type is planned with, and that is no longer as it was approved. */
export type ChangedTerm =
  | "goal"
  | "target"
  | "turnaround"
  | "price"
  | "costs"
  | "minimum"
  | "outOfService"
  | "substitute"
  | "calendar"
  | "estimate"
  | "card";

export type Reason =
  /** In uses a week. */
  | { kind: "demand"; before: number; after: number; since: Day }
  /** In typical hours, from the scans. */
  | { kind: "scans"; before: number; after: number }
  | { kind: "term"; term: ChangedTerm }
  | { kind: "partner"; name: string }
  | { kind: "merged"; names: string[] }
  | { kind: "new" };

export interface ReviewLine {
  name: string;
  action: ReviewAction;
  /** Empty where nothing changed but noise. A set type can have a reason and still keep its stock. */
  reasons: Reason[];
  /** Whether an approval in force has its line. */
  approved: boolean;
  /** The sets decided on, null for a new set type, and the sets to own now. */
  decided: number | null;
  needed: number;
  /** Use fell, but not yet for long enough to give sets up. */
  watching: boolean;
  owned: number | null;
  onOrder: number;
  /** What is left to order, and what can go, to reach `needed`. Both are 0 where the count is not known. */
  toBuy: number;
  spare: number;
  price: number | null;
  /** Consigned or on loan, and so never bought. */
  vendors: boolean;
}

/** A share promised, against the log walked through the shelf. */
export interface Outcome {
  total: number;
  /** Null where the approval promised nothing of the kind. */
  promised: number | null;
  /** With the sets that were owned on each day. */
  achieved: number;
  missed: number;
  /** Had the approved stocks been on the shelf from the first day. */
  withApproved: number;
}

export interface PromiseKept {
  period: Period;
  /** `undelivered` fell short, but would have held with the approved stocks. */
  verdict: "held" | "undelivered" | "missed";
  uses: Outcome;
  cases: Outcome | null;
  /** The last 30 days alone, once the period is well past that. */
  lately: { period: Period; uses: number; cases: number | null } | null;
  /** Approved set types with no owned count. They are taken to have their approved stock. */
  uncounted: number;
  /** The set types that fell clearly short of their own promise, the worst first. */
  shortfalls: { name: string; uses: number; short: number; promised: number }[];
}

/** A log that has not been brought up to date. */
export interface StaleLog {
  lastDay: Day;
  today: Day;
  /** The files of the latest import of use. */
  files: string[];
}

export interface Review {
  /** Of those in force, the one that decides the most set types. */
  approval: Approval;
  /** The others in force, newest first. */
  amendments: Approval[];
  /** What the review assumes: the approved assumptions, with any change made since. */
  settings: Settings;
  /** The log after the approved plan's period. Null until there is some. */
  since: Period | null;
  /** Whether `since` is long enough to tell a change in use from noise. */
  judged: boolean;
  promise: PromiseKept | null;
  /** Of the approved plan: its own log could not have happened as it assumed. */
  contradiction: Contradiction | null;
  /** Every set type, in order of name. */
  sets: ReviewLine[];
  /** Approved set types that have since been removed. */
  lost: string[];
  orders: Order[];
  notices: string[];
}
