import { describe, expect, test, vi } from "vitest";
import { logWarnings, warningsFor } from "../../src-main/planning/evidence/warnings.ts";
import { toDay } from "../../src-shared/days.ts";
import {
  generate,
  historyOf,
  kinds,
  owning,
  recommendationOf,
  repeat,
  served,
  workday,
  workdayUse,
} from "./hospitals.js";
import { warningsRaised } from "./measures.js";

const chanceUse = (mean, weeks, seed = 1) =>
  generate({ means: [mean, mean], blocks: 0 }, { setTypes: 1, weeks, seed }).types[0].demands;
const ordinary = chanceUse(3, 52);
const only = (kind, pattern) => [{ kind, message: expect.stringMatching(pattern) }];

function requestFor(counts, options) {
  const others = workdayUse("Others", chanceUse(20, counts.length / 5));
  return recommendationOf(historyOf([others, workdayUse("A", counts)]), "A", options);
}
function warn(counts, { usable, daysAway, ...extra } = {}) {
  const request = { ...requestFor(counts), ...extra };
  return warningsFor(usable === undefined ? request : owning(request, usable, daysAway));
}

describe("about the log", () => {
  const about = (counts) => logWarnings(historyOf([workdayUse("A", counts)]));

  test("a short history", () => {
    expect(about(ordinary.slice(0, 30))).toEqual(only("short-history", /only 6 weeks/));
    expect(about([1])).toEqual(only("short-history", /only 1 open day /));
    expect(about(ordinary.slice(0, 65))).toEqual([]);
    expect(about([])).toEqual([]);
  });

  test("missing weeks, only when they are much of the period: the notice already names them", () => {
    const without = (weeks) => ordinary.map((count, day) => (day >= 40 && day < 40 + 5 * weeks ? null : count));
    expect(historyOf([workdayUse("A", without(3))]).notices).toHaveLength(1);
    expect(about(without(3))).toEqual([]);
    expect(about(without(13))).toEqual(only("missing-weeks", /not seen 25% of its period/));
  });
});

describe("about a set type", () => {
  test("an ordinary one has none, and is not solved again", () => {
    const restock = vi.fn();
    expect(warn(ordinary, { usable: 20, restock })).toEqual([]);
    expect(restock).not.toHaveBeenCalled();
  });

  test.each(["steady", "blocks", "rare", "batchy"])("few in a healthy %s hospital have any", (kind) => {
    expect(warningsRaised(generate({ ...kinds[kind], drift: 0 }, { setTypes: 200, weeks: 52 })).length).toBeLessThan(8);
  });

  test("never used", () => {
    expect(warn(repeat(260, () => null))).toEqual(only("never-used", /2024-01-01 to 2024-12-27.*emergencies/));
  });

  test("new, until it has three months; a short log is not blamed on each set type", () => {
    const since = (first) => ordinary.map((count, day) => (day < first ? null : count));
    expect(warn(since(240))).toEqual(only("short-history", /only 4 weeks/));
    expect(warn(since(150))).toEqual([]);
    expect(warn(ordinary.slice(0, 20))).toEqual([]);
  });

  test("a strong rise, fall or stop, but not a mild change", () => {
    const ending = (mean) => [...ordinary.slice(0, 195), ...chanceUse(mean, 13, 2)];
    expect(warn(ending(7))).toEqual(only("trend", /risen from about 1\d a week to 3\d since 2024-09-30/));
    expect(warn(ending(1))).toEqual(only("trend", /fallen.*sets fewer/));
    expect(warn(ordinary.map((count, day) => (day < 195 ? count : 0)))).toEqual(
      only("trend", /to none, after its last use/),
    );
    expect(warn(ending(3.4))).toEqual([]);
  });

  test("a little-used one that stopped long ago", () => {
    expect(warn(repeat(260, (day) => (day < 65 ? day % 2 : 0)))).toEqual(
      only("trend", /to none, after its last use on 2024-03-28/),
    );
  });

  test("one day that drives the answer, but not one among several like it", () => {
    const spiked = ordinary.with(250, 40);
    expect(warn(spiked)).toEqual(only("outlier", new RegExp(`40 uses on ${toDay(workday(250))}`)));
    expect(warn(spiked.with(20, 38).with(130, 41))).toEqual([]);
  });

  test("neither an odd day nor a fall is mentioned if the stock would be the same", () => {
    const unmoved = { needed: 10, restock: () => 10 };
    expect(warn(ordinary.with(250, 40), unmoved)).toEqual([]);
    expect(warn([...ordinary.slice(0, 195), ...chanceUse(1, 13)], unmoved)).toEqual([]);
  });

  test("often at its limit; once hidden demand is allowed for, no more sets are suggested", () => {
    const counts = served(ordinary, 7);
    expect(warn(counts, { usable: 7 })).toEqual(only("at-limit", /hidden demand would add about \d sets/));
    expect(warningsFor(owning(requestFor(counts, { censoredAt: 7 }), 7))).toEqual(only("at-limit", /Ask/));
    expect(warn(counts)).toEqual([]);
    expect(warn(served(ordinary, 13), { usable: 13 })).toEqual([]);
  });

  test("a log that the stock could not have served, counting the sets still away", () => {
    const counts = repeat(260, (day) => ({ 0: 2, 1: 3 })[day % 50] ?? day % 2);
    expect(warn(counts, { usable: 4 })).toEqual(only("impossible-log", /6 days.*4 usable sets.*2024-01-02 took 5/));
    expect(warn(counts, { usable: 5 })).toEqual([]);
    expect(warn(counts, { usable: 4, daysAway: 0 })).toEqual([]);
    expect(warn(counts, { usable: 0 })).toEqual(only("impossible-log", /no usable sets/));
  });
});
