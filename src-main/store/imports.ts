import type { FileKind } from "../../src-shared/model/reading.ts";
import type { ImportRecord } from "../../src-shared/model/records.ts";
import { listed } from "../../src-shared/format.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { undoCards } from "./cards.ts";
import { undoFields } from "./field-layers.ts";
import { quoted } from "./history.ts";
import { undoCounts } from "./ledger.ts";
import { undoMappings } from "./mappings.ts";
import { enforceRules } from "./rules.ts";
import type { Sql } from "./sql.ts";

export const readImports = (sql: Sql): ImportRecord[] =>
  sql
    .all<{ id: number; at: string; files: string; kinds: string; summary: string; undone: number }>(
      "SELECT id, at, files, kinds, summary, undone FROM imports ORDER BY id DESC",
    )
    .map((row) => ({
      ...row,
      files: JSON.parse(row.files) as string[],
      kinds: JSON.parse(row.kinds) as FileKind[],
      undone: row.undone === 1,
    }));

/** Leaves the data as if the import had never been made. Later imports and edits by hand stand. */
export function undoImport(sql: Sql, id: number): string {
  const record = readImports(sql).find((candidate) => candidate.id === id);
  if (!record) throw new Refusal("There is no such import.");
  const subject = `import of ${listed(record.files.map(quoted))}`;
  if (record.undone) throw new Refusal(`The ${subject} is already undone.`);
  try {
    undoCounts(sql, id);
    undoFields(sql, id);
    undoCards(sql, id);
    undoMappings(sql, id);
    for (const setId of sql.column("DELETE FROM imported_set_types WHERE import_id = ? RETURNING set_id", id))
      sql.run(
        `DELETE FROM set_types WHERE id = ? AND NOT by_hand
          AND NOT EXISTS (SELECT 1 FROM imported_set_types WHERE set_id = set_types.id)`,
        setId,
      );
    enforceRules(sql);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`The ${subject} cannot be undone, because a later change depends on it. ${error.message}`);
  }
  sql.run("UPDATE imports SET undone = 1 WHERE id = ?", id);
  return `Undid the ${subject}.`;
}
