import * as z from "zod";
import * as field from "./fields.ts";
import type { OverallService, Service } from "./plan.ts";

export interface Purchase {
  name: string;
  specialty: string | null;
  owned: number;
  recommended: number;
  buy: number;
  price: number;
  cost: number;
  before: Service;
  after: Service;
  /** The linked set type, with which it is one joint choice. */
  partner: string | null;
}

/** What some purchases cost and bring. Every set that is owned today is kept, spare ones too. */
export interface Purchases {
  spent: number;
  /** The price of every recommended purchase that has one. */
  fullCost: number;
  /** The shortage cost removed each year. */
  savedPerYear: number;
  /** The most shortage cost removed first. */
  purchases: Purchase[];
  /** Over the set types whose owned count is known. Null when there is none. */
  service: { before: OverallService; after: OverallService } | null;
  /** Short of sets, but with no price to weigh. */
  unpriced: { name: string; toBuy: number }[];
  /** Used, but with no owned count to start from. */
  uncounted: string[];
}

/** The purchases, up to each recommended stock, that remove the most shortage cost for an amount. */
export interface Budget extends Purchases {
  amount: number;
  /** From nothing to `fullCost`. */
  curve: { budget: number; spent: number; savedPerYear: number }[];
}

export const budgetRequest = z.strictObject({ amount: field.money });
