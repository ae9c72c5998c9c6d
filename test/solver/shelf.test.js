import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createChain } from "../../src-main/solver/chain/chain.ts";
import { meanOf, poisson } from "../../src-main/solver/distribution.ts";
import { reprocessedPerDay } from "../../src-main/solver/chain/optimum.ts";
import { drawnPairCurve } from "../../src-main/solver/pair/drawn.ts";
import { sampler, seededRandom } from "../../src-main/solver/random.ts";
import { rankCurve } from "../../src-main/solver/shelf/rank-curve.ts";
import { fewestServing, ranksOf, shortagesByStock } from "../../src-main/solver/shelf/ranks.ts";
import { NOBODY, walk } from "../../src-main/solver/shelf/walk.ts";
import { sum, upTo } from "./brute-force.js";
import { whole } from "./cases.js";
import { dailyShortages, plainWalk } from "./plain-walk.js";

const needsOf = (uses) => ({
  need: Int32Array.from(uses, ([need]) => need),
  back: Int32Array.from(uses, ([need, out]) => need + out),
});

/** Few moments and many uses, so that ties of every kind are common. */
const needs = fc
  .oneof(
    fc.array(fc.tuple(whole(0, 40), whole(1, 12)), { maxLength: 60, size: "max" }),
    fc.array(fc.tuple(whole(0, 1), whole(1, 3)), { maxLength: 90, size: "max" }),
  )
  .map((uses) => needsOf(uses.sort((a, b) => a[0] - b[0])));

const changes = fc
  .array(fc.record({ at: whole(0, 40), change: whole(-3, 3) }), { maxLength: 4 })
  .map((list) => list.sort((a, b) => a.at - b.at));

const side = fc
  .record({ needs, stock: whole(0, 6), changes, borrowedFor: fc.option(whole(1, 15)) })
  .map(({ needs, borrowedFor, ...rest }) => ({
    ...needs,
    ...rest,
    borrowedBack: borrowedFor === null ? undefined : needs.need.map((need) => need + borrowedFor),
  }));

const byDay = (demands, daysAway) =>
  needsOf([...demands].flatMap((count, day) => Array(count).fill([day, daysAway + 1])));

describe("the walk", () => {
  test.each([
    [10, [1, 2]],
    [11, [2]],
    [12, []],
  ])("Appendix B: demands 4, 7, 5, 0 with %d sets", (stock, shortDays) => {
    const [{ need, servedBy }] = walk([{ ...byDay([4, 7, 5, 0], 1), stock }]);
    expect([...need].filter((_, use) => servedBy[use] === NOBODY)).toEqual(shortDays);
  });

  test("agrees use for use with a plain replay, for pairs and for stocks that change", () => {
    fc.assert(
      fc.property(side, side, (...sides) => {
        const walked = walk(sides);
        const expected = plainWalk(sides);
        expect(walked.map(({ servedBy }) => [...servedBy])).toEqual(expected);
        expect(walked.map(({ short, borrowed }) => [short, borrowed])).toEqual(
          expected.map((from, own) => [-1, 1 - own].map((wanted) => from.filter((each) => each === wanted).length)),
        );
      }),
      { numRuns: 400 },
    );
  });

  test("a copy is taken after the use before it brought it back, and by one use only", () => {
    fc.assert(
      fc.property(side, side, (...sides) => {
        const walked = walk(sides);
        const followed = new Set();
        for (const [own, { need, servedBy, after, afterSide }] of walked.entries()) {
          for (const [use, earlier] of after.entries()) {
            if (earlier === NOBODY) continue;
            const before = walked[afterSide[use]];
            const isShort = servedBy[use] === NOBODY;
            expect(before.servedBy[earlier]).toBe(isShort ? own : servedBy[use]);
            expect(before.back[earlier] > need[use]).toBe(isShort);
            if (!isShort) expect(followed.size + 1).toBe(followed.add(`${afterSide[use]} ${earlier}`).size);
          }
        }
      }),
    );
  });

  test("a use takes a set not yet used, else the one that has been back longest", () => {
    const uses = needsOf([
      [0, 5],
      [1, 2],
      [6, 9],
      [7, 9],
      [7, 20],
      [8, 1],
    ]);
    const [{ after, onShelf }] = walk([{ ...uses, stock: 3 }]);
    expect([...after]).toEqual([NOBODY, NOBODY, NOBODY, 1, 0, 2]);
    expect([...onShelf]).toEqual([3, 2, 3, 2, 1, 0]);
  });
});

describe("ranks", () => {
  test("agree with a replay at every stock", () => {
    fc.assert(
      fc.property(needs, (uses) => {
        const ranks = ranksOf(uses);
        for (const [stock, short] of shortagesByStock(ranks).entries()) {
          const [servedBy] = plainWalk([{ ...uses, stock }]);
          expect(Array.from(ranks, (rank) => (rank <= stock ? 0 : -1))).toEqual(servedBy);
          expect(short).toBe(servedBy.filter((from) => from < 0).length);
        }
      }),
    );
  });

  test("give the first stock that meets a target in hindsight", () => {
    const history = fc.array(whole(0, 6), { maxLength: 30 });
    fc.assert(
      fc.property(history, whole(0, 5), fc.constantFrom(0, 50, 90, 99, 100), (demands, daysAway, percent) => {
        const meets = (stock) => 100 * sum(dailyShortages(demands, stock, daysAway)) <= (100 - percent) * sum(demands);
        expect(fewestServing(ranksOf(byDay(demands, daysAway)), percent / 100)).toBe(upTo(36).find(meets));
      }),
    );
  });
});

