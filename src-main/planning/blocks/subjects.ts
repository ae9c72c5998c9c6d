// The set types of a solved plan, ready to be drawn block by block.
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import type { Group } from "../stocks/group.ts";
import { memoOn } from "../memo.ts";
import type { SetModel } from "../model/set-model.ts";
import { returnRule, type ReturnRule } from "../shelf/return-rule.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { setHistoryOf, type SetHistory } from "./draws.ts";
import { timetableOf, type Timetable } from "./timetable.ts";

export interface Subject {
  group: Group;
  side: number;
  model: SetModel;
  set: SetPlan;
  history: SetHistory;
  /** Drawn weeks have no holidays. */
  rule: ReturnRule;
  growth: number;
  /** The share of its uses that may go short. */
  allowed: () => number;
}

export interface Subjects {
  timetable: Timetable;
  subjects: Subject[];
}

/**
 * A set type that is planned for its target keeps that target. One that a cost or the cases decided keeps the service
 * that they gave it: the mark lies between its recommended stock and one fewer.
 */
function allowedOf(group: Group, side: number): number {
  const { decidedBy, target, after } = group.sets[side];
  const stock = group.stocks[side];
  const byTarget = decidedBy === "service" || (decidedBy === "minimum" && group.models[side].objective === "service");
  if (byTarget || stock === 0) return byTarget ? 1 - target : 1;
  const short = 1 - after.fillRate;
  const withOneFewer = 1 - group.serviceAt(group.stocks.with(side, stock - 1))[side].fillRate;
  return Math.sqrt(Math.max(short, withOneFewer / 10) * withOneFewer);
}

const historiesKept = memoOn<Timetable, Map<string, SetHistory>>(() => new Map());

export function subjectsOf(
  hospital: Hospital,
  groups: readonly Group[],
  growthOf: (setType: SetType) => number = () => 1,
): Subjects {
  const timetable = timetableOf(hospital);
  const shelves = shelvesOf(hospital);
  const histories = historiesKept(timetable);
  const subjects = groups.flatMap((group) =>
    group.models.map((model, side): Subject => {
      const { setType } = model;
      const history = histories.get(setType.name) ?? setHistoryOf(timetable, shelves.usesOf(setType));
      histories.set(setType.name, history);
      let allowed: number | undefined;
      return {
        group,
        side,
        model,
        set: group.sets[side],
        history,
        rule: returnRule({ ...model.reprocessing, closedDates: [] }),
        growth: growthOf(setType),
        allowed: () => (allowed ??= allowedOf(group, side)),
      };
    }),
  );
  return { timetable, subjects };
}

/** The stock that drawn uses ask for. `shortages[stock]` are those left unserved. */
export function stockNeeded(shortages: Int32Array, allowed: number, minimum: number): number {
  const enough = (short: number) => short === 0 || meetsTarget(1 - short / shortages[0], 1 - allowed);
  return Math.max(minimum, shortages.findIndex(enough));
}

/** Null also for the vendor's sets, which are never bought. */
export const priceOf = ({ terms }: SetModel): number | null => (terms.isVendors ? null : terms.price);
