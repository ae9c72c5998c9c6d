import { existsSync, mkdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { databaseFile } from "../../../src-shared/database-file.ts";
import type { Backup, Trouble } from "../../../src-shared/model/records.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { Backups } from "./backups.ts";
import { Damage, isDamage, machineFault, NewerFormat } from "../errors.ts";
import { draftIn, identityOf, namesIn, publish, removeDatabase, stampOf, sweepDrafts } from "./files.ts";
import { migrate, verify } from "./format.ts";
import { record } from "../history.ts";
import { migrations as released, type Migration } from "../migrations/index.ts";
import { Sql, withDatabase } from "../sql.ts";
import { Store } from "../store.ts";

const AUTOMATIC_BACKUP_GAP_MS = 3_600_000;

/** The user's own database, from its creation through upgrades to damage: either an open store, or the trouble. */
export class OwnData {
  readonly folder: string;
  readonly path: string;
  readonly migrations: readonly Migration[];
  readonly backups: Backups;
  readonly #damagedFolder: string;
  #store: Store | null = null;
  #trouble: Trouble | null = null;
  #identity: bigint | null = null;
  #opening: Promise<void> | null = null;
  #closed = false;

  constructor(folder: string, migrations = released) {
    this.folder = folder;
    this.path = join(folder, databaseFile);
    this.migrations = migrations;
    this.backups = new Backups(join(folder, "backups"), migrations);
    this.#damagedFolder = join(folder, "damaged");
  }

  get trouble(): Trouble | null {
    return this.#trouble;
  }

  get store(): Store {
    if (this.#store) return this.#store;
    throw new Refusal(this.#trouble?.message ?? "The stored data is not open. Try again.");
  }

  /** Differs after any change, by this process or another, including the file being replaced. */
  revision(): string {
    return `${String(identityOf(this.path))} ${this.#store?.revision() ?? this.#trouble?.kind ?? ""}`;
  }

  /** Opens the database unless it is open. Trouble is looked at afresh each time, since it may have passed. */
  async open(): Promise<void> {
    try {
      if (this.#store && identityOf(this.path) === this.#identity) return;
    } catch {
      // Opening says what is wrong with the folder.
    }
    await (this.#opening ??= this.#open().finally(() => (this.#opening = null)));
  }

  async #open(): Promise<void> {
    this.#release();
    try {
      mkdirSync(this.folder, { recursive: true });
      // A database that has gone missing, or was set aside, must not quietly become an empty one.
      const isFirstRun = () => this.backups.list().length === 0 && namesIn(this.#damagedFolder).length === 0;
      if (!existsSync(this.path) && isFirstRun()) this.#create(null);
      this.#identity = identityOf(this.path);
      if (this.#identity === null) throw new Damage("It is missing.");
      const version = withDatabase(this.path, (sql) => verify(sql, this.migrations, "quick"));
      if (version < this.migrations.length) await this.#upgrade();
      if (!this.#closed) this.#store = new Store(new Sql(this.path), this.migrations);
      this.#trouble = null;
    } catch (error) {
      this.#enterTrouble(error);
    }
  }

  async #upgrade(): Promise<void> {
    await this.backups.create(this.path, "before-upgrade");
    withDatabase(this.path, (sql) => migrate(sql, this.migrations));
  }

  /** Made under another name, so that an empty or partial file under the real one can only mean damage. */
  #create(summary: string | null): void {
    const draft = draftIn(this.folder);
    const build = (sql: Sql) => {
      migrate(sql, this.migrations);
      if (summary !== null) record(sql, summary);
    };
    try {
      withDatabase(draft, build, { create: true });
      this.install(draft);
    } finally {
      removeDatabase(draft);
    }
  }

  /** Makes a finished file the database, if there is none. */
  install(draft: string): boolean {
    // SQLite would play a lost database's journal into the new one.
    if (!existsSync(this.path)) this.#moveAside(["-journal"]);
    return publish(draft, this.path);
  }

  #moveAside(suffixes: string[]): void {
    const name = `trayplan-${stampOf(Date.now())}-${process.pid}.sqlite`;
    for (const suffix of suffixes.filter((each) => existsSync(this.path + each))) {
      mkdirSync(this.#damagedFolder, { recursive: true });
      renameSync(this.path + suffix, join(this.#damagedFolder, name + suffix));
    }
  }

  #enterTrouble(error: unknown): void {
    this.#release();
    try {
      if (!isDamage(error)) throw error;
      // Unless another process has already done so, and put a sound file in its place.
      if (this.#identity !== null && identityOf(this.path) === this.#identity) this.#moveAside(["", "-journal"]);
      this.#trouble = this.#damageReport();
    } catch (cause) {
      const reason = machineFault(cause) ?? `${cause instanceof Error ? cause.message : "Unknown cause"}.`;
      this.#trouble =
        cause instanceof NewerFormat
          ? { kind: "newer", message: cause.message }
          : { kind: "unavailable", message: `The data in "${this.folder}" could not be opened. ${reason}` };
    }
  }

  #damageReport(): Trouble {
    const lastGoodBackup = this.backups.lastGood();
    const what =
      namesIn(this.#damagedFolder).length > 0
        ? `The stored data is damaged. It has been set aside, unchanged, in "${this.#damagedFolder}".`
        : `The stored data is missing from "${this.folder}".`;
    const next = lastGoodBackup
      ? `The last good backup, "${this.backups.pathOf(lastGoodBackup)}", can be restored.`
      : "There is no good backup in the data folder. Restore one from elsewhere, or start afresh in the app.";
    return { kind: "damaged", message: `${what} ${next}`, lastGoodBackup };
  }

  /** After an error in use: looks at the file in full, and enters trouble if it is the cause. */
  examine(): void {
    if (!this.#store) return;
    try {
      withDatabase(this.path, (sql) => verify(sql, this.migrations, "full"));
    } catch (error) {
      if (isDamage(error) || error instanceof NewerFormat) this.#enterTrouble(error);
    }
  }

  async startAfresh(): Promise<void> {
    await this.open();
    if (this.#trouble?.kind !== "damaged")
      throw new Refusal(this.#trouble?.message ?? "The stored data is sound, so there is no need to start afresh.");
    this.#create("Started afresh, after the stored data was found damaged or missing.");
    await this.open();
  }

  async backUp(reason: Backup["reason"]): Promise<Backup> {
    // Reading first refuses while there is trouble.
    this.store.history(1);
    sweepDrafts(this.folder);
    return await this.backups.create(this.path, reason);
  }

  /** A checked copy, made in memory. It needs no room in the data folder, no right to write there and no upgrade. */
  copy(): Buffer {
    if (this.#trouble && (this.#trouble.kind !== "unavailable" || !existsSync(this.path)))
      throw new Refusal(this.#trouble.message);
    const bytes = withDatabase(this.path, (sql) =>
      sql.read(() => {
        // Reading takes the lock, and first rolls back what a killed process left.
        sql.pragma("schema_version");
        return sql.connection.serialize();
      }),
    );
    withDatabase(bytes, (copy) => verify(copy, this.migrations, "full"));
    return bytes;
  }

  /** Backs up if the data has changed since the latest backup, unless that is very recent. */
  async backUpIfDue(): Promise<Backup | null> {
    const change = this.#store?.history(1).at(0);
    if (!change) return null;
    const now = Date.now();
    const latest = this.backups.list().find(({ madeAt }) => Date.parse(madeAt) <= now);
    const isDue = !latest || (change.at >= latest.madeAt && now - Date.parse(latest.madeAt) >= AUTOMATIC_BACKUP_GAP_MS);
    return isDue ? await this.backUp("automatic") : null;
  }

  #release(): void {
    this.#store?.close();
    this.#store = null;
  }

  close(): void {
    this.#closed = true;
    this.#release();
  }
}
