import type { Scenario, Scope } from "../../src-shared/model/scenario.ts";
import { compareNames, nameKey } from "../../src-shared/names.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import type { Sql } from "./sql.ts";

export const readScenarios = (sql: Sql): Scenario[] =>
  sql
    .column<string>("SELECT json FROM scenarios")
    .map((json) => JSON.parse(json) as Scenario)
    .sort((a, b) => compareNames(a.name, b.name));

export function saveScenario(sql: Sql, scenario: Scenario): string {
  sql.run("REPLACE INTO scenarios VALUES (?, ?)", nameKey(scenario.name), JSON.stringify(scenario));
  return `Saved the scenario "${scenario.name}".`;
}

export function removeScenario(sql: Sql, name: string): string {
  if (sql.run("DELETE FROM scenarios WHERE key = ?", nameKey(name)) === 0)
    throw new Refusal(`There is no saved scenario "${name}".`);
  return `Removed the scenario "${name}".`;
}

/** Keeps saved scenarios usable when set types take the name `to` or, with null, are removed. */
export function followInScenarios(sql: Sql, names: readonly string[], to: string | null): void {
  const keys = new Set(names.map(nameKey));
  const follow = (name: string) => (keys.has(nameKey(name)) ? to : name);
  const scoped = <Item extends { scope: Scope }>(item: Item): Item[] => {
    if (item.scope.kind !== "set") return [item];
    const name = follow(item.scope.name);
    return name === null ? [] : [{ ...item, scope: { kind: "set", name } }];
  };
  const named = <Item extends { set: string }>(item: Item): Item[] => {
    const set = follow(item.set);
    return set === null ? [] : [{ ...item, set }];
  };
  const linked = (link: Scenario["links"][number]) => {
    if (link.canCover === null) return [link];
    const canCover = follow(link.canCover);
    return canCover === null || canCover === link.set ? [] : [{ ...link, canCover }];
  };
  for (const scenario of readScenarios(sql))
    saveScenario(sql, {
      ...scenario,
      growth: scenario.growth.flatMap(scoped),
      daysAway: scenario.daysAway.flatMap(scoped),
      blocks: scenario.blocks.map((block) => ({ ...block, uses: block.uses.flatMap(named) })),
      links: scenario.links.flatMap(named).flatMap(linked),
    });
}
