import type { DayNumber } from "../../../src-shared/days.ts";
import { startOf } from "../../../src-shared/minutes.ts";
import { caseKeysOf, NameList, NONE, noRecords, recordColumns } from "../../../src-shared/model/use-records.ts";
import type { SetCycles, UseRecords } from "../../../src-shared/model/use-records.ts";
import { Packer, Unpacker } from "./packing.ts";

// Records are stored a day at a time, because a later import replaces days and mostly repeats them. A day packs to the
// same bytes whatever else its file held. Set types stand in it by their ids, and other names as text.

const textColumns = ["procedure", "surgeon", "block", "site"] as const;
const NUMBERS_PER_ROW = 7 + textColumns.length;

/** Each day's rows, in order of start. */
function rowsByDay({ day, start }: UseRecords): Map<DayNumber, number[]> {
  const rowsOn = new Map<DayNumber, number[]>();
  for (let row = 0; row < day.length; row++) {
    const rows = rowsOn.get(day[row]);
    if (rows) rows.push(row);
    else rowsOn.set(day[row], [row]);
  }
  for (const rows of rowsOn.values()) rows.sort((a, b) => start[a] - start[b]);
  return rowsOn;
}

/** Each day's cycles, as a set type's id and the minutes, by turns. */
function cyclesByDay(cycles: readonly SetCycles[], idOf: (name: string) => number): Map<DayNumber, number[]> {
  const cyclesOn = new Map<DayNumber, number[]>();
  for (const { name, days, minutes } of cycles) {
    const id = idOf(name);
    days.forEach((day, at) => {
      const numbers = cyclesOn.get(day) ?? [];
      numbers.push(id, minutes[at]);
      cyclesOn.set(day, numbers);
    });
  }
  return cyclesOn;
}

/** Oldest first. A case is stored as its place among the cases that began on its first day, and by nothing else. */
export function packDays(
  records: UseRecords,
  cycles: readonly SetCycles[],
  idOf: (name: string) => number,
): { day: DayNumber; bytes: Buffer }[] {
  const [rowsOn, cyclesOn] = [rowsByDay(records), cyclesByDay(cycles, idOf)];
  const setIds: number[] = [];
  const placeOfCase = new Int32Array(caseKeysOf(records)).fill(NONE);
  const firstDayOfCase = new Int32Array(placeOfCase.length);

  return Array.from(Int32Array.from(new Set([...rowsOn.keys(), ...cyclesOn.keys()])).sort(), (day) => {
    const [rows, cycleNumbers] = [rowsOn.get(day) ?? [], cyclesOn.get(day) ?? []];
    const packer = new Packer(2 + NUMBERS_PER_ROW * rows.length + cycleNumbers.length);
    const writeTime = (minute: number) => packer.write(minute === NONE ? NONE : minute - startOf(day));
    let cases = 0;
    packer.write(rows.length);
    for (const row of rows) {
      const [key, set] = [records.case[row], records.set[row]];
      if (key !== NONE && placeOfCase[key] === NONE) [placeOfCase[key], firstDayOfCase[key]] = [cases++, day];
      writeTime(records.start[row]);
      writeTime(records.end[row]);
      packer.write(records.quantity[row]);
      packer.write(records.held[row]);
      packer.write(set === NONE ? NONE : (setIds[set] ??= idOf(records.names.set[set])));
      packer.write(key === NONE ? NONE : placeOfCase[key]);
      packer.write(key === NONE ? 0 : day - firstDayOfCase[key]);
    }
    const names = textColumns.map((column) => {
      const places = new Map<number, number>();
      for (const row of rows) {
        const name = records[column][row];
        if (name !== NONE && !places.has(name)) places.set(name, places.size);
        packer.write(places.get(name) ?? NONE);
      }
      return Array.from(places.keys(), (name) => records.names[column][name]);
    });
    packer.write(cycleNumbers.length / 2);
    for (const number of cycleNumbers) packer.write(number);
    return { day, bytes: packer.finish(JSON.stringify(names)) };
  });
}

export interface PackedDay {
  day: DayNumber;
  /** The days of one change may share a case that runs past midnight. */
  changeId: number;
  bytes: Buffer;
}

export interface Cycle {
  day: DayNumber;
  setId: number;
  minutes: number;
}

/** The days as one set of records, in which each set type is named by its id. */
export function unpackDays(days: readonly PackedDay[]): { records: UseRecords; cycles: Cycle[] } {
  const readers = days.map(({ bytes }) => new Unpacker(bytes));
  const sizes = readers.map((numbers) => numbers.read());
  const length = sizes.reduce((total, size) => total + size, 0);
  const records = { ...noRecords };
  for (const column of recordColumns) records[column] = new Int32Array(length);
  const lists = textColumns.map(() => new NameList());
  const placeOfSet = new Map<number, number>();
  const cycles: Cycle[] = [];

  const keysByFirstDay = new Map<string, number[]>();
  let nextKey = 0;
  const keysOf = (changeId: number, firstDay: DayNumber) => {
    const keys = keysByFirstDay.get(`${changeId} ${firstDay}`) ?? [];
    keysByFirstDay.set(`${changeId} ${firstDay}`, keys);
    return keys;
  };

  let end = 0;
  days.forEach(({ day, changeId }, at) => {
    const [numbers, first, keys] = [readers[at], end, keysOf(changeId, day)];
    const timeOf = (minutes: number) => (minutes === NONE ? NONE : startOf(day) + minutes);
    end += sizes[at];
    records.day.fill(day, first, end);
    for (let row = first; row < end; row++) {
      records.start[row] = timeOf(numbers.read());
      records.end[row] = timeOf(numbers.read());
      records.quantity[row] = numbers.read();
      records.held[row] = numbers.read();
      const setId = numbers.read();
      if (setId !== NONE && !placeOfSet.has(setId)) placeOfSet.set(setId, placeOfSet.size);
      records.set[row] = placeOfSet.get(setId) ?? NONE;
      const place = numbers.read();
      const age = numbers.read();
      records.case[row] =
        place === NONE ? NONE : ((age === 0 ? keys : keysOf(changeId, day - age))[place] ??= nextKey++);
    }
    for (const name of textColumns) {
      const column = records[name];
      for (let row = first; row < end; row++) column[row] = numbers.read();
    }
    for (let left = numbers.read(); left > 0; left--)
      cycles.push({ day, setId: numbers.read(), minutes: numbers.read() });
    (JSON.parse(numbers.text()) as string[][]).forEach((names, list) => {
      const [column, places] = [records[textColumns[list]], names.map((name) => lists[list].placeOf(name))];
      for (let row = first; row < end; row++) if (column[row] !== NONE) column[row] = places[column[row]];
    });
  });

  const [procedure, surgeon, block, site] = lists.map(({ names }) => names);
  records.names = { set: Array.from(placeOfSet.keys(), String), procedure, surgeon, block, site };
  return { records, cycles };
}
