import type { Budget } from "../../../src-shared/model/budget.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import type { Task } from "../../../src-shared/task.ts";
import { choicesOf, type Choice } from "./choices.ts";
import { gainOf } from "./effect.ts";
import { fullCentsOf } from "./needs.ts";
import { spenderByCases, spenderByShortages, type Spender } from "./spenders.ts";
import { isSampled } from "../cases/ladder.ts";
import { memoOn, Recent } from "../memo.ts";
import { marketOf, purchasesOf, type Market } from "./purchases.ts";
import type { Supposing } from "../model/set-model.ts";
import { mapWatched } from "../watch.ts";

const CURVE_STEPS = 20;

const centsOf = (chosen: readonly Choice[]) => sumOf(chosen, ({ cents }) => cents);

/** Money left over goes to sets that prevent nothing but are recommended all the same, as for a minimum. */
function topUp(choices: readonly Choice[][], chosen: readonly Choice[], cents: number): Choice[] {
  let left = cents - centsOf(chosen);
  return chosen.map((choice, group) => {
    const fuller =
      choices[group].findLast(
        (other) => other.cents - choice.cents <= left && other.stocks.every((n, side) => n >= choice.stocks[side]),
      ) ?? choice;
    left -= fuller.cents - choice.cents;
    return fuller;
  });
}

/** A point of the curve, with the choices behind it. */
interface Step {
  point: Budget["curve"][number];
  chosen: Choice[];
}

/** The curve does not depend on the amount, so it is kept while the user tries amounts. */
const curves = memoOn<object, Recent<Step[]>>(() => new Recent(2));

function curveOf({ needs, caseload, lackAt }: Market, choices: Choice[][], spend: Spender, chosenFor: string) {
  const counted = needs.map(({ group }) => group.sets.map(({ now }) => now !== null));
  return curves(caseload?.queueOf ?? curves).get(JSON.stringify([chosenFor, counted, choices]), () => {
    const fullCents = fullCentsOf(needs);
    const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, step) => Math.round((fullCents * step) / CURVE_STEPS));
    const amounts = [...new Set(steps)];
    const before = lackAt(choices.map(([nothing]) => nothing));
    return spend(amounts).map((chosen, step) => {
      const after = lackAt(chosen);
      const point = {
        budget: amounts[step] / 100,
        spent: centsOf(chosen) / 100,
        ...gainOf(before, after),
        casesComplete: after.cases?.service.complete ?? null,
      };
      return { point, chosen };
    });
  });
}

/** The recommended stocks take no account of spare sets. While those are kept, less may meet a case target. */
function enoughOf({ objective, caseTarget }: Settings, curve: Budget["curve"], fullCost: number): number | null {
  const enough = curve.find(({ casesComplete }) => meetsTarget(casesComplete ?? 0, caseTarget));
  return objective === "cases" && enough && enough.spent < fullCost ? enough.spent : null;
}

/** Under a case target every case counts alike. Otherwise a set type's own shortage cost gives its cases more weight. */
function purposeOf({ settings, groups, caseload }: Market): Budget["chosenFor"] {
  const costs = new Set(groups.flatMap(({ sets }) => sets.map(({ shortageCost }) => shortageCost)));
  return caseload && (settings.objective === "cases" || costs.size === 1) ? "cases" : "cost";
}

/** The search by cases is not always exact, and an answer must never do worse than the curve promises for less. */
function bestWithin(cents: number, spend: Spender, steps: readonly Step[], lackOf: (chosen: Choice[]) => number) {
  const [found] = spend([cents]);
  const promised = steps.findLast(({ chosen }) => centsOf(chosen) <= cents)?.chosen ?? found;
  return lackOf(promised) < lackOf(found) - 1e-6 ? promised : found;
}

export async function spendBudget(
  hospital: Hospital,
  amount: number | undefined,
  supposing: Supposing,
  task: Task,
): Promise<Budget> {
  const market = await marketOf(hospital, supposing, task);
  const { needs, caseload } = market;
  const choices = await mapWatched(needs, "Weighing each purchase", task, (need) => choicesOf(need, caseload !== null));
  task.report({ label: "Choosing the best purchases", done: 0, total: 0 });
  const chosenFor = purposeOf(market);
  const spend = caseload
    ? spenderByCases(caseload, needs, choices, chosenFor === "cost", task.check)
    : spenderByShortages(choices, task.check);

  const steps = curveOf(market, choices, spend, chosenFor);
  const curve = steps.map(({ point }) => point);
  const lackOf = (chosen: Choice[]) => market.lackAt(chosen)[chosenFor === "cases" ? "perYear" : "costPerYear"];

  const fullCents = fullCentsOf(needs);
  const cents = amount === undefined ? fullCents : Math.floor(amount * 100 + 1e-4);
  const stocks =
    cents >= fullCents
      ? needs.map(({ to }) => to)
      : topUp(choices, bestWithin(cents, spend, steps, lackOf), cents).map((choice) => choice.stocks);
  return {
    amount: amount ?? fullCents / 100,
    ...(await purchasesOf(market, stocks, task)),
    chosenFor,
    estimated: needs.flatMap(({ group, from, to }) => (isSampled(group, from, to) ? group.sets[0].name : [])),
    enoughForTarget: enoughOf(hospital.settings, curve, fullCents / 100),
    curve,
  };
}
