// The log's own uses, put through the shelves again.

import { toDayNumber } from "../../../src-shared/days.ts";
import { linkedPairs } from "../../../src-shared/links.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { spanOf, type Span } from "../../demand/calendar.ts";
import type { LoggedUses } from "../../demand/uses/logged.ts";
import type { Walked } from "../../solver/shelf/walk.ts";
import type { Shelves } from "../shelf/shelves.ts";
import { walkShelf, type Shelf } from "../shelf/walk-shelf.ts";

/** A stock that no log can empty. */
export const ENDLESS = 2 ** 30;

export type Stock = Pick<Shelf, "stock" | "changes">;

/** One set type's logged uses, and what became of them. */
export interface WalkedLog extends Shelf {
  uses: LoggedUses;
  walked: Walked;
}

/** The dates that the settings choose, and where they choose none, the log's own ends. Null when that holds no day. */
export function chosenSpan({ log, settings: { from, to } }: Hospital): Span | null {
  const whole = spanOf(log);
  if (!whole) return null;
  const first = Math.max(whole.first, from === null ? -Infinity : toDayNumber(from));
  const last = Math.min(whole.last, to === null ? Infinity : toDayNumber(to));
  return first <= last ? { first, last } : null;
}

/** The set types that must be walked together: each linked pair, and every other one alone. */
export function sharingShelves({ setTypes, settings }: Hospital): SetType[][] {
  const pairs = linkedPairs(setTypes, settings);
  const linked = new Set(pairs.flat());
  return [...setTypes.filter((setType) => !linked.has(setType)).map((setType) => [setType]), ...pairs];
}

/** Walks one set type or a linked pair, with one stock for each. */
export function walkLog(
  shelves: Shelves,
  members: readonly SetType[],
  stocks: readonly Stock[],
  span = shelves.period,
): WalkedLog[] {
  const logs = members.map((setType, side) => ({
    ...stocks[side],
    uses: shelves.usesOf(setType, span),
    rule: shelves.ruleOf(setType),
    covers: setType.canCover !== null,
  }));
  return walkShelf(logs).map((walked, side) => ({ ...logs[side], walked }));
}

/**
 * The stock that a set type's logged uses had to come from. Null where that is not known: it is not counted, or counted
 * only in part, or it is a loaner, which the vendor brings for each case.
 */
export function limitOf({ partialCounts = [] }: Hospital, shelves: Shelves, setType: SetType): Stock | null {
  const isPartial = partialCounts.some(({ set }) => set === setType.name);
  return isPartial || setType.ownership === "loaner" ? null : shelves.ownedOf(setType);
}
