import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { textOf, type Row } from "../cells/cell.ts";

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
