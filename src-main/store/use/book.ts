import { isDeepStrictEqual } from "node:util";
import type { SetUse, UseLog } from "../../../src-shared/model/use-log.ts";
import { dailyCountsOf, type Detail } from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { readCardsById } from "../cards.ts";
import { currentNames } from "../set-types/rows.ts";
import type { Sql } from "../sql.ts";
import { readDetail } from "./detail.ts";
import { keptSignature, type Catalogue } from "./kept.ts";
import type { BookName } from "./ledger.ts";
import { unpack } from "./packing.ts";
import { plus, tallyOf } from "./tally.ts";

/** The use, or the bookings, as planning sees them: the ledger's counts plus those of the kept records. */
export interface Book {
  log: UseLog;
  detail: Detail | undefined;
  /** What it was made from, to tell whether it must be made again. */
  source: { rows: CountsRow[]; signature: string; keptCounts: UseLog };
}

interface CountsRow {
  name: string;
  series: Buffer;
}

const emptyBook: Book = { log: [], detail: undefined, source: { rows: [], signature: "", keptCounts: [] } };

export const readCatalogue = (sql: Sql): Catalogue => ({ cards: readCardsById(sql), names: currentNames(sql) });

/** Differs whenever the catalogue would, and is far quicker to read. */
const catalogueSignature = `SELECT concat(
  (SELECT group_concat(concat_ws(' ', id, key)) FROM cards),
  (SELECT group_concat(concat_ws(' ', card_id, set_id, quantity, hold, opened)) FROM card_lines),
  (SELECT group_concat(concat_ws(' ', id, merged_into, quote(name))) FROM set_types))`;

function readKept(sql: Sql, name: BookName, earlier: Book, draft: Book) {
  const changes = keptSignature(sql, name);
  if (changes === "") return { signature: "", detail: undefined, keptCounts: emptyBook.source.keptCounts };
  const signature = changes + sql.column<string>(catalogueSignature)[0];
  const known = [earlier, draft].find(({ source }) => source.signature === signature);
  const detail = known ? known.detail : readDetail(sql, name, readCatalogue(sql));
  const same = isDeepStrictEqual(detail, earlier.detail) ? earlier : known;
  return same
    ? { signature, detail: same.detail, keptCounts: same.source.keptCounts }
    : { signature, detail, keptCounts: detail ? dailyCountsOf(detail.uses) : [] };
}

function sumUp(rows: readonly CountsRow[], keptCounts: UseLog, earlier: UseLog): UseLog {
  const known = new Map(earlier.map((use) => [use.name, use]));
  const parts = [
    ...rows.map(({ name, series }) => ({ name, tally: unpack(series) })),
    ...keptCounts.map((use) => ({ name: use.name, tally: tallyOf(use) })),
  ];
  const log = Array.from(
    Map.groupBy(parts, ({ name }) => name),
    ([name, own]): SetUse => {
      const { days, counts } = own.map(({ tally }) => tally).reduce(plus);
      const [use, before] = [{ name, days, counts }, known.get(name)];
      return before && isDeepStrictEqual(use, before) ? before : use;
    },
  );
  const isSame = log.length === earlier.length && log.every((use) => use === known.get(use.name));
  return isSame ? earlier : log.sort((a, b) => compareNames(a.name, b.name));
}

/** Whatever has not changed since `earlier` keeps its identity. `draft` only saves reading the same records again. */
function readBook(sql: Sql, name: BookName, earlier: Book, draft: Book): Book {
  const rows = sql.all<CountsRow>(
    "SELECT name, series FROM daily_counts JOIN set_type_names ON id = set_id WHERE book = ? ORDER BY set_id",
    name,
  );
  const { signature, detail, keptCounts } = readKept(sql, name, earlier, draft);
  const before = earlier.source;
  const isSame =
    keptCounts === before.keptCounts &&
    rows.length === before.rows.length &&
    rows.every((row, at) => row.name === before.rows[at].name && row.series.equals(before.rows[at].series));
  const log = isSame ? earlier.log : sumUp(rows, keptCounts, earlier.log);
  return { log, detail, source: { rows, signature, keptCounts } };
}

type Readings = Record<BookName, { settled: Book; draft: Book }>;
const readings = new WeakMap<Sql, Readings>();

function readingsOf(sql: Sql): Readings {
  const blank = () => ({ settled: emptyBook, draft: emptyBook });
  const known = readings.get(sql) ?? { use: blank(), bookings: blank() };
  readings.set(sql, known);
  return known;
}

/** A book in the middle of a change, which may yet be rolled back. */
export function draftBook(sql: Sql, name: BookName): Book {
  const reading = readingsOf(sql)[name];
  return (reading.draft = readBook(sql, name, reading.settled, reading.draft));
}

/**
 * A book as it is stored. Its parts keep their identity for as long as they are the same, since plans are cached by it.
 */
export function storedBook(sql: Sql, name: BookName): Book {
  return (readingsOf(sql)[name].settled = draftBook(sql, name));
}
