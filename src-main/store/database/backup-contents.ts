import { toDay, type DayNumber } from "../../../src-shared/days.ts";
import type { DescribedBackup, ImportRecord } from "../../../src-shared/model/records.ts";
import { readHistory } from "../history.ts";
import { withDatabase, type Sql } from "../sql.ts";
import { keptSpan } from "../use/kept.ts";
import { tablesOf } from "./format.ts";

// A backup may be of any format, so these read only what the first one had, or look for a table before they read it.

const canKeep = (sql: Sql) => tablesOf(sql).includes("kept_records");

/** Null for a file that cannot be read, whatever the cause: one bad backup must not hide the others. */
function peek<Result>(path: string, read: (sql: Sql) => Result): Result | null {
  try {
    return withDatabase(path, read);
  } catch {
    return null;
  }
}

export const contentsOf = (path: string): DescribedBackup["holds"] =>
  peek(path, (sql) => {
    const [counted] = sql.all<{ first: DayNumber | null; last: DayNumber | null }>(
      "SELECT min(first_day) AS first, max(last_day) AS last FROM daily_counts WHERE book = 'use'",
    );
    const kept = canKeep(sql) ? keptSpan(sql, "use") : null;
    const days = [counted.first, counted.last, kept?.first, kept?.last].filter((day) => typeof day === "number");
    return {
      lastChange: readHistory(sql, 1).at(0)?.summary ?? null,
      setTypes: sql.column<number>("SELECT count(*) FROM set_types WHERE key NOT LIKE ' %'")[0],
      period: days.length === 0 ? null : { from: toDay(Math.min(...days)), to: toDay(Math.max(...days)) },
      hasCases: kept !== null || (canKeep(sql) && keptSpan(sql, "bookings") !== null),
    };
  });

/** A backup that cannot be read may hold anything, so it is counted among those that do. */
export const holdsCases = (path: string): boolean => contentsOf(path)?.hasCases ?? true;

export const holdsImport = (path: string, { id, at }: ImportRecord): boolean =>
  peek(path, (sql) => sql.all("SELECT 1 FROM imports WHERE id = ? AND at = ? AND NOT undone", id, at).length > 0) ??
  true;
