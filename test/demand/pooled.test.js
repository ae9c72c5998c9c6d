import { describe, expect, test } from "vitest";
import { estimateDemand } from "../../src-main/demand/estimate.ts";
import { withSeries } from "../../src-main/demand/history.ts";
import { evidenced } from "../../src-main/demand/trend.ts";
import { toDay } from "../../src-shared/days.ts";
import { generate, historyOf, kinds, recommendationOf, repeat, workday, workdayUse } from "../evidence/hospitals.js";
import { againstTruth, sum, usesPerWeek } from "../evidence/measures.js";

const logOf = (kind, setTypes = 60, weeks = 52) => generate(kind, { setTypes, weeks, seed: 5 }).log;
const typeA = (weeks, count) => workdayUse("A", repeat(5 * weeks, count));
const stockIn = (log, name = "A") => recommendationOf(historyOf(log), name).needed;
const cycleOf = (history, name = "A") =>
  estimateDemand(history, name, { estimate: "weekday", daysAway: 1, censoredAt: null }).cycle;
const weeklyIn = (log) => usesPerWeek(cycleOf(historyOf(log)));
const chanceCounts = (mean) => logOf({ means: [mean, mean], blocks: 0 }, 1)[0].counts;

/** Its level by recency alone, with a half-life of 26 weeks. */
function recentWeekly({ days, counts }) {
  const weights = Array.from(days, (day) => 2 ** (day / 182 - days[0] / 182));
  return (5 * sum(weights.map((weight, day) => weight * counts[day]))) / sum(weights);
}

describe("the hospital's figures", () => {
  const pooledOf = (kind) => historyOf(logOf(kind)).pooled(1);

  test("recover the dispersion, drift and growth that made the log", () => {
    const steady = pooledOf(kinds.steady);
    expect(steady.dispersion).toBeCloseTo(1, 1);
    expect(steady.drift).toBe(0.08);
    expect(Math.abs(steady.slope.perQuarter)).toBeLessThan(0.01);
    expect(pooledOf({ dispersion: 2 }).dispersion).toBeCloseTo(2, 0);
    expect(pooledOf(kinds.drifting).drift).toBeGreaterThan(0.11);
    const growing = pooledOf({ growth: 0.2 });
    expect(Math.abs(growing.slope.perQuarter - 0.05)).toBeLessThan(0.01);
    expect(growing.drift).toBe(0.08);
  });

  test("are worked out once, and stay when one set type's counts are replaced", () => {
    const history = historyOf(logOf(kinds.steady, 3));
    const series = history.series("Set 1");
    const doubled = withSeries(history, { ...series, counts: series.counts.map((count) => 2 * count + 1) });
    expect(doubled.pooled(1)).toBe(history.pooled(1));
    expect(usesPerWeek(cycleOf(doubled, "Set 1"))).toBeGreaterThan(2 * usesPerWeek(cycleOf(history, "Set 1")));
  });

  test("owe nothing to rows after the period", () => {
    const log = logOf(kinds.growing, 10);
    const cut = log.map(({ name, counts }) => workdayUse(name, counts.slice(0, 130)));
    expect(cycleOf(historyOf(log, { to: toDay(workday(129)) }), "Set 1")).toEqual(cycleOf(historyOf(cut), "Set 1"));
  });

  test("are finite for set types that are new, unused or used once, and across a gap", () => {
    const counts = chanceCounts(4);
    const log = Object.entries({
      Old: (day) => counts[day],
      New: (day) => (day < 190 ? null : counts[day]),
      Newest: (day) => (day < 255 ? null : 3),
      Unused: () => 0,
      Once: (day) => (day === 259 ? 1 : null),
    }).map(([name, count]) =>
      workdayUse(
        name,
        repeat(260, (day) => (day > 30 && day < 150 ? null : count(day))),
      ),
    );
    for (const some of [log, log.slice(1), log.slice(3)]) {
      const history = historyOf(some);
      for (const { name } of some) expect(usesPerWeek(cycleOf(history, name))).toBeLessThan(30);
    }
  });
});

