import { expect, test } from "vitest";
import { planRanges } from "../../src-main/planning/evidence/plan-ranges.ts";
import { stockRange } from "../../src-main/planning/evidence/ranges.ts";
import { Cancelled, unwatched } from "../../src-shared/task.ts";
import {
  bestStock,
  generate,
  historyOf,
  hospitalOf,
  kinds,
  recommendationOf,
  repeat,
  served,
  workdayUse,
} from "./hospitals.js";
import { rangeCoverage, rangeCoverageByTheHour } from "./measures.js";

const rangeOf = (counts, options) => stockRange(recommendationOf(historyOf([workdayUse("A", counts)]), "A", options));
const [busy] = generate({ means: [6, 6], blocks: 0.3 }, { setTypes: 1, weeks: 52 }).types;

test.each([
  ["steady", 26],
  ["blocks", 26],
  ["rare", 26],
  ["mixed", 13],
  ["batchy", 13],
  ["batchy", 26],
])("%s ranges from %i weeks hold the best stock at least as often as claimed", (kind, weeks) => {
  const { covered, claimed } = rangeCoverage(generate({ ...kinds[kind], drift: 0 }, { setTypes: 150, weeks }));
  expect(claimed).toBeCloseTo(weeks === 13 ? 6 / 7 : 0.9, 9);
  expect(covered).toBeGreaterThanOrEqual(claimed);
});

test("they do not get there by being wide", () => {
  const hospital = generate(kinds.steady, { setTypes: 60, weeks: 52 });
  const best = hospital.types.reduce((total, { cycle }) => total + bestStock(cycle), 0) / 60;
  expect(rangeCoverage(hospital).width).toBeLessThan(best / 4);
});

test("a short log gives a wider range, claims less and asks for more", () => {
  const [short, long] = [6, 52].map((weeks) => rangeCoverage(generate(kinds.steady, { setTypes: 30, weeks })));
  expect(short.width).toBeGreaterThan(1.5 * long.width);
  expect(short.claimed).toBeLessThan(long.claimed);
  expect(short.askForMore).toBeGreaterThan(0.7);
  expect(long.askForMore).toBe(0);
});

test("use that never varies, or never happens, leaves no doubt", () => {
  expect(rangeOf(repeat(130, () => 2))).toMatchObject({ low: 4, high: 4, moreHistoryWouldHelp: false });
  expect(rangeOf(repeat(130, () => 0))).toMatchObject({ low: 0, high: 0 });
});

test("a range holds the recommendation, and does not depend on the order of the set types", () => {
  const { log } = generate(kinds.batchy, { setTypes: 4, weeks: 20 });
  const closedDates = ["2024-02-07"];
  const reordered = recommendationOf(historyOf(log.toReversed(), { closedDates }), "Set 3");
  expect(stockRange(recommendationOf(historyOf(log, { closedDates }), "Set 3"))).toEqual(stockRange(reordered));
  expect(stockRange({ ...reordered, needed: 500 }).high).toBeGreaterThanOrEqual(500);
  expect(stockRange({ ...reordered, needed: 0 }).low).toBe(0);
});

test("with hidden demand, the range is around what was wanted and not what was served", () => {
  const best = bestStock(busy.cycle);
  const owned = Math.round(0.65 * best);
  const counts = served(busy.demands, owned);
  expect(rangeOf(counts).high).toBeLessThan(best);
  const { low, high } = rangeOf(counts, { censoredAt: owned });
  expect(low).toBeGreaterThan(rangeOf(counts).high);
  expect(low <= best && best <= high).toBe(true);
});

test("by the hour they hold the stock that later years need", async () => {
  const { covered, claimed, width } = await rangeCoverageByTheHour({ rooms: 5, setTypes: 20, weeks: 52 });
  expect(covered).toBeGreaterThanOrEqual(claimed);
  expect(width).toBeLessThan(2);
});

test.each([2, 5])(
  "with %i days away, the quick ranges are within a set of those from solved chains",
  async (daysAway) => {
    const { log } = generate({ means: [0.3, 1.5] }, { setTypes: daysAway === 2 ? 6 : 1, weeks: 52, seed: 3 });
    for (const { name, low, high } of await planRanges(hospitalOf(log, { daysAway }), {}, unwatched)) {
      const solved = stockRange(recommendationOf(historyOf(log), name, { daysAway }));
      expect(Math.max(Math.abs(low - solved.low), Math.abs(high - solved.high))).toBeLessThanOrEqual(1);
    }
  },
);

test("it can be cancelled", () => {
  const cancel = () => {
    throw new Cancelled();
  };
  const recommendation = recommendationOf(historyOf([workdayUse("A", busy.demands)]), "A");
  expect(() => stockRange(recommendation, cancel)).toThrow(Cancelled);
});
