import type { FileKind } from "../../../src-shared/model/reading.ts";
import type { ImportRecord } from "../../../src-shared/model/records.ts";
import { listed } from "../../../src-shared/format.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { undoCards } from "../cards.ts";
import { undoFields } from "../set-types/layers.ts";
import { quoted } from "../history.ts";
import { undoCounts } from "../use/ledger.ts";
import { undoMappings } from "../mappings.ts";
import { enforceRules } from "../rules.ts";
import { withScenariosFollowing } from "../scenarios.ts";
import { sweepSetTypes } from "../set-types/rows.ts";
import { leaveShapes } from "../shapes.ts";
import type { Sql } from "../sql.ts";
import { sweepRecordDays } from "../use/kept.ts";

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

function takeOut(sql: Sql, id: number): void {
  const heirs = leaveShapes(sql, id);
  undoCounts(sql, id);
  sweepRecordDays(sql);
  undoFields(sql, id, heirs.get("fields"));
  undoCards(sql, id, heirs.get("cards"));
  undoMappings(sql, id, heirs);
  const inherit = "UPDATE OR IGNORE imported_set_types SET import_id = ? WHERE import_id = ?";
  if (heirs.has("names")) sql.run(inherit, heirs.get("names"), id);
  sql.run("DELETE FROM imported_set_types WHERE import_id = ?", id);
  sweepSetTypes(sql);
}

/** Leaves the data as if the import had never been made. Later imports and edits by hand stand. */
export function undoImport(sql: Sql, id: number): string {
  const record = readImports(sql).find((candidate) => candidate.id === id);
  if (!record) throw new Refusal("There is no such import.");
  const subject = `import of ${listed(record.files.map(quoted))}`;
  if (record.undone) throw new Refusal(`The ${subject} is already undone.`);
  sql.run("UPDATE imports SET undone = 1 WHERE id = ?", id);
  return withScenariosFollowing(sql, () => {
    try {
      takeOut(sql, id);
      enforceRules(sql);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      throw new Refusal(`The ${subject} cannot be undone, because a later change depends on it. ${error.message}`);
    }
    return `Undid the ${subject}.`;
  });
}
