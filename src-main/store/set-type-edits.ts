import { counted, listed } from "../../src-shared/format.ts";
import { setTypeLabels, type SetTypeChange } from "../../src-shared/model/set-type.ts";
import { nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { enterField } from "./field-layers.ts";
import { describeChange, quoted, sameValue } from "./history.ts";
import { dropMerge, dropMergesInto, rememberMerge } from "./merges.ts";
import { followInScenarios } from "./scenarios.ts";
import { adoptSetType, fields, findSetType, readSetType, requireSetType } from "./set-types.ts";
import type { Sql } from "./sql.ts";

export function saveSetTypes(sql: Sql, changes: readonly SetTypeChange[]): string | null {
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
  for (const change of changes) {
    const id = requireSetType(sql, change.name);
    const before = readSetType(sql, id);
    const phrases = fields.flatMap((field) => {
      const value = change[field];
      if (value === undefined || sameValue(value, before[field])) return [];
      enterField(sql, id, field, value);
      return describeChange(setTypeLabels[field].toLowerCase(), before[field], value);
    });
    if (phrases.length > 0 && !added.has(before.name)) changed.push({ name: quoted(before.name), phrases });
  }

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
  sql.run("UPDATE set_types SET key = ?, name = ? WHERE id = ?", nameKey(to), to, id);
  rememberMerge(sql, before, to);
  followInScenarios(sql, [before], to);
  return `Renamed "${before}" to "${to}".`;
}

export function removeSetTypes(sql: Sql, names: readonly string[]): string {
  const ids = new Set(names.map((name) => requireSetType(sql, name)));
  const removed = [...ids].map((id) => readSetType(sql, id).name);
  for (const id of ids) sql.run("DELETE FROM set_types WHERE id = ?", id);
  dropMergesInto(sql, removed);
  followInScenarios(sql, removed, null);
  return `Removed ${listed(removed.map(quoted))}, with ${ids.size === 1 ? "its" : "their"} use, bookings and card lines.`;
}
