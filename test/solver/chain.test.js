import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createChain } from "../../src-main/solver/chain/chain.ts";
import { certain, poisson, withMoments } from "../../src-main/solver/distribution.ts";
import { stateCount } from "../../src-main/solver/chain/pipeline.ts";
import { firstPassing } from "../../src-main/solver/search.ts";
import { excessOver } from "../../src-main/solver/chain/tails.ts";
import { Cancelled } from "../../src-shared/task.ts";
import { bruteForceSingle, sum, upTo } from "./brute-force.js";
import { cycleOf, distribution, expectNear, reference, whole } from "./cases.js";

function expectAsBruteForce(model, stock, tolerance) {
  const outcome = createChain(model).evaluate(stock);
  const mean = bruteForceSingle(model, stock);
  expect(outcome.error).toBeNull();
  expectNear(
    outcome.onHand,
    upTo(stock).map((sets) => mean((day) => day.opening === sets)),
    tolerance,
  );
  expectNear(
    outcome.shortagePerDay,
    mean((day) => day.short),
    tolerance,
  );
  expectNear(
    outcome.shortageFreeDays,
    mean((day) => day.short === 0),
    tolerance,
  );
}

describe("against a dense chain", () => {
  test.each([
    [0, 8, 30],
    [1, 10, 300],
    [2, 6, 100],
    [3, 4, 50],
    [5, 3, 25],
  ])("%d days away, on any cycle", (daysAway, mostStock, numRuns) => {
    fc.assert(
      fc.property(cycleOf(distribution(5), 7), whole(0, mostStock), (demand, stock) =>
        expectAsBruteForce({ demand, daysAway }, stock, 1e-10),
      ),
      { numRuns },
    );
  });

  test.each([1, 2, 3])("demand that is never low settles as it does from a full shelf, %d days away", (daysAway) => {
    const neverLow = Float64Array.of(0, 0, 0.5, 0.3, 0.2);
    for (const demand of [[certain(3)], [neverLow], [neverLow, certain(2)], [certain(1), neverLow, certain(4)]]) {
      for (const stock of upTo(5)) expectAsBruteForce({ demand, daysAway }, stock, 1e-10);
    }
  });

  test.each([2, 3])("a shelf that can settle into one set a day for ever, %d days away", (daysAway) => {
    expectAsBruteForce({ demand: [Float64Array.of(0, 0.5, 0.5)], daysAway }, daysAway + 1, 1e-10);
  });

  test("stocks far below a large demand are still solved exactly, each set used as often as it can be", () => {
    const chain = createChain({ demand: [poisson(20)], daysAway: 2 });
    for (const stock of upTo(15)) {
      expect(chain.service(stock).error).toBeNull();
      expectNear(chain.service(stock).shortagePerDay, 20 - stock / 3, 1e-4);
    }
  });

  test("a stock so short that it takes thousands of days to settle", () => {
    expectAsBruteForce({ demand: [poisson(12)], daysAway: 2 }, 9, 1e-8);
  });
});

describe("one day away", () => {
  const atLeast = (p, k) => sum(p.slice(k));
  const atMost = (p, k) => sum(p.slice(0, k + 1));

  test("Lemma 1", () => {
    fc.assert(
      fc.property(
        distribution(8).filter((p) => p[0] > 0),
        whole(1, 12),
        (p, stock) => {
          const { onHand } = createChain({ demand: [p], daysAway: 1 }).evaluate(stock);
          expectNear(onHand[stock], p[0] / (1 - atLeast(p, stock) * atLeast(p, 1)), 1e-12);
          expectNear(onHand[0], onHand[stock] * atLeast(p, stock), 1e-12);
        },
      ),
    );
  });

  test.each([120, 300, 420])("Proposition 1 in closed form, far out in the tails: mean 200, stock %d", (stock) => {
    const p = poisson(200);
    const { onHand } = createChain({ demand: [p], daysAway: 1 }).evaluate(stock);
    for (const j of [55, 58, 60, 61, 66, 119]) {
      const low = atMost(p, stock - j);
      expectNear(atLeast(onHand, j), low / (low + atLeast(p, stock + 1 - j) * atMost(p, j - 1)), 1e-12);
    }
  });

  test("far too few sets for a huge demand are each used every other day", () => {
    const { shortagePerDay } = createChain({ demand: [poisson(50_000)], daysAway: 1 }).evaluate(60_001);
    expectNear(shortagePerDay, 50_000 - 60_001 / 2, 1e-6);
  });
});

