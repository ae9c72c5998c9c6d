import fc from "fast-check";
import { expect, test } from "vitest";
import { spendBudget } from "../../src-main/planning/budget/budget.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { solveHospital } from "../../src-main/planning/stocks/solve.ts";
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
  expect(budget.curve[0]).toMatchObject({ budget: 0, spent: 0, savedPerYear: 0, avoidedPerYear: 0 });
  expect(budget.curve.at(-1).savedPerYear).toBeCloseTo(budget.savedPerYear);
  expect((await spend(hospital, 0)).purchases).toEqual([]);
});

test.each([
  ["one way", { price: 900, canCover: "B" }, { price: 700 }],
  ["one way, at a cost", { price: 400, canCover: "B", substitutionCost: 200 }, { price: 700, shortageCost: 4000 }],
  ["both ways, at one price", { price: 500, canCover: "B" }, { price: 500, canCover: "A" }],
])("a pair that lends %s and lacks many sets gets the best of all purchases", async (_, first, second) => {
  const hospital = hospitalOf({ A: { uses: 5, owned: 1, ...first }, B: { uses: 4, owned: 2, ...second } });
  const [{ sets, serviceAt }] = (await solveHospital(hospital, {}, unwatched)).groups;
  const all = [];
  for (let a = 0; a <= sets[0].toBuy; a++) {
    for (let b = 0; b <= sets[1].toBuy; b++) {
      const [one, other] = serviceAt([1 + a, 2 + b]);
      all.push({ cost: a * first.price + b * second.price, left: one.shortageCostPerYear + other.shortageCostPerYear });
    }
  }
  const { curve } = await spend(hospital, 0);
  expect(curve).toHaveLength(21);
  for (const { budget, savedPerYear } of curve) {
    const least = Math.min(...all.filter(({ cost }) => cost <= budget).map(({ left }) => left));
    expect(savedPerYear).toBeCloseTo(all[0].left - least, 2);
  }
});

test("a linked set type is bought up to its minimum, though that prevents no shortage", async () => {
  const steady = { uses: () => 1, owned: 2, price: 100 };
  const hospital = hospitalOf({ A: { ...steady, minimum: 6, canCover: "B" }, B: steady }, { estimate: "observed" });
  expect((await spend(hospital, 300)).purchases).toMatchObject([{ name: "A", buy: 3 }]);
});

test("more purchases than can be weighed are refused, by name", async () => {
  const busy = (uses, fields) => ({ uses: () => uses, owned: 0, price: 100, ...fields });
  const settings = { estimate: "observed", target: 1 };
  const pair = hospitalOf({ A: busy(40, { canCover: "B", price: 200 }), B: busy(40) }, settings);
  await expect(spend(pair, 1000)).rejects.toThrow('"A" lacks 80 sets and its linked "B" lacks 80 sets');
  expect((await spend(hospitalOf({ A: busy(300) }, settings), 1000)).purchases).toMatchObject([{ buy: 10 }]);
});

test("a slow set type's many stocks are estimated closely, and what is bought is solved", async () => {
  const hospital = hospitalOf({ A: { uses: 14, daysAway: 2, owned: 12, price: 100 } });
  const [{ serviceAt }] = (await solveHospital(hospital, {}, unwatched)).groups;
  const costWith = (bought) => serviceAt([12 + bought])[0].shortageCostPerYear;
  const { estimated, savedPerYear, curve } = await spend(hospital, 1100);
  expect(estimated).toEqual(["A"]);
  expect(savedPerYear).toBeCloseTo(costWith(0) - costWith(11));
  for (const point of curve) {
    expect(Math.abs(point.savedPerYear - (costWith(0) - costWith(point.spent / 100)))).toBeLessThan(
      0.002 * costWith(0),
    );
  }
});

test("prices with cents add up to the cent, and never pass the amount", async () => {
  const price = fc.double({ min: 10, max: 900, noNaN: true });
  const property = fc.asyncProperty(
    price,
    price,
    fc.double({ min: 0, max: 6000, noNaN: true }),
    async (a, b, amount) => {
      const hospital = hospitalOf({ A: { uses: 2, owned: 2, price: a }, B: { uses: 3, owned: 3, price: b } });
      const { purchases, spent } = await spend(hospital, amount);
      const cents = (money) => Math.round(100 * money);
      for (const line of purchases) expect(line.cost).toBe((line.buy * cents(line.price)) / 100);
      expect(purchases.reduce((total, { cost }) => total + cents(cost), 0) / 100).toBe(spent);
      expect(spent).toBeLessThanOrEqual(amount + 1e-6);
    },
  );
  await fc.assert(property, { numRuns: 25 });
});

test("a price of 0 is no price, and a link with an uncounted set type is left out", async () => {
  const hospital = hospitalOf({
    Free: { uses: 2, owned: 1, price: 0 },
    Major: { uses: 3, price: 900, canCover: "Minor" },
    Minor: { uses: 3, owned: 1, price: 100 },
  });
  expect(await spend(hospital, 1e6)).toMatchObject({
    spent: 0,
    purchases: [],
    unpriced: [{ name: "Free" }],
    uncounted: ["Major", "Minor"],
  });
});
