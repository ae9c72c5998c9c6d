import { counted, listed } from "../../../src-shared/format.ts";
import type { LogReplay } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { noRecords } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Span } from "../../demand/calendar.ts";
import { timesKnown } from "../../demand/uses/logged.ts";
import type { Shelves } from "../shelf/shelves.ts";

const named = (sets: readonly { name: string }[]) =>
  `${counted(sets.length, "set type")}: ${listed(sets.map(({ name }) => `"${name}"`))}`;

/** Where a walk by the hour had to do without times. */
export function timeNotices({ setTypes, settings }: Hospital, shelves: Shelves, span: Span): string[] {
  const wanted = setTypes.filter((setType) => turnaroundOf(setType, settings).kind !== "days");
  const { byDay = [], byHour = [] } = Object.groupBy(wanted, (setType) =>
    shelves.turnaroundFor(setType).kind === "days" ? "byDay" : "byHour",
  );
  const filled = sumOf(byHour, (setType) => {
    const { withoutEnd, withoutTimes } = timesKnown(shelves.usesOf(setType, span));
    return withoutEnd + withoutTimes;
  });
  return [
    ...(byDay.length > 0 ? [`With too few times in the log, whole days are used for ${named(byDay)}.`] : []),
    ...(filled > 0
      ? [`Times were taken from similar uses for ${counted(filled, "use")} with no start or no end.`]
      : []),
  ];
}

export function unknownNotices(sets: LogReplay["sets"]): string[] {
  const unknown = sets.filter(({ uses, short }) => uses > 0 && short === null);
  if (unknown.length === 0) return [];
  return [
    `Shortages are not known for ${named(unknown)}. ` +
      "A replay needs the number owned of a set type and of its substitute, and loaners come for each case.",
  ];
}

export function withoutCardNotices({ detail }: Hospital, { first, last }: Span): string[] {
  const { day, quantity } = detail?.withoutCard ?? noRecords;
  const cases = sumOf(quantity, (count, row) => (first <= day[row] && day[row] <= last ? count : 0));
  return cases === 0 ? [] : [`The replay leaves out ${counted(cases, "case")} whose sets no card gives.`];
}
