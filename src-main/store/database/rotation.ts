import type { Backup } from "../../../src-shared/model/records.ts";

const keepLatest: Record<Backup["reason"], number> = {
  automatic: 5,
  manual: 20,
  "before-restore": 10,
  "before-upgrade": 5,
};
const KEEP_DAYS = 10;
const KEEP_MONTHS = 12;

/** The latest backup of each of the latest periods that have one. A machine that was off for a year loses none. */
function latestOfEach(backups: readonly Backup[], period: "YYYY-MM-DD" | "YYYY-MM", count: number): Backup[] {
  const groups = Map.groupBy(backups, ({ madeAt }) => madeAt.slice(0, period.length));
  return Array.from(groups.values(), ([latest]) => latest).slice(0, count);
}

/** Of backups listed newest first, those that need not be kept. */
export function expired(backups: readonly Backup[]): Backup[] {
  return [...Map.groupBy(backups, ({ reason }) => reason)].flatMap(([reason, group]) => {
    const older = group.slice(keepLatest[reason]);
    if (reason !== "automatic") return older;
    const kept = [...latestOfEach(group, "YYYY-MM-DD", KEEP_DAYS), ...latestOfEach(group, "YYYY-MM", KEEP_MONTHS)];
    return older.filter((backup) => !kept.includes(backup));
  });
}
