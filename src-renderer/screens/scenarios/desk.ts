// The scenarios in the making: the one that is open, and those that were left before they were saved.
import type { BlockChange } from "../../../src-shared/model/block-changes.ts";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import { isSaved, movesOf, withMoves, type Draft } from "./draft.ts";

export interface Desk {
  open: Draft | null;
  /** The open one holds something typed, which a starter or a saved scenario that was only looked at does not. */
  edited: boolean;
  /** The latest first. */
  left: Draft[];
}

export const emptyDesk: Desk = { open: null, edited: false, left: [] };

const isSame = (one: Draft, other: Draft) => JSON.stringify(one) === JSON.stringify(other);

export const discard = (desk: Desk, draft: Draft): Desk => ({
  ...desk,
  left: desk.left.filter((other) => !isSame(other, draft)),
});

export const edit = (desk: Desk, open: Draft): Desk => ({ ...desk, open, edited: true });

/** Opens a draft, or with null none. The one that was open is kept if anything was typed into it. */
export function open(desk: Desk, next: Draft | null, saved: readonly Scenario[]): Desk {
  const { open: last } = desk;
  const isEmpty = last?.changes.every((change) => change.kind === "moves" && change.moves.length === 0);
  const keeps = last && desk.edited && !isEmpty && !saved.some((scenario) => isSaved(last, scenario));
  const left = keeps ? [last, ...discard(desk, last).left] : desk.left;
  const rest = left.filter((draft) => !next || !isSame(draft, next));
  return { open: next, edited: rest.length < left.length, left: rest };
}

/** The grid changes the open scenario if that is about blocks, and otherwise starts one of its own. */
export function moveBlocks(desk: Desk, moves: BlockChange[], saved: readonly Scenario[]): Desk {
  if (desk.open && movesOf(desk.open)) return edit(desk, withMoves(desk.open, moves));
  const draft: Draft = { name: "Changed blocks", years: 0, changes: [{ kind: "moves", moves }] };
  return edit(open(desk, null, saved), draft);
}
