import { migrations } from "../../src-main/store/migrations/index.ts";
import { applyCards } from "../../src-shared/cards.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { dailyCountsOf, recordsOf } from "../../src-shared/model/use-records.ts";

export const firstDay = toDayNumber("2025-01-06");

export const fileOf = (kind, content, file = `${kind}.csv`) => ({
  file,
  kind,
  log: [],
  setTypes: [],
  cards: [],
  ...content,
});

/** A log as the importer would hand it over, from records or from rows for `recordsOf`. */
export function logOf(rows, { cards = [], kind = "log", file = `${kind}.csv`, cycles = [] } = {}) {
  const records = Array.isArray(rows) ? recordsOf(rows) : rows;
  return fileOf(kind, { records, cycles, log: dailyCountsOf(applyCards(records, cards).uses) }, file);
}

/** A log in which every set type has a count on every day. Another `salt` gives other counts. */
export function fullLog(setTypes, dayCount, salt, prefix = "Set") {
  const days = Int32Array.from({ length: dayCount }, (_, at) => firstDay + at);
  const log = Array.from({ length: setTypes }, (_, set) => ({
    name: `${prefix} ${set}`,
    days,
    counts: days.map((day) => (day * salt + set) % 11),
  }));
  return fileOf("log", { log });
}

/** A later format, whose migration rebuilds a table that others refer to, and writes a large one. */
export const laterMigrations = [
  ...migrations,
  {
    name: "notes",
    apply: (sql) =>
      sql.connection.exec(`
        CREATE TABLE new_cards (id INTEGER PRIMARY KEY, key TEXT, procedure TEXT, import_id INTEGER, surgeon TEXT, removed INTEGER, note TEXT);
        INSERT INTO new_cards SELECT *, '' FROM cards;
        DROP TABLE cards;
        ALTER TABLE new_cards RENAME TO cards;
        CREATE TABLE notes AS SELECT set_id, hex(series) AS note FROM daily_counts`),
  },
];
