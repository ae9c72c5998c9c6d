import { dayOf, type Minute } from "../minutes.ts";
import type { DayNumber } from "../days.ts";
import { nameKey } from "../names.ts";
import type { UseLog } from "./use-log.ts";

/** In any column of records: the file does not say. */
export const NONE = -1;

/** The columns that hold a place in a list of names. */
export const namedColumns = ["set", "procedure", "surgeon", "block", "site"] as const;
export type NamedColumn = (typeof namedColumns)[number];

export const recordColumns = ["day", "start", "end", "quantity", "case", "held", ...namedColumns] as const;
export type RecordColumn = (typeof recordColumns)[number];

/** Uses, one to a row, in columns of one length and in no set order. Never changed in place. */
export interface UseRecords extends Record<RecordColumn, Int32Array> {
  /** The day of the start, as a day number. Every row has one. */
  day: Int32Array;
  /** Wall-clock minutes. An end, where there is one, is after its start. */
  start: Int32Array;
  end: Int32Array;
  /** Sets taken or, on a row with no set type, cases of the procedure. 0 only marks the day as logged. */
  quantity: Int32Array;
  /** Shared by the rows of one case. It is a key of our own, counted from 0, and never the hospital's case number. */
  case: Int32Array;
  /** `NONE` for a set that is opened. For one that is only held in the room, the percentage of cases that open it. */
  held: Int32Array;
  /** `NONE` on a row that stands for a case of a procedure, whose sets its card gives. */
  set: Int32Array;
  /** The name in a block column, else the surgeon's, else the team's or the room's. */
  block: Int32Array;
  /** Each list has one entry for each name key. */
  names: Record<NamedColumn, readonly string[]>;
}

/** Measured turnarounds: from a copy's decontamination scan to its next sterile-storage scan. */
export interface SetCycles {
  name: string;
  /** The day number of each decontamination scan. */
  days: Int32Array;
  minutes: Int32Array;
}

export interface ProcedureCases {
  procedure: string;
  cases: number;
}

/**
 * The times and cases behind daily counts. For every set type and day, `uses` add up to no more than the daily count.
 * What the count has beyond them is use of which only the day is known.
 */
export interface Detail {
  /** After cards and merges: every row has a set type, named as in the daily counts. */
  uses: UseRecords;
  /** The cases whose sets are not known, as their procedure has no card, or several that could be meant. */
  withoutCard: UseRecords;
  cycles: readonly SetCycles[];
}

/** One row, for building records. */
export interface UseRecord extends Partial<Record<NamedColumn, string>> {
  day?: DayNumber;
  start?: Minute;
  end?: Minute;
  quantity?: number;
  case?: number;
  held?: number;
}

function perColumn<Column extends string, Value>(columns: readonly Column[], make: (column: Column) => Value) {
  return Object.fromEntries(columns.map((column) => [column, make(column)])) as Record<Column, Value>;
}

/** Gives each name its place in a list. Names with one key share a place, and keep the first spelling. */
export class NameList {
  readonly names: string[] = [];
  readonly #bySpelling = new Map<string, number>();
  readonly #byKey = new Map<string, number>();

  placeOf(name: string): number {
    let place = this.#bySpelling.get(name);
    if (place === undefined) {
      const key = nameKey(name);
      place = this.#byKey.get(key) ?? this.names.push(name) - 1;
      this.#byKey.set(key, place);
      this.#bySpelling.set(name, place);
    }
    return place;
  }
}

/** Each row needs a day or a start. */
export function recordsOf(rows: readonly UseRecord[]): UseRecords {
  const lists = perColumn(namedColumns, () => new NameList());
  const column = (read: (row: UseRecord) => number | undefined) => Int32Array.from(rows, (row) => read(row) ?? NONE);
  return {
    day: column(({ day, start }) => (start === undefined ? day : dayOf(start))),
    start: column((row) => row.start),
    end: column((row) => row.end),
    quantity: column((row) => row.quantity ?? 1),
    case: column((row) => row.case),
    held: column((row) => row.held),
    ...perColumn(namedColumns, (name) =>
      column(({ [name]: value }) => (value === undefined ? NONE : lists[name].placeOf(value))),
    ),
    names: perColumn(namedColumns, (name) => lists[name].names),
  };
}

