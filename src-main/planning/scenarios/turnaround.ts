import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type {
  FasterWorth,
  FirstInQueue,
  TurnaroundComparison,
  TurnaroundOption,
  TurnaroundRequest,
  TurnaroundResult,
} from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { turnaroundOf, type Turnaround } from "../../../src-shared/model/turnaround.ts";
import { largestError } from "../../../src-shared/simulation.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { needlessWithSpares } from "../../../src-shared/wording/budget.ts";
import { medianOf } from "../../demand/uses/cycles.ts";
import { contradictionOf } from "../evidence/contradiction.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { findSetType, narrowedTo } from "../stocks/solve.ts";
import { totalsOf } from "../stocks/totals.ts";
import { stage } from "../watch.ts";
import { isVendors, outcomeOf } from "./outcome.ts";
import { inDays, inHours, stepsAround, type Steps } from "./turnaround-steps.ts";

const MOST_FIRST = 5;
/** If much more of the work than this goes first, nothing does. */
const MOST_SHARE_FIRST = 0.25;

const priceOf = (set: SetPlan) => (isVendors(set) ? null : set.price);
const isSame = (one: Turnaround, other: Turnaround) => JSON.stringify(one) === JSON.stringify(other);

/**
 * Days away reach every set type, as they always have. A turnaround by the hour replaces the hospital's, so a set type
 * that goes off site or needs a long cycle keeps its own.
 */
function withTurnaround(hospital: Hospital, only: SetType | null, turnaround: Turnaround): Hospital {
  const { settings, setTypes } = hospital;
  const giving = (own: Partial<SetType>) =>
    setTypes.map((setType) => (only === null || setType === only ? { ...setType, ...own } : setType));
  if (turnaround.kind === "days") {
    return { ...hospital, setTypes: giving({ turnaround: null, daysAway: turnaround.days }) };
  }
  const timed = turnaround.kind === "hours" ? { kind: turnaround.kind, hours: turnaround.hours } : turnaround;
  const departmentHours = turnaround.kind === "hours" ? turnaround.department : settings.departmentHours;
  return only
    ? { ...hospital, settings: { ...settings, departmentHours }, setTypes: giving({ turnaround: timed }) }
    : { ...hospital, settings: { ...settings, departmentHours, turnaround: timed } };
}

function stepsOf(hospital: Hospital, only: SetType | null): Steps & { today: Turnaround } {
  const { settings } = hospital;
  const shelves = shelvesOf(hospital);
  const today = only ? shelves.turnaroundFor(only) : turnaroundOf(null, settings);
  const scans = today.kind === "measured" ? shelves.measurements() : null;
  const measured = scans && (only ? scans.of(only.name) : scans.hospital);
  const medianHours = measured ? medianOf(measured.minutes) / 60 : 0;
  return { today, ...stepsAround(today, { department: settings.departmentHours, medianHours, wholeHospital: !only }) };
}

/** The set types that save the most at the faster turnaround, for as long as they are a small part of the work. */
function firstInQueue(today: readonly SetPlan[], faster: readonly SetPlan[]): FirstInQueue[] {
  const uses = sumOf(today, (set) => set.usesPerYear);
  const gains = today.flatMap((set, index): FirstInQueue[] => {
    const [setsSaved, price] = [set.recommended - faster[index].recommended, priceOf(set)];
    // A linked set type's saving may be owed to its partner's speed.
    if (setsSaved <= 0 || isVendors(set) || set.partner !== null) return [];
    const isKnown = price !== null && set.owned !== null;
    return [
      {
        name: set.name,
        setsSaved,
        priceSaved: price === null ? null : price * setsSaved,
        purchasesAvoided: isKnown ? price * (set.toBuy - faster[index].toBuy) : null,
        shareOfUses: set.usesPerYear / uses,
      },
    ];
  });
  gains.sort(
    (a, b) =>
      (b.purchasesAvoided ?? 0) - (a.purchasesAvoided ?? 0) ||
      (b.priceSaved ?? 0) - (a.priceSaved ?? 0) ||
      b.setsSaved / b.shareOfUses - a.setsSaved / a.shareOfUses,
  );
  const first: FirstInQueue[] = [];
  for (const gain of gains) {
    const share = sumOf([...first, gain], ({ shareOfUses }) => shareOfUses);
    if (first.length < MOST_FIRST && share <= MOST_SHARE_FIRST) first.push(gain);
  }
  return first;
}

