import { applyCards } from "../../../src-shared/cards.ts";
import type { DayNumber } from "../../../src-shared/days.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { NONE, recordsOf, type SetCycles, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { digestOf } from "../digest.ts";
import type { Sql } from "../sql.ts";
import type { BookName } from "./ledger.ts";
import { pack, unpack } from "./packing.ts";
import { packDays, unpackDays, type Cycle } from "./record-days.ts";
import { spanOf, tallyOf } from "./tally.ts";

// Kept records belong to a change in the ledger, but are not among its counts: what a case takes depends on the cards
// of the moment. A later change does not alter them. It hides them when they are read, so undoing it shows them again.

export interface Keeping {
  records: UseRecords;
  cycles: readonly SetCycles[];
  /** Its cases replace the earlier cases of the same procedure and day, whichever sets their cards come to name. */
  supersedes: boolean;
}

/** Whether there is more to them than daily counts. */
export const hasDetail = (records: UseRecords, cycles: readonly SetCycles[] = []): boolean =>
  cycles.length > 0 ||
  [records.start, records.case, records.procedure, records.block].some((column) =>
    column.some((value) => value !== NONE),
  );

/** The number of cases on each day, and nothing else of them. */
export function dailyCases({ day, quantity }: UseRecords): UseRecords {
  const cases = new Map<DayNumber, number>();
  day.forEach((each, row) => cases.set(each, (cases.get(each) ?? 0) + quantity[row]));
  return recordsOf(Array.from(cases, ([each, count]) => ({ day: each, quantity: count })));
}

export function keepRecords(sql: Sql, changeId: number, keeping: Keeping, idOf: (name: string) => number): void {
  const packed = packDays(keeping.records, keeping.cycles, idOf).map((day) => ({
    ...day,
    digest: digestOf(day.bytes),
  }));
  if (packed.length === 0) return;
  const ids = packed.map(
    ({ digest, bytes }) =>
      sql.column<number>("SELECT id FROM record_days WHERE digest = ?", digest).at(0) ??
      sql.insert("INSERT INTO record_days (digest, records) VALUES (?, ?)", digest, bytes),
  );
  const days = pack(tallyOf({ days: Int32Array.from(packed, ({ day }) => day), counts: Int32Array.from(ids) }));
  const digest = digestOf(days, ...packed.map((day) => day.digest));
  const flags = [keeping.supersedes, hasDetail(keeping.records, keeping.cycles)];
  sql.run("INSERT INTO kept_records VALUES (?, ?, ?, ?, ?)", changeId, ...flags.map(Number), digest, days);
}

/** The first and last days with times or cases in the file, also of those that later imports have replaced. */
export function keptSpan(sql: Sql, book: BookName): { first: DayNumber; last: DayNumber } | null {
  const select = "SELECT days FROM kept_records JOIN count_changes ON id = change_id WHERE has_detail AND book = ?";
  return spanOf(sql.column<Buffer>(select, book).map(unpack));
}

/** Deletes the days that no change holds any more. */
export function sweepRecordDays(sql: Sql): void {
  const held = new Set<number>();
  for (const days of sql.column<Buffer>("SELECT days FROM kept_records"))
    for (const id of unpack(days).counts) held.add(id);
  sql.run("DELETE FROM record_days WHERE id NOT IN (SELECT value FROM json_each(?))", JSON.stringify([...held]));
}

/** One day of one change's records. */
export interface KeptDay {
  day: DayNumber;
  changeId: number;
  /** Its row in `record_days`. */
  id: number;
}

/** A change, as it bears on kept records. */
export interface KeptChange {
  id: number;
  replacedDays: Int32Array;
  everySet: boolean;
  replacesSet: (id: number) => boolean;
  supersedes: boolean;
  days: KeptDay[];
}

const fromFirstKept = `FROM count_changes c LEFT JOIN kept_records k ON k.change_id = c.id WHERE book = :book
  AND c.id >= (SELECT min(id) FROM kept_records JOIN count_changes ON id = change_id WHERE book = :book) ORDER BY c.id`;

/** Differs whenever `readKeptChanges` would. Empty when the book has no kept records. */
export const keptSignature = (sql: Sql, book: BookName): string =>
  sql.column(`SELECT concat(c.id, c.digest, k.digest, k.supersedes) ${fromFirstKept}`, { book }).join();

/** Every change from the first that kept records, oldest first. */
export function readKeptChanges(sql: Sql, book: BookName): KeptChange[] {
  type Row = { id: number; replaced: Buffer | null; everySet: number; supersedes: number | null; days: Buffer | null };
  const select = `SELECT c.id, replaced_days AS replaced, every_set AS everySet, supersedes, days ${fromFirstKept}`;
  return sql.all<Row>(select, { book }).map(({ id, replaced, everySet, supersedes, days }) => {
    const kept = days && unpack(days);
    let setIds: Set<number> | undefined;
    const readSetIds = () =>
      new Set(sql.column<number>("SELECT set_id FROM count_differences WHERE change_id = ?", id));
    return {
      id,
      replacedDays: replaced ? unpack(replaced).days : new Int32Array(),
      everySet: everySet === 1,
      replacesSet: (setId) => everySet === 1 || (setIds ??= readSetIds()).has(setId),
      supersedes: supersedes === 1,
      days: kept ? Array.from(kept.days, (day, at) => ({ day, changeId: id, id: kept.counts[at] })) : [],
    };
  });
}

/** What the cards are applied with. Set types are named by their ids, so that merged ones can still be told apart. */
export interface Catalogue {
  cards: readonly CardLine[];
  /** Today's name of every set type that has not been removed. */
  names: ReadonlyMap<number, string>;
}

/** Kept days after cards. It has each day at most once, so a row's day tells which kept day it is from. */
export interface CardedDays {
  days: Map<DayNumber, KeptDay>;
  uses: UseRecords;
  withoutCard: UseRecords;
  cycles: Cycle[];
  /** The id of each of `uses.names.set`, and the key of each of `uses.names.procedure`. */
  setIds: number[];
  procedureKeys: string[];
  /** For each day, the keys of the procedures that it has as cases, with no sets of their own. */
  casesOn: Map<DayNumber, Set<string>>;
}

/** Applies the cards to many days at once. A day with several changes is in as many batches. */
export function afterCards(sql: Sql, kept: readonly KeptDay[], { cards, names }: Catalogue): CardedDays[] {
  const groups: KeptDay[][] = [];
  for (const ofDay of Map.groupBy(kept, ({ day }) => day).values())
    ofDay.forEach((each, place) => (groups[place] ??= []).push(each));

  return groups.map((days) => {
    const bytesOf = (id: number) => sql.column<Buffer>("SELECT records FROM record_days WHERE id = ?", id)[0];
    const inOrder = days.toSorted((a, b) => a.day - b.day);
    const { records, cycles } = unpackDays(inOrder.map((each) => ({ ...each, bytes: bytesOf(each.id) })));
    const { uses, withoutCard } = applyCards(records, cards, (id) => names.get(Number(id)) ?? id);
    const procedureKeys = records.names.procedure.map(nameKey);
    const casesOn = new Map(days.map(({ day }) => [day, new Set<string>()]));
    for (let row = 0; row < records.day.length; row++)
      if (records.set[row] === NONE && records.procedure[row] !== NONE)
        casesOn.get(records.day[row])?.add(procedureKeys[records.procedure[row]]);
    const setIds = uses.names.set.map(Number);
    return {
      days: new Map(days.map((each) => [each.day, each])),
      uses,
      withoutCard,
      cycles,
      setIds,
      procedureKeys,
      casesOn,
    };
  });
}
