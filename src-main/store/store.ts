import { toDay } from "../../src-shared/days.ts";
import type { Decisions } from "../../src-shared/model/decisions.ts";
import type { Bookings, Hospital } from "../../src-shared/model/hospital.ts";
import type { HistoryEntry, ImportRecord, Status } from "../../src-shared/model/records.ts";
import type { CardLine } from "../../src-shared/model/set-type.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { countProcedures, readCards } from "./cards.ts";
import { versionOf } from "./database/format.ts";
import { readDecisions, readOpenOrders } from "./decisions/index.ts";
import { machineFault } from "./errors.ts";
import { readHistory, record } from "./history.ts";
import { readImports } from "./imports/undo.ts";
import type { Migration } from "./migrations/index.ts";
import { enforceRules } from "./rules.ts";
import { readCountChanges, readPartialCounts } from "./set-types/owned.ts";
import { readSetTypes } from "./set-types/rows.ts";
import { readSettings } from "./settings.ts";
import type { Sql } from "./sql.ts";
import { storedBook, type Book } from "./use/book.ts";
import { describeDetail } from "./use/case-figures.ts";
import { keptSpan } from "./use/kept.ts";
import { bookNames } from "./use/ledger.ts";
import { spanOf, totalOf } from "./use/tally.ts";

const useOf = ({ log, detail }: Book): Bookings => (detail ? { log, detail } : { log });

/** The earlier list where nothing in it has changed, so that what is cached by its identity stays. */
const unlessSame = <List>(list: List, earlier: List | undefined): List =>
  earlier !== undefined && JSON.stringify(list) === JSON.stringify(earlier) ? earlier : list;

const periodOf = (span: ReturnType<typeof spanOf>) => span && { from: toDay(span.first), to: toDay(span.last) };

/** One open database. The functions that read and change its tables take the `Sql` that `read` and `change` pass. */
export class Store {
  readonly sql: Sql;
  readonly #migrations: readonly Migration[];
  readonly #kept = new Map<string, { revision: string; value: unknown }>();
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

  /**
   * For a change that takes something out for good. Deleted rows are always overwritten, but SQLite may have left copies
   * of them when it moved rows between pages, so the file is then written afresh.
   */
  erase(work: (sql: Sql) => string | null): null {
    this.change(work);
    try {
      this.sql.connection.exec("VACUUM");
    } catch (error) {
      // The change is stored, so a disk with no room for the rewriting must not make it seem to have failed.
      if (machineFault(error) === null) throw error;
    }
    return null;
  }

  /** Reads once for each revision. */
  #cached<Value>(name: string, read: (sql: Sql, earlier: Value | undefined) => Value): Value {
    return this.read((sql) => {
      const [revision, known] = [this.revision(), this.#kept.get(name)];
      const value = known?.revision === revision ? known.value : read(sql, known?.value as Value | undefined);
      this.#kept.set(name, { revision, value });
      return value as Value;
    });
  }

  /** `log`, each of its entries and `detail` are the same objects for as long as they do not change. */
  hospital(): Hospital {
    return this.#cached<Hospital>("hospital", (sql, earlier) => ({
      settings: readSettings(sql),
      setTypes: unlessSame(readSetTypes(sql), earlier?.setTypes),
      ...useOf(storedBook(sql, "use")),
      countChanges: unlessSame(readCountChanges(sql), earlier?.countChanges),
      orders: unlessSame(readOpenOrders(sql), earlier?.orders),
      partialCounts: readPartialCounts(sql),
    }));
  }

  booked(): Bookings {
    return this.#cached("booked", (sql) => useOf(storedBook(sql, "bookings")));
  }

  decisions(): Decisions {
    return this.#cached("decisions", readDecisions);
  }

  settings(): Settings {
    return this.read(readSettings);
  }

  bookings(): UseLog {
    return this.booked().log;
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

  totals(): Pick<Status, "period" | "uses" | "setTypes" | "procedures" | "booked" | "kept"> {
    return this.#cached("totals", (sql) => {
      const { log, setTypes, detail } = this.hospital();
      const kept = bookNames.flatMap((book) => keptSpan(sql, book) ?? []);
      const keptPeriod = periodOf(spanOf(kept.map(({ first, last }) => ({ days: Int32Array.of(first, last) }))));
      return {
        period: periodOf(spanOf(log)),
        uses: sumOf(log, totalOf),
        setTypes: setTypes.length,
        procedures: countProcedures(sql),
        booked: periodOf(spanOf(this.bookings())),
        kept: keptPeriod && { period: keptPeriod, ...describeDetail(detail) },
      };
    });
  }

  close(): void {
    this.sql.close();
  }
}
