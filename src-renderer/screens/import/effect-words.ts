import { listed, type Format } from "../../../src-shared/format.ts";
import type { BeforeAndAfter, PartDay, PartDayRule, UseEffect } from "../../../src-shared/model/records.ts";

export const beforeAndAfter = ({ before, after }: BeforeAndAfter, format: Format): string =>
  `${format.whole(before)} to ${format.whole(after)}`;

export function fallsSentence({ kind, falls }: UseEffect, format: Format): string {
  const days = listed(falls.map((fall) => `${format.date(fall.date)} (${beforeAndAfter(fall, format)})`));
  const check =
    kind === "log"
      ? "Check that the export is whole, and not of one room or specialty."
      : "That is right if cases were moved or cancelled.";
  return `${format.count(falls.length, "day")} would fall sharply: ${days}. ${check}`;
}

export const partDayQuestion = ({ file, date, reason, stored, inFile }: PartDay, format: Format): string =>
  `${file} ${reason === "starts-late" ? "starts" : "ends"} partway through ${format.date(date)}: ` +
  `it has ${format.count(inFile, "use")} that day, and ${format.whole(stored)} ${stored === 1 ? "is" : "are"} stored.`;

export const partDayLabels: Record<PartDayRule, string> = {
  keep: "Keep the stored day, and add only what it lacks",
  add: "Add them up: they are two parts of the day",
  replace: "Take the file's: it has the whole day",
};
