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
import { bandOutline, tallestOf } from "../../src-renderer/components/day-chart.ts";
import { groupWarnings, rangeSentence, rangesNote } from "../../src-shared/wording/doubts.ts";
import { replayCaveat, replaySentence } from "../../src-shared/wording/replay.ts";
import { headline, moneyFigure, pairSentence } from "../../src-shared/wording/set-type.ts";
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
    expect(mostToReplay({ owned: 3, recommended: 5 }, { neverShort: 13 })).toBe(13);
    expect(mostToReplay({ owned: 3, recommended: 5 })).toBe(7);
  });
});

test("a day's bands lie on one another, up to the stock and past it", () => {
  const day = {
    steps: [
      { time: 0, inUse: 0, reprocessing: 0, onShelf: 2, borrowed: 0, lacking: 0 },
      { time: 600, inUse: 1, reprocessing: 1, onShelf: 0, borrowed: 0, lacking: 1 },
    ],
  };
  expect(bandOutline(day, "reprocessing").join(" ")).toBe("0,0 600,0 600,2 1440,2 1440,1 600,1 600,0 0,0");
  expect([tallestOf([day], 2), tallestOf([day], 5)]).toEqual([3, 5]);
});

test("a range gets words that fit it", () => {
  const say = (low, high, moreHistoryWouldHelp, confidence = 0.9) =>
    rangeSentence({ low, high, confidence, moreHistoryWouldHelp }, format);
  expect(say(8, 10, true)).toBe(
    "The best number lies from 8 to 10 (at least 90% confidence). A longer log would narrow that.",
  );
  expect(say(18, 22, false)).toMatch(/from 18 to 22 .* varies too much/);
  expect(say(8, 9, false)).toBe("It is a close call between 8 and 9 (at least 90% confidence).");
  expect(say(8, 8, false, 7 / 9)).toMatch(/is firm .*77% confidence/);
  expect(say(8, 8, true, 0)).toMatch(/^The log is too short[^%]*$/);
  expect(rangesNote([{ confidence: 0 }, { confidence: 0.9 }, { confidence: 0.6 }], format)).toEqual([
    "Each range holds the best number with at least 60% confidence.",
    "The log is too short to give a range for 1 set type.",
  ]);
});

test("a warning of many set types is said once, with their number", () => {
  const warned = (name, ...kinds) => ({ name, warnings: kinds.map((kind) => ({ kind, message: `Of ${name}.` })) });
  const sets = [warned("A", "trend", "outlier"), ...Array.from({ length: 31 }, (_, at) => warned(`S${at}`, "trend"))];
  expect(groupWarnings(sets).map(({ message }) => message)).toEqual([
    '"A": Of A.',
    '32 set types have a strong trend in their use: "A", "S0", "S1" and 29 more.',
  ]);
});

describe("a set type's advice", () => {
  test("asks a vendor, and counts what is on order", () => {
    expect(headline(setPlan("A", { owned: 3, ownership: "consigned" }), format)).toBe(
      "Ask the vendor to keep 5, two more than today.",
    );
    expect(headline(setPlan("A", { owned: 3, toBuy: 0, onOrder: 2 }), format)).toBe(
      "Own 5, two more than today. You have two on order.",
    );
  });

  test("prices apart the purchases that can wait", () => {
    expect(moneyFigure(setPlan("A", { owned: 2, price: 1000, toBuyWithSpares: 1 }), format)).toEqual({
      label: "Cost to buy now",
      value: "$1,000",
      note: "1 set at $1,000; 2 more ($2,000) can wait",
    });
  });

  test("claims no saving from a link without both prices", () => {
    const pair = { names: ["A", "B"], covers: [true, false], lentPerYear: [40, 0], setsSaved: 2, objective: "service" };
    expect(pairSentence({ ...pair, priceSaved: null, savedPerYear: null }, format)).toMatch(
      /takes two sets fewer in all. Without both prices, it is not known/,
    );
  });
});

describe("backtest", () => {
  const score = (method, fillRate, onTarget, sets) => ({
    ...{ method, fillRate, onTarget, sets },
    ...{ label: method, trials: 10, promisedFillRate: 0.993, setsRatio: sets / 100 },
    ...{ byTarget: [{ target: 0.99, fillRate, setTypes: 5 }], kept: fillRate >= 0.99 },
  });
  const verdict = (...methods) =>
    backtestVerdict({ methods, estimate: "weekday", target: 0.99, testWeeks: 13 }, format);

  test("a miss is called a miss, however near", () => {
    const { kept, headline, sentences } = verdict(score("weekday", 0.9896, 7, 116));
    expect(kept).toBe(false);
    expect(headline).toContain("missed its 99% target, serving 98.9%");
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
