import type { DayNumber } from "../../../src-shared/days.ts";
import { recordsOf } from "../../../src-shared/model/use-records.ts";
import { dropBlockChanges } from "../scenarios.ts";
import { chooseKeepCases, forgetBlockRules } from "../settings.ts";
import type { Sql } from "../sql.ts";
import { readCatalogue } from "./book.ts";
import {
  dailyCases,
  keepRecords,
  readKeptChanges,
  afterCards,
  sweepRecordDays,
  type KeptChange,
  type KeptDay,
} from "./kept.ts";
import { addToDifference, bookNames, readCounts, writeCounts, type BookName } from "./ledger.ts";
import { emptyTally, plus, tallyBuilder, type Tally } from "./tally.ts";

/** What one procedure took of one set type on one day. */
interface Taken {
  setId: number;
  procedure: string | undefined;
  uses: number;
}

interface DayCounts {
  taken: readonly Taken[];
  /** The procedures that the day has as cases. */
  cases: ReadonlySet<string | undefined>;
  withoutCard: number;
}

const keyOf = ({ day, id }: KeptDay) => `${day} ${id}`;

/** The counts of every distinct kept day, by today's cards. */
function countDays(sql: Sql, changes: readonly KeptChange[]): Map<string, DayCounts> {
  const catalogue = readCatalogue(sql);
  const distinct = new Map(changes.flatMap(({ days }) => days.map((kept) => [keyOf(kept), kept])));
  const counts = new Map<string, DayCounts>();
  for (const { days, uses, withoutCard, setIds, procedureKeys, casesOn } of afterCards(
    sql,
    [...distinct.values()],
    catalogue,
  )) {
    const rowsOn = Map.groupBy(uses.day.keys(), (row) => uses.day[row]);
    const unknown = dailyCases(withoutCard);
    const unknownOn = new Map(Array.from(unknown.day, (day, row) => [day, unknown.quantity[row]]));
    for (const [day, kept] of days) {
      const taken = (rowsOn.get(day) ?? [])
        .map((row) => ({
          setId: setIds[uses.set[row]],
          procedure: procedureKeys[uses.procedure[row]],
          uses: uses.quantity[row],
        }))
        .filter(({ setId }) => catalogue.names.has(setId));
      counts.set(keyOf(kept), { taken, cases: casesOn.get(day) ?? new Set(), withoutCard: unknownOn.get(day) ?? 0 });
    }
  }
  return counts;
}

/** Sums what was taken, or given back, into a tally for each set type. Days must come in order. */
class Differences {
  readonly #bySet = new Map<number, [day: DayNumber, count: number, marks: number][]>();

  add(day: DayNumber, taken: readonly Taken[], sign: 1 | -1): void {
    for (const { setId, uses } of taken) {
      const entries = this.#bySet.get(setId) ?? [];
      this.#bySet.set(setId, entries);
      if (entries.at(-1)?.[0] !== day) entries.push([day, 0, 0]);
      entries[entries.length - 1][1] += sign * uses;
      entries[entries.length - 1][2] += sign;
    }
  }

  *tallies(): Generator<[setId: number, Tally]> {
    for (const [setId, entries] of this.#bySet) {
      const builder = tallyBuilder(entries.length);
      for (const entry of entries) builder.push(...entry);
      const tally = builder.finish();
      if (tally.days.length > 0) yield [setId, tally];
    }
  }
}

/** Plays the changes again, and enters in the ledger what each did to the kept counts. So each can still be undone. */
function moveToLedger(sql: Sql, book: BookName): void {
  const changes = readKeptChanges(sql, book);
  const countsOf = countDays(sql, changes);
  const standing = new Map<DayNumber, readonly Taken[]>();
  const totals = new Map<number, Tally>();

  for (const change of changes) {
    const replaced = new Set(change.replacedDays);
    const ownOn = new Map(change.days.map((kept) => [kept.day, countsOf.get(keyOf(kept))]));
    const differences = new Differences();
    for (const day of Int32Array.from(new Set([...replaced, ...ownOn.keys()])).sort()) {
      const [before, own] = [standing.get(day) ?? [], ownOn.get(day)];
      const goes = ({ setId, procedure }: Taken) =>
        (replaced.has(day) && change.replacesSet(setId)) || (change.supersedes && own?.cases.has(procedure) === true);
      differences.add(day, before.filter(goes), -1);
      differences.add(day, own?.taken ?? [], 1);
      standing.set(day, [...before.filter((taken) => !goes(taken)), ...(own?.taken ?? [])]);
    }
    for (const [setId, tally] of differences.tallies()) {
      addToDifference(sql, change.id, setId, tally);
      totals.set(setId, plus(totals.get(setId) ?? emptyTally, tally));
      // Counts that came through a card must outlast the import of that card.
      const name = "INSERT OR IGNORE INTO imported_set_types SELECT ?, import_id FROM count_changes WHERE id = ?";
      if (change.days.length > 0) sql.run(name, setId, change.id);
    }
    sql.run("DELETE FROM kept_records WHERE change_id = ?", change.id);
    const unknown = [...ownOn].flatMap(([day, own]) => (own?.withoutCard ? { day, quantity: own.withoutCard } : []));
    if (book === "bookings")
      keepRecords(sql, change.id, { records: recordsOf(unknown), cycles: [], supersedes: change.supersedes }, Number);
  }
  for (const [setId, tally] of totals) writeCounts(sql, book, setId, plus(readCounts(sql, book, setId), tally));
}

/** Keeps the daily counts that the kept records give today, and deletes the records. */
export function dropCases(sql: Sql): string | null {
  const choice = chooseKeepCases(sql, false);
  if (sql.all("SELECT 1 FROM kept_records WHERE has_detail").length === 0) return choice;
  for (const book of bookNames) moveToLedger(sql, book);
  sweepRecordDays(sql);
  forgetBlockRules(sql);
  dropBlockChanges(sql);
  return "Dropped the stored times and cases, and kept their daily counts.";
}

export function clearBookings(sql: Sql): string | null {
  const changes = sql.run("DELETE FROM count_changes WHERE book = 'bookings'");
  sql.run("DELETE FROM daily_counts WHERE book = 'bookings'");
  sweepRecordDays(sql);
  return changes === 0 ? null : "Cleared the bookings.";
}
