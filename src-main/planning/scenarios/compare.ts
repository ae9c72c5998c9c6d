import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type {
  Scenario,
  ScenarioComparison,
  ScenarioRow,
  ScenarioSide,
  ScenarioYear,
} from "../../../src-shared/model/scenario.ts";
import { largestError } from "../../../src-shared/simulation.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import type { Group } from "../group.ts";
import { byName, noticesOf } from "../plan.ts";
import { reprocesses } from "../pricing.ts";
import { requireUse, solveHospital } from "../solve.ts";
import { totalsOf } from "../totals.ts";
import { stage, watched } from "../watch.ts";
import { hospitalIn, supposingIn } from "./apply.ts";
import { eventsPerYear } from "./protocols.ts";

const setsOf = (groups: readonly Group[]) => groups.flatMap((group) => group.sets).sort(byName);

function sideOf(sets: readonly SetPlan[], feedsPurchases: boolean): ScenarioSide {
  const { after, known, usesPerYear, toBuy, purchaseCost } = totalsOf(sets);
  return {
    ...after,
    usesPerYear,
    toBuy: feedsPurchases ? toBuy : null,
    purchaseCost: feedsPurchases ? purchaseCost : null,
    fillRateOwned: known?.now.fillRate ?? null,
    shortagesPerYearOwned: known?.now.shortagesPerYear ?? null,
  };
}

const rowOf = (today: SetPlan, set: SetPlan): ScenarioRow => ({
  name: set.name,
  specialty: set.specialty,
  owned: set.owned,
  today: today.recommended,
  scenario: set.recommended,
  fillRateOwned: set.now?.fillRate ?? null,
  fillRate: set.fillRate,
  priceChange: set.price === null ? null : set.price * (set.recommended - today.recommended),
  purchaseChange: set.price === null || set.owned === null ? null : set.price * (set.toBuy - today.toBuy),
});

/** A set bought in one year is kept, so each year buys only what goes beyond the most held so far. */
function yearsOf(plans: readonly SetPlan[][]): ScenarioYear[] {
  const held = plans[0].map(({ owned, recommended }) => owned ?? recommended);
  return plans.map((sets, year) => {
    const purchases = sets.flatMap(({ name, recommended, price }, index) => {
      const buy = recommended - held[index];
      if (buy <= 0) return [];
      held[index] = recommended;
      return [{ name, buy, cost: price === null ? null : price * buy }];
    });
    return {
      year,
      usesPerYear: sumOf(sets, (set) => set.usesPerYear),
      sets: sum(held),
      toBuy: sumOf(purchases, ({ buy }) => buy),
      purchaseCost: sumOf(purchases, ({ cost }) => cost),
      purchases,
    };
  });
}

export async function compareScenario(hospital: Hospital, scenario: Scenario, task: Task): Promise<ScenarioComparison> {
  const { protocol, years } = scenario;
  const feedsPurchases = protocol !== "flash";
  const changed = hospitalIn(hospital, scenario);
  const yearly = years > 0 && feedsPurchases;
  const steps = yearly ? Array.from({ length: years + 1 }, (_, year) => year) : [Math.max(years, 1)];
  const supposings = steps.map((step) => supposingIn(hospital, scenario, step));
  const part = (index: number) => stage(task, "Planning the scenario", index, steps.length + 1);

  const present = await solveHospital(hospital, {}, part(0));
  requireUse(present.history);
  const plans: SetPlan[][] = [];
  let groups: Group[] = [];
  let notices: string[] = [];
  for (const supposing of supposings) {
    ({ groups, notices } = await solveHospital(changed, supposing, part(plans.length + 1)));
    plans.push(setsOf(groups));
  }

  const today = setsOf(present.groups);
  const sets = plans[plans.length - 1];
  const size = (row: ScenarioRow) => Math.abs(row.scenario - row.today);
  const objective = protocol ? "cost" : changed.settings.objective;
  const dropsLinks = reprocesses(protocol) && changed.setTypes.some(({ canCover }) => canCover !== null);
  return {
    scenario,
    objectives: { today: hospital.settings.objective, result: objective },
    today: sideOf(today, true),
    result: sideOf(sets, feedsPurchases),
    rows: sets.map((set, index) => rowOf(today[index], set)).sort((a, b) => size(b) - size(a)),
    pairs: groups.flatMap((group) => group.pair ?? []),
    years: yearly ? yearsOf(plans) : [],
    eventsPerYear: protocol && protocol !== "cancel" ? watched(task, () => sumOf(groups, eventsPerYear)) : null,
    error: largestError([...today, ...sets].flatMap(({ now, after }) => [now, after])),
    notices: [
      ...notices,
      ...noticesOf(sets, objective === "cost"),
      ...(dropsLinks
        ? [
            "With same-day reprocessing, linked set types are planned apart: the scenario lacks the uses that substitutes serve today.",
          ]
        : []),
    ],
  };
}
