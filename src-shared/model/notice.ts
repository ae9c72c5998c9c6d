import type { Day } from "../days.ts";
import type { FillDown, RuleAction } from "./recipe.ts";

/** `numbers` changed what was counted, `doubt` may mean that the count is wrong, and `reading` says how it was read. */
export const severities = ["numbers", "doubt", "reading"] as const;
export type Severity = (typeof severities)[number];

export interface Place {
  sheet?: string;
  column?: string;
  row?: number;
}

type Nothing = Record<string, never>;

/** For each code, the figures that its words are made from. */
export interface Figures {
  encoding: { name: string };
  "date-order": { order: "dmy" | "mdy" | "ymd"; by: "remembered" | "span" | "dots" };
  "dates-put-right": Nothing;
  "fill-down": FillDown;
  "named-by-sheet": { role: "set" | "procedure" };
  "names-in-columns": { columns: number };
  "counts-in-columns": { headings: string[] };
  "names-listed": { mark: string };
  "names-counted": Nothing;
  "maybe-lists": { mark: string };
  "maybe-counts": Nothing;
  "quantity-guessed": Nothing;
  "no-quantity": Nothing;
  "owned-guessed": Nothing;
  "copies-counted": { copies: number };
  "columns-not-read": { headings: string[] };
  "column-not-read": Nothing;
  "columns-not-sets": { headings: string[] };
  currency: { sign: string };
  "through-cards": Nothing;
  "rows-as-cases": Nothing;
  "cards-not-used": Nothing;
  "several-cards": { procedures: string[]; cases: number };
  "shortages-added": Nothing;
  "shortages-included": { quantity: string };
  "scan-step": { step: string; isOneKind: boolean };
  "scan-kinds": Nothing;
  "maybe-scans": Nothing;
  "unknown-status": { values: { value: string; rows: number }[]; action: RuleAction };
  "blank-status": Nothing;
  "planned-status": Nothing;
  reversals: { rows: number; unmatched: number };
  "cancelling-remarks": { first: Day };
  "hidden-sheet": { sheets: string[]; action: RuleAction };
  "hidden-rows": { rows: number; sheets: string[] };
  "struck-rows": { rows: number; sheets: string[] };
  totals: { names: string[]; action: RuleAction };
  "set-named-total": { name: string };
  "short-of-total": { stated: number; found: number };
  "cut-short": Nothing;
  "copied-days": { from: Day; days: number; isInOrder: boolean };
  "repeats-in-case": { rows: number; column: string; by: string };
  "blocks-added": Nothing;
  "sheets-added": { counts: number; sheets: string[] };
  "sites-pooled": { sites: string[] };
  "after-last-date": { date: Day };
  "times-not-read": { headings: string[] };
  "times-missing": { starts: number; ends: number };
  "half-days": { rows: number };
  "days-from-start": { rows: number };
  "regular-dates": { apart: "months" | "weeks" };
  gap: { from: Day; to: Day };
}

export type NoticeCode = keyof Figures;

export type Notice = {
  [Code in NoticeCode]: { code: Code; severity: Severity; place: Place; figures: Figures[Code] };
}[NoticeCode];
