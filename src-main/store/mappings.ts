import type { ReadOptions } from "../../src-shared/model/reading.ts";
import type { Sql } from "./sql.ts";

/** How the user had each layout read last time, by the layout's hash. */
export const readMappings = (sql: Sql): Record<string, ReadOptions> =>
  Object.fromEntries(
    sql
      .all<{ layout: string; json: string }>("SELECT layout, json FROM mappings")
      .map(({ layout, json }) => [layout, JSON.parse(json) as ReadOptions]),
  );

export function rememberMapping(sql: Sql, layout: string, options: ReadOptions): void {
  sql.run("REPLACE INTO mappings VALUES (?, ?)", layout, JSON.stringify(options));
}
