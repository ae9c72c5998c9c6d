import { followScenario } from "../../src-shared/follow-scenario.ts";
import { listed } from "../../src-shared/format.ts";
import { scenario as scenarioSchema, type Scenario } from "../../src-shared/model/scenario.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { quoted } from "./history.ts";
import { findSetType } from "./set-types/rows.ts";
import type { Sql } from "./sql.ts";

// A scenario is stored as it was saved, and follows its set types when it is read. So undoing a merge mends it too.

const readSaved = (sql: Sql): Scenario[] =>
  sql.column<string>("SELECT json FROM scenarios").map((json) => scenarioSchema.parse(JSON.parse(json)));

function followed(sql: Sql, saved: Scenario): Scenario {
  const select = `SELECT s.name FROM scenario_sets LEFT JOIN set_type_names s ON s.id = set_id
    WHERE scenario = ? AND key = ?`;
  return followScenario(saved, (name) => {
    const now = sql.column<string | null>(select, nameKey(saved.name), nameKey(name)).at(0);
    if (now === undefined) return name;
    // A set type that was removed and has come back under its name is the same one to the user.
    return now ?? (findSetType(sql, name) === undefined ? null : name);
  });
}

export const readScenarios = (sql: Sql): Scenario[] =>
  readSaved(sql)
    .map((saved) => followed(sql, saved))
    .sort((a, b) => compareNames(a.name, b.name));

export function saveScenario(sql: Sql, scenario: Scenario): string {
  sql.run("DELETE FROM scenarios WHERE key = ?", nameKey(scenario.name));
  sql.run("INSERT INTO scenarios VALUES (?, ?)", nameKey(scenario.name), JSON.stringify(scenario));
  return `Saved the scenario "${scenario.name}".`;
}

export function removeScenario(sql: Sql, name: string): string {
  if (sql.run("DELETE FROM scenarios WHERE key = ?", nameKey(name)) === 0)
    throw new Refusal(`There is no saved scenario "${name}".`);
  return `Removed the scenario "${name}".`;
}

/** Notes which set type each name in a scenario means, while the names still hold. */
function tieNames(sql: Sql): void {
  const tie = `INSERT INTO scenario_sets VALUES (?, ?, ?)
    ON CONFLICT DO UPDATE SET set_id = excluded.set_id WHERE set_id IS NULL`;
  for (const saved of readSaved(sql))
    followScenario(saved, (name) => {
      const id = findSetType(sql, name);
      if (id !== undefined) sql.run(tie, nameKey(saved.name), nameKey(name), id);
      return name;
    });
}

/** Does work that renames, merges or removes set types, and adds to its summary which scenarios lost by it. */
export function withScenariosFollowing(sql: Sql, work: () => string): string {
  tieNames(sql);
  const lostBefore = new Map(readScenarios(sql).map(({ name, lost }) => [name, lost.length]));
  const summary = work();
  const names = readScenarios(sql).flatMap(({ name, lost }) =>
    lost.length > (lostBefore.get(name) ?? 0) ? quoted(name) : [],
  );
  if (names.length === 0) return summary;
  return `${summary} The ${names.length === 1 ? "scenario" : "scenarios"} ${listed(names)} lost a change by it.`;
}

/** Changes to blocks name surgeons, so they go with the kept cases. */
export function dropBlockChanges(sql: Sql): void {
  for (const saved of readSaved(sql).filter(({ moves }) => moves.length > 0)) {
    const lost = [...saved.lost, "Its changes to blocks were dropped with the stored times and cases."];
    sql.run(
      "UPDATE scenarios SET json = ? WHERE key = ?",
      JSON.stringify({ ...saved, moves: [], lost }),
      nameKey(saved.name),
    );
  }
}
