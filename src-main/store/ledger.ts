import { toDay, type DayNumber } from "../../src-shared/days.ts";
import { limits } from "../../src-shared/limits.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { pack, unpack } from "./packing.ts";
import { emptySeries, minus, plus, seriesOf, split, totalOf, type Series } from "./series.ts";
import { readSetType } from "./set-types.ts";
import type { Sql } from "./sql.ts";

// The stored counts are the sum of the differences that each change made. Undoing a change takes its difference out
// again, except on days that a later change replaced: there the counts stay, and the later change inherits the
// difference. So the result is as if the change had never been made, in whatever order changes are undone, and
// importing the same year every night stores only what is new.

/** Use and bookings follow the same rules, and never mix. */
export type Book = "use" | "bookings";

export interface CountChange {
  book: Book;
  /** Null for an edit by hand. */
  importId: number | null;
  /** The days that the change speaks for, for all of its set types. */
  days: ReadonlySet<DayNumber>;
  add: boolean;
  sets: { id: number; series: Series }[];
}

export function readCounts(sql: Sql, book: Book, id: number): Series {
  const bytes = sql.column<Buffer>("SELECT series FROM daily_counts WHERE set_id = ? AND book = ?", id, book).at(0);
  return bytes ? unpack(bytes) : emptySeries;
}

function writeCounts(sql: Sql, book: Book, id: number, series: Series): void {
  const { days, counts } = series;
  const over = counts.findIndex((count) => count > limits.usesPerDay);
  if (over >= 0)
    throw new Refusal(
      `"${readSetType(sql, id).name}" would have ${counts[over].toLocaleString("en")} uses on ${toDay(days[over])}. ` +
        `The limit is ${limits.usesPerDay.toLocaleString("en")} a day.`,
    );
  if (days.length === 0) sql.run("DELETE FROM daily_counts WHERE set_id = ? AND book = ?", id, book);
  else {
    const row = [id, book, days[0], days.at(-1), totalOf(series), pack(series)];
    sql.run("REPLACE INTO daily_counts VALUES (?, ?, ?, ?, ?, ?)", ...row);
  }
}

function packDays(days: ReadonlySet<DayNumber>): Buffer {
  return pack(seriesOf({ days: Int32Array.from(days).sort(), counts: new Int32Array(days.size) }));
}

/** Returns what was stored before on the change's days, for each of its set types. */
export function changeCounts(sql: Sql, { book, importId, days, add, sets }: CountChange): Series[] {
  const insert = "INSERT INTO count_changes (book, import_id, replaced_days) VALUES (?, ?, ?)";
  const changeId = sql.insert(insert, book, importId, add ? null : packDays(days));
  return sets.map(({ id, series }) => {
    const stored = readCounts(sql, book, id);
    const { inside } = split(stored, days);
    const difference = add ? series : minus(series, inside);
    if (difference.days.length > 0) writeCounts(sql, book, id, plus(stored, difference));
    sql.run("INSERT INTO count_differences VALUES (?, ?, '', ?)", changeId, id, pack(difference));
    return inside;
  });
}

interface Difference {
  row: number;
  changeId: number;
  id: number;
  book: Book;
  strand: string;
  series: Buffer;
}

const selectDifferences = `SELECT d.rowid AS row, change_id AS changeId, set_id AS id, book, strand, series
  FROM count_differences d JOIN count_changes c ON c.id = change_id`;

export function undoCounts(sql: Sql, importId: number): void {
  const replacedDays = new Map<number, Set<DayNumber>>();
  const daysOf = (changeId: number) => {
    const select = "SELECT replaced_days FROM count_changes WHERE id = ?";
    const days = replacedDays.get(changeId) ?? new Set(unpack(sql.column<Buffer>(select, changeId)[0]).days);
    replacedDays.set(changeId, days);
    return days;
  };
  const selectLater = `${selectDifferences}
    WHERE set_id = ? AND change_id > ? AND book = ? AND replaced_days IS NOT NULL ORDER BY change_id`;

  const undone = sql.all<Difference>(`${selectDifferences} WHERE import_id = ?`, importId);
  for (const parts of Map.groupBy(undone, ({ book, id }) => `${book} ${id}`).values()) {
    const { book, id } = parts[0];
    let counts = readCounts(sql, book, id);
    for (const { changeId, strand, series } of parts) {
      let remaining = unpack(series);
      for (const later of sql.all<Difference>(selectLater, id, changeId, book)) {
        if (remaining.days.length === 0) break;
        if (!strand.startsWith(later.strand)) continue;
        const { inside, outside } = split(remaining, daysOf(later.changeId));
        if (inside.days.length === 0) continue;
        const inherited = pack(plus(unpack(later.series), inside));
        sql.run("UPDATE count_differences SET series = ? WHERE rowid = ?", inherited, later.row);
        remaining = outside;
      }
      counts = minus(counts, remaining);
    }
    writeCounts(sql, book, id, counts);
  }
  sql.run("DELETE FROM count_changes WHERE import_id = ?", importId);
}

/**
 * Each difference keeps, as its strand, the path of set types that it came through. A change from before the merge
 * then still replaces only the part that it named, and one from after it, whose strand is empty, replaces them all.
 */
export function mergeCounts(sql: Sql, sourceIds: readonly number[], targetId: number): void {
  const ids = [targetId, ...sourceIds];
  for (const book of ["use", "bookings"] as const)
    writeCounts(sql, book, targetId, ids.map((id) => readCounts(sql, book, id)).reduce(plus));
  const move = "UPDATE count_differences SET strand = set_id || '/' || strand, set_id = ? WHERE set_id = ?";
  for (const id of ids) sql.run(move, targetId, id);
}

export function clearBookings(sql: Sql): string | null {
  sql.run("DELETE FROM count_changes WHERE book = 'bookings'");
  return sql.run("DELETE FROM daily_counts WHERE book = 'bookings'") === 0 ? null : "Cleared the bookings.";
}

/** The first and last days are null in an empty book. */
export const bookTotals = (sql: Sql, book: Book) =>
  sql.all<{ first: DayNumber | null; last: DayNumber | null; uses: number }>(
    "SELECT min(first_day) AS first, max(last_day) AS last, total(total) AS uses FROM daily_counts WHERE book = ?",
    book,
  )[0];
