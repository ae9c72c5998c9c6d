import { listed } from "../../src-shared/format.ts";
import { defaultSettings, type Settings } from "../../src-shared/model/settings.ts";
import { describeChange, sameValue } from "./history.ts";
import type { Sql } from "./sql.ts";

export function readSettings(sql: Sql): Settings {
  const rows = sql.all<{ name: string; json: string }>("SELECT name, json FROM settings");
  const known = rows.filter(({ name }) => Object.hasOwn(defaultSettings, name));
  return { ...defaultSettings, ...Object.fromEntries(known.map(({ name, json }) => [name, JSON.parse(json)])) };
}

const labels: Partial<Record<keyof Settings, string>> = {
  from: "first day planned from",
  to: "last day planned from",
  lifeYears: "life in years",
  flashCost: "cost of an immediate-use cycle",
  flashTurns: "immediate-use cycles a day",
  rushTurns: "rush cycles a day",
  leadMinutes: "minutes ahead that a set is needed",
  lowOutcomes: "the low estimate of what a missing set does",
  highOutcomes: "the high estimate of what a missing set does",
  recordedFlashCycles: "recorded immediate-use cycles",
};

const labelOf = (name: keyof Settings) =>
  labels[name] ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function updateSettings(sql: Sql, changes: Partial<Settings>): string | null {
  const before = readSettings(sql);
  const changed = (Object.keys(changes) as (keyof Settings)[]).filter(
    (name) => changes[name] !== undefined && !sameValue(changes[name], before[name]),
  );
  for (const name of changed) sql.run("REPLACE INTO settings VALUES (?, ?)", name, JSON.stringify(changes[name]));
  // The budget is only remembered for its screen, where it is tried at many amounts.
  const phrases = changed
    .filter((name) => name !== "budget")
    .map((name) => describeChange(labelOf(name), before[name], changes[name]));
  return phrases.length === 0 ? null : `Changed the settings: ${listed(phrases)}.`;
}

/** The rules for blocks name surgeons, so they go with the kept cases. */
export function forgetBlockRules(sql: Sql): void {
  sql.run("DELETE FROM settings WHERE name = 'blockRules'");
}

/** Whether the user wants times and cases kept. No plan depends on it, so it is not among the `Settings`. */
export function readKeepCases(sql: Sql): boolean | null {
  const json = sql.column<string>("SELECT json FROM settings WHERE name = 'keepCases'").at(0);
  return json === undefined ? null : json === "true";
}

export function chooseKeepCases(sql: Sql, keep: boolean): string | null {
  if (readKeepCases(sql) === keep) return null;
  sql.run("REPLACE INTO settings VALUES ('keepCases', ?)", JSON.stringify(keep));
  return keep
    ? "Chose to keep times and cases from later imports."
    : "Chose to keep only daily counts from later imports.";
}
