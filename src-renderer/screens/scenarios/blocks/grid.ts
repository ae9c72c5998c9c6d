// What the week's grid shows, and what each thing done on it changes.
import { changesFor, clashesIn, occupantsOf, type Placed } from "../../../../src-shared/block-places.ts";
import type { Weekday } from "../../../../src-shared/days.ts";
import type { BlockChange } from "../../../../src-shared/model/block-changes.ts";
import type { Block, Peak } from "../../../../src-shared/model/blocks.ts";
import { compareNames } from "../../../../src-shared/names.ts";

export interface Tile extends Placed {
  /** Its place in the list of placed blocks. */
  place: number;
  of: Block;
  /** The column that it stands in. A block that has ended stays in its own. */
  column: Weekday;
  /** Someone in it has another block that day. */
  clashes: boolean;
  /** Its share of the chosen set type's peak. */
  share: number;
}

export function tilesOf(blocks: readonly Block[], placed: readonly Placed[], peak: Peak | null): Tile[] {
  const clashes = clashesIn(blocks, placed);
  return placed
    .map((own, place): Tile => {
      const of = blocks[own.block];
      const isClash = clashes.some(({ name, weekday }) => weekday === own.weekday && occupantsOf(of).includes(name));
      const share = peak?.blocks.find((each) => each.place === place)?.share ?? 0;
      return { ...own, place, of, column: own.weekday ?? of.weekday, clashes: isClash && !own.isCopy, share };
    })
    .sort(
      (a, b) =>
        compareNames(a.of.specialty ?? "", b.of.specialty ?? "") ||
        compareNames(a.of.name, b.of.name) ||
        a.place - b.place,
    );
}

/** The weekdays that have a block, and those on which the department works. */
export const columnsOf = (tiles: readonly Tile[], openDays: readonly Weekday[]): Weekday[] =>
  [...new Set([...openDays.filter((day) => day < 5), ...tiles.flatMap(({ of, column }) => [of.weekday, column])])].sort(
    (a, b) => a - b,
  );

export type Edit =
  | { kind: "move"; place: number; to: Weekday | null }
  | { kind: "swap"; place: number; other: number }
  | { kind: "copy"; place: number; to: Weekday };

/** The scenario's changes after one more thing is done. */
export function changesAfter(blocks: readonly Block[], placed: readonly Placed[], edit: Edit): BlockChange[] {
  const own = placed[edit.place];
  const put = (all: readonly Placed[], place: number, weekday: Weekday | null) =>
    all.with(place, { ...all[place], weekday });
  switch (edit.kind) {
    case "move":
      return changesFor(blocks, put(placed, edit.place, edit.to));
    case "swap":
      return changesFor(blocks, put(put(placed, edit.place, placed[edit.other].weekday), edit.other, own.weekday));
    case "copy":
      return changesFor(blocks, [...placed, { block: own.block, weekday: edit.to, isCopy: true }]);
  }
}

export const canSwap = (one: Tile, other: Tile): boolean =>
  one.weekday !== null && other.weekday !== null && one.weekday !== other.weekday;