describe("with whole days, a curve by ranks", () => {
  const demand = [3, 1, 4, 2, 0.5].map(poisson);
  const openDays = 20_000;

  function curveOf(daysAway, seed) {
    const random = seededRandom(seed);
    const draws = demand.map((day) => sampler(day, random));
    const uses = byDay(
      Array.from({ length: openDays }, (_, day) => draws[day % 5]()),
      daysAway,
    );
    return rankCurve(() => ({
      ...uses,
      day: uses.need,
      uses: uses.need.length,
      openDays,
      meanDemand: sum(demand.map(meanOf)) / 5,
    }));
  }

  test("agrees with the exact chain within its stated error, 19 times in 20", () => {
    const misses = upTo(19).flatMap((seed) => {
      const [curve, chain] = [curveOf(seed % 4, seed), createChain({ demand, daysAway: seed % 4 })];
      return [0.8, 0.95, 0.99].map((target) => {
        const { stock, fillRate, shortageFreeDays, error } = curve.service(curve.smallest(target));
        expect(error).toBeLessThan(0.01);
        expect(Math.abs(shortageFreeDays - chain.service(stock).shortageFreeDays)).toBeLessThan(0.01);
        return Math.abs(fillRate - chain.service(stock).fillRate) / error;
      });
    });
    expect(misses.filter((errors) => errors > 1).length).toBeLessThanOrEqual(0.15 * misses.length);
    expect(Math.max(...misses)).toBeLessThan(2);
  });

  test("counts the same rush cycles as the chain, where each day opens with the whole stock", () => {
    const [curve, chain] = [curveOf(0, 1), createChain({ demand, daysAway: 0 })];
    for (const stock of [0, 1, 2, 4])
      expect(curve.reprocessed(stock, 1)).toBeCloseTo(reprocessedPerDay(chain, stock, 1), 1);
  });

  test("has its cheapest stock where trying them all finds it", () => {
    const curve = curveOf(1, 2);
    const pricing = { kind: "per-shortage", costs: [800] };
    const costs = upTo(30).map((stock) => 5 * stock + curve.shortageCost(stock, pricing));
    expect(curve.cheapest(5, pricing, 0)).toBe(costs.indexOf(Math.min(...costs)));
    expect(curve.cheapest(5, pricing, 40)).toBe(40);
  });
});

describe("a pair on drawn uses", () => {
  function drawnPair(seed, covers) {
    const random = seededRandom(seed);
    const openDays = 640;
    return [0, 1].map((own) => {
      const perDay = sampler(poisson(0.5 + 4 * random()), random);
      const starts = upTo(openDays - 1).flatMap((day) =>
        Array.from({ length: perDay() }, () => 24 * day + Math.floor(9 * random())),
      );
      const uses = needsOf(starts.sort((a, b) => a - b).map((start) => [start, 4 + Math.floor(5 * random())]));
      const borrowedBack = covers[1 - own] ? uses.back.map((back) => back + 2) : undefined;
      const day = uses.need.map((need) => need / 24);
      return { ...uses, borrowedBack, day, uses: starts.length, openDays, meanDemand: starts.length / openDays };
    });
  }
  const everyStock = upTo(16).flatMap((first) => upTo(16).map((second) => [first, second]));
  const pairs = fc.tuple(whole(1, 1e6), fc.constantFrom([true, false], [false, true], [true, true]));

  test("walks only its busy spells, and finds what a whole walk does", () => {
    fc.assert(
      fc.property(pairs, whole(0, 7), whole(0, 7), ([seed, covers], ...stock) => {
        const sides = drawnPair(seed, covers);
        const { shortagePerDay, lentPerDay } = drawnPairCurve(sides).evaluate(stock);
        walk(sides.map((each, own) => ({ ...each, stock: stock[own] }))).forEach(({ short, borrowed }, own) => {
          expect(640 * shortagePerDay[own]).toBeCloseTo(short, 8);
          expect(640 * lentPerDay[1 - own]).toBeCloseTo(borrowed, 8);
        });
      }),
      { numRuns: 30 },
    );
  });

  test("chooses stocks as cheap as trying them all", () => {
    fc.assert(
      fc.property(pairs, whole(1, 20), whole(1, 20), ([seed, covers], ...prices) => {
        const curve = drawnPairCurve(drawnPair(seed, covers));
        const owning = (stock) => prices[0] * stock[0] + prices[1] * stock[1];
        const meets = (stock) => curve.evaluate(stock).fillRate.every((share) => share >= 0.98);
        const smallest = curve.smallest([0.98, 0.98], prices, [0, 0]);
        expect(meets(smallest)).toBe(true);
        expect(owning(smallest)).toBe(Math.min(...everyStock.filter(meets).map(owning)));

        const costOf = (stock) => {
          const { shortagePerDay, lentPerDay } = curve.evaluate(stock);
          return owning(stock) + 400 * sum(shortagePerDay) + 10 * sum(lentPerDay);
        };
        const cheapest = curve.cheapest(
          { dailyCost: prices, shortageCosts: [[400], [400]], substitutionCost: [10, 10] },
          [0, 0],
        );
        expect(costOf(cheapest)).toBeLessThan(1.002 * Math.min(...everyStock.map(costOf)));
      }),
      { numRuns: 15 },
    );
  });
});
