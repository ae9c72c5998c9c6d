import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { digestOf } from "../digest.ts";
import { readSetType } from "../set-types/rows.ts";
import type { Sql } from "../sql.ts";
import { pack, unpack } from "./packing.ts";
import { emptyTally, minus, plus, split, tallyOf, totalOf, type Tally } from "./tally.ts";

// The stored counts are the sum of the differences that each change made. Undoing a change takes its difference out
// again, except on days that a later change replaced: there the counts stay, and the later change inherits the
// difference. So the result is as if the change had never been made, in whatever order changes are undone, and
// importing the same year every night stores only what is new.

/** Use and bookings follow the same rules, and never mix. */
export type BookName = "use" | "bookings";
export const bookNames: readonly BookName[] = ["use", "bookings"];

export interface LedgerChange {
  book: BookName;
  /** Null for an edit by hand. */
  importId: number | null;
  /** Null adds to what is stored. Otherwise the set types in `counts`, or all, are first cleared on these days. */
  replaces: { days: ReadonlySet<DayNumber>; everySet: boolean } | null;
  /** By the id of a set type. */
  counts: ReadonlyMap<number, Tally>;
}

export function readCounts(sql: Sql, book: BookName, id: number): Tally {
  const bytes = sql.column<Buffer>("SELECT series FROM daily_counts WHERE set_id = ? AND book = ?", id, book).at(0);
  return bytes ? unpack(bytes) : emptyTally;
}

export function requireWithinLimit({ days, counts }: Omit<Tally, "marks">, name: () => string): void {
  const over = counts.findIndex((count) => count > limits.usesPerDay);
  if (over >= 0)
    throw new Refusal(
      `"${name()}" would have ${counts[over].toLocaleString("en")} uses on ${toDay(days[over])}. ` +
        `The limit is ${limits.usesPerDay.toLocaleString("en")} a day.`,
    );
}

export function writeCounts(sql: Sql, book: BookName, id: number, tally: Tally): void {
  requireWithinLimit(tally, () => readSetType(sql, id).name);
  const { days } = tally;
  if (days.length === 0) sql.run("DELETE FROM daily_counts WHERE set_id = ? AND book = ?", id, book);
  else {
    const row = [id, book, days[0], days.at(-1), totalOf(tally), pack(tally)];
    sql.run("REPLACE INTO daily_counts VALUES (?, ?, ?, ?, ?, ?)", ...row);
  }
}

const packDays = (days: ReadonlySet<DayNumber>): Buffer =>
  pack(tallyOf({ days: Int32Array.from(days).sort(), counts: new Int32Array(days.size) }));

/** Returns the change's id. */
export function changeCounts(sql: Sql, { book, importId, replaces, counts }: LedgerChange): number {
  const everySet = replaces?.everySet ?? false;
  const days = replaces && packDays(replaces.days);
  const changeId = sql.insert(
    "INSERT INTO count_changes (book, import_id, replaced_days, every_set, digest) VALUES (?, ?, ?, ?, ?)",
    ...[book, importId, days, Number(everySet), digestOf(days ?? "", everySet ? "all" : [...counts.keys()].join())],
  );
  const others = everySet ? sql.column<number>("SELECT set_id FROM daily_counts WHERE book = ?", book) : [];
  for (const id of new Set([...counts.keys(), ...others])) {
    const [stored, given] = [readCounts(sql, book, id), counts.get(id) ?? emptyTally];
    const difference = replaces ? minus(given, split(stored, replaces.days).inside) : given;
    if (difference.days.length > 0) writeCounts(sql, book, id, plus(stored, difference));
    // An empty difference still says that the change replaced this set type, unless it replaced them all.
    if (difference.days.length > 0 || !everySet)
      sql.run("INSERT INTO count_differences VALUES (?, ?, '', ?)", changeId, id, pack(difference));
  }
  return changeId;
}

/** Counts more towards what a change did to a set type. The stored counts are the caller's to keep in step. */
export function addToDifference(sql: Sql, changeId: number, id: number, more: Tally, strand = ""): void {
  const remove = "DELETE FROM count_differences WHERE change_id = ? AND set_id = ? AND strand = ? RETURNING series";
  const difference = sql.column<Buffer>(remove, changeId, id, strand).map(unpack).reduce(plus, more);
  sql.run("INSERT INTO count_differences VALUES (?, ?, ?, ?)", changeId, id, strand, pack(difference));
}

/**
 * A strand is a difference's path through the merges of format 1, which moved differences to the set type that remained.
 * A change from before such a merge replaces only its own strand. One from after it has none, and replaces them all.
 */
interface Difference {
  changeId: number;
  id: number;
  strand: string;
  series: Buffer;
}

const selectLater = `
  SELECT change_id AS changeId, strand FROM count_differences JOIN count_changes c ON c.id = change_id
    WHERE set_id = :id AND change_id > :changeId AND book = :book AND replaced_days IS NOT NULL
  UNION SELECT id, '' FROM count_changes WHERE id > :changeId AND book = :book AND every_set
  ORDER BY 1`;

function undoChange(sql: Sql, changeId: number, book: BookName, daysOf: (changeId: number) => Set<DayNumber>): void {
  const select = "SELECT set_id AS id, strand, series FROM count_differences WHERE change_id = ?";
  for (const [id, parts] of Map.groupBy(sql.all<Difference>(select, changeId), (part) => part.id)) {
    let counts = readCounts(sql, book, id);
    for (const { strand, series } of parts) {
      let remaining = unpack(series);
      for (const later of sql.all<Difference>(selectLater, { id, changeId, book })) {
        if (remaining.days.length === 0) break;
        if (!strand.startsWith(later.strand)) continue;
        const { inside, outside } = split(remaining, daysOf(later.changeId));
        if (inside.days.length > 0) addToDifference(sql, later.changeId, id, inside, later.strand);
        remaining = outside;
      }
      counts = minus(counts, remaining);
    }
    writeCounts(sql, book, id, counts);
  }
  sql.run("DELETE FROM count_changes WHERE id = ?", changeId);
}

export function undoCounts(sql: Sql, importId: number): void {
  const replacedDays = new Map<number, Set<DayNumber>>();
  const daysOf = (changeId: number) => {
    const select = "SELECT replaced_days FROM count_changes WHERE id = ?";
    const days = replacedDays.get(changeId) ?? new Set(unpack(sql.column<Buffer>(select, changeId)[0]).days);
    replacedDays.set(changeId, days);
    return days;
  };
  const select = "SELECT id, book FROM count_changes WHERE import_id = ? ORDER BY id DESC";
  for (const { id, book } of sql.all<{ id: number; book: BookName }>(select, importId))
    undoChange(sql, id, book, daysOf);
}
