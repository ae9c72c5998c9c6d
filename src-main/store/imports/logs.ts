import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { SetUse, UseLog } from "../../../src-shared/model/use-log.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { plus, tallyOf } from "../use/tally.ts";

export interface FileLog {
  file: string;
  log: UseLog;
}

/** Every day on which a log has a row. */
export function daysOf(log: UseLog): Set<DayNumber> {
  const days = new Set<DayNumber>();
  for (const use of log) for (let at = 0; at < use.days.length; at++) days.add(use.days[at]);
  return days;
}

/** One entry for each name, under its first spelling. */
export function sumByName(uses: UseLog): UseLog {
  return Array.from(Map.groupBy(uses, ({ name }) => nameKey(name)).values(), (parts): SetUse => {
    if (parts.length === 1) return parts[0];
    const [{ name }] = parts;
    const { days, counts } = parts.map(tallyOf).reduce(plus);
    const over = counts.findIndex((count) => count > limits.usesPerDay);
    if (over < 0) return { name, days, counts };
    throw new Refusal(
      `Summed, "${name}" has ${counts[over].toLocaleString("en")} uses on ${toDay(days[over])}. ` +
        `The limit is ${limits.usesPerDay.toLocaleString("en")} a day.`,
    );
  });
}

/** Refuses two files that have the same set type on the same day. */
export function refuseOverlap(files: readonly FileLog[]): void {
  const entries = files.flatMap(({ file, log }) => log.map((use) => ({ file, use })));
  for (const parts of Map.groupBy(entries, ({ use }) => nameKey(use.name)).values()) {
    if (parts.length === 1) continue;
    const fileOn = new Map<DayNumber, string>();
    for (const { file, use } of parts)
      for (const day of use.days) {
        const other = fileOn.get(day);
        if (other !== undefined)
          throw new Refusal(
            `"${other}" and "${file}" overlap: both have "${use.name}" on ${toDay(day)}, so a use could be counted ` +
              "twice. Leave one out or, if they hold different uses, choose to add them (--add). " +
              "An import that replaces by period (--replace period) lets the newer file count.",
          );
        fileOn.set(day, file);
      }
  }
}
