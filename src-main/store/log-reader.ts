import type { SetUse, UseLog } from "../../src-shared/model/use-log.ts";
import { compareNames } from "../../src-shared/names.ts";
import type { Book } from "./ledger.ts";
import { unpack } from "./packing.ts";
import type { Sql } from "./sql.ts";

/** Reads a book again and again. What has not changed keeps its identity, by which plans are cached. */
export function logReader(book: Book): (sql: Sql) => UseLog {
  let log: UseLog = [];
  let known = new Map<string, { series: Buffer; use: SetUse }>();

  return (sql) => {
    const rows = sql.all<{ name: string; series: Buffer }>(
      "SELECT name, series FROM daily_counts JOIN set_types ON id = set_id WHERE book = ?",
      book,
    );
    const entries = rows.map(({ name, series }) => {
      const before = known.get(name);
      if (before?.series.equals(series)) return before;
      const { days, counts } = unpack(series);
      return { series, use: { name, days, counts } };
    });
    if (entries.length === known.size && entries.every((entry) => entry === known.get(entry.use.name))) return log;
    known = new Map(entries.map((entry) => [entry.use.name, entry]));
    log = entries.map(({ use }) => use).sort((a, b) => compareNames(a.name, b.name));
    return log;
  };
}
