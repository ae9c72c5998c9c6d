import { describe, expect, test } from "vitest";
import { chooseWindows, weeksLogged } from "../../src-renderer/screens/backtest/windows.ts";
import {
  cheapestStock,
  costCeiling,
  mostToReplay,
  nearbyStocks,
  replayedDays,
  serviceAxis,
  shadedCells,
  stockGuides,
} from "../../src-renderer/screens/set-type/detail.ts";
import { rangeSentence, replayCaveat, replaySentence } from "../../src-shared/wording/doubts.ts";
import { backtestVerdict } from "../../src-shared/wording/verdict.ts";
import { format, service, setPlan } from "./plans.js";

describe("a set type's charts", () => {
  const curve = [90_000, 40_000, 9000, 5000, 4000, 4200, 4600].map((cost, sets) => service(sets, 0, cost));

  test("today's stock and the recommended one are always in view", () => {
    for (const shortages of [0, 3, 12, 80, 400, 1000]) {
      const set = setPlan("A", { owned: 2, shortages: [shortages, 5] });
      const { min, max } = serviceAxis(set);
      expect(min).toBeGreaterThanOrEqual(0);
      expect(min).toBeLessThanOrEqual(Math.min(set.now.fillRate, set.target));
      expect(max).toBe(1);
    }
    const plan = { owned: 3, recommended: 4, now: curve[3], after: curve[4] };
    expect(costCeiling({ plan, curve })).toBe(8000);
    expect(nearbyStocks({ plan, curve }).map(({ sets }) => sets)).toEqual([1, 2, 3, 4, 5, 6]);
  });

  test("a cheapest stock is named only when both its neighbours cost more", () => {
    expect(cheapestStock(curve).sets).toBe(4);
    expect(cheapestStock(curve.slice(0, 5))).toBeNull();
    expect(cheapestStock(curve.toSpliced(3, 1))).toBeNull();
  });

  test("one stock gets one guide", () => {
    expect(stockGuides({ owned: 4, recommended: 4 })).toMatchObject([{ at: 4, label: "Owned and recommended" }]);
    expect(stockGuides({ owned: 0, recommended: 4 })).toMatchObject([{ at: 4 }, { at: 0, label: "Owned" }]);
  });

  test("a pair's map marks its two answers, and shades by what was asked for", () => {
    const cell = (totalPerYear, meetsTargets) => ({ fillRate: [0.999, 0.9], totalPerYear, meetsTargets });
    const map = (objective) => ({
      pair: { objective, recommended: [1, 6], apart: [2, 5], owned: [2, 6] },
      sets: [
        [1, 2],
        [5, 6],
      ],
      cells: [
        [cell(300, false), cell(100, false)],
        [cell(125, true), cell(150, true)],
      ],
    });
    const of = (objective, key) => shadedCells(map(objective)).flatMap((row) => row.map((one) => one[key]));
    expect(of("cost", "shade")).toEqual([0, 1, 0.5, 0]);
    expect(of("service", "shade")).toEqual([0, 0, 1, 1]);
    expect(of("cost", "recommended")).toEqual([false, true, false, false]);
    expect(of("cost", "apart")).toEqual([false, false, true, false]);
    expect(of("cost", "today")).toEqual([false, false, false, true]);
    expect(of("cost", "service")[0]).toBe(0.9);
  });
});

describe("replay", () => {
  const shortDays = [{ date: "2026-03-03", short: 2 }];
  const replay = { sets: 3, uses: 9, shortages: 2, fillRate: 7 / 9, shortDays };

  test("splits each day into served and short", () => {
    const history = [4, 5].map((uses, at) => ({ date: `2026-03-0${at + 2}`, uses }));
    expect(replayedDays(history, shortDays)).toMatchObject([
      { served: 4, short: 0 },
      { served: 3, short: 2 },
    ]);
    expect(replaySentence(replay, format)).toBe(
      "With 3 sets you would have been short on 1 day: 2 of 9 uses unserved, 77.7% served.",
    );
  });

  test("explains a spotless past with a stock that is short", () => {
    const spotless = { ...replay, shortages: 0 };
    expect(replayCaveat({ status: "short", owned: 3 }, spotless)).toMatch(/only the cases that found a set/);
    expect(replayCaveat({ status: "short", owned: 3 }, replay)).toBeNull();
    expect(replayCaveat({ status: "right", owned: 3 }, spotless)).toBeNull();
  });

  test("the slider reaches a stock that is never short", () => {
    expect(mostToReplay({ owned: 3, recommended: 5, busiestDay: 4, daysAway: 2, outOfService: 1 })).toBe(13);
  });
});

test("a range says whether more history would help", () => {
  expect(rangeSentence({ low: 8, high: 10, confidence: 0.9, moreHistoryWouldHelp: true }, format)).toBe(
    "The best number lies from 8 to 10 (90% confidence). More history could change the answer.",
  );
  expect(rangeSentence({ low: 8, high: 8, confidence: 7 / 9, moreHistoryWouldHelp: false }, format)).toMatch(
    /stays at 8 .*77% confidence.*unlikely/,
  );
});

describe("backtest", () => {
  const score = (method, fillRate, onTarget, sets) => ({
    ...{ method, fillRate, onTarget, sets },
    ...{ label: method, trials: 10, promisedFillRate: 0.993, setsRatio: sets / 100 },
  });
  const verdict = (...methods) =>
    backtestVerdict({ methods, estimate: "weekday", target: 0.99, testWeeks: 13 }, format);

  test("a miss is called a miss, however near", () => {
    const { kept, headline, sentences } = verdict(score("weekday", 0.9896, 7, 116));
    expect(kept).toBe(false);
    expect(headline).toContain("missed its 99% target");
    expect(sentences.join(" ")).toMatch(/promised to serve 99.3% and served 98.9%.*16% more sets.*10 trials.* 7 met/);
  });

  test("a rule that does as well with fewer sets is named, and the stock owned is not", () => {
    const own = score("weekday", 0.995, 8, 120);
    expect(verdict(own, score("busiest-run", 0.992, 8, 108)).sentences.at(-1)).toMatch(/"busiest-run".*10% fewer/);
    expect(verdict(own, score("owned", 1, 10, 100), score("poisson", 0.995, 7, 90)).sentences.at(-1)).toMatch(/^No/);
  });

  test("there is no verdict without a trial", () => {
    expect(verdict({ ...score("weekday", 1, 0, 0), trials: 0 })).toBeNull();
  });

  test("a short log gets windows that fit it", () => {
    const all = { from: null, to: null };
    expect(weeksLogged({ from: "2026-01-05", to: "2026-01-30" }, all)).toBe(4);
    expect(weeksLogged({ from: "2026-01-06", to: "2026-01-29" }, all)).toBe(2);
    expect(weeksLogged({ from: "2025-01-01", to: "2026-01-30" }, { ...all, from: "2026-01-19" })).toBe(2);
    expect(chooseWindows({}, 52)).toEqual({ historyWeeks: 26, testWeeks: 13 });
    expect(chooseWindows({}, 12)).toEqual({ historyWeeks: 8, testWeeks: 4 });
    expect(chooseWindows({ history: "52", test: "junk" }, 70)).toEqual({ historyWeeks: 52, testWeeks: 13 });
  });
});
