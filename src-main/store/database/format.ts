import { readApprovals } from "../decisions/approvals.ts";
import { Damage, NewerFormat } from "../errors.ts";
import { record } from "../history.ts";
import type { Migration } from "../migrations/index.ts";
import { requireIntact } from "../use/packing.ts";
import { withDatabase, type Sql } from "../sql.ts";

/** "TRAY", in the file's header. */
const APPLICATION_ID = 0x54524159;

export const isOurs = (sql: Sql): boolean => sql.pragma("application_id") === APPLICATION_ID;

export function versionOf(sql: Sql, migrations: readonly Migration[]): number {
  const version = sql.pragma("user_version");
  if (version > migrations.length) throw new NewerFormat();
  return version;
}

/** Brings a new or an older database to the latest format, in one transaction. */
export function migrate(sql: Sql, migrations: readonly Migration[]): void {
  // A migration that rebuilds a table must not set off its cascades. The references are checked at the end instead.
  sql.pragma("foreign_keys = OFF");
  try {
    sql.write(() => {
      const version = versionOf(sql, migrations);
      if (version === migrations.length) return;
      for (const { apply } of migrations.slice(version)) apply(sql);
      if (hasBrokenReferences(sql)) throw new Error("The upgrade would have broken a reference between tables");
      sql.pragma(`application_id = ${APPLICATION_ID}`);
      sql.pragma(`user_version = ${migrations.length}`);
      if (version > 0) record(sql, `Upgraded the stored data from format ${version} to format ${migrations.length}.`);
    });
  } finally {
    sql.pragma("foreign_keys = ON");
  }
}

const hasBrokenReferences = (sql: Sql) => sql.all("PRAGMA foreign_key_check").length > 0;

export const tablesOf = (sql: Sql): string[] =>
  sql.column("SELECT name FROM main.sqlite_schema WHERE type = 'table' ORDER BY name");

/** Every column, and every reference from one table to another. */
const shapeOf = (sql: Sql): string[] =>
  sql.column(`
    SELECT t.name || '.' || c.name FROM sqlite_schema t, pragma_table_info(t.name) c WHERE t.type = 'table'
    UNION SELECT t.name || '>' || k."table" FROM sqlite_schema t, pragma_foreign_key_list(t.name) k`);

function shapeAfter(migrations: readonly Migration[]): string[] {
  const build = (sql: Sql) => {
    migrate(sql, migrations);
    return shapeOf(sql);
  };
  return withDatabase(":memory:", build, { create: true });
}

/**
 * Returns the format version of a sound database, and throws for a damaged or a newer one. Writes nothing.
 * The quick check is for opening; the full one, which also reads what only undo needs, is for backups.
 */
export function verify(sql: Sql, migrations: readonly Migration[], depth: "quick" | "full"): number {
  return sql.read(() => {
    if (!isOurs(sql)) throw new Damage("It is not a trayplan database.");
    const version = versionOf(sql, migrations);
    const [verdict] = sql.column(depth === "full" ? "PRAGMA integrity_check(1)" : "PRAGMA quick_check(1)");
    if (version < 1 || verdict !== "ok") throw new Damage("It fails SQLite's integrity check.");
    const shape = new Set(shapeOf(sql));
    if (!shapeAfter(migrations.slice(0, version)).every((part) => shape.has(part)))
      throw new Damage("A table is missing or altered.");

    const texts = sql.column(`
      SELECT json_valid(json) FROM settings UNION SELECT json_valid(json) FROM scenarios
      UNION SELECT json_valid(json) FROM mappings UNION SELECT json_valid(files) AND json_valid(kinds) FROM imports
      UNION SELECT json_valid(open_days) FROM set_types`);
    if (texts.includes(0)) throw new Damage("A stored value cannot be read.");
    sql.column("SELECT series FROM daily_counts").forEach(requireIntact);
    const requireAllIntact = (select: string) => {
      for (const bytes of sql.connection.prepare(select).pluck().iterate()) requireIntact(bytes);
    };
    if (version >= 2) requireAllIntact("SELECT records FROM record_days UNION ALL SELECT days FROM kept_records");
    if (depth === "full") {
      if (hasBrokenReferences(sql)) throw new Damage("A reference between tables is broken.");
      requireAllIntact(`SELECT series FROM count_differences
        UNION ALL SELECT replaced_days FROM count_changes WHERE replaced_days IS NOT NULL`);
      if (version >= 2) for (const approval of readApprovals(sql)) approval.plan();
    }
    return version;
  });
}
