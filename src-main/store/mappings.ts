import type { ReadOptions } from "../../src-shared/model/reading.ts";
import type { Sql } from "./sql.ts";

/** How the user had each layout read last time, by the layout's hash. */
export const readMappings = (sql: Sql): Record<string, ReadOptions> =>
  Object.fromEntries(
    sql
      .all<{ layout: string; json: string }>("SELECT layout, json, max(import_id) FROM mappings GROUP BY layout")
      .map(({ layout, json }) => [layout, JSON.parse(json) as ReadOptions]),
  );

export function rememberMapping(sql: Sql, importId: number, layout: string, options: ReadOptions): void {
  sql.run("REPLACE INTO mappings VALUES (?, ?, ?)", layout, importId, JSON.stringify(options));
}

/** A wrong mapping is a likely reason for an undo, so it must not be applied to the next attempt. */
export function undoMappings(sql: Sql, importId: number): void {
  sql.run("DELETE FROM mappings WHERE import_id = ?", importId);
}
