import { toDayNumber, type Day } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { SetUse } from "../../../src-shared/model/use-log.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { describeChange, quoted } from "../history.ts";
import { draftBook } from "./book.ts";
import { changeCounts } from "./ledger.ts";
import { mergedName, readMergeMap } from "../set-types/old-names.ts";
import { emptyTally, tallyBuilder } from "./tally.ts";
import { adoptSetType, partsOf, readSetType } from "../set-types/rows.ts";
import type { Sql } from "../sql.ts";

interface UseEdit {
  date: Day;
  set: string;
  /** Null removes the day's figure. */
  quantity: number | null;
}

/** Applies the edits that change something to one set type, and returns those. Of two for one day, the last counts. */
function editSetType(sql: Sql, edits: UseEdit[], stored: Omit<SetUse, "name"> = emptyTally) {
  const storedOn = new Map(Array.from(stored.days, (day, at) => [day, stored.counts[at]]));
  const changed = [...new Map(edits.map((edit) => [toDayNumber(edit.date), edit]))]
    .map(([day, edit]) => ({ ...edit, day, before: storedOn.get(day) ?? null }))
    .filter(({ quantity, before }) => quantity !== before)
    .sort((a, b) => a.day - b.day);
  if (changed.length === 0) return [];

  const id = adoptSetType(sql, edits[0].set);
  const typed = tallyBuilder(changed.length);
  for (const { day, quantity } of changed) if (quantity !== null) typed.push(day, quantity, 1);
  const days = new Set(changed.map(({ day }) => day));
  const counts = new Map(partsOf(sql, id).map((part) => [part, part === id ? typed.finish() : emptyTally]));
  changeCounts(sql, { book: "use", importId: null, replaces: { days, everySet: false }, counts });
  const { name } = readSetType(sql, id);
  return changed.map((edit) => ({ ...edit, set: name }));
}

export function saveUse(sql: Sql, edits: readonly UseEdit[]): string | null {
  const merges = readMergeMap(sql);
  const named = edits.map((edit) => ({ ...edit, set: mergedName(merges, edit.set) }));
  const stored = new Map(draftBook(sql, "use").log.map((use) => [nameKey(use.name), use]));
  const bySet = Map.groupBy(named, ({ set }) => nameKey(set));
  const changed = [...bySet].flatMap(([key, ofOneSet]) => editSetType(sql, ofOneSet, stored.get(key)));
  if (changed.length === 0) return null;
  if (changed.length === 1) {
    const [{ set, date, before, quantity }] = changed;
    return `Changed ${describeChange(`the use of "${set}" on ${date}`, before, quantity)}.`;
  }
  const sets = listed([...new Set(changed.map(({ set }) => quoted(set)))]);
  const dates = listed([...new Set(changed.map(({ date }) => date))].sort(), 3);
  return `Changed ${counted(changed.length, "daily count")} of ${sets}, on ${dates}.`;
}
