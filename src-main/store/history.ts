import type { HistoryEntry } from "../../src-shared/model/records.ts";
import type { Sql } from "./sql.ts";

/** `undoBackup` is the backup that holds the state before a restore. */
export function record(sql: Sql, summary: string, undoBackup: string | null = null): void {
  const at = new Date().toISOString();
  sql.run("INSERT INTO history (at, summary, undo_backup) VALUES (?, ?, ?)", at, summary, undoBackup);
}

export const readHistory = (sql: Sql, limit: number): HistoryEntry[] =>
  sql.all("SELECT id, at, summary FROM history ORDER BY id DESC LIMIT ?", limit);

/** The latest restore, or undoing of one. `backupId` is null where there is nothing to go back to. */
export const latestRestore = (sql: Sql) =>
  sql
    .all<{ at: string; summary: string; backupId: string | null; changesSince: number }>(
      `SELECT at, summary, undo_backup AS backupId, (SELECT count(*) FROM history WHERE id > h.id) AS changesSince
        FROM history h WHERE summary LIKE 'Restored %' OR summary = 'Undid a restore.' ORDER BY id DESC LIMIT 1`,
    )
    .at(0);

export const quoted = (name: string): string => `"${name}"`;

/** "target from 99% to 98%". Lists and long texts are only named. */
export function describeChange(label: string, before: unknown, after: unknown): string {
  const written = (value: unknown) => {
    if (value === null || value === "") return "blank";
    if (typeof value === "boolean") return value ? "on" : "off";
    if (typeof value === "string") return quoted(value);
    if (typeof value !== "number") return null;
    return value.toLocaleString("en", {
      style: /target$|floor$|rate$/.test(label) ? "percent" : "decimal",
      maximumFractionDigits: 3,
    });
  };
  const [from, to] = [written(before), written(after)];
  return from === null || to === null ? label : `${label} from ${from} to ${to}`;
}

export const sameValue = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);
