import type { Scenario, Scope } from "./model/scenario.ts";
import { nameKey } from "./names.ts";

/**
 * The scenario after set types have been renamed, merged or removed. `follow` gives a set type's name from now on, or
 * null when it is gone. Each change that cannot follow leaves a sentence in `lost`.
 */
export function followScenario(scenario: Scenario, follow: (name: string) => string | null): Scenario {
  const lost = [...scenario.lost];
  const isRenamed = (name: string) => nameKey(follow(name) ?? "") !== nameKey(name);

  /** Where a merge leaves two changes for one set type, the change of the one that keeps its name stays. */
  function followAll<Item>(items: readonly Item[], what: string, setOf: (item: Item) => string | null) {
    const taken = new Set(items.flatMap((item) => setOf(item) ?? []).flatMap((s) => (isRenamed(s) ? [] : nameKey(s))));
    return items.flatMap((item): { item: Item; name: string | null }[] => {
      const before = setOf(item);
      if (before === null) return [{ item, name: null }];
      const name = follow(before);
      if (name === null) lost.push(`The ${what} of "${before}" was dropped: that set type was removed.`);
      else if (isRenamed(before) && taken.has(nameKey(name))) {
        lost.push(`The ${what} of "${before}" was dropped: it was merged into "${name}", which has its own.`);
      } else {
        taken.add(nameKey(name));
        return [{ item, name }];
      }
      return [];
    });
  }

  const scoped = <Item extends { scope: Scope }>(items: readonly Item[], what: string): Item[] =>
    followAll(items, what, ({ scope }) => (scope.kind === "set" ? scope.name : null)).map(({ item, name }) =>
      name === null ? item : { ...item, scope: { kind: "set", name } },
    );

  const growth = scoped(scenario.growth, "growth");
  const turnarounds = scoped([...scenario.daysAway, ...scenario.turnarounds], "turnaround");

  const blocks = scenario.blocks.flatMap(({ weekday, uses }) => {
    const quantities = new Map<string, number>();
    for (const { set, quantity } of uses) {
      const name = follow(set);
      if (name === null) lost.push(`A new block no longer uses "${set}": that set type was removed.`);
      else quantities.set(name, Math.min(500, (quantities.get(name) ?? 0) + quantity));
    }
    if (quantities.size === 0 && uses.length > 0) return [];
    return [{ weekday, uses: [...quantities].map(([set, quantity]) => ({ set, quantity })) }];
  });

  const links = followAll(scenario.links, "link", ({ set }) => set).flatMap(({ item, name }) => {
    const set = name ?? item.set;
    if (item.canCover === null) return [{ ...item, set }];
    const canCover = follow(item.canCover);
    if (canCover !== null && nameKey(canCover) !== nameKey(set)) return [{ ...item, set, canCover }];
    const why = canCover === null ? `"${item.canCover}" was removed` : "the two were merged";
    lost.push(`The link from "${item.set}" to "${item.canCover}" was dropped: ${why}.`);
    return [];
  });

  return {
    ...scenario,
    growth,
    blocks,
    links,
    daysAway: turnarounds.filter((change) => "days" in change),
    turnarounds: turnarounds.filter((change) => "turnaround" in change),
    lost,
  };
}
