import Database from "better-sqlite3";

/** Long enough to wait out another process's largest import on a slow drive. */
const BUSY_TIMEOUT_MS = 20_000;

/** A path, or the bytes of a database to open in memory. */
type Source = string | Buffer;

/** A connection that prepares each statement once. Users' text reaches SQLite only as parameters. */
export class Sql {
  readonly connection: Database.Database;
  readonly #statements = new Map<string, Database.Statement>();

  /** Opening writes nothing. The journal stays in SQLite's default mode: WAL is unsafe on a network drive. */
  constructor(source: Source, { create = false } = {}) {
    this.connection = new Database(source, { fileMustExist: !create, timeout: BUSY_TIMEOUT_MS });
    try {
      // None of these reads the schema, which in a file from a newer version may be beyond this SQLite. The last two
      // overwrite what is deleted, and keep working copies out of the system's temporary folder.
      this.connection.exec(`PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF; PRAGMA cell_size_check = ON;
        PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY`);
    } catch (error) {
      // Windows cannot move a damaged file aside while it is open.
      this.close();
      throw error;
    }
  }

  #prepared(text: string): Database.Statement {
    const statement = this.#statements.get(text) ?? this.connection.prepare(text);
    this.#statements.set(text, statement);
    return statement;
  }

  all<Row>(text: string, ...values: unknown[]): Row[] {
    return this.#prepared(text).all(...values) as Row[];
  }

  /** The first column of every row. */
  column<Value>(text: string, ...values: unknown[]): Value[] {
    return this.#prepared(text)
      .pluck()
      .all(...values) as Value[];
  }

  /** Returns the number of rows changed. */
  run(text: string, ...values: unknown[]): number {
    return this.#prepared(text).run(...values).changes;
  }

  /** Returns the new row's id. */
  insert(text: string, ...values: unknown[]): number {
    return Number(this.#prepared(text).run(...values).lastInsertRowid);
  }

  pragma(name: string): number {
    return this.connection.pragma(name, { simple: true }) as number;
  }

  /** Sees one state, whatever other processes do meanwhile. */
  read<Result>(work: () => Result): Result {
    return this.connection.transaction(work).deferred();
  }

  /** Takes the write lock first, so that two writers queue instead of deadlocking. */
  write<Result>(work: () => Result): Result {
    // EXTRA also syncs the folder once the journal is deleted, so a commit survives the switch at the wall.
    this.pragma("synchronous = EXTRA");
    return this.connection.transaction(work).immediate();
  }

  close(): void {
    this.connection.close();
  }
}

export function withDatabase<Result>(source: Source, work: (sql: Sql) => Result, { create = false } = {}): Result {
  const sql = new Sql(source, { create });
  try {
    return work(sql);
  } finally {
    sql.close();
  }
}
