import { writeFileSync } from "node:fs";
import { Refusal } from "../../../src-shared/refusal.ts";
import { isDamage, NewerFormat } from "../errors.ts";
import { draftIn, removeDatabase } from "./files.ts";
import { isOurs, migrate, tablesOf, verify } from "./format.ts";
import { record } from "../history.ts";
import type { Migration } from "../migrations/index.ts";
import type { OwnData } from "./own-data.ts";
import { withDatabase, type Sql } from "../sql.ts";

const SQLITE_HEADER = "SQLite format 3\0";
const MOST_ATTEMPTS = 3;

export interface BackupFile {
  /** As it is called in messages: `"monday.sqlite"`, `the backup of 2026-02-13`. */
  label: string;
  bytes: Uint8Array;
  /** It holds the state before the last restore. */
  undoesRestore?: boolean;
}

const summaryOf = ({ label, undoesRestore }: BackupFile) => (undoesRestore ? "Undid a restore." : `Restored ${label}.`);

/** Writes the backup to a draft, checks it in full and brings it to the latest format. */
function stage({ label, bytes }: BackupFile, draft: string, migrations: readonly Migration[]): void {
  const refuse = (why: string) => new Refusal(`Cannot restore ${label}: ${why} Nothing was changed.`);
  const foreign = refuse("it is not a trayplan backup.");
  if (Buffer.from(bytes.subarray(0, SQLITE_HEADER.length)).toString("latin1") !== SQLITE_HEADER) throw foreign;
  writeFileSync(draft, bytes);
  try {
    withDatabase(draft, (sql) => {
      if (!isOurs(sql)) throw foreign;
      verify(sql, migrations, "full");
      sql.pragma("journal_mode = DELETE");
      migrate(sql, migrations);
    });
  } catch (error) {
    if (error instanceof NewerFormat) throw refuse("it was made by a newer version of trayplan.");
    throw isDamage(error) ? refuse("it is damaged.") : error;
  }
}

/** SQLite's own counters come last, since filling the other tables moves them. */
function copyTables(sql: Sql): void {
  const tables = tablesOf(sql).filter((table) => !table.startsWith("sqlite_"));
  for (const table of [...tables, "sqlite_sequence"])
    sql.connection.exec(`DELETE FROM main."${table}"; INSERT INTO main."${table}" SELECT * FROM restored."${table}"`);
}

/**
 * Replaces the content, not the file: that is one ordinary transaction, which other processes wait for and then see.
 * Returns false, with nothing changed, if the data changed after the backup that would undo the restore.
 */
async function replaceContent(own: OwnData, draft: string, backup: BackupFile): Promise<boolean> {
  const { store } = own;
  const revision = store.revision();
  const undo = await own.backUp("before-restore");
  store.sql.run("ATTACH ? AS restored", draft);
  // The draft's references have been checked, and tables can then be copied in any order.
  store.sql.pragma("foreign_keys = OFF");
  try {
    return store.transact((sql) => {
      if (store.revision() !== revision) return false;
      copyTables(sql);
      record(sql, summaryOf(backup), backup.undoesRestore ? null : undo.id);
      return true;
    });
  } finally {
    store.sql.pragma("foreign_keys = ON");
    store.sql.connection.exec("DETACH restored");
  }
}

export async function restore(own: OwnData, backup: BackupFile): Promise<void> {
  const draft = draftIn(own.folder);
  try {
    await own.open();
    if (own.trouble && own.trouble.kind !== "damaged") throw new Refusal(own.trouble.message);
    stage(backup, draft, own.migrations);
    // Damage that has gone unnoticed must not stand in the way of its cure.
    own.examine();
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      const isVacant = own.trouble?.kind === "damaged";
      if (isVacant) withDatabase(draft, (sql) => record(sql, summaryOf(backup)));
      const isDone = isVacant ? own.install(draft) : await replaceContent(own, draft, backup);
      await own.open();
      if (isDone) return;
    }
    throw new Refusal("Another program keeps changing the stored data, so nothing was restored. Try again.");
  } finally {
    removeDatabase(draft);
  }
}