function figuresOf(sets: readonly SetPlan[]) {
  const { after, known, toBuy, purchaseCost } = totalsOf(sets);
  const stockPrice = sumOf(sets, (set) => (priceOf(set) ?? 0) * set.recommended);
  return { ...after, toBuy, purchaseCost, stockPrice, fillRateOwned: known?.now.fillRate ?? null };
}

function optionsFor(request: TurnaroundRequest, steps: Steps, { settings }: Hospital): TurnaroundOption[] {
  const ascending = (values: readonly number[] = []) => [...new Set(values)].sort((a, b) => a - b);
  const asked = [
    ...ascending(request.hours).map((hours) => inHours(hours, settings.departmentHours)),
    ...ascending(request.daysAway).map(inDays),
  ];
  return asked.length > 0 ? asked : steps.options;
}

/** The plan at each of several turnarounds, for all set types or for one. That one's partner, if any, is shown with it. */
export async function compareTurnaround(
  hospital: Hospital,
  request: TurnaroundRequest,
  task: Task,
): Promise<TurnaroundComparison> {
  const only = request.set === null ? null : findSetType(hospital, request.set);
  const planned = only ? narrowedTo(hospital, [only]) : hospital;
  const isShown = ({ name, partner }: SetPlan) => only === null || name === only.name || partner === only.name;
  const steps = stepsOf(hospital, only);
  const options = optionsFor(request, steps, hospital);

  async function planAt(changed: Hospital, index: number) {
    const outcome = await outcomeOf(changed, {}, null, stage(task, "Comparing turnarounds", index, options.length + 1));
    return { sets: outcome.sets.filter(isShown), cases: outcome.cases };
  }

  const present = (await planAt(planned, 0)).sets;
  const plans: SetPlan[][] = [];
  const totals: TurnaroundResult[] = [];
  for (const { turnaround, idea } of options) {
    const { sets, cases } = await planAt(withTurnaround(planned, only, turnaround), plans.length + 1);
    const isToday =
      isSame(turnaround, steps.today) && sets.every((set, at) => isSame(set.turnaround, present[at].turnaround));
    plans.push(sets);
    totals.push({
      daysAway: turnaround.kind === "days" ? turnaround.days : null,
      turnaround,
      idea: isToday ? "today" : idea,
      ...figuresOf(sets),
      canWait: sumOf(sets, needlessWithSpares),
      casesOwned: only ? null : ((await cases())?.shares.owned ?? null),
      error: largestError(sets.flatMap(({ now, after }) => [now, after])),
    });
  }

  const faster = options.findIndex(({ turnaround }) => steps.faster && isSame(turnaround, steps.faster.turnaround));
  const contradicted = (await contradictionOf(hospital, task)) !== null;
  return {
    set: only?.name ?? null,
    today: { ...figuresOf(present), turnaround: steps.today },
    totals,
    faster: faster < 0 ? null : faster,
    first: faster < 0 || only || contradicted ? [] : firstInQueue(present, plans[faster]),
    rows: present.map((set, index) => ({
      name: set.name,
      owned: set.owned,
      isVendors: isVendors(set),
      price: priceOf(set),
      daysAway: set.daysAway,
      turnaround: set.turnaround,
      today: set.recommended,
      recommended: plans.map((sets) => sets[index].recommended),
    })),
    contradicted,
  };
}

/** Null when there is no faster step, or when it is not known to avoid a purchase. */
export async function fasterWorth(hospital: Hospital, task: Task): Promise<FasterWorth | null> {
  const { faster } = stepsOf(hospital, null);
  if (faster === null || (await contradictionOf(hospital, task)) !== null) return null;
  const today = (await outcomeOf(hospital, {}, null, task)).sets;
  const before = totalsOf(today);
  if (before.purchaseCost === 0) return null;
  const { sets } = await outcomeOf(withTurnaround(hospital, null, faster.turnaround), {}, null, task);
  const after = totalsOf(sets);
  if (after.purchaseCost >= before.purchaseCost) return null;
  return {
    ...faster,
    setsNotBought: before.toBuy - after.toBuy,
    purchasesAvoided: before.purchaseCost - after.purchaseCost,
    first: firstInQueue(today, sets).flatMap(({ name, purchasesAvoided }) => (purchasesAvoided ? [name] : [])),
  };
}
