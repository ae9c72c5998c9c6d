import type { DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { nameKey } from "../../../src-shared/names.ts";
import type { Cell } from "../cells/cell.ts";
import { isFooter, isOuterLevel, isTotal, reasons } from "../table/asides.ts";
import { headingWords, isAboutCase, isPivotLabels } from "../table/vocabulary.ts";
import { partsOf } from "../values/name-lists.ts";
import { readName } from "../values/names.ts";
import { Problem } from "../values/problem.ts";
import { CALLED_OFF, isVoidMark } from "../values/statuses.ts";
import { exactly, plainWords, remembering } from "../values/words.ts";
import type { Cards } from "./cards.ts";
import type { Layout } from "./layout.ts";
import type { ListEvidence } from "./list-evidence.ts";
import { addUse, tooManySetTypes, type Spelling, type Tally } from "./tally.ts";

export const NO_CARD = "a procedure with no card";

const noUse = exactly(
  "none, no (set|tray)s?( used| needed)?, no (cases|surgery), (or |theatre )?closed, (public |bank )?holiday",
);

const markedVoid = /\S ?[-–(*] ?(cancell?ed|void(ed)?)\W*$/i;

/** What a report writes beside a group's total. As headings, these words mean a quantity. */
const countLabel =
  exactly(`((daily|day|tray|set|item|record|row) )?count, (number|no|#) of (sets|trays|items|uses|cases|records),
  (sets|trays|items|uses|cases) (for|per) (the )?(day|date)`);

/** What one use of a name in the file comes to: one set type, a list of them, or the sets on a procedure's card. */
export interface Target {
  name: string;
  /** The name in plain words. */
  words: string;
  isTotal: boolean;
  /** The reason to leave out a row that has this where its name would be. */
  aside: string | null;
  lacksCard: boolean;
  /** The set types, as the preview shows them. */
  reading: string;
  add: (day: DayNumber, count: number) => void;
  /** Puts the set types in the log without any use. */
  mention: () => void;
}

export type WithoutCard = Map<string, { procedure: string; cases: number }>;

export function targetReader(
  layout: Layout,
  tally: Tally,
  cards: Cards,
  withoutCard: WithoutCard,
  lists: ListEvidence,
) {
  const style = lists.styleOf(layout);
  const isPivot = layout.sets.some(({ words }) => isPivotLabels(words));

  function asideReason(name: string): string | null {
    if (isFooter(name)) return reasons.note;
    if (noUse.test(plainWords(name))) return "no set was used";
    if (isVoidMark(name) || markedVoid.test(name)) return CALLED_OFF;
    if (countLabel.test(plainWords(name))) return reasons.total;
    if (name.includes(":") && isAboutCase(headingWords(name.split(":")[0]))) return reasons.note;
    return isPivot && isOuterLevel(name) ? reasons.group : null;
  }

  function countWithoutCard(procedure: string, cases: number): void {
    const entry = withoutCard.get(nameKey(procedure)) ?? { procedure, cases: 0 };
    if (withoutCard.set(nameKey(procedure), entry).size > limits.setTypes) throw tooManySetTypes();
    entry.cases += cases;
  }

  return remembering((cell: Cell): Target | Problem => {
    const parts = partsOf(cell, style);
    const read = parts.map(({ name }) => readName(name, layout.table.sheet.separator !== null));
    const names = read.filter((name) => typeof name === "string");
    const problem = read.find((name) => name instanceof Problem);
    if (problem) return problem;

    const uncarded = layout.usesCards ? names.filter((name) => !cards.linesOf(name)) : [];
    const lines = names.flatMap((name, at) => {
      const once = layout.usesCards ? (cards.linesOf(name) ?? []) : [{ set: name, quantity: 1 }];
      return once.map(({ set, quantity }) => ({ set, quantity: quantity * parts[at].times }));
    });
    // A name enters the tally only with its first good row.
    let spellings: Spelling[] | undefined;
    function mention(): Spelling[] {
      if (!spellings) lists.note(layout, cell);
      return (spellings ??= lines.map(({ set }) => tally.spelling(set)));
    }
    function addEach(day: DayNumber, count: number): void {
      const sets = mention();
      for (let at = 0; at < sets.length; at++) addUse(sets[at], day, count * lines[at].quantity);
      for (const procedure of uncarded) countWithoutCard(procedure, count);
    }
    // Most names are one set type. With thousands of them, each list passed on the way is a miss of the CPU's cache.
    const isPlain = lines.length === 1 && lines[0].quantity === 1 && uncarded.length === 0;
    let only: Spelling | undefined;
    return {
      name: names[0],
      words: plainWords(names[0]),
      isTotal: isTotal(names[0]),
      aside: asideReason(names[0]),
      lacksCard: uncarded.length === names.length,
      reading: lines.map(({ set, quantity }) => (quantity === 1 ? set : `${quantity} × ${set}`)).join(", "),
      mention,
      add: isPlain ? (day, count) => addUse((only ??= mention()[0]), day, count) : addEach,
    };
  });
}
