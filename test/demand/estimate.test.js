import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { estimateDemand } from "../../src-main/demand/estimate.ts";
import { withExactMoments } from "../../src-main/demand/fitting/moments.ts";
import { meanOf, varianceOf } from "../../src-main/solver/distribution.ts";
import { bestStock, generate, historyOf, kinds, repeat, served, workdayUse } from "../evidence/hospitals.js";
import { censoredRecovery, sum, usesPerWeek } from "../evidence/measures.js";

const demandOf = (counts, options = {}) =>
  estimateDemand(historyOf([workdayUse("A", counts)]), "A", {
    estimate: "weekday",
    daysAway: 1,
    censoredAt: null,
    ...options,
  });
const stockFor = (counts, options) => bestStock(demandOf(counts, options).cycle);
const chanceUse = (mean, weeks, seed) =>
  generate({ means: [mean, mean], blocks: 0 }, { setTypes: 1, weeks, seed }).types[0].demands;

test("observed is the share of days with each count, and poisson has the log's mean, on every weekday", () => {
  const counts = [0, 3, 1, 1, 0, 0, 0, 3];
  const { cycle } = demandOf(counts, { estimate: "observed" });
  expect([...cycle[0]]).toEqual([0.5, 0.25, 0, 0.25]);
  expect([cycle.length, new Set(cycle).size]).toEqual([5, 1]);
  const [day] = demandOf(counts, { estimate: "poisson" }).cycle;
  expect(day[0]).toBeCloseTo(Math.exp(-1), 12);
});

test("every estimate of any log is a distribution, with a mean near the log's", () => {
  const count = fc.oneof(fc.constant(0), fc.nat(6), fc.nat(60));
  const options = fc.record({
    estimate: fc.constantFrom("weekday", "observed", "poisson"),
    daysAway: fc.nat(5),
    censoredAt: fc.option(fc.nat(12)),
  });
  fc.assert(
    fc.property(fc.array(count, { minLength: 1, maxLength: 40 }), options, (counts, options) => {
      const { cycle, censored } = demandOf(counts, options);
      for (const day of cycle) {
        expect(day.every((chance) => chance >= 0)).toBe(true);
        expect(sum(day)).toBeCloseTo(1, 9);
      }
      const logged = (5 * sum(counts)) / counts.length;
      expect(usesPerWeek(cycle)).toBeGreaterThanOrEqual(0.55 * logged);
      if (!censored) expect(usesPerWeek(cycle)).toBeLessThanOrEqual(1.7 * logged);
    }),
    { numRuns: 500 },
  );
});

test("a variance below the mean is met exactly, as far as whole numbers allow", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3000 }), fc.nat(100), (hundredths, percent) => {
      const [mean, variance] = [hundredths / 100, (hundredths * percent) / 1e4];
      const p = withExactMoments(mean, variance);
      expect(meanOf(p)).toBeCloseTo(mean, 8);
      expect(varianceOf(p)).toBeCloseTo(Math.max(variance, (mean % 1) * (1 - (mean % 1))), 6);
    }),
  );
});

