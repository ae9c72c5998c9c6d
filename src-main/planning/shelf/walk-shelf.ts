import type { Uses } from "../../demand/uses/uses.ts";
import { ranksOf } from "../../solver/shelf/ranks.ts";
import { walk, type Side, type StockChange, type Walked } from "../../solver/shelf/walk.ts";
import { needsOf, type ReturnRule } from "./return-rule.ts";

/** One set type's uses, and the sets that are there for them. */
export interface Shelf {
  uses: Uses;
  rule: ReturnRule;
  /** Usable sets, before any of the changes. */
  stock: number;
  changes?: readonly StockChange[];
  /** Whether its leftovers serve the other set type of a pair. */
  covers?: boolean;
}

/** A borrowed set comes back by its lender's rule, but never before the use that borrowed it is needed. */
export const borrowedBackOf = (uses: Uses, need: Int32Array, lender: ReturnRule): Int32Array =>
  needsOf(uses, lender).back.map((back, use) => Math.max(back, need[use] + 1));

function sideOf({ uses, rule, stock, changes }: Shelf, other: Shelf | undefined): Side {
  const { need, back } = needsOf(uses, rule);
  return {
    need,
    back,
    stock,
    changes,
    borrowedBack: other?.covers ? borrowedBackOf(uses, need, other.rule) : undefined,
  };
}

/** Shelves as the solver walks them. Made once, they can be walked at many stocks. */
export const sidesOf = (shelves: readonly Shelf[]): Side[] =>
  shelves.map((shelf, side) => sideOf(shelf, shelves[1 - side]));

/** Walks one set type or a linked pair through logged, booked or drawn uses. */
export const walkShelf = (shelves: readonly Shelf[]): Walked[] => walk(sidesOf(shelves));

/** For each use, the fewest sets that serve it, with no substitute and a stock that does not change. */
export const rankUses = (uses: Uses, rule: ReturnRule): Int32Array => ranksOf(needsOf(uses, rule));
