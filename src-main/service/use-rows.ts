import { toDay, toDayNumber, type Day } from "../../src-shared/days.ts";
import type { UseLog, UseRow } from "../../src-shared/model/use-log.ts";

/** A log's latest rows, newest first and then in the log's order. Only the rows that are given are built. */
export function latestRows(
  log: UseLog,
  { from, to, limit }: { from?: Day; to?: Day; limit: number },
): { rows: UseRow[]; total: number } {
  const first = Math.max(from ? toDayNumber(from) : -Infinity, Math.min(...log.map(({ days }) => days[0])));
  const last = Math.min(to ? toDayNumber(to) : Infinity, Math.max(...log.map(({ days }) => days[days.length - 1])));
  if (first > last) return { rows: [], total: 0 };

  // A counting sort: `places` first holds each day's number of rows, and then where its next row goes.
  const places = new Int32Array(last - first + 1);
  for (const { days } of log) for (const day of days) if (day >= first && day <= last) places[last - day]++;
  let total = 0;
  places.forEach((count, age) => {
    places[age] = total;
    total += count;
  });

  const rows = new Array<UseRow>(Math.min(total, limit));
  const dates: Day[] = [];
  for (const { name, days, counts } of log)
    days.forEach((day, at) => {
      if (day < first || day > last) return;
      const place = places[last - day]++;
      if (place < limit) rows[place] = { date: (dates[last - day] ??= toDay(day)), set: name, quantity: counts[at] };
    });
  return { rows, total };
}
