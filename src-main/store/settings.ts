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
};

const labelOf = (name: keyof Settings) =>
  labels[name] ?? name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

export function updateSettings(sql: Sql, changes: Partial<Settings>): string | null {
  const before = readSettings(sql);
  const changed = (Object.keys(changes) as (keyof Settings)[]).filter(
    (name) => changes[name] !== undefined && !sameValue(changes[name], before[name]),
  );
  for (const name of changed) sql.run("REPLACE INTO settings VALUES (?, ?)", name, JSON.stringify(changes[name]));
  const phrases = changed.map((name) => describeChange(labelOf(name), before[name], changes[name]));
  return changed.length === 0 ? null : `Changed the settings: ${listed(phrases)}.`;
}
