import type { DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { textOf, type Cell } from "../cells/cell.ts";
import { isTotal } from "../table/asides.ts";
import { readName } from "../values/names.ts";
import { Problem } from "../values/problem.ts";
import { plainWords, remembering } from "../values/words.ts";
import type { Cards } from "./cards.ts";
import type { Layout } from "./layout.ts";
import { addUse, tooManySetTypes, type Spelling, type Tally } from "./tally.ts";

export const NO_CARD = "a procedure with no card";

/** What one use of a name in the file comes to: one set type, a list of them, or the sets on a procedure's card. */
export interface Target {
  name: string;
  /** The name in plain words. */
  words: string;
  isTotal: boolean;
  lacksCard: boolean;
  /** The set types, as the preview shows them. */
  reading: string;
  add: (day: DayNumber, count: number) => void;
  /** Puts the set types in the log without any use. */
  mention: () => void;
}

export type WithoutCard = Map<string, { procedure: string; cases: number }>;

/** The mark between several names in one cell, if the column's own values show that they are lists. */
export function listMarkOf({ sets, quantity }: Layout): string | undefined {
  const texts = [...new Set(sets.at(0)?.values.map((cell) => textOf(cell).trim()))];
  return [";", "|", "\n", ",", "+"].find((mark) => {
    const lists = texts.filter((text) => text.includes(mark)).map((text) => text.split(mark).map(nameKey));
    const alone = new Set(texts.filter((text) => !text.includes(mark)).map(nameKey));
    const allKnown = lists.filter((parts) => parts.every((part) => alone.has(part))).length;
    const someKnown = lists.some((parts) => parts.some((part) => alone.has(part)));
    const recurs = new Set(lists.flat()).size < lists.flat().length;
    const isPlural = /s$|s used$/.test(sets.at(0)?.words ?? "");
    if (quantity || lists.length === 0) return false;
    return /[;|]/.test(mark) && isPlural ? someKnown || recurs : isPlural && allKnown >= lists.length / 2;
  });
}

export function targetReader(layout: Layout, tally: Tally, cards: Cards, withoutCard: WithoutCard) {
  const listMark = layout.shape === "rows" ? listMarkOf(layout) : undefined;

  function countWithoutCard(procedure: string, cases: number): void {
    const entry = withoutCard.get(nameKey(procedure)) ?? { procedure, cases: 0 };
    if (withoutCard.set(nameKey(procedure), entry).size > limits.setTypes) throw tooManySetTypes();
    entry.cases += cases;
  }

  return remembering((cell: Cell): Target | Problem => {
    const parts = listMark && typeof cell === "string" ? cell.split(listMark).filter((part) => part.trim()) : [];
    const read = (parts.length > 0 ? parts : [cell]).map((part) =>
      readName(part, layout.table.sheet.separator !== null),
    );
    const names = read.filter((name) => typeof name === "string");
    const problem = read.find((name) => name instanceof Problem);
    if (problem) return problem;

    const uncarded = layout.usesCards ? names.filter((name) => !cards.linesOf(name)) : [];
    const lines = names.flatMap((set) => (layout.usesCards ? (cards.linesOf(set) ?? []) : { set, quantity: 1 }));
    // A name enters the tally only with its first good row.
    let spellings: Spelling[] | undefined;
    const mention = () => (spellings ??= lines.map(({ set }) => tally.spelling(set)));
    return {
      name: names[0],
      words: plainWords(names[0]),
      isTotal: isTotal(names[0]),
      lacksCard: uncarded.length === names.length,
      reading: lines.map(({ set, quantity }) => (quantity === 1 ? set : `${quantity} × ${set}`)).join(", "),
      mention,
      add(day, count) {
        const sets = mention();
        for (let at = 0; at < sets.length; at++) addUse(sets[at], day, count * lines[at].quantity);
        for (const procedure of uncarded) countWithoutCard(procedure, count);
      },
    };
  });
}
