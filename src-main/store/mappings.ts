import type { ReadOptions } from "../../src-shared/model/reading.ts";
import { enterShape } from "./shapes.ts";
import type { Sql } from "./sql.ts";

/** How the user had each layout read last time, by the layout's hash. */
export const readMappings = (sql: Sql): Record<string, ReadOptions> =>
  Object.fromEntries(
    sql
      .all<{ layout: string; json: string }>("SELECT layout, json, max(import_id) FROM mappings GROUP BY layout")
      .map(({ layout, json }) => [layout, JSON.parse(json) as ReadOptions]),
  );

const partOf = (layout: string) => `layout ${layout}`;

export function rememberMapping(sql: Sql, importId: number, layout: string, options: ReadOptions): void {
  const alike = enterShape(sql, importId, partOf(layout), []);
  const json = JSON.stringify(options);
  const select = "SELECT import_id AS id, json FROM mappings WHERE layout = ? ORDER BY import_id DESC LIMIT 1";
  const latest = sql.all<{ id: number; json: string }>(select, layout).at(0);
  if (latest?.json !== json || !alike.has(latest.id))
    sql.run("REPLACE INTO mappings VALUES (?, ?, ?)", layout, importId, json);
}

/** A wrong mapping is a likely reason for an undo, so it must not be applied to the next attempt. */
export function undoMappings(sql: Sql, importId: number, heirs: ReadonlyMap<string, number>): void {
  const remove = "DELETE FROM mappings WHERE import_id = ? RETURNING layout, json";
  for (const { layout, json } of sql.all<{ layout: string; json: string }>(remove, importId)) {
    const heir = heirs.get(partOf(layout));
    if (heir !== undefined) sql.run("INSERT OR IGNORE INTO mappings VALUES (?, ?, ?)", layout, heir, json);
  }
}
