import { digestOf } from "./digest.ts";
import type { Sql } from "./sql.ts";

// A nightly import mostly repeats the night before. Two imports that write to exactly the same places have one shape,
// and the later stores nothing where the earlier one's value still stands and is its own too. When the earlier is
// undone, the next of its shape inherits those values. So every import can be undone, and a repeat takes no room.

/** Enters an import's shape for one part of the data. Returns the earlier imports that it may lean on. */
export function enterShape(
  sql: Sql,
  importId: number,
  part: string,
  places: readonly (string | number)[],
): Set<unknown> {
  const shape = digestOf(places.toSorted().join("\n"));
  const alike = sql.column<number>("SELECT import_id FROM import_shapes WHERE part = ? AND shape = ?", part, shape);
  sql.run("INSERT OR IGNORE INTO import_shapes VALUES (?, ?, ?)", part, shape, importId);
  return new Set(alike.filter((id) => id !== importId));
}

/** Takes an import out of its shapes. Returns, by part, the next import that has the same one. */
export function leaveShapes(sql: Sql, importId: number): Map<string, number> {
  const heirs = sql.all<{ part: string; heir: number }>(
    `SELECT part, min(later.import_id) AS heir FROM import_shapes own JOIN import_shapes later USING (part, shape)
      WHERE own.import_id = ? AND later.import_id > own.import_id GROUP BY part`,
    importId,
  );
  sql.run("DELETE FROM import_shapes WHERE import_id = ?", importId);
  return new Map(heirs.map(({ part, heir }) => [part, heir]));
}