describe("a trend", () => {
  const ramp = (from, to) => typeA(52, (day) => Math.round(from + ((to - from) * day) / 260));

  test("a clear rise is projected, by a tenth at most", () => {
    const log = logOf({ growth: 0.1 });
    const history = historyOf(log);
    const mild = sum(log.map(({ name }) => usesPerWeek(cycleOf(history, name)))) / sum(log.map(recentWeekly));
    const steep = weeklyIn([ramp(10, 30)]) / recentWeekly(ramp(10, 30));
    expect(mild).toBeGreaterThan(1.02);
    expect(mild).toBeLessThan(1.07);
    expect(steep).toBeCloseTo(1.1, 2);
  });

  test("a fall is not, even in a growing hospital", () => {
    const use = ramp(30, 10);
    for (const others of [[], logOf({ growth: 0.3 })]) {
      expect(weeklyIn([use, ...others]) / recentWeekly(use)).toBeCloseTo(1, 2);
    }
  });

  test("nor is one of under 12 weeks", () => {
    const use = typeA(10, (day) => 10 + Math.floor(day / 5));
    expect(weeklyIn([use]) / recentWeekly(use)).toBeCloseTo(1, 2);
  });

  test("a little-used set type grows with its hospital", () => {
    const use = workdayUse("A", chanceCounts(0.1));
    expect(weeklyIn([use, ...logOf({ growth: 0.3 })])).toBeGreaterThan(1.03 * weeklyIn([use, ...logOf(kinds.steady)]));
  });

  test("the climb out of a lull that every set type shared is mostly not believed", () => {
    const inLull = (day) => day >= 15 && day < 40;
    const log = logOf(kinds.steady, 60, 26).map(({ name, counts }) =>
      workdayUse(
        name,
        counts.map((count, day) => (inLull(day) && day % 2 ? 0 : count)),
      ),
    );
    const { slope } = historyOf(log).pooled(1);
    expect(slope.perQuarter).toBeGreaterThan(0.05);
    expect(evidenced(slope)).toBeLessThan(slope.perQuarter / 2);
  });
});

describe("borrowing from other set types", () => {
  test("the same rows need more sets where use is erratic or drifts", () => {
    const among = (kind, mean) => stockIn([workdayUse("A", chanceCounts(mean)), ...logOf(kind)]);
    expect(among(kinds.batchy, 5)).toBeGreaterThan(among(kinds.blocks, 5));
    expect(among(kinds.drifting, 15)).toBeGreaterThan(among(kinds.steady, 15));
  });

  test.each(["batchy", "drifting", "growing"])("2 every day still needs 4 sets in a %s hospital", (kind) => {
    const others = logOf(kinds[kind]);
    expect(stockIn([typeA(52, () => 2), ...others])).toBe(4);
    expect(stockIn([typeA(52, (day) => (day % 33 === 7 ? 0 : 2)), ...others])).toBe(4);
  });

  test.each([
    ["leaps", (day) => (day < 130 ? 2 : 60 + (day % 7))],
    ["climbs", (day) => Math.floor(day / 5)],
    ["stops", (day) => (day < 130 ? 30 + (day % 3) : 0)],
    ["spikes", (day) => (day % 40 ? 0 : 201 + (day % 3))],
    ["never varies", () => 50],
  ])("one that %s moves no other by more than a set or a tenth", (_, count) => {
    for (const setTypes of [1, 2, 5, 20]) {
      const log = logOf({ means: [1, 25] }, setTypes);
      const [without, beside] = [log, [...log, typeA(52, count)]].map((each) => historyOf(each));
      for (const { name } of log) {
        const [before, after] = [without, beside].map((history) => recommendationOf(history, name).needed);
        expect(Math.abs(after - before)).toBeLessThanOrEqual(Math.max(1, before / 10));
      }
    }
  });

  test("chance arrivals get close to their true best stock, and to the log's uses", () => {
    const { sets, withinOne, uses } = againstTruth(generate(kinds.steady, { setTypes: 100, weeks: 52, seed: 5 }));
    expect(Math.abs(sets - 1)).toBeLessThan(0.04);
    expect(withinOne).toBeGreaterThan(0.9);
    expect(Math.abs(uses - 1)).toBeLessThan(0.01);
  });
});
