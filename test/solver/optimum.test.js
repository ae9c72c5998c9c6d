import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createChain } from "../../src-main/solver/chain/chain.ts";
import { certain, poisson } from "../../src-main/solver/distribution.ts";
import {
  cheapestStock,
  impliedShortageCost,
  reprocessedPerDay,
  shortageCostPerDay,
  smallestStock,
} from "../../src-main/solver/chain/optimum.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { beta, bruteForceSingle, upTo } from "./brute-force.js";
import { cycleOf, distribution, expectNear, fallingCosts, whole } from "./cases.js";

/** No stock above 12 is ever short under these. */
const model = fc.record({ demand: cycleOf(distribution(4), 5), daysAway: whole(0, 2) });
const stocks = upTo(16);
const perShortage = (...costs) => ({ kind: "per-shortage", costs });
const pricing = fc.oneof(
  fallingCosts.map((costs) => perShortage(...costs)),
  fc.record({
    kind: fc.constant("reprocess"),
    cancelCost: whole(0, 900),
    reprocessCost: whole(0, 300),
    turns: fc.constantFrom(0, 0.5, 1, 2, Infinity),
  }),
);
const oneDay = (p) => createChain({ demand: [p], daysAway: 1 });

describe("smallestStock", () => {
  test("is the first stock that meets the target", () => {
    fc.assert(
      fc.property(model, fc.constantFrom(0, 0.5, 0.9, 0.99, 0.9999, 1), (drawn, target) => {
        const chain = createChain(drawn);
        const first = stocks.find((stock) => chain.service(stock).fillRate >= target - 1e-12);
        expect(smallestStock(chain, target)).toBe(first);
      }),
      { numRuns: 300 },
    );
  });

  test.each([1, 4])("finds the edge for a huge demand, %d days away", (daysAway) => {
    const chain = createChain({ demand: [poisson(9000)], daysAway });
    const stock = smallestStock(chain, 0.99);
    expect(chain.service(stock).fillRate).toBeGreaterThanOrEqual(0.99 - 1e-12);
    expect(chain.service(stock - 1).fillRate).toBeLessThan(0.99);
  });

  test("refuses 100% when a busier day is always possible, and a stock past the limit", () => {
    expect(() => smallestStock(oneDay(poisson(0.01)), 1)).toThrow(/100%/);
    expect(() => smallestStock(oneDay(certain(60_000)), 0.99)).toThrow(/100,000 sets/);
  });
});

describe("the cost of shortages", () => {
  test("is what a dense chain gives under each protocol", () => {
    fc.assert(
      fc.property(model, pricing, whole(0, 5), (drawn, priced, stock) => {
        const mean = bruteForceSingle(drawn, stock);
        const chain = createChain(drawn);
        const redone = ({ short, opening }) => (opening === 0 ? 0 : Math.min(short, priced.turns * opening));
        const cost = (day) =>
          priced.kind === "reprocess"
            ? redone(day) * priced.reprocessCost + (day.short - redone(day)) * priced.cancelCost
            : day.short * beta(priced.costs, day.opening);
        expectNear(shortageCostPerDay(chain, stock, priced), mean(cost), 1e-8);
        if (priced.kind === "reprocess") expectNear(reprocessedPerDay(chain, stock, priced.turns), mean(redone));
      }),
    );
  });

  test("Proposition 3: it never rises with the stock", () => {
    fc.assert(
      fc.property(model, fallingCosts, (drawn, costs) => {
        const chain = createChain(drawn);
        const curve = stocks.map((stock) => shortageCostPerDay(chain, stock, perShortage(...costs)));
        curve.slice(1).forEach((cost, before) => expect(cost).toBeLessThan(curve[before] + 1e-8));
      }),
    );
  });
});

describe("cheapestStock", () => {
  test("is the first of the cheapest among all stocks", () => {
    fc.assert(
      fc.property(model, pricing, whole(1, 120), fc.constantFrom(0, 0, 1, 5, 15), (drawn, priced, daily, minimum) => {
        const chain = createChain(drawn);
        const costs = stocks.map((s) => (s < minimum ? Infinity : daily * s + shortageCostPerDay(chain, s, priced)));
        const first = costs.findIndex((cost) => cost < Math.min(...costs) + 1e-8);
        expect(cheapestStock(chain, daily, priced, minimum)).toBe(first);
      }),
      { numRuns: 1000 },
    );
  });

  test("takes the smaller stock on a tie", () => {
    // Each of the first six sets saves half a shortage a day, which is worth just what the set costs.
    expect(cheapestStock(oneDay(certain(3)), 50, perShortage(100))).toBe(0);
    expect(cheapestStock(oneDay(certain(3)), 49.99, perShortage(100))).toBe(6);
  });

  test("refuses a free set", () => {
    expect(() => cheapestStock(oneDay(poisson(2)), 0, perShortage(100))).toThrow(Refusal);
  });

  test("falls with sterilization on site, both as same-day reprocessing and as 0 days away", () => {
    const outsourced = cheapestStock(oneDay(poisson(5)), 10, perShortage(2000));
    const sameDay = { kind: "reprocess", cancelCost: 2000, reprocessCost: 100, turns: Infinity };
    expect(cheapestStock(oneDay(poisson(5)), 10, sameDay)).toBeLessThan(outsourced);
    const overnight = createChain({ demand: [poisson(5)], daysAway: 0 });
    expect(cheapestStock(overnight, 10, perShortage(2000))).toBeLessThan(outsourced);
  });
});

describe("impliedShortageCost", () => {
  test.each([1, 4, 7, 12])("is just the range of costs at which %d sets are the cheapest", (stock) => {
    const chain = oneDay(poisson(3));
    const { low, high } = impliedShortageCost(chain, stock, 8);
    const cheapestAt = (cost) => cheapestStock(chain, 8, perShortage(cost));
    const around = [low * 0.999, low * 1.001, high * 0.999, high * 1.001];
    expect(around.map(cheapestAt)).toEqual([stock - 1, stock, stock, stock + 1]);
  });

  test("leaves an end open where no cost bounds it", () => {
    const chain = oneDay(certain(1));
    expect(impliedShortageCost(chain, 0, 8)).toEqual({ low: null, high: 16 });
    expect(impliedShortageCost(chain, 2, 8)).toEqual({ low: 16, high: null });
    expect(impliedShortageCost(chain, 3, 8)).toEqual({ low: null, high: null });
  });
});
