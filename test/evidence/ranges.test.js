import { expect, test } from "vitest";
import { stockRange } from "../../src-main/planning/evidence/ranges.ts";
import { Cancelled } from "../../src-shared/task.ts";
import { bestStock, generate, historyOf, kinds, recommendationOf, repeat, served, workdayUse } from "./hospitals.js";
import { rangeCoverage } from "./measures.js";

const rangeOf = (counts, options) => stockRange(recommendationOf(historyOf([workdayUse("A", counts)]), "A", options));
const [busy] = generate({ means: [6, 6], blocks: 0.3 }, { setTypes: 1, weeks: 52 }).types;

test.each(["steady", "blocks", "rare", "batchy", "mixed"])(
  "%s ranges hold the best stock about as often as claimed",
  (kind) => {
    const { covered, claimed } = rangeCoverage(generate({ ...kinds[kind], drift: 0 }, { setTypes: 100, weeks: 26 }));
    expect(claimed).toBeCloseTo(0.9, 9);
    expect(Math.abs(covered - claimed)).toBeLessThan(0.095);
  },
);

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
  expect(stockRange({ ...reordered, needed: 500 }).high).toBe(500);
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

test("it can be cancelled", () => {
  const cancel = () => {
    throw new Cancelled();
  };
  const recommendation = recommendationOf(historyOf([workdayUse("A", busy.demands)]), "A");
  expect(() => stockRange(recommendation, cancel)).toThrow(Cancelled);
});
