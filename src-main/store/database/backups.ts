import { mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Backup, DescribedBackup } from "../../../src-shared/model/records.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { isDamage, NewerFormat } from "../errors.ts";
import { contentsOf } from "./backup-contents.ts";
import { draftIn, namesIn, publish, removeDatabase, stampOf, sweepDrafts } from "./files.ts";
import { verify } from "./format.ts";
import type { Migration } from "../migrations/index.ts";
import { expired } from "./rotation.ts";
import { Sql, withDatabase } from "../sql.ts";

const backupName =
  /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d)-(\d{3})Z-(automatic|manual|before-upgrade|before-restore)\.sqlite$/;

const ALL_PAGES = 0x7fffffff;
const MOST_STEPS = 3;

/** Copies a database that may be in use, through SQLite's backup API, and checks the copy. */
export async function copyDatabase(from: string, to: string, migrations: readonly Migration[]): Promise<void> {
  const busy = () => Object.assign(new Error("database is locked"), { code: "SQLITE_BUSY" });
  const source = new Sql(from);
  let steps = 0;
  // In one step, so that no lock is held between steps. better-sqlite3 does not report a locked source: it steps
  // again for ever or, at the first step, ends with no pages copied.
  const progress = () => {
    if (++steps > MOST_STEPS) throw busy();
    return ALL_PAGES;
  };
  try {
    if ((await source.connection.backup(to, { progress })).totalPages === 0) throw busy();
  } finally {
    source.close();
  }
  withDatabase(to, (copy) => verify(copy, migrations, "full"));
}

/** The backups folder. A backup's file name is its id and its whole record, so listing needs no database. */
export class Backups {
  readonly #folder: string;
  readonly #migrations: readonly Migration[];

  constructor(folder: string, migrations: readonly Migration[]) {
    this.#folder = folder;
    this.#migrations = migrations;
  }

  #describe(id: string): Backup | null {
    const match = backupName.exec(id);
    const stats = match && statSync(join(this.#folder, id), { throwIfNoEntry: false });
    if (!match || !stats) return null;
    const [, day, hour, minute, second, thousandths, reason] = match;
    const madeAt = `${day}T${hour}:${minute}:${second}.${thousandths}Z`;
    return { id, madeAt, reason: reason as Backup["reason"], bytes: stats.size };
  }

  /** Newest first. */
  list(): Backup[] {
    const names = namesIn(this.#folder).sort().reverse();
    return names.flatMap((name) => this.#describe(name) ?? []);
  }

  find(id: string | null): Backup | null {
    return id === null ? null : this.#describe(id);
  }

  pathOf({ id }: Backup): string {
    return join(this.#folder, id);
  }

  withContents(backup: Backup): DescribedBackup {
    return { ...backup, holds: contentsOf(this.pathOf(backup)) };
  }

  remove(backup: Backup): void {
    rmSync(this.pathOf(backup), { force: true });
  }

  lastGood(): DescribedBackup | null {
    const isGood = (backup: Backup) => {
      try {
        withDatabase(this.pathOf(backup), (sql) => verify(sql, this.#migrations, "full"));
        return true;
      } catch (error) {
        if (isDamage(error) || error instanceof NewerFormat) return false;
        throw error;
      }
    };
    const good = this.list().find(isGood);
    return good ? this.withContents(good) : null;
  }

  async create(database: string, reason: Backup["reason"]): Promise<Backup> {
    mkdirSync(this.#folder, { recursive: true });
    sweepDrafts(this.#folder);
    const draft = draftIn(this.#folder);
    let time = Date.now();
    const id = () => `${stampOf(time)}-${reason}.sqlite`;
    try {
      await copyDatabase(database, draft, this.#migrations);
      while (!publish(draft, join(this.#folder, id()))) time++;
    } finally {
      removeDatabase(draft);
    }
    // The new one is spared by name, in case the clock has been set back.
    for (const old of expired(this.list())) if (old.id !== id()) this.remove(old);
    const backup = this.#describe(id());
    if (!backup) throw new Refusal("The backup was made, but another program removed it at once.");
    return backup;
  }
}
