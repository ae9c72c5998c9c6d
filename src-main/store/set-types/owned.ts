import { today, type Day } from "../../../src-shared/days.ts";
import type { CountChange } from "../../../src-shared/model/hospital.ts";
import type { PartialCount } from "../../../src-shared/model/records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Sql } from "../sql.ts";
import { enterFields, readFieldState } from "./layers.ts";
import { currentId, readSetType } from "./rows.ts";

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

function changesOf(sql: Sql, id: number, set: string): CountChange[] {
  const { value, changes } = readFieldState(sql, id, "owned");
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

/** Oldest first. */
export const readCountChanges = (sql: Sql): CountChange[] =>
  sql
    .all<{ id: number; name: string }>(
      "SELECT DISTINCT current_id AS id, name FROM field_layers JOIN set_type_names s ON s.id = set_id WHERE since IS NOT NULL",
    )
    .flatMap(({ id, name }) => changesOf(sql, id, name))
    .sort((a, b) => compareNames(a.date, b.date) || compareNames(a.set, b.set));

export const readPartialCounts = (sql: Sql): PartialCount[] =>
  sql
    .all<{ id: number; name: string }>("SELECT id, name FROM set_types WHERE id IN (SELECT merged_into FROM set_types)")
    .map(({ id, name }) => ({
      set: name,
      uncounted: readFieldState(sql, id, "owned").missing.map((part) => readSetType(sql, part).name),
    }))
    .filter(({ uncounted }) => uncounted.length > 0)
    .sort((a, b) => compareNames(a.set, b.set));
