import * as z from "zod";
import type { Weekday } from "../days.ts";
import { blockChange, blockRules, type BlockChange, type BlockRule } from "./block-changes.ts";
import * as field from "./fields.ts";

/** A surgeon's, team's or room's regular weekday. */
export interface Block {
  name: string;
  weekday: Weekday;
  /** The share of weeks in which it took place. */
  share: number;
  /** On a day that it takes place. Null where the log has no cases. */
  cases: number | null;
  /** That of the set types which it uses most for their size. */
  specialty: string | null;
  /** Who operates in it regularly, where the block is not named after them. */
  surgeons: string[];
  /** Uses on a day that it takes place, the most first. */
  sets: { name: string; uses: number }[];
}

/** A name in the log that holds no block. */
export interface Irregular {
  name: string;
  usesPerWeek: number;
  /** It held a block earlier in the period, and no longer does. */
  ended: boolean;
}

export interface BlockWeek {
  /** Why there are no blocks, and what to import. Null when there are some. */
  lacking: string | null;
  /** By weekday, then by name. */
  blocks: Block[];
  /** The busiest first. */
  irregular: Irregular[];
  /** The share of all uses that lies in no block. */
  backgroundShare: number;
}

/** Who has a set type's copies when its last one is taken. */
export interface Peak {
  set: string;
  /** For each weekday, the share of such moments that fall on it. */
  weekdays: number[];
  /**
   * The share of the copies that each block then has, the largest first. `weekday` is where the changes put it, and
   * `place` is its place among the placed blocks.
   */
  blocks: { name: string; weekday: Weekday; place: number; share: number }[];
  /** The share that background demand has. */
  background: number;
}

/** What a swap does to one set type's recommended sets. */
export interface MovedSet {
  name: string;
  before: number;
  after: number;
  /** Negative where more is needed. Null without a price, and for the vendor's sets. */
  priceSaved: number | null;
  /** The fall in the sets to buy. Null without an owned count. */
  notBought: number | null;
}

/** Shares of cases that find all their sets. */
export interface CaseShares {
  /** With the sets owned. Null when none is counted. */
  owned: number | null;
  /** With the sets recommended. */
  planned: number;
}

/** A suggested swap. Each comes on top of the earlier ones, and its figures are its own share. */
export interface Move {
  changes: { block: string; from: Weekday; to: Weekday }[];
  setsSaved: number;
  /** The fall in the price of the stock needed. */
  priceSaved: number;
  /** The fall in the sets to buy, and in their price. Null when no set type is counted, or the plan is contradicted. */
  setsNotBought: number | null;
  purchasesAvoided: number | null;
  /** Null where the log has no cases. */
  cases: { before: CaseShares; after: CaseShares } | null;
  /** The set types that change, the largest saving first. */
  sets: MovedSet[];
}

export interface Moves {
  moves: Move[];
  /** The price of the stock that today's plan needs, and of the sets that it buys. */
  stockPrice: number;
  purchaseCost: number | null;
  /** Without a price for any set type, nothing can be suggested. */
  priced: boolean;
  /** The log contradicts the plan that the swaps are valued on. */
  contradicted: boolean;
  week: BlockWeek;
  /** The rules that the swaps keep to. */
  rules: BlockRule[];
  notices: string[];
}

/** What the best few swaps would take off the purchases. */
export interface SwapsWorth {
  moves: Move[];
  setsNotBought: number;
  purchasesAvoided: number;
}

/** The changes that make these swaps, for a scenario. */
export const changesOf = (moves: readonly Move[]): BlockChange[] => moves.flatMap(({ changes }) => changes);

export const movesRequest = z.strictObject({
  most: field.wholeNumber(1, 10).default(3),
  /** These hold as well as the rules in the settings. */
  rules: blockRules.default([]),
});
export type MovesRequest = z.infer<typeof movesRequest>;

export const peakRequest = z.strictObject({ set: field.name, moves: z.array(blockChange).max(500).default([]) });