export const noRecords: UseRecords = recordsOf([]);

/** The given rows, in the given order. The lists of names stay as they are. */
export function pickRecords(records: UseRecords, rows: ArrayLike<number>): UseRecords {
  const picked = perColumn(recordColumns, (column) => {
    const [from, to] = [records[column], new Int32Array(rows.length)];
    for (let place = 0; place < rows.length; place++) to[place] = from[rows[place]];
    return to;
  });
  return { ...picked, names: records.names };
}

export function filterRecords(records: UseRecords, keeps: (row: number) => boolean): UseRecords {
  const rows = new Int32Array(records.day.length);
  let kept = 0;
  for (let row = 0; row < rows.length; row++) if (keeps(row)) rows[kept++] = row;
  return kept === rows.length ? records : pickRecords(records, rows.subarray(0, kept));
}

/** One more than the highest key of a case. */
export function caseKeysOf(records: UseRecords): number {
  let keys = 0;
  for (const key of records.case) if (key >= keys) keys = key + 1;
  return keys;
}

/** The rows of each part in turn. Cases of different parts stay different cases. */
export function joinRecords(parts: readonly UseRecords[]): UseRecords {
  if (parts.length === 1) return parts[0];
  const length = parts.reduce((total, { day }) => total + day.length, 0);
  const joined = perColumn(recordColumns, () => new Int32Array(length));
  const lists = perColumn(namedColumns, () => new NameList());
  let [first, firstKey] = [0, 0];
  for (const part of parts) {
    const end = first + part.day.length;
    for (const column of recordColumns) joined[column].set(part[column], first);
    for (let row = first; row < end; row++) if (joined.case[row] !== NONE) joined.case[row] += firstKey;
    for (const name of namedColumns) {
      const [column, places] = [joined[name], part.names[name].map((each) => lists[name].placeOf(each))];
      for (let row = first; row < end; row++) if (column[row] !== NONE) column[row] = places[column[row]];
    }
    first = end;
    firstKey += caseKeysOf(part);
  }
  return { ...joined, names: perColumn(namedColumns, (name) => lists[name].names) };
}

/** For each name of a column, its rows in the order that they have in the records. */
export function rowsBy(records: UseRecords, column: NamedColumn): Int32Array[] {
  const values = records[column];
  const sizes = new Int32Array(records.names[column].length);
  for (const value of values) if (value !== NONE) sizes[value]++;
  const rows = Array.from(sizes, (size) => new Int32Array(size));
  for (let row = values.length - 1; row >= 0; row--) {
    if (values[row] !== NONE) rows[values[row]][--sizes[values[row]]] = row;
  }
  return rows;
}

/** The sum of the rows that have a set type. A set that is only held counts: it was taken from the shelf. */
export function dailyCountsOf(records: UseRecords): UseLog {
  const first = records.day.reduce((least, day) => Math.min(least, day), Infinity);
  const last = records.day.reduce((most, day) => Math.max(most, day), first);
  // One more than the count, so that a logged 0 differs from a day with no row.
  const sums = new Int32Array(records.day.length === 0 ? 0 : last - first + 1);
  const logged = new Int32Array(sums.length);
  return rowsBy(records, "set").flatMap((rows, set) => {
    let length = 0;
    for (const row of rows) {
      const place = records.day[row] - first;
      if (sums[place] === 0) [sums[place], logged[length++]] = [1, records.day[row]];
      sums[place] += records.quantity[row];
    }
    const days = logged.slice(0, length).sort();
    const counts = days.map((day) => sums[day - first] - 1);
    for (const day of days) sums[day - first] = 0;
    return length === 0 ? [] : [{ name: records.names.set[set], days, counts }];
  });
}

/** The procedures of rows that have no set type, the commonest first. */
export function proceduresOf(records: UseRecords): ProcedureCases[] {
  return rowsBy(records, "procedure")
    .map((rows, place) => ({
      procedure: records.names.procedure[place],
      cases: rows.reduce((cases, row) => cases + (records.set[row] === NONE ? records.quantity[row] : 0), 0),
    }))
    .filter(({ cases }) => cases > 0)
    .sort((a, b) => b.cases - a.cases);
}
