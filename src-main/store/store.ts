import { toDay } from "../../src-shared/days.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { HistoryEntry, ImportRecord, Status } from "../../src-shared/model/records.ts";
import type { CardLine } from "../../src-shared/model/set-type.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { countProcedures, readCards } from "./cards.ts";
import { versionOf } from "./format.ts";
import { readHistory, record } from "./history.ts";
import { readImports } from "./imports.ts";
import { bookTotals } from "./ledger.ts";
import { logReader } from "./log-reader.ts";
import { readMergeMap, type MergeMap } from "./merges.ts";
import type { Migration } from "./migrations/index.ts";
import { enforceRules } from "./rules.ts";
import { readSetTypes } from "./set-types.ts";
import { readSettings } from "./settings.ts";
import type { Sql } from "./sql.ts";

/** One open database. The functions that read and change its tables take the `Sql` that `read` and `change` pass. */
export class Store {
  readonly sql: Sql;
  readonly #migrations: readonly Migration[];
  readonly #readUse = logReader("use");
  readonly #readBookings = logReader("bookings");
  #hospital: { revision: string; value: Hospital } | null = null;
  #changes = 0;

  constructor(sql: Sql, migrations: readonly Migration[]) {
    this.sql = sql;
    this.#migrations = migrations;
  }

  /** Differs after any change, by this process or another. */
  revision(): string {
    return `${this.sql.pragma("data_version")}.${this.#changes}`;
  }

  read<Result>(work: (sql: Sql) => Result): Result {
    return this.sql.read(() => {
      // A newer version of the app may have upgraded the file since it was opened.
      versionOf(this.sql, this.#migrations);
      return work(this.sql);
    });
  }

  /** One transaction, which is kept only if the data then meets the rules. */
  transact<Result>(work: (sql: Sql) => Result): Result {
    const result = this.sql.write(() => this.#checked(work));
    this.#changes++;
    return result;
  }

  /** A transaction whose work returns its entry for the history, or null if it changed nothing. */
  change(work: (sql: Sql) => string | null): null {
    this.transact((sql) => {
      const summary = work(sql);
      if (summary !== null) record(sql, summary);
    });
    return null;
  }

  /** Does the work and takes it back, so that a preview cannot disagree with the real thing. */
  rehearse<Result>(work: (sql: Sql) => Result): Result {
    const { connection } = this.sql;
    connection.exec("BEGIN IMMEDIATE");
    try {
      return this.#checked(work);
    } finally {
      if (connection.inTransaction) connection.exec("ROLLBACK");
    }
  }

  #checked<Result>(work: (sql: Sql) => Result): Result {
    versionOf(this.sql, this.#migrations);
    const result = work(this.sql);
    enforceRules(this.sql);
    return result;
  }

  /** `log` is the same array for as long as no use changes, and each entry the same object for as long as its own. */
  hospital(): Hospital {
    return this.read((sql) => {
      const revision = this.revision();
      if (this.#hospital?.revision !== revision) {
        const value = { settings: readSettings(sql), setTypes: readSetTypes(sql), log: this.#readUse(sql) };
        this.#hospital = { revision, value };
      }
      return this.#hospital.value;
    });
  }

  settings(): Settings {
    return this.read(readSettings);
  }

  bookings(): UseLog {
    return this.read(this.#readBookings);
  }

  cards(): CardLine[] {
    return this.read(readCards);
  }

  imports(): ImportRecord[] {
    return this.read(readImports);
  }

  history(limit: number): HistoryEntry[] {
    return this.read((sql) => readHistory(sql, limit));
  }

  mergeMap(): MergeMap {
    return this.read(readMergeMap);
  }

  totals(): Pick<Status, "period" | "uses" | "setTypes" | "procedures" | "booked"> {
    const periodOf = ({ first, last }: ReturnType<typeof bookTotals>) =>
      first === null || last === null ? null : { from: toDay(first), to: toDay(last) };
    return this.read((sql) => {
      const use = bookTotals(sql, "use");
      return {
        period: periodOf(use),
        uses: use.uses,
        setTypes: sql.column<number>("SELECT count(*) FROM set_types")[0],
        procedures: countProcedures(sql),
        booked: periodOf(bookTotals(sql, "bookings")),
      };
    });
  }

  close(): void {
    this.sql.close();
  }
}
