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
import { placesIn } from "../blocks/places.ts";
import { contradictionOf } from "../evidence/contradiction.ts";
import { noticesOf } from "../stocks/notices.ts";
import { reprocesses } from "../model/pricing.ts";
import { totalsOf } from "../stocks/totals.ts";
import { stage, watched } from "../watch.ts";
import { hospitalIn, supposingIn } from "./apply.ts";
import { idleChanges } from "./idle.ts";
import { isVendors, outcomeOf, type CaseOutcome, type Outcome } from "./outcome.ts";
import { eventsPerYear } from "./protocols.ts";

/** A protocol's events, which follow the shortages where blocks have moved. */
function eventsIn({ solution, sets }: Outcome): number {
  const shortages = new Map(sets.map(({ name, after }) => [name, after.shortagesPerYear]));
  return sumOf(solution.groups, (group) => {
    const unmoved = sumOf(group.sets, ({ after }) => after.shortagesPerYear);
    const moved = sumOf(group.sets, ({ name }) => shortages.get(name) ?? 0);
    return unmoved === 0 ? 0 : eventsPerYear(group) * (moved / unmoved);
  });
}

/** By the hour every figure is simulated, which the comparison's own `error` says once for both sides. */
const withoutHourlyError = (set: SetPlan): SetPlan =>
  set.turnaround.kind === "days" ? set : { ...set, after: { ...set.after, error: null } };

function sideOf(sets: readonly SetPlan[], cases: CaseOutcome | null, feedsPurchases: boolean): ScenarioSide {
  const { after, known, usesPerYear, toBuy, purchaseCost } = totalsOf(sets);
  return {
    ...after,
    usesPerYear,
    toBuy: feedsPurchases ? toBuy : null,
    purchaseCost: feedsPurchases ? purchaseCost : null,
    fillRateOwned: known?.now.fillRate ?? null,
    shortagesPerYearOwned: known?.now.shortagesPerYear ?? null,
    cases: cases?.shares ?? null,
    lostCostPerYear: cases?.lostCostPerYear ?? null,
  };
}

const rowOf = (today: SetPlan, set: SetPlan): ScenarioRow => ({
  name: set.name,
  specialty: set.specialty,
  owned: set.owned,
  isVendors: isVendors(set),
  today: today.recommended,
  scenario: set.recommended,
  fillRateOwned: set.now?.fillRate ?? null,
  fillRate: set.fillRate,
  priceChange: set.price === null || isVendors(set) ? null : set.price * (set.recommended - today.recommended),
  purchaseChange: set.price === null || set.owned === null ? null : set.price * (set.toBuy - today.toBuy),
});

/** A set bought in one year is kept, so each year buys only what goes beyond the most held so far. */
function yearsOf(plans: readonly SetPlan[][]): ScenarioYear[] {
  const held = plans[0].map(({ owned, recommended }) => owned ?? recommended);
  return plans.map((sets, year) => {
    const purchases = sets.flatMap((set, index) => {
      const { name, recommended, price } = set;
      const buy = recommended - held[index];
      if (buy <= 0 || isVendors(set)) return [];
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
  const places = placesIn(hospital, scenario.moves);
  const yearly = years > 0 && feedsPurchases;
  const steps = yearly ? Array.from({ length: years + 1 }, (_, year) => year) : [Math.max(years, 1)];
  const supposings = steps.map((step) => supposingIn(hospital, scenario, step));
  const part = (index: number) => stage(task, "Planning the scenario", index, steps.length + 1);

  const present = await outcomeOf(hospital, {}, null, part(0));
  const outcomes: Outcome[] = [];
  for (const supposing of supposings) {
    outcomes.push(await outcomeOf(changed, supposing, places?.placed ?? null, part(outcomes.length + 1)));
  }

  const last = outcomes[outcomes.length - 1];
  const [today, sets] = [present.sets, last.sets];
  const size = (row: ScenarioRow) => Math.abs(row.scenario - row.today);
  const objective = protocol ? "cost" : changed.settings.objective;
  const dropsLinks = reprocesses(protocol) && changed.setTypes.some(({ canCover }) => canCover !== null);
  return {
    scenario,
    objectives: { today: hospital.settings.objective, result: objective },
    today: sideOf(today, await present.cases(), true),
    // Under a protocol, a case that lacks a set goes ahead all the same.
    result: sideOf(sets, protocol && protocol !== "cancel" ? null : await last.cases(), feedsPurchases),
    rows: sets.map((set, index) => rowOf(today[index], set)).sort((a, b) => size(b) - size(a)),
    pairs: last.solution.groups.flatMap((group) => group.pair ?? []),
    years: yearly ? yearsOf(outcomes.map((outcome) => outcome.sets)) : [],
    eventsPerYear: protocol && protocol !== "cancel" ? watched(task, () => eventsIn(last)) : null,
    error: largestError([...today, ...sets].flatMap(({ now, after }) => [now, after])),
    idle: idleChanges(hospital, changed, scenario),
    contradicted: (await contradictionOf(hospital, task)) !== null,
    notices: [
      ...(places?.notices ?? []),
      ...last.solution.notices,
      ...noticesOf(sets.map(withoutHourlyError), objective === "cost"),
      ...(dropsLinks
        ? [
            "With same-day reprocessing, linked set types are planned apart: the scenario lacks the uses that substitutes serve today.",
          ]
        : []),
    ],
  };
}
