import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Scenario, Scope } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { Outlook, Supposing } from "../model/set-model.ts";
import { findSetType } from "../stocks/solve.ts";

const keyOf = (kind: Scope["kind"], name: string | null = null) => `${kind}:${nameKey(name ?? "")}`;

/** Finds the change that reaches a set type: its own, else its specialty's, else the hospital's. */
export function narrowest<Change extends { scope: Scope }>(hospital: Hospital, changes: readonly Change[]) {
  const byScope = new Map<string, Change>();
  for (const change of changes) {
    const { scope } = change;
    const key = scope.kind === "all" ? keyOf("all") : keyOf(scope.kind, scope.name);
    if (scope.kind === "set") findSetType(hospital, scope.name);
    if (
      scope.kind === "specialty" &&
      hospital.setTypes.every(({ specialty }) => keyOf("specialty", specialty) !== key)
    ) {
      throw new Refusal(`No set type belongs to the specialty "${scope.name}".`);
    }
    if (byScope.has(key)) {
      const reach = scope.kind === "all" ? "all set types" : `"${scope.name}"`;
      throw new Refusal(`The scenario makes the same kind of change twice for ${reach}. Keep one of the two.`);
    }
    byScope.set(key, change);
  }
  return ({ name, specialty }: SetType) =>
    byScope.get(keyOf("set", name)) ?? byScope.get(keyOf("specialty", specialty)) ?? byScope.get(keyOf("all"));
}

/** A copy of the hospital with the scenario's turnarounds, links and goal. */
export function hospitalIn(hospital: Hospital, scenario: Scenario): Hospital {
  const { settings } = hospital;
  const turnaroundFor = narrowest(hospital, [...scenario.daysAway, ...scenario.turnarounds]);
  const links = new Map(scenario.links.map(({ set, ...link }) => [findSetType(hospital, set), link]));
  const forAll = ({ scope }: { scope: Scope }) => scope.kind === "all";
  const { departmentHours, caseTarget } = scenario;

  function turnaroundOf(setType: SetType): Partial<SetType> {
    const change = turnaroundFor(setType);
    if (change && "days" in change) return { turnaround: null, daysAway: change.days };
    return change && !forAll(change) ? { turnaround: change.turnaround } : {};
  }

  return {
    ...hospital,
    settings: {
      ...settings,
      objective: scenario.objective ?? (caseTarget === null ? settings.objective : "cases"),
      target: scenario.target ?? settings.target,
      caseTarget: caseTarget ?? settings.caseTarget,
      turnaround: scenario.turnarounds.find(forAll)?.turnaround ?? settings.turnaround,
      departmentHours: departmentHours === "always" ? null : (departmentHours ?? settings.departmentHours),
    },
    setTypes: hospital.setTypes.map((setType) => ({ ...setType, ...links.get(setType), ...turnaroundOf(setType) })),
  };
}

/** The scenario's use and protocol, after its growth has happened so many times. */
export function supposingIn(hospital: Hospital, scenario: Scenario, growthSteps: number): Required<Supposing> {
  const growth = narrowest(hospital, scenario.growth);
  const blocks = Map.groupBy(
    scenario.blocks.flatMap(({ weekday, uses }) => uses.map((use) => ({ ...use, weekday }))),
    ({ set }) => findSetType(hospital, set).name,
  );
  const outlook = (setType: SetType): Outlook => ({
    factor: (1 + (growth(setType)?.percent ?? 0) / 100) ** growthSteps,
    blocks: (blocks.get(setType.name) ?? []).map(({ weekday, quantity }) => ({ weekday, quantity })),
  });
  return { outlook, protocol: scenario.protocol };
}
