import type { Day } from "../../../src-shared/days.ts";
import { enterShape } from "../shapes.ts";
import type { Sql } from "../sql.ts";
import { playField, type FieldState, type Layer, type MergeStep } from "./field-history.ts";
import { readMergedInto, writeColumns, type Field } from "./rows.ts";

// The columns of `set_types` only hold what the layers come to, so that reading them is quick.

/** A value for one field of one set type, as its column would hold it. */
export type Entry = Pick<Layer, "setId" | "field" | "value"> & Partial<Pick<Layer, "since" | "isChange">>;

export const nextStep = (sql: Sql): number =>
  sql.column<number>(`SELECT 1 + max(
    (SELECT coalesce(max(step), 0) FROM field_layers), (SELECT coalesce(max(step), 0) FROM set_type_merges))`)[0];

export function layEntries(sql: Sql, entries: readonly Entry[], step: number, importId: number | null = null): void {
  const insert = `INSERT INTO field_layers (set_id, field, strand, import_id, value, step, since, is_change)
    VALUES (?, ?, '', ?, ?, ?, ?, ?)`;
  for (const { setId, field, value, since = null, isChange = 0 } of entries)
    sql.run(insert, setId, field, importId, value, step, since, isChange);
}

interface Past {
  layers: Map<Field, Layer[]>;
  merges: MergeStep[];
}

/** By the id of each set type that shows one of `ids`: its own layers and merges, and those of all its parts. */
function pastsOf(sql: Sql, ids: readonly number[]): Map<number, Past> {
  const mergedInto = readMergedInto(sql);
  const wholeOf = (id: number) => mergedInto.get(id) ?? id;
  const wholes = new Set(ids.map(wholeOf));
  const parts = JSON.stringify([...wholes, ...[...mergedInto.keys()].filter((id) => wholes.has(wholeOf(id)))]);
  const layers = sql.all<Layer>(
    `SELECT set_id AS setId, field, step, strand, import_id AS importId, value, since, is_change AS isChange
      FROM field_layers WHERE set_id IN (SELECT value FROM json_each(?)) ORDER BY id`,
    parts,
  );
  const merges = sql
    .all<{ step: number; target: number; sources: string }>(
      `SELECT step, target_id AS target, json_group_array(set_id ORDER BY place) AS sources FROM merged_parts
        JOIN set_type_merges m ON m.id = merge_id WHERE set_id IN (SELECT value FROM json_each(?)) GROUP BY m.id`,
      parts,
    )
    .map(({ step, target, sources }) => ({ step, ids: [target, ...(JSON.parse(sources) as number[])] }));
  const layersOf = Map.groupBy(layers, ({ setId }) => wholeOf(setId));
  const mergesOf = Map.groupBy(merges, (merge) => wholeOf(merge.ids[0]));
  return new Map(
    Array.from(wholes, (id) => [
      id,
      { layers: Map.groupBy(layersOf.get(id) ?? [], ({ field }) => field), merges: mergesOf.get(id) ?? [] },
    ]),
  );
}

/** A link may since have lost its other end, or have been merged into its own set type. */
function withCurrentLink(sql: Sql, id: number, layer: Layer): Layer {
  const covered = sql.column<number>("SELECT current_id FROM set_type_names WHERE id = ?", layer.value).at(0) ?? null;
  // A link that was entered from a set type to itself is left for the rules to refuse.
  const isEnteredSo = layer.value === layer.setId && layer.step > 0;
  return { ...layer, value: covered === id && !isEnteredSo ? null : covered };
}

function stateOf(sql: Sql, id: number, field: Field, { layers, merges }: Past): FieldState {
  const own = layers.get(field) ?? [];
  return playField(field, id, field === "canCover" ? own.map((layer) => withCurrentLink(sql, id, layer)) : own, merges);
}

/** By the id of each set type that shows one of `ids`. */
export const readOwnedStates = (sql: Sql, ids: readonly number[]): Map<number, FieldState> =>
  new Map(Array.from(pastsOf(sql, ids), ([id, past]) => [id, stateOf(sql, id, "owned", past)]));

/** Brings the columns of these set types, or of those that they are merged into, in line with their layers. */
export function refreshFields(sql: Sql, ids: readonly number[]): void {
  for (const [id, past] of pastsOf(sql, ids))
    writeColumns(sql, id, (field) => (past.layers.has(field) ? stateOf(sql, id, field, past).value : null));
}

/** What a user enters stands, whichever earlier import is undone. */
export function enterFields(sql: Sql, entries: readonly Entry[]): void {
  const ids = entries.map(({ setId }) => setId);
  const covered = entries.flatMap(({ field, value }) => (field === "canCover" ? [value] : []));
  layEntries(sql, entries, nextStep(sql));
  for (const id of new Set([...ids, ...covered])) sql.run("UPDATE set_types SET by_hand = 1 WHERE id = ?", id);
  refreshFields(sql, ids);
}

/** Whether the field's latest step, since any merge, holds just these entries, and is from an import that is alike. */
function isRepeat(entries: readonly Entry[], { layers, merges }: Past, alike: ReadonlySet<unknown>): boolean {
  const own = layers.get(entries[0].field) ?? [];
  const step = own.reduce((latest, layer) => Math.max(latest, layer.step), 0);
  const latest = own.filter((layer) => layer.step === step);
  const isAmong = ({ setId, value }: Entry) =>
    latest.some((layer) => layer.setId === setId && layer.value === value && alike.has(layer.importId));
  return merges.every((merge) => merge.step < step) && latest.length === entries.length && entries.every(isAmong);
}

export function importFields(sql: Sql, importId: number, entries: readonly Entry[], countsFrom: Day | null): void {
  const alike = enterShape(
    sql,
    importId,
    "fields",
    entries.map(({ setId, field }) => `${setId} ${field}`),
  );
  const mergedInto = readMergedInto(sql);
  const pasts = pastsOf(sql, alike.size === 0 ? [] : entries.map(({ setId }) => setId));
  const fresh = [...Map.groupBy(entries, ({ setId }) => mergedInto.get(setId) ?? setId)].flatMap(([id, own]) => {
    const past = pasts.get(id);
    if (!past) return own;
    return [...Map.groupBy(own, ({ field }) => field).values()].filter((each) => !isRepeat(each, past, alike)).flat();
  });
  const dated = fresh.map((entry) => (entry.field === "owned" ? { ...entry, since: countsFrom } : entry));
  layEntries(sql, dated, nextStep(sql), importId);
  refreshFields(
    sql,
    fresh.map(({ setId }) => setId),
  );
}

export function undoFields(sql: Sql, importId: number, heir: number | undefined): void {
  const ids = sql.column<number>("SELECT DISTINCT set_id FROM field_layers WHERE import_id = ?", importId);
  const inherit = `UPDATE field_layers AS own
    SET import_id = :heir, since = iif(field = 'owned', (SELECT counts_from FROM imports WHERE id = :heir), NULL)
    WHERE import_id = :importId
      AND NOT EXISTS (SELECT 1 FROM field_layers WHERE set_id = own.set_id AND field = own.field AND import_id = :heir)`;
  if (heir !== undefined) sql.run(inherit, { importId, heir });
  sql.run("DELETE FROM field_layers WHERE import_id = ?", importId);
  refreshFields(sql, ids);
}
