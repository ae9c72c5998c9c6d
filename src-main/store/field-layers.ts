import type { SetType } from "../../src-shared/model/set-type.ts";
import { mergedValue } from "./merged-fields.ts";
import { adoptSetType, fields, readColumn, toColumn, writeColumn, type Field } from "./set-types.ts";
import type { Sql } from "./sql.ts";

// A field that imports have written keeps each of their values as a layer, over a base layer of what it held before.
// Undoing an import takes its layer out and reads the field off the rest. As in the ledger, a layer's strand is its
// path through later merges.

interface Layer {
  strand: string;
  value: unknown;
}

const hasLayers = (sql: Sql, id: number, field: Field) =>
  sql.all("SELECT 1 FROM field_layers WHERE set_id = ? AND field = ? LIMIT 1", id, field).length > 0;

function layBase(sql: Sql, id: number, field: Field): void {
  if (hasLayers(sql, id, field)) return;
  sql.run("INSERT INTO field_layers VALUES (NULL, ?, ?, '', NULL, ?)", id, field, readColumn(sql, id, field));
}

/** What a user enters stands, whichever earlier import is undone. */
export function enterField(sql: Sql, id: number, field: Field, value: SetType[Field]): void {
  writeColumn(sql, id, field, toColumn(sql, id, field, value));
  sql.run("DELETE FROM field_layers WHERE set_id = ? AND field = ?", id, field);
  sql.run("UPDATE set_types SET by_hand = 1 WHERE id = ?", id);
  if (field === "canCover" && typeof value === "string") adoptSetType(sql, value);
}

export function importField(sql: Sql, importId: number, id: number, field: Field, value: SetType[Field]): void {
  const stored = toColumn(sql, id, field, value);
  layBase(sql, id, field);
  sql.run("INSERT INTO field_layers VALUES (NULL, ?, ?, '', ?, ?)", id, field, importId, stored);
  writeColumn(sql, id, field, stored);
}

/** `ids` are in order of precedence, the set type that remains first. Call it before any of their fields change. */
export function mergeLayers(sql: Sql, ids: readonly number[]): void {
  for (const field of fields.filter((each) => ids.some((id) => hasLayers(sql, id, each)))) {
    for (const id of ids) layBase(sql, id, field);
    const move = "UPDATE field_layers SET strand = ? || strand, set_id = ? WHERE set_id = ? AND field = ?";
    ids.forEach((id, place) => sql.run(move, `${place}/`, ids[0], id, field));
  }
  const relink =
    "UPDATE field_layers SET value = ? WHERE field = 'canCover' AND value IN (SELECT value FROM json_each(?))";
  sql.run(relink, ids[0], JSON.stringify(ids));
}

/** The latest layer laid since the last merge or, with none, what the merged parts come to. */
function valueOf(field: Field, layers: readonly Layer[]): unknown {
  const latest = layers.findLast(({ strand }) => strand === "");
  if (latest) return latest.value;
  const parts = [...Map.groupBy(layers, ({ strand }) => parseInt(strand))].sort(([a], [b]) => a - b);
  const descend = ({ strand, value }: Layer) => ({ strand: strand.slice(strand.indexOf("/") + 1), value });
  const values = parts.map(([, part]) => valueOf(field, part.map(descend)));
  return mergedValue(field, values) ?? null;
}

export function undoFields(sql: Sql, importId: number): void {
  const undone = sql.all<{ id: number; field: Field }>(
    "DELETE FROM field_layers WHERE import_id = ? RETURNING set_id AS id, field",
    importId,
  );
  // A link may since have lost its other end, or been merged into its own set type.
  const select = `SELECT strand, iif(field <> 'canCover', value,
      (SELECT s.id FROM set_types s WHERE s.id = value AND s.id <> set_id)) AS value
    FROM field_layers WHERE set_id = ? AND field = ? ORDER BY id`;
  for (const { id, field } of undone) writeColumn(sql, id, field, valueOf(field, sql.all<Layer>(select, id, field)));
}
