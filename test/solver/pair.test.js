import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createChain } from "../../src-main/solver/chain/chain.ts";
import { poisson } from "../../src-main/solver/distribution.ts";
import { independent, marginals, pooled } from "../../src-main/solver/pair/joint.ts";
import { boundsOf } from "../../src-main/solver/pair/bounds.ts";
import { pairSimulation } from "../../src-main/solver/pair/simulation.ts";
import { createPair } from "../../src-main/solver/pair/chain.ts";
import { cheapestPair, pairCostPerDay, smallestPair } from "../../src-main/solver/pair/optimum.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { Cancelled } from "../../src-shared/task.ts";
import { beta, bruteForcePair, sum, upTo } from "./brute-force.js";
import { cycleOf, expectNear, fallingCosts, joint, two, whole } from "./cases.js";

const types = [0, 1];
const model = (highest, daysAway) =>
  fc.record({ demand: cycleOf(joint(highest), 3), covers: two(fc.boolean()), daysAway });
const pairCosts = fc.record({
  dailyCost: two(fc.oneof(fc.constant(20), whole(1, 90))),
  shortageCosts: two(fallingCosts),
  substitutionCost: two(fc.constantFrom(0, 15, 200, 2000)),
});
const minimum = two(fc.constantFrom(0, 0, 1, 3));
const poissonPair = (means, covers, daysAway) => ({ demand: [independent(...means.map(poisson))], covers, daysAway });
const grid = (most) => upTo(most[0]).flatMap((first) => upTo(most[1]).map((second) => [first, second]));

/** The lowest in value; of equals the smaller total, then the smaller first stock. */
function bestOf(stocks, least, value) {
  const allowed = stocks.filter((stock) => stock[0] >= least[0] && stock[1] >= least[1]);
  const lowest = Math.min(...allowed.map(value));
  return allowed.filter((stock) => value(stock) < lowest + 1e-8).sort((a, b) => sum(a) - sum(b) || a[0] - b[0])[0];
}

describe("evaluate", () => {
  test.each([
    ["one day away", fc.constant([1, 1]), 5, 120],
    ["any days away", two(whole(0, 2)), 3, 80],
  ])("agrees with a dense chain, %s", (_, daysAway, mostStock, numRuns) => {
    fc.assert(
      fc.property(model(3, daysAway), two(whole(0, mostStock)), pairCosts, (drawn, stock, costs) => {
        const pair = createPair(drawn);
        const outcome = pair.evaluate(stock);
        const mean = bruteForcePair(drawn, stock);
        let cost = 0;
        for (const k of types) {
          expectNear(
            outcome.shortagePerDay[k],
            mean((day) => day.short[k]),
          );
          expectNear(
            outcome.shortageFreeDays[k],
            mean((day) => day.short[k] === 0),
          );
          expectNear(
            outcome.lentPerDay[k],
            mean((day) => day.lent[k]),
          );
          cost += costs.dailyCost[k] * stock[k] + costs.substitutionCost[k] * mean((day) => day.lent[k]);
          cost += mean((day) => day.short[k] * beta(costs.shortageCosts[k], day.opening[k]));
        }
        expectNear(pairCostPerDay(pair, stock, costs), cost, 1e-8);
        expect(outcome.error).toBeNull();
      }),
      { numRuns },
    );
  });

  test("the pooling identity: with cover both ways, the pair is short as often as one pooled type", () => {
    fc.assert(
      fc.property(cycleOf(joint(4), 5), two(whole(0, 7)), whole(0, 2), (demand, stock, away) => {
        const { shortagePerDay } = createPair({ demand, covers: [true, true], daysAway: [away, away] }).evaluate(stock);
        const together = createChain({ demand: demand.map(pooled), daysAway: away });
        expectNear(sum(shortagePerDay), together.service(sum(stock)).shortagePerDay);
      }),
    );
  });

  test("with no cover, the pair is two separate types", () => {
    fc.assert(
      fc.property(cycleOf(joint(4), 5), two(whole(0, 7)), two(whole(0, 3)), (demand, stock, daysAway) => {
        const outcome = createPair({ demand, covers: [false, false], daysAway }).evaluate(stock);
        const apart = types.map((k) =>
          createChain({ demand: demand.map((day) => marginals(day)[k]), daysAway: daysAway[k] }).service(stock[k]),
        );
        expectNear(
          outcome.fillRate,
          apart.map((service) => service.fillRate),
        );
        expect(outcome.lentPerDay).toEqual([0, 0]);
      }),
    );
  });

  test("does not depend on which stocks were asked for before", () => {
    const drawn = poissonPair([3, 2], [true, false], [1, 1]);
    const pair = createPair(drawn);
    for (const stock of [
      [1, 1],
      [40, 2],
      [8, 5],
    ])
      pair.evaluate(stock);
    expect(pair.evaluate([7, 5])).toEqual(createPair(drawn).evaluate([7, 5]));
  });

  test("every floor that the search prunes with holds", () => {
    fc.assert(
      fc.property(model(3, two(whole(0, 3))), two(whole(0, 6)), (drawn, stock) => {
        const pair = createPair(drawn);
        const { shortagePerDay, lentPerDay } = pair.evaluate(stock);
        for (const floors of boundsOf(pair).floors) {
          expect(floors.together(stock)).toBeLessThan(sum(shortagePerDay) + 1e-9);
          for (const k of types) {
            expect(floors.unaided(k, stock)).toBeLessThan(shortagePerDay[k] + lentPerDay[1 - k] + 1e-9);
            expect(floors.aided(k, stock)).toBeLessThan(shortagePerDay[k] + 1e-9);
          }
        }
      }),
    );
  });
});

