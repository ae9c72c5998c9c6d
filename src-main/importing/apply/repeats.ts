import type { DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { textOf, type Row } from "../cells/cell.ts";
import { Source } from "./source.ts";
import { Uses, type About } from "./uses.ts";

// The one rule for repeats. Rows that are alike to the last cell may be two uses, so only what chance does not explain
// is a repeat: days on which every row comes twice, or a case that has one set again under another procedure.

/** A hash of a row's cells, or of all but those in `skipped`. */
export function printOf(cells: Row, seed: number, skipped?: ReadonlyMap<number, unknown>): number {
  let hash = seed;
  for (let column = 0; column < cells.length; column++) {
    const cell = cells[column];
    if (cell === undefined || cell === "" || skipped?.has(column)) continue;
    const isDate = typeof cell === "object" && cell.kind === "date";
    const text = isDate ? "" : textOf(cell);
    hash = Math.imul(hash ^ column ^ (isDate ? (cell.day * 1440 + (cell.time ?? 0)) << 4 : 0), 0x01000193);
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  }
  return hash;
}

/** Takes the rows of a table in turn, and says where each stands and what it holds. */
export function rowMarker({ ledger, recipe, table }: Source): (cells: Row, day: DayNumber, about: About) => void {
  const seed = recipe.tables.indexOf(table);
  let lastDay = NONE;
  return (cells, day, about) => {
    about.row = ledger.rowsRead;
    about.print = printOf(cells, seed);
    if (day !== lastDay) [about.piece, lastDay] = [about.row, day];
  };
}

interface Day {
  day: DayNumber;
  /** Its different rows, and how many of them come an even number of times. */
  distinct: number;
  even: number;
  /** It stands in more than one place of the file. */
  isSplit: boolean;
  /** Every second one of the rows that are alike. */
  seconds: number[];
}

function dayAmong(uses: Uses): (list: Int32Array) => Day {
  const [days, prints, pieces, names, quantities] = (["day", "print", "piece", "name", "quantity"] as const).map(
    (field) => uses.column(field),
  );
  return (list) => {
    const isOdd = new Map<number, boolean>();
    const day = { day: days[list[0]], distinct: 0, even: 0, isSplit: false, seconds: [] as number[] };
    for (const use of list) {
      if (quantities[use] === 0) continue;
      const key = (prints[use] ^ Math.imul(names[use], 0x9e3779b1) ^ Math.imul(quantities[use], 0x85ebca6b)) >> 1;
      const wasOdd = isOdd.get(key) ?? false;
      isOdd.set(key, !wasOdd);
      if (wasOdd) day.seconds.push(use);
      day.isSplit ||= pieces[use] !== pieces[list[0]];
    }
    for (const odd of isOdd.values()) day.even += Number(!odd);
    return { ...day, distinct: isOdd.size };
  };
}

/** The chance, in a whole file, below which days that come twice are a copy. */
const NO_CHANCE = 1e-5;

/** The days that were pasted in twice, whether or not the rows were sorted afterwards. */
export function copiedDays(uses: Uses, byDay: Int32Array[]): { days: Day[]; isInOrder: boolean } {
  const all = byDay.map(dayAmong(uses)).filter(({ distinct }) => distinct > 0);
  const isDouble = ({ distinct, even }: Day) => distinct === even;
  const plain = all.filter((day) => !isDouble(day));
  const twinShare = (sumOf(plain, ({ even }) => even) + 1) / (sumOf(plain, ({ distinct }) => distinct) + 2);
  const isInOrder = plain.filter(({ isSplit }) => isSplit).length <= plain.length / 10;
  const runs: Day[][] = [[]];
  for (const day of all) {
    if (isDouble(day)) runs[runs.length - 1].push(day);
    else runs.push([]);
  }
  const copies = runs.filter((run) => {
    const rows = sumOf(run, ({ distinct }) => distinct);
    // In a file that is in the order of its dates, a day that starts again is evidence enough.
    if (isInOrder && run.every(({ isSplit }) => isSplit)) return rows > 1;
    return plain.length > 0 && twinShare ** rows * all.length < NO_CHANCE;
  });
  return { days: copies.flat(), isInOrder: isInOrder && copies.flat().every(({ isSplit }) => isSplit) };
}

/** The uses that repeat another of their case, as a join does: the same copy, or the same name under another procedure or surgeon. */
export function repeatsInCases(uses: Uses, byDay: Int32Array[]): { repeats: number[]; by: string } {
  const found = { repeats: [] as number[], by: "set" };
  if (!uses.has("case") || !(["copy", "procedure", "surgeon", "viaCards"] as const).some((field) => uses.has(field)))
    return found;
  const fields = ["case", "name", "copy", "procedure", "surgeon", "viaCards", "quantity", "row"] as const;
  const [cases, names, copies, procedures, surgeons, viaCards, quantities, rows] = fields.map((field) =>
    uses.column(field),
  );
  for (const list of byDay) {
    const earlier = new Map<number, number[]>();
    for (const use of list) {
      if (cases[use] === NONE || quantities[use] <= 0) continue;
      const key = cases[use] * limits.setTypes + names[use];
      const others = earlier.get(key) ?? [];
      const first = others.length > 0 ? others[0] : use;
      const isJoined =
        procedures[first] !== procedures[use] ||
        surgeons[first] !== surgeons[use] ||
        (viaCards[use] === 1 && rows[first] !== rows[use]);
      const isRepeat = copies[use] === NONE ? isJoined : others.some((other) => copies[other] === copies[use]);
      if (isRepeat && copies[use] !== NONE) found.by = "copy";
      if (isRepeat) found.repeats.push(use);
      else if (others.length < 100) earlier.set(key, others.concat(use));
    }
  }
  return found;
}
