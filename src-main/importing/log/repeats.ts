import type { DayNumber } from "../../../src-shared/days.ts";

// What follows repeated headings may be another room, or a copy of what came before. Both count, so a notice says so.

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
