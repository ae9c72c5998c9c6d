import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { isBlank, textOf, type Row } from "../cells/cell.ts";
import type { Across } from "./tally-sheet.ts";

// Rows that come again may be another room, or a copy of what came before. Both count, so a notice says so.

/** For a tally. `start` is called at each new block's headings. */
export function blockWatcher(notices: Set<string>) {
  const blockOf = new Map<string, number>();
  let block = 0;
  return {
    start(): void {
      block++;
    },
    note(day: DayNumber, name: string): void {
      const key = `${day} ${name}`;
      if ((blockOf.get(key) ?? block) !== block)
        notices.add("Two blocks of a sheet have the same days and set types. Both were added up.");
      blockOf.set(key, block);
    },
  };
}

/** For rows in the order of their dates, which go back where another export was pasted in with its headings. */
export function pasteWatcher(notices: Set<string>) {
  let [first, last] = [0, 0];
  let [isInOrder, followsHeadings] = [true, false];
  return {
    start(): void {
      followsHeadings = true;
    },
    note(day: DayNumber): void {
      first ||= day;
      if (day < last && !followsHeadings) isInOrder = false;
      if (day < last && isInOrder && day >= first)
        notices.add(
          "The dates go back after repeated headings. If two exports overlap there, their uses counted twice.",
        );
      last = day;
      followsHeadings = false;
    },
  };
}

/** So many days that come again with the same counts are a copy, and not a second shift. */
const COPIED_DAYS = 3;

const copiedDays = (day: DayNumber) =>
  `${toDay(day)} and other days come twice with the same counts, and counted twice. If they were pasted in twice, remove one copy.`;

/** For a tally with a row for each day. A day's two shifts may be alike, but not row after row. */
export function copiedRowWatcher(notices: Set<string>): (day: DayNumber, cells: Row) => void {
  const seen = new Set<string>();
  const run = new Set<DayNumber>();
  let isFound = false;
  return (day, cells) => {
    if (isFound) return;
    const { size } = seen;
    if (seen.add([day, ...cells.map(textOf)].join("\t")).size > size) run.clear();
    else isFound = run.add(day).size === COPIED_DAYS;
    if (isFound) notices.add(copiedDays(Math.min(...run)));
  };
}

/** For a tally with a column for each day. Columns side by side are a day's shifts. */
export function noteCopiedColumns(across: Across<DayNumber>, rows: readonly Row[], notices: Set<string>): void {
  const firstOf = new Map<DayNumber, number>();
  const copied = [...across].flatMap(([column, day]) => {
    if (typeof day !== "number") return [];
    const first = firstOf.get(day);
    if (first === undefined) firstOf.set(day, column);
    if (first === undefined || across.get(column - 1) === day) return [];
    const isAlike = rows.every((cells) => textOf(cells[first]) === textOf(cells[column]));
    return isAlike && rows.some((cells) => !isBlank(cells[column])) ? day : [];
  });
  if (copied.length >= COPIED_DAYS) notices.add(copiedDays(copied[0]));
}

/** How many different rows there are, if each has its twin to the last cell, and otherwise 0. */
function twinsIn(rows: readonly Row[]): number {
  // Most days fail at their first row.
  const isTwin = (cells: Row, at: number) =>
    at > 0 && cells.every((cell, column) => textOf(cell) === textOf(rows[0][column]));
  if (rows.length % 2 === 1 || !rows.some(isTwin)) return 0;
  const twins = [...Map.groupBy(rows, (cells) => cells.map(textOf).join("\t")).values()];
  return twins.every(({ length }) => length % 2 === 0) ? twins.length : 0;
}

/** By chance, so many counts in a row are even less than once in ten million. */
const SURE_TWINS = 24;

/** For rows that were pasted in again and then sorted: a run of days with every row twice, in a file that has others. */
export function sortedCopyWatcher(notices: Set<string>): (day: DayNumber, cells: Row) => void {
  let today = { day: NaN, rows: [] as Row[] };
  let run = { from: NaN, twins: 0 };
  let [hasPlainDay, isFound] = [false, false];

  function endDay({ day, rows }: typeof today): void {
    const twins = twinsIn(rows);
    hasPlainDay ||= twins === 0;
    if (run.twins < SURE_TWINS) run = { from: run.twins > 0 ? run.from : day, twins: twins && run.twins + twins };
    isFound = run.twins >= SURE_TWINS && hasPlainDay;
    if (isFound) notices.add(copiedDays(run.from));
  }

  return (day, cells) => {
    if (isFound) return;
    if (day === today.day) today.rows.push(cells);
    else {
      if (today.rows.length > 0) endDay(today);
      today = { day, rows: [cells] };
    }
  };
}

/** One or two days may well be alike. So much in the same order, to the last cell, is a copy. */
const SURE_COPY = { stretches: 3, rows: 8 };
/** Bounds the work on a file in no order of dates, which has a stretch for nearly every row. */
const MOST_STRETCHES = 20_000;

/** For rows that were pasted in again without headings. A stretch is the rows that follow one another on one day. */
export function copyWatcher(notices: Set<string>) {
  const known = new Map<string, number>();
  let stretch: { day: DayNumber; first: Row; last: Row; rows: number } | null = null;
  let copy = { from: 0, next: -1, stretches: 0, rows: 0 };
  let [ended, isFound] = [0, false];

  function endStretch({ day, first, last, rows }: NonNullable<typeof stretch>): void {
    const key = [day, rows, ...first.map(textOf), ...(rows > 1 ? last.map(textOf) : [])].join("\t");
    const earlier = known.get(key);
    if (earlier === undefined) known.set(key, ended);
    ended++;
    if (earlier !== copy.next) copy = { from: day, next: -1, stretches: 0, rows: 0 };
    if (earlier === undefined) return;
    copy = { from: copy.from, next: earlier + 1, stretches: copy.stretches + 1, rows: copy.rows + rows };
    isFound = copy.stretches >= SURE_COPY.stretches && copy.rows >= SURE_COPY.rows;
    if (!isFound) return;
    notices.add(
      `Rows from ${toDay(copy.from)} on repeat earlier rows, in the same order, and counted twice. ` +
        "If they were pasted in twice, remove one copy.",
    );
  }

  return (day: DayNumber, cells: Row): void => {
    if (stretch?.day === day) {
      stretch.last = cells;
      stretch.rows++;
    } else if (!isFound && known.size < MOST_STRETCHES) {
      if (stretch) endStretch(stretch);
      stretch = { day, first: cells, last: cells, rows: 1 };
    }
  };
}
