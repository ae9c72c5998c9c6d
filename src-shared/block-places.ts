// Where a scenario's changes leave each block. The week's grid and the planner both ask here.
import type { Weekday } from "./days.ts";
import type { BlockChange, BlockRule } from "./model/block-changes.ts";
import type { Block } from "./model/blocks.ts";
import { nameKey } from "./names.ts";

export interface Placed {
  /** Its place in the list of blocks. */
  block: number;
  /** Null once it is removed. */
  weekday: Weekday | null;
  isCopy: boolean;
}

export interface Places {
  /** One for each block, in their order, and then the copies. */
  placed: Placed[];
  /** The changes that name a block which the log does not have. */
  unknown: BlockChange[];
}

type Named = Pick<Block, "name" | "weekday">;

/**
 * `from` is the block's weekday in the log or, failing that, the one that an earlier change moved it to. So two days of
 * one room can be swapped, and a block can be moved back.
 */
export function placeBlocks(blocks: readonly Named[], changes: readonly BlockChange[]): Places {
  const keys = blocks.map(({ name }) => nameKey(name));
  const originals = blocks.map(({ weekday }, block): Placed => ({ block, weekday, isCopy: false }));
  const copies: Placed[] = [];
  const unknown: BlockChange[] = [];
  for (const change of changes) {
    const key = nameKey(change.block);
    const own = originals.filter(({ block }) => keys[block] === key);
    const logged = own.find(({ block }) => blocks[block].weekday === change.from);
    const there = own.find(({ weekday }) => weekday === change.from);
    const found = change.copy || logged?.weekday === change.from ? (logged ?? there) : (there ?? logged);
    if (!found) unknown.push(change);
    else if (change.copy) copies.push({ block: found.block, weekday: change.to, isCopy: true });
    else found.weekday = change.to;
  }
  return { placed: [...originals, ...copies], unknown };
}

/** The fewest changes that put the blocks in these places. */
export function changesFor(blocks: readonly Named[], placed: readonly Placed[]): BlockChange[] {
  return placed.flatMap(({ block, weekday: to, isCopy }): BlockChange[] => {
    const { name, weekday: from } = blocks[block];
    if (isCopy) return to === null ? [] : [{ block: name, from, to, copy: true }];
    return to === from ? [] : [{ block: name, from, to }];
  });
}

/** Everyone, and every room, that a block keeps busy. */
export const occupantsOf = ({ name, surgeons }: Block): string[] => [name, ...surgeons];

export interface Clash {
  name: string;
  weekday: Weekday;
}

/** Whom a move has put in two rooms on one day. A copy is another surgeon, so it clashes with nobody. */
export function clashesIn(blocks: readonly Block[], placed: readonly Placed[]): Clash[] {
  const bookings = placed.flatMap(({ block, weekday, isCopy }) =>
    weekday === null || isCopy
      ? []
      : occupantsOf(blocks[block]).map((name) => ({ name, weekday, from: blocks[block].weekday })),
  );
  return [...Map.groupBy(bookings, ({ name, weekday }) => `${weekday} ${nameKey(name)}`).values()]
    .filter((same) => same.some(({ from }) => from !== same[0].from))
    .map(([{ name, weekday }]) => ({ name, weekday }));
}

const isFor = (rule: BlockRule, { name, weekday }: Named) =>
  rule.weekday === weekday && nameKey(rule.block) === nameKey(name);

/** All that the rules say of one block. */
export function ruleOf(rules: readonly BlockRule[], block: Named): BlockRule {
  const own = rules.filter((rule) => isFor(rule, block));
  const ruledOut = [...new Set(own.flatMap((rule) => rule.ruledOut))].sort((a, b) => a - b);
  return { block: block.name, weekday: block.weekday, pinned: own.some((rule) => rule.pinned), ruledOut };
}

/** The rules with this one in place of its block's. A rule that forbids nothing is not kept. */
export function withRule(rules: readonly BlockRule[], rule: BlockRule): BlockRule[] {
  const others = rules.filter((other) => !isFor(other, { name: rule.block, weekday: rule.weekday }));
  return rule.pinned || rule.ruledOut.length > 0 ? [...others, rule] : others;
}
