import { linkedPairs } from "../../../src-shared/links.ts";
import type { OneTarget } from "../../../src-shared/model/cases.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { History } from "../../demand/history.ts";
import { both } from "../../solver/pair/model.ts";
import { planAlone } from "./alone.ts";
import { chooseForCases, isChosenTogether } from "../cases/choose.ts";
import type { Group } from "./group.ts";
import { areQuickToLink, isTooBusyToLink } from "../pairs/curves.ts";
import { planLinked, solvedLinked } from "../pairs/linked.ts";
import { reprocesses } from "../model/pricing.ts";
import { modeller, type Supposing } from "../model/set-model.ts";
import { mapWatched, watched } from "../watch.ts";

export interface SolveOptions extends Supposing {
  /** Do not wait for pairs that would take a while: plan their members apart, marked provisional. */
  quick?: boolean;
}

export interface Solution {
  history: History;
  /** Empty when the period holds no use. */
  groups: Group[];
  /** Under a case target, what one target for every set type would have cost. */
  oneTarget: OneTarget | null;
  /** Names each link that was not used. */
  notices: string[];
}

function provisional(group: Group, partner: SetType): Group {
  return {
    ...group,
    sets: [{ ...group.sets[0], partner: partner.name, provisional: true }],
    at: (stocks, decidedBy) => provisional(group.at(stocks, decidedBy), partner),
  };
}

export async function solveHospital(hospital: Hospital, options: SolveOptions, task: Task): Promise<Solution> {
  const { history, modelOf } = modeller(hospital, options);
  const allPairs = linkedPairs(hospital.setTypes, hospital.settings);
  if (history.period === null) return { history, groups: [], oneTarget: null, notices: [] };

  const pairs = reprocesses(options.protocol) ? [] : allPairs;
  const linked = new Set(pairs.flat());
  const singles = hospital.setTypes.filter((setType) => !linked.has(setType));
  const alone = await mapWatched(singles, "Planning set types", task, (setType) => planAlone(modelOf(setType)));
  const notices: string[] = [];
  const modelled = await mapWatched(pairs, "Planning set types", task, (pair) => both((side) => modelOf(pair[side])));
  const waits = !options.quick || watched(task, () => areQuickToLink(modelled.filter((pair) => !solvedLinked(pair))));
  const together = await mapWatched(modelled, "Planning substitutes", task, ([one, other]) => {
    const [first, second] = [one.setType, other.setType];
    if (isTooBusyToLink([one, other])) {
      notices.push(
        `"${first.name}" and "${second.name}" have too many uses on a busy day to be planned together, ` +
          "so they are planned apart, with no lending. Check their busiest days for a mistyped count.",
      );
      return [planAlone(one), planAlone(other)];
    }
    const group = waits ? planLinked([one, other]) : solvedLinked([one, other]);
    return group ? [group] : [provisional(planAlone(one), second), provisional(planAlone(other), first)];
  });
  const chosen = await chooseForCases(hospital, options, [...alone, ...together.flat()], task);
  return { history, ...chosen, notices: [...notices, ...chosen.notices] };
}

export function findSetType({ setTypes }: Pick<Hospital, "setTypes">, name: string): SetType {
  const key = nameKey(name);
  const found =
    setTypes.find((setType) => setType.name === name) ?? setTypes.find((each) => nameKey(each.name) === key);
  if (!found) throw new Refusal(`There is no set type named "${name}".`);
  return found;
}

export function requireUse({ period }: History): void {
  if (period === null) throw new Refusal("There is no use to plan from. Import a usage log, or widen the period.");
}

/**
 * The hospital with only these set types and their partners to plan. The log stays whole: it sets the calendar. Where
 * stocks are chosen together for whole cases, no set type can be left out.
 */
export function narrowedTo(hospital: Hospital, setTypes: readonly SetType[]): Hospital {
  if (isChosenTogether(hospital)) return hospital;
  const wanted = new Set(setTypes);
  const pairs = linkedPairs(hospital.setTypes, hospital.settings).filter((pair) =>
    pair.some((side) => wanted.has(side)),
  );
  return { ...hospital, setTypes: [...new Set([...wanted, ...pairs.flat()])] };
}

/** Solves only the group that the named set type is in. `side` is its place there. */
export async function solveOne(hospital: Hospital, name: string, task: Task): Promise<{ group: Group; side: number }> {
  const setType = findSetType(hospital, name);
  const { history, groups } = await solveHospital(narrowedTo(hospital, [setType]), {}, task);
  requireUse(history);
  const sideIn = ({ sets }: Group) => sets.findIndex((set) => set.name === setType.name);
  const [group] = groups.filter((each) => sideIn(each) >= 0);
  return { group, side: sideIn(group) };
}