describe("the weekday estimate", () => {
  test.each([
    [1, 13, 2],
    [2, 13, 4],
    [2, 52, 4],
    [20, 26, 40],
  ])("%i every day for %i weeks needs %i sets", (count, weeks, sets) => {
    expect(stockFor(repeat(5 * weeks, () => count))).toBe(sets);
  });

  test("a single week is not taken as proof of regularity", () => {
    expect(stockFor(repeat(5, () => 2))).toBeGreaterThan(6);
  });

  test("holidays do not make steady use look erratic", () => {
    expect(stockFor(repeat(260, (day) => (day % 33 === 7 ? 0 : 6)))).toBeLessThanOrEqual(13);
  });

  test("block days that are apart share their sets, and those that are together cannot", () => {
    const onDays = (...weekdays) => repeat(130, (day) => (weekdays.includes(day % 5) ? 6 : 0));
    expect(stockFor(onDays(0, 2))).toBe(6);
    expect(stockFor(onDays(0, 1))).toBe(12);
  });

  test("busy days that come together need more sets than the same days apart", () => {
    const together = repeat(240, (day) => (day % 12 < 6 ? 1 : 7));
    const apart = repeat(240, (day) => (day % 2 ? 1 : 7));
    expect(stockFor(together)).toBeGreaterThan(stockFor(apart) + 3);
  });

  test("recent weeks count for more", () => {
    const rising = [...chanceUse(2, 26, 1), ...chanceUse(6, 26, 2)];
    expect(usesPerWeek(demandOf(rising).cycle)).toBeGreaterThan(22);
    expect(stockFor(rising)).toBeGreaterThan(stockFor(rising.toReversed()));
  });

  test("a rare use could have come on any weekday", () => {
    const { cycle } = demandOf(repeat(260, (day) => (day === 30 || day === 201 ? 1 : 0)));
    expect(Math.min(...cycle.map(meanOf))).toBeGreaterThan(0.003);
    expect(bestStock(cycle)).toBe(2);
  });

  test("a set opened in pairs is fitted as cases that take two", () => {
    const cases = chanceUse(0.1, 52, 3);
    const [single, paired] = [1, 2].map((size) => demandOf(cases.map((count) => size * count)).cycle[0]);
    expect(paired.filter((_, count) => count % 2 === 0)).toEqual(single);
  });

  test("with no trend, the uses expected are the log's", () => {
    for (const { demands } of generate(kinds.steady, { setTypes: 40, weeks: 52 }).types) {
      expect(Math.abs((52 * usesPerWeek(demandOf(demands).cycle)) / sum(demands) - 1)).toBeLessThan(0.1);
    }
  });
});

describe("hidden demand", () => {
  const hospital = generate(kinds.steady, { setTypes: 30, weeks: 52 });

  test.each([
    ["weekday", 1],
    ["weekday", 0],
    ["observed", 1],
    ["poisson", 1],
  ])("%s with %i days away recovers what the plain estimate misses", (estimate, daysAway) => {
    const found = censoredRecovery(hospital, 0.6, { estimate, daysAway });
    expect(found.plainUses).toBeLessThan(0.92);
    expect(found.plainSets).toBeLessThan(0.9);
    expect(Math.abs(found.censoredUses - 1)).toBeLessThan(0.04);
    expect(Math.abs(found.censoredSets - 1)).toBeLessThan(0.1);
  });

  test("nothing changes for a stock that the log never reaches, or often goes past", () => {
    const counts = chanceUse(3, 26, 4);
    for (const censoredAt of [0, 6, 50]) expect(demandOf(counts, { censoredAt })).toEqual(demandOf(counts));
    expect(demandOf(served(counts, 6), { censoredAt: 6 }).censored).toBe(true);
  });

  test("a shelf that is emptied every day still gives a bounded answer", () => {
    const stock = stockFor(served(chanceUse(30, 26, 5), 4), { censoredAt: 4 });
    expect(stock).toBeGreaterThanOrEqual(4);
    expect(stock).toBeLessThan(30);
  });

  test.each([
    ["all three sets, every day of one week", [3, 3, 3, 3, 3], 3, 0],
    ["the only set, every other day", [0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1], 1, 0],
    ["both sets, whenever they are back", [2, 0, 0, 2, 0, 2, 0, 2, 0, 2, 0, 2], 2, 1],
  ])("a log that takes %s is not read as wildly erratic", (_, counts, censoredAt, daysAway) => {
    const { cycle } = demandOf(counts, { estimate: "observed", censoredAt, daysAway });
    expect(meanOf(cycle[0])).toBeLessThan(2.5 * censoredAt);
    expect(cycle[0].length - 1).toBeLessThanOrEqual(6 * censoredAt);
  });
});
