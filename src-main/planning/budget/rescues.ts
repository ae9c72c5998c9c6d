import type { Rescue } from "../../../src-shared/model/cases.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { shortOf } from "../../solver/cases/queues.ts";
import type { Caseload } from "../cases/caseload.ts";
import type { Rung } from "../cases/ladder.ts";
import type { Group } from "../stocks/group.ts";

const MOST_NAMED = 3;

function addTo<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

const commonest = <Key>(totals: Map<Key, number>) => [...totals].sort((a, b) => b[1] - a[1]).slice(0, MOST_NAMED);

/** For each case that lacks a set without the purchases, the set types bought that give it one. */
function helpersOf(caseload: Caseload, groups: readonly Group[], before: readonly Rung[], after: readonly Rung[]) {
  const helpers = new Map<number, string[]>();
  groups.forEach(({ sets }, group) => {
    const isBought = (side: number) => after[group].stocks[side] > before[group].stocks[side];
    const bought = sets.filter((_, side) => isBought(side));
    if (bought.length === 0) return;
    sets.forEach((set, side) => {
      // A set type that is not bought itself gains from its substitute, which is.
      const { name } = isBought(side) ? set : bought[0];
      const queue = caseload.queueOf(set.name);
      const [was, is] = [before, after].map((rungs) => shortOf(queue, rungs[group].services[side].fillRate));
      for (const ofCase of queue.subarray(is.whole, was.whole + Math.ceil(was.chance))) {
        const names = helpers.get(ofCase) ?? [];
        if (!names.includes(name)) helpers.set(ofCase, [...names, name]);
      }
    });
  });
  return helpers;
}

/** Shares the completed cases out among the set types bought. `completed` has each one's chance of being so. */
export function rescuesOf(
  caseload: Caseload,
  groups: readonly Group[],
  [before, after]: readonly (readonly Rung[])[],
  completed: ReadonlyMap<number, number>,
): (name: string) => Rescue {
  const blank = () => ({
    own: 0,
    all: 0,
    procedures: new Map<number, number>(),
    weekdays: new Map<number, number>(),
    others: new Map<string, number>(),
  });
  const tallies = new Map<string, ReturnType<typeof blank>>();
  for (const [ofCase, names] of helpersOf(caseload, groups, before, after)) {
    const gain = completed.get(ofCase) ?? 0;
    if (gain <= 0) continue;
    const procedure = caseload.placeOf("procedure", ofCase);
    for (const name of names) {
      const tally = tallies.get(name) ?? blank();
      tallies.set(name, tally);
      tally.own += gain / names.length;
      tally.all += gain;
      if (procedure !== NONE) addTo(tally.procedures, procedure, gain);
      addTo(tally.weekdays, caseload.weekday[ofCase], gain);
      for (const other of names) if (other !== name) addTo(tally.others, other, gain);
    }
  }

  return (name) => {
    const { own, all, procedures, weekdays, others } = tallies.get(name) ?? blank();
    return {
      casesPerYear: own / caseload.years,
      procedures: commonest(procedures).map(([place, cases]) => ({
        name: caseload.namesOf("procedure")[place],
        share: cases / all,
      })),
      weekdays: commonest(weekdays).map(([weekday, cases]) => ({ weekday, share: cases / all })),
      needsAlso: commonest(others).find(([, cases]) => cases > all / 2)?.[0] ?? null,
    };
  };
}
