import fc from "fast-check";
import { expect, test } from "vitest";
import { spendBudget } from "../../src-main/planning/budget.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { unwatched } from "../../src-shared/task.ts";
import { hospitalOf, withSetType } from "./hospitals.js";

const spend = (hospital, amount) => spendBudget(hospital, amount, {}, unwatched);
const planOf = (hospital) => planHospital(hospital, {}, unwatched);
const shortageCost = ({ totals }) => totals.known.now.shortageCostPerYear;

/** Tries every basket, by planning a hospital that owns it. */
async function leastShortageCost(hospital, sets, amount) {
  if (sets.length === 0) return shortageCost(await planOf(hospital));
  const [{ name, owned, toBuy, price }, ...rest] = sets;
  let least = Infinity;
  for (let buy = 0; buy <= toBuy && buy * price <= amount; buy++) {
    const richer = withSetType(hospital, name, { owned: owned + buy });
    least = Math.min(least, await leastShortageCost(richer, rest, amount - buy * price));
  }
  return least;
}

test("the purchases are the best of all baskets, a linked pair among them", async () => {
  const setType = fc.record({
    uses: fc.constantFrom(0.2, 0.5, 0.9),
    owned: fc.integer({ min: 1, max: 4 }),
    price: fc.integer({ min: 1, max: 12 }).map((hundreds) => hundreds * 100),
    shortageCost: fc.constantFrom(300, 1500, 4000),
  });
  const types = fc.record({ A: setType, B: setType, C: setType, D: setType });
  const property = fc.asyncProperty(types, fc.nat(5000), async ({ A, ...others }, amount) => {
    const hospital = hospitalOf({ A: { ...A, canCover: "B", substitutionCost: 50 }, ...others });
    const plan = await planOf(hospital);
    const budget = await spend(hospital, amount);
    const least = await leastShortageCost(hospital, plan.sets, amount);
    expect(budget.service.after.shortageCostPerYear).toBeCloseTo(least, 2);
    expect(budget.savedPerYear).toBeCloseTo(shortageCost(plan) - least, 2);
    expect(budget.spent).toBe(budget.purchases.reduce((sum, { buy, price }) => sum + buy * price, 0));
    expect(budget.spent).toBeLessThanOrEqual(amount);
  });
  await fc.assert(property, { numRuns: 12 });
});

test("enough money buys the whole plan, and set types with no price or count are listed", async () => {
  const hospital = hospitalOf({
    A: { uses: 2, owned: 3, price: 1234.56 },
    Emergency: { owned: 1, minimum: 2, price: 500 },
    Unpriced: { uses: 2, owned: 1 },
    Uncounted: { uses: 2, price: 100 },
  });
  const { totals } = await planOf(hospital);
  const budget = await spend(hospital, 1e6);
  expect(budget.purchases.map(({ name }) => name)).toEqual(["A", "Emergency"]);
  expect(budget.spent).toBeCloseTo(totals.purchaseCost, 2);
  expect(budget.unpriced.map(({ name }) => name)).toEqual(["Unpriced"]);
  expect(budget.uncounted).toEqual(["Uncounted"]);
  expect(budget.curve[0]).toEqual({ budget: 0, spent: 0, savedPerYear: 0 });
  expect(budget.curve.at(-1).savedPerYear).toBeCloseTo(budget.savedPerYear);
  expect((await spend(hospital, 0)).purchases).toEqual([]);
});
