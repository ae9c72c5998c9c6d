import type { ChangedTerm } from "../../../src-shared/model/review.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { isSame } from "./facts.ts";
import { nameToday, type InForce, type Standing } from "./standing.ts";

/** Only what bears on the stock under the goal in force: a price moves no stock that is chosen for a service target. */
function termsOf(own: SetType, settings: Settings): Partial<Record<ChangedTerm, unknown>> {
  const { objective } = settings;
  const turnaround = turnaroundOf(own, settings);
  const byCost = objective === "cost" && own.price !== null;
  return {
    goal: objective,
    target:
      objective === "cases"
        ? [settings.caseTarget, own.target ?? settings.caseFloor]
        : !byCost && (own.target ?? settings.target),
    turnaround: [turnaround, turnaround.kind !== "days" && settings.leadMinutes],
    price: objective !== "service" && own.price,
    costs: byCost && [
      own.shortageCost ?? settings.shortageCost,
      own.lifeYears ?? settings.lifeYears,
      own.upkeepPerYear ?? settings.upkeepPerYear,
      own.substitutionCost ?? settings.substitutionCost,
    ],
    minimum: own.minimum ?? settings.minimum,
    outOfService: own.outOfService ?? 0,
    // Closed dates are left out: next year's holidays are added every year, and change no need.
    calendar: own.openDays ?? settings.openDays,
    estimate: [settings.estimate, settings.hiddenDemand],
  };
}

export interface Links {
  partnerOf: (name: string) => string | null;
  cardsOf: (name: string) => number;
}

/** What a set type is planned with today that it was not approved with. */
export function changedTerms({ approval, hospital }: InForce, { setType, line }: Standing, now: Links): ChangedTerm[] {
  const [before, after] = [termsOf(line.setType, approval.baseline.settings), termsOf(setType, hospital.settings)];
  const changed = (Object.keys(after) as ChangedTerm[]).filter((term) => !isSame(before[term], after[term]));
  const partnerThen = line.partner === null ? "" : nameToday(approval, line.partner);
  return [
    // A new goal brings other terms with it, which would only repeat it.
    ...(changed.includes("goal") ? changed.filter((term) => !["target", "price", "costs"].includes(term)) : changed),
    ...(nameKey(partnerThen) === nameKey(now.partnerOf(setType.name) ?? "") ? [] : ["substitute" as const]),
    ...(line.cards === now.cardsOf(setType.name) ? [] : ["card" as const]),
  ];
}