test("shortages fall ever more slowly with stock, and stay above the floor from runs of days", () => {
  fc.assert(
    fc.property(cycleOf(distribution(4), 5), whole(0, 3), (demand, daysAway) => {
      const chain = createChain({ demand, daysAway });
      const n = upTo(10).map((stock) => chain.service(stock).shortagePerDay);
      for (let stock = 1; stock < 10; stock++) {
        expect(n[stock] - n[stock + 1]).toBeGreaterThan(-1e-11);
        expect(n[stock] - n[stock + 1]).toBeLessThan(n[stock - 1] - n[stock] + 1e-11);
        expect(chain.runs().floor(stock)).toBeLessThan(n[stock] + 1e-11);
      }
    }),
  );
});

describe("Zipkin (2008), the best base-stock costs", () => {
  const { daysAway: leadTimes, poisson: table, tolerance } = reference("zipkin-2008");
  test.each(leadTimes)("lead time %d", (daysAway) => {
    const chain = createChain({ demand: [poisson(5)], daysAway });
    expect(Object.keys(table)).toHaveLength(4);
    for (const [penalty, costs] of Object.entries(table)) {
      const leftOver = (day, opening) => opening - 5 + excessOver(day, opening);
      const cost = (stock) => chain.average(stock, leftOver) + Number(penalty) * chain.service(stock).shortagePerDay;
      const best = firstPassing(0, 60, 5 * daysAway + 8, (stock) => cost(stock + 1) >= cost(stock));
      expect(chain.service(best).error).toBeNull();
      expectNear(cost(best), costs[leadTimes.indexOf(daysAway)], tolerance);
    }
  });
});

describe("simulation", () => {
  test("takes over only beyond 250,000 states, and carries on the exact curve", () => {
    const chain = createChain({ demand: [poisson(3.5)], daysAway: 5 });
    expect([stateCount(28, 5), stateCount(29, 5)]).toEqual([237_336, 278_256]);
    expect(chain.service(28).error).toBeNull();
    expect(chain.service(29).error).toBeGreaterThan(0);
    expect(chain.service(29).fillRate).toBeGreaterThan(chain.service(28).fillRate);
    expectNear(sum(chain.evaluate(29).onHand), 1);
  });

  test("lies within its stated error about 19 times in 20, and that error is small", () => {
    const misses = upTo(39).map((n) => {
      const demand = upTo(n % 5).map((t) => withMoments(1 + n / 20 + t / 2, (1 + n / 20 + t / 2) * 1.3));
      const model = { demand, daysAway: 2 + (n % 2) };
      const exact = createChain(model).service(9 + (n % 7));
      const simulated = createChain({ ...model, mostStates: 0 }).service(exact.stock);
      expect(simulated.error).toBeLessThan(0.003);
      return Math.abs(simulated.fillRate - exact.fillRate) / simulated.error;
    });
    expect(misses.filter((miss) => miss > 1).length).toBeLessThanOrEqual(5);
    expect(Math.max(...misses)).toBeLessThan(2);
    expect(Math.max(...misses)).toBeGreaterThan(0.5);
  });

  test("gives the same answer every time", () => {
    const run = () => createChain({ demand: [poisson(30)], daysAway: 4 }).evaluate(160);
    expect(run()).toEqual(run());
  });
});

test.each([20, 200])("a long solve can be cancelled, and asked for again: stock %d", (stock) => {
  const model = { demand: [poisson(stock / 5)], daysAway: 3 };
  let calls = 0;
  const chain = createChain(model, () => {
    if (++calls === 4) throw new Cancelled();
  });
  expect(() => chain.evaluate(stock)).toThrow(Cancelled);
  expect(chain.evaluate(stock)).toEqual(createChain(model).evaluate(stock));
});
