import { listed } from "../../src-shared/format.ts";
import { nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { mergeCardLines } from "./cards.ts";
import { mergeLayers } from "./field-layers.ts";
import { quoted } from "./history.ts";
import { mergeCounts } from "./ledger.ts";
import { mergedFields } from "./merged-fields.ts";
import { dropMerge, rememberMerge } from "./merges.ts";
import { followInScenarios } from "./scenarios.ts";
import { addSetType, fields, findSetType, readSetType, requireSetType, toColumn, writeColumn } from "./set-types.ts";
import type { Sql } from "./sql.ts";

/** Makes several set types one, now and in later files. `into` may be one of them, another set type or a new name. */
export function mergeSetTypes(sql: Sql, names: readonly string[], into: string): string {
  const named = new Set(
    names.filter((name) => nameKey(name) !== nameKey(into)).map((name) => requireSetType(sql, name)),
  );
  if (named.size === 0) throw new Refusal(`Choose at least one other set type to merge into "${into}".`);
  const targetId = findSetType(sql, into) ?? addSetType(sql, into);
  const sourceIds = [...named];
  const target = readSetType(sql, targetId);
  const sources = sourceIds.map((id) => readSetType(sql, id));
  const sourceNames = sources.map(({ name }) => name);

  const members = new Set([target.name, ...sourceNames]);
  const parts = [target, ...sources].map((part) =>
    part.canCover !== null && members.has(part.canCover) ? { ...part, canCover: null, substitutionCost: null } : part,
  );
  const covered = [...new Set(parts.flatMap(({ canCover }) => canCover ?? []))];
  if (covered.length > 1)
    throw new Refusal(
      `Merged, "${target.name}" would cover ${listed(covered.map(quoted))}, and a set type can cover only one. ` +
        "Remove a link first.",
    );
  const merged = mergedFields(parts);
  mergeLayers(sql, [targetId, ...sourceIds]);
  for (const field of fields) writeColumn(sql, targetId, field, toColumn(sql, targetId, field, merged[field] ?? null));

  mergeCounts(sql, sourceIds, targetId);
  dropMerge(sql, target.name);
  for (const id of sourceIds) {
    const ids = { id, targetId };
    mergeCardLines(sql, id, targetId);
    sql.run("UPDATE set_types SET can_cover = :targetId WHERE can_cover = :id", ids);
    sql.run("UPDATE OR IGNORE imported_set_types SET set_id = :targetId WHERE set_id = :id", ids);
    sql.run(
      "UPDATE set_types SET by_hand = 1 WHERE id = :targetId AND (SELECT by_hand FROM set_types WHERE id = :id)",
      ids,
    );
    sql.run("DELETE FROM set_types WHERE id = ?", id);
  }
  for (const name of sourceNames) rememberMerge(sql, name, target.name);
  followInScenarios(sql, sourceNames, target.name);
  return `Merged ${listed(sourceNames.map(quoted))} into "${target.name}".`;
}
