import { listed } from "../../../src-shared/format.ts";
import type { Merge } from "../../../src-shared/model/records.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { quoted } from "../history.ts";
import type { Sql } from "../sql.ts";

/** From the key of a merged name to the name that it is read as. It holds no chains. */
export type MergeMap = ReadonlyMap<string, string>;

export const readMerges = (sql: Sql): Merge[] =>
  sql
    .all<Merge>(`SELECT from_name AS "from", into_name AS "into" FROM merges`)
    .sort((a, b) => compareNames(a.into, b.into) || compareNames(a.from, b.from));

export const readMergeMap = (sql: Sql): MergeMap =>
  new Map(readMerges(sql).map(({ from, into }) => [nameKey(from), into]));

export const mergedName = (merges: MergeMap, name: string): string =>
  merges.size === 0 ? name : (merges.get(nameKey(name)) ?? name);

export const dropMerge = (sql: Sql, from: string): boolean =>
  sql.run("DELETE FROM merges WHERE from_key = ?", nameKey(from)) > 0;

export function dropMergesInto(sql: Sql, names: readonly string[]): void {
  const keys = JSON.stringify(names.map(nameKey));
  sql.run("DELETE FROM merges WHERE into_key IN (SELECT value FROM json_each(?))", keys);
}

/** From the key of an old name to the set type, shown or merged, that bore it. */
export const readOldNameIds = (sql: Sql): Map<string, number> =>
  new Map(
    sql
      .all<{ key: string; id: number }>("SELECT from_key AS key, set_id AS id FROM merges WHERE set_id IS NOT NULL")
      .map(({ key, id }) => [key, id]),
  );

/** `id` is the set type that was called `from`. */
export function rememberMerge(sql: Sql, from: string, into: string, id: number): void {
  const [fromKey, intoKey] = [nameKey(from), nameKey(into)];
  dropMerge(sql, into);
  sql.run("UPDATE merges SET into_key = ?, into_name = ? WHERE into_key = ?", intoKey, into, fromKey);
  if (fromKey !== intoKey) sql.run("REPLACE INTO merges VALUES (?, ?, ?, ?, ?)", fromKey, from, intoKey, into, id);
}

/** After a merge is undone, each old name is read as the set type that now shows its own. */
export function repointOldNames(sql: Sql): void {
  sql.run(`UPDATE merges SET into_key = s.key, into_name = s.name
    FROM set_type_names n JOIN set_types s ON s.id = n.current_id WHERE n.id = set_id`);
  sql.run("DELETE FROM merges WHERE from_key = into_key");
}

export function forgetMerge(sql: Sql, from: string): string {
  if (!dropMerge(sql, from)) throw new Refusal(`"${from}" is not merged into another set type.`);
  return `Stopped reading "${from}" as another set type. The use already merged stays where it is.`;
}

export function dismissMerge(sql: Sql, names: readonly string[]): string {
  sql.run("REPLACE INTO dismissed_merges VALUES (?)", JSON.stringify([...new Set(names.map(nameKey))].sort()));
  return `Marked ${listed(names.map(quoted))} as different set types.`;
}

/** A test of whether the user has already called all of some names different from each other. */
export function readDismissed(sql: Sql): (names: readonly string[]) => boolean {
  const groups = sql
    .column<string>("SELECT keys FROM dismissed_merges")
    .map((json) => new Set(JSON.parse(json) as string[]));
  return (names) => {
    const keys = names.map(nameKey);
    return groups.some((group) => keys.every((key) => group.has(key)));
  };
}
