import type { Day } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import { setTypeLabels, type SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { enterFields, type Entry } from "./layers.ts";
import { readPartialCounts, requirePastDay } from "./owned.ts";
import { describeChange, quoted, sameValue } from "../history.ts";
import { dropMerge, dropMergesInto, rememberMerge } from "./old-names.ts";
import { withScenariosFollowing } from "../scenarios.ts";
import { adoptSetType, fields, findSetType, readSetType, requireSetType, toColumn } from "./rows.ts";
import type { Sql } from "../sql.ts";

/** With `countsFrom`, the owned counts changed on that day. Without it, they correct the stored ones. */
export function saveSetTypes(sql: Sql, changes: readonly SetTypeChange[], countsFrom?: Day): string | null {
  if (countsFrom !== undefined) requirePastDay(countsFrom);
  // All are added first, so that one may cover another that comes later in the list.
  const added = new Set<string>();
  const unmerged: string[] = [];
  for (const { name } of changes) {
    if (findSetType(sql, name) !== undefined) continue;
    adoptSetType(sql, name);
    added.add(name);
    if (dropMerge(sql, name)) unmerged.push(quoted(name));
  }

  const changed: { name: string; phrases: string[] }[] = [];
  const entries: Entry[] = [];
  const partial = new Set(readPartialCounts(sql).map(({ set }) => set));
  for (const [id, own] of Map.groupBy(changes, ({ name }) => requireSetType(sql, name))) {
    const change = own.reduce((earlier, later) => ({ ...earlier, ...later }));
    const before = readSetType(sql, id);
    const phrases = fields.flatMap((field) => {
      const value = change[field];
      const isSame = sameValue(value, before[field]);
      if (value === undefined || (isSame && !(field === "owned" && partial.has(before.name)))) return [];
      const since = field === "owned" ? countsFrom : undefined;
      entries.push({ setId: id, field, value: toColumn(sql, id, field, value), since });
      if (isSame) return "confirmed the owned count";
      const phrase = describeChange(setTypeLabels[field].toLowerCase(), before[field], value);
      return since === undefined ? phrase : `${phrase} as of ${since}`;
    });
    if (phrases.length > 0 && !added.has(before.name)) changed.push({ name: quoted(before.name), phrases });
  }
  enterFields(sql, entries);

  const sentences = [];
  if (added.size > 0) sentences.push(`Added ${listed([...added].map(quoted))}.`);
  if (unmerged.length > 0)
    sentences.push(`Files that name ${listed(unmerged)} are no longer read as another set type.`);
  if (changed.length === 1) sentences.push(`Changed ${changed[0].name}: ${listed(changed[0].phrases, fields.length)}.`);
  if (changed.length > 1)
    sentences.push(`Changed ${counted(changed.length, "set type")}: ${listed(changed.map(({ name }) => name))}.`);
  return sentences.length === 0 ? null : sentences.join(" ");
}

/** The tracking system will go on exporting the old name, so the renaming is remembered as a merge. */
export function renameSetType(sql: Sql, name: string, to: string): string | null {
  const id = requireSetType(sql, name);
  const before = readSetType(sql, id).name;
  if (before === to) return null;
  if ((findSetType(sql, to) ?? id) !== id)
    throw new Refusal(`There is already a set type "${to}". If "${before}" is the same one, merge the two.`);
  return withScenariosFollowing(sql, () => {
    sql.run("UPDATE set_types SET key = ?, name = ? WHERE id = ?", nameKey(to), to, id);
    rememberMerge(sql, before, to, id);
    return `Renamed "${before}" to "${to}".`;
  });
}

export function removeSetTypes(sql: Sql, names: readonly string[]): string {
  const ids = new Set(names.map((name) => requireSetType(sql, name)));
  const removed = [...ids].map((id) => readSetType(sql, id).name);
  return withScenariosFollowing(sql, () => {
    for (const id of ids) sql.run("DELETE FROM set_types WHERE id = ?", id);
    dropMergesInto(sql, removed);
    return `Removed ${listed(removed.map(quoted))}, with ${ids.size === 1 ? "its" : "their"} use, bookings and card lines.`;
  });
}
