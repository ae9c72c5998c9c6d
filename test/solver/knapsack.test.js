import fc from "fast-check";
import { expect, test } from "vitest";
import { budgetChooser, chooseWithinBudget } from "../../src-main/solver/knapsack/knapsack.ts";
import { seededRandom } from "../../src-main/solver/random.ts";
import { Cancelled } from "../../src-shared/task.ts";
import { sum, upTo } from "./brute-force.js";
import { expectNear, whole } from "./cases.js";

const nothing = { cost: 0, benefit: 0 };
const add = (a, b) => ({ cost: a.cost + b.cost, benefit: a.benefit + b.benefit });
const totalOf = (groups, chosen) => chosen.map((index, group) => groups[group][index]).reduce(add, nothing);

function byEnumeration(groups, budget) {
  const affordable = groups
    .reduce((baskets, group) => baskets.flatMap((basket) => group.map((option) => add(basket, option))), [nothing])
    .filter((basket) => basket.cost <= budget + 1e-9);
  const benefit = Math.max(...affordable.map((basket) => basket.benefit));
  return { benefit, cost: Math.min(...affordable.filter((b) => b.benefit > benefit - 1e-9).map((b) => b.cost)) };
}

test.each([
  ["many ties", whole(0, 6), whole(-1, 6), whole(0, 25)],
  ["cents", whole(1, 900).map((n) => n / 100), whole(0, 9999).map((n) => n / 7), whole(0, 3000).map((n) => n / 100)],
  [
    "finer than cents",
    whole(1, 90).map((n) => n / 7),
    whole(0, 30).map((n) => n / 10),
    whole(0, 300).map((n) => n / 7),
  ],
])("agrees with full enumeration: %s", (_, cost, benefit, budget) => {
  const group = fc
    .tuple(fc.array(fc.record({ cost, benefit }), { maxLength: 3 }), whole(0, 3))
    .map(([options, place]) => options.toSpliced(place, 0, nothing));
  fc.assert(
    fc.property(fc.array(group, { maxLength: 7 }), budget, (groups, money) => {
      const best = byEnumeration(groups, money);
      const chosen = totalOf(groups, chooseWithinBudget(groups, money));
      expectNear([chosen.cost, chosen.benefit], [best.cost, best.benefit]);
    }),
    { numRuns: 500 },
  );
});

test("passes over the best value for money when two others fill the budget better", () => {
  const groups = [
    [60, 66],
    [50, 50],
    [50, 50],
  ].map(([cost, benefit]) => [nothing, { cost, benefit }]);
  expect(chooseWithinBudget(groups, 100)).toEqual([0, 1, 1]);
});

test("prices with cents fill a budget to the cent", () => {
  const groups = [0.1, 0.2].map((cost) => [nothing, { cost, benefit: 1 }]);
  expect(chooseWithinBudget(groups, 0.3)).toEqual([1, 1]);
  expect(chooseWithinBudget(groups, 0.299)).toEqual([1, 0]);
});

const manyGroups = (worth) => {
  const random = seededRandom(5);
  return upTo(299).map(() => {
    const price = 5 + Math.floor(40 * random());
    const first = worth(price, random);
    return upTo(3).map((sets) => ({ cost: sets * price, benefit: first * (2 - 2 ** (1 - sets)) }));
  });
};

test.each([
  ["unrelated to price", (_, random) => 100 * random()],
  ["in proportion to price", (price) => price * 1.7],
  ["all alike", () => 10],
])("agrees with a table over every amount on 300 groups, benefits %s", (_, worth) => {
  const groups = manyGroups(worth);
  let table = new Float64Array(3001);
  for (const group of groups) {
    const before = table;
    table = before.map((_, money) =>
      group.reduce(
        (most, { cost, benefit }) => (cost > money ? most : Math.max(most, before[money - cost] + benefit)),
        0,
      ),
    );
  }
  const choose = budgetChooser(groups);
  for (const budget of [0, 4, 333, 1501, 3000]) {
    const { cost: spent, benefit } = totalOf(groups, choose(budget));
    expectNear(benefit, table[budget], 1e-8);
    expect(spent).toBe(table.findIndex((most) => most > benefit - 1e-8));
  }
});

test("an ample budget buys everything that helps, and a search can be cancelled", () => {
  const groups = manyGroups((price) => price);
  expect(sum(chooseWithinBudget(groups, 1e12))).toBe(3 * groups.length);
  const cancel = () => {
    throw new Cancelled();
  };
  expect(() => chooseWithinBudget(groups, 1000, cancel)).toThrow(Cancelled);
});
