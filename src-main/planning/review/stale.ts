import { toDay, toDayNumber, type Day } from "../../../src-shared/days.ts";
import type { ImportRecord } from "../../../src-shared/model/records.ts";
import type { StaleLog } from "../../../src-shared/model/review.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { spanOf } from "../../demand/calendar.ts";

/** A monthly export, and a week to get round to it. */
const FRESH_DAYS = 38;

/** `imports` are newest first. */
export function staleLog(log: UseLog, imports: readonly ImportRecord[], today: Day): StaleLog | null {
  const span = spanOf(log);
  if (!span || toDayNumber(today) - span.last <= FRESH_DAYS) return null;
  const latest = imports.find(({ kinds, undone }) => !undone && kinds.includes("log"));
  // Of a mixed batch, it is not known which file was the log.
  const files = latest?.kinds.every((kind) => kind === "log") ? latest.files : [];
  return { lastDay: toDay(span.last), today, files };
}