describe("simulation", () => {
  test.each([
    [
      [true, false],
      [2, 2],
    ],
    [
      [true, true],
      [0, 3],
    ],
    [
      [false, true],
      [3, 1],
    ],
    [
      [true, true],
      [1, 1],
    ],
  ])("lies within its error of the exact figures: covers %j, days away %j", (covers, daysAway) => {
    const demand = [independent(poisson(2), poisson(0.5)), independent(poisson(1), poisson(2))];
    const pair = createPair({ demand, covers, daysAway });
    const exact = pair.evaluate([6, 5]);
    const simulated = pairSimulation(pair.model, pair.meanDemand)([6, 5], () => true);
    const fillRate = types.map((k) => 1 - sum(simulated.shortagesByOpening[k]) / pair.meanDemand[k]);
    expect(exact.error).toBeNull();
    expect(simulated.error).toBeLessThan(0.005);
    expectNear(fillRate, exact.fillRate, 1.5 * simulated.error);
    expectNear(simulated.lentPerDay, exact.lentPerDay, 0.01);
    expectNear(
      simulated.shortDays.map((share) => 1 - share),
      exact.shortageFreeDays,
      0.005,
    );
  });

  test("is labelled, and runs given up early change neither the optimum nor later figures", () => {
    const drawn = poissonPair([2, 2], [true, true], [2, 5]);
    const costs = { dailyCost: [9, 6], shortageCosts: [[900], [700, 400]], substitutionCost: [20, 20] };
    const [searched, fresh] = [createPair(drawn), createPair(drawn)];
    const cheapest = cheapestPair(searched, costs, [5, 10]);
    const smallest = smallestPair(searched, [0.99, 0.95], null, [5, 10]);
    const stocks = grid([22, 17]);
    const meets = (stock) => fresh.evaluate(stock).fillRate[0] >= 0.99 && fresh.evaluate(stock).fillRate[1] >= 0.95;
    expect(cheapest).toEqual(bestOf(stocks, [5, 10], (stock) => pairCostPerDay(fresh, stock, costs)));
    expect(smallest).toEqual(bestOf(stocks, [5, 10], (stock) => (meets(stock) ? sum(stock) : Infinity)));
    expect(searched.evaluate(cheapest).error).toBeGreaterThan(0);
    for (const stock of grid([11, 12])) {
      if (stock[0] >= 8 && stock[1] >= 10) expect(searched.evaluate(stock)).toEqual(fresh.evaluate(stock));
    }
  });
});

describe.each([
  // No type ever wants more sets than these grids hold.
  ["up to one day away", model(2, two(whole(0, 1))), grid([9, 9]), 150],
  ["up to two days away", model(1, two(whole(0, 2))), grid([7, 7]), 40],
])("the best stocks, %s", (_, models, stocks, numRuns) => {
  test("cheapestPair is the cheapest of all", () => {
    fc.assert(
      fc.property(models, pairCosts, minimum, (drawn, costs, least) => {
        const pair = createPair(drawn);
        const best = bestOf(stocks, least, (stock) => pairCostPerDay(pair, stock, costs));
        expect(cheapestPair(createPair(drawn), costs, least)).toEqual(best);
      }),
      { numRuns },
    );
  });

  test("smallestPair is the cheapest, or the fewest, of all that meet both targets", () => {
    const targets = two(fc.constantFrom(0.5, 0.9, 0.99, 1));
    fc.assert(
      fc.property(models, targets, fc.option(two(whole(1, 9))), minimum, (drawn, wanted, prices, least) => {
        const pair = createPair(drawn);
        const meets = (stock) => types.every((k) => pair.evaluate(stock).fillRate[k] >= wanted[k] - 1e-12);
        const price = (stock) => sum(stock.map((sets, k) => sets * (prices?.[k] ?? 1)));
        const best = bestOf(stocks, least, (stock) => (meets(stock) ? price(stock) : Infinity));
        expect(smallestPair(createPair(drawn), wanted, prices, least)).toEqual(best);
      }),
      { numRuns },
    );
  });
});

test("a free set and an unreachable target are refused, and a search can be cancelled", () => {
  const drawn = poissonPair([5, 4], [true, false], [1, 1]);
  const costs = { dailyCost: [5, 0], shortageCosts: [[500], [500]], substitutionCost: [0, 0] };
  expect(() => cheapestPair(createPair(drawn), costs)).toThrow(Refusal);
  expect(() => smallestPair(createPair(drawn), [0.9, 1], null)).toThrow(/100%/);
  let calls = 0;
  const cancelling = createPair(drawn, () => {
    if (++calls > 30) throw new Cancelled();
  });
  expect(() => smallestPair(cancelling, [0.99, 0.99], null)).toThrow(Cancelled);
});
