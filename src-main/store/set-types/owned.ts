import { today, type Day } from "../../../src-shared/days.ts";
import type { CountChange } from "../../../src-shared/model/hospital.ts";
import type { PartialCount } from "../../../src-shared/model/records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Sql } from "../sql.ts";
import type { FieldState } from "./field-history.ts";
import { enterFields, readOwnedStates } from "./layers.ts";
import { currentId, currentNames, readSetType } from "./rows.ts";

/** The owned count is today's, so it cannot have changed on a day that is still to come. */
export function requirePastDay(date: Day): void {
  if (date > today()) throw new Refusal(`An owned count cannot change on ${date}, which is still to come.`);
}

/** From `date` on, so many more sets are owned, or fewer. Opposite changes on one date cancel out. */
export function changeOwned(sql: Sql, setId: number, change: number, date: Day): void {
  const { name, owned } = readSetType(sql, currentId(sql, setId));
  if (owned === null) throw new Refusal(`"${name}" has no owned count to change. Enter its count first.`);
  if (owned + change < 0) throw new Refusal(`"${name}" cannot lose ${-change} with only ${owned} owned.`);
  enterFields(sql, [{ setId, field: "owned", value: change, since: date, isChange: 1 }]);
}

function changesOf(set: string, { value, changes }: FieldState): CountChange[] {
  let owned = Number(value);
  return [...Map.groupBy(changes, ({ date }) => date)]
    .sort(([a], [b]) => compareNames(b, a))
    .map(([date, onDate]) => {
      // A later correction may leave fewer sets than were added, and no earlier count can be below zero.
      const change = Math.min(
        owned,
        sumOf(onDate, (each) => each.change),
      );
      owned -= change;
      return { set, date, change };
    })
    .filter(({ change }) => change !== 0);
}

/** The owned counts of the set types whose ids `select` gives, each with the name that shows it. */
function ownedStates(sql: Sql, select: string): [name: string, FieldState][] {
  const states = readOwnedStates(sql, sql.column(select));
  const names = states.size === 0 ? null : currentNames(sql);
  return Array.from(states, ([id, state]) => [names?.get(id) ?? "", state]);
}

/** Oldest first. */
export const readCountChanges = (sql: Sql): CountChange[] =>
  ownedStates(sql, "SELECT set_id FROM field_layers WHERE since IS NOT NULL")
    .flatMap(([set, state]) => changesOf(set, state))
    .sort((a, b) => compareNames(a.date, b.date) || compareNames(a.set, b.set));

export function readPartialCounts(sql: Sql): PartialCount[] {
  // A name that a merge made had no sets of its own to count.
  const empty = new Set(sql.column<number>("SELECT target_id FROM set_type_merges WHERE made_target"));
  return ownedStates(sql, "SELECT set_id FROM merged_parts")
    .map(([set, { missing }]) => ({
      set,
      uncounted: missing.filter((part) => !empty.has(part)).map((part) => readSetType(sql, part).name),
    }))
    .filter(({ uncounted }) => uncounted.length > 0)
    .sort((a, b) => compareNames(a.set, b.set));
}
