import { describe, expect, test } from "vitest";
import { backtest } from "../../src-main/planning/evidence/backtest.ts";
import { toDay } from "../../src-shared/days.ts";
import { filterRecords } from "../../src-shared/model/use-records.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { Cancelled, unwatched } from "../../src-shared/task.ts";
import { outcomesBySet } from "../../src-shared/trials.ts";
import { backtestVerdict } from "../../src-shared/wording/verdict.ts";
import { format } from "../renderer/plans.js";
import { hasOutside, outside } from "../support/files.js";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";
import {
  generate,
  hospitalOf,
  inHours,
  kinds,
  monday,
  repeat,
  rowsOf,
  timedHospital,
  workday,
  workdayUse,
} from "./hospitals.js";
import { publicLogPath, readPublicLog, regroupPublicLog, timedPublicUses } from "./public-log.js";

const run = (hospital, task = unwatched) => backtest(hospital, { historyWeeks: 26, testWeeks: 13 }, task);
const scoresOf = ({ methods }) => Object.fromEntries(methods.map((score) => [score.method, score]));
const twoADay = (weeks, name = "A") =>
  workdayUse(
    name,
    repeat(5 * weeks, () => 2),
  );

test.skipIf(!hasOutside(...publicLogPath))(
  "on the SINTEF log the default is on target as often as the busiest run, with fewer sets",
  async () => {
    const scores = scoresOf(await run(hospitalOf(readPublicLog(outside(...publicLogPath)))));
    // These five were worked out apart from this code, so they check the backtest itself.
    const known = {
      "twice-mean": [0.57, 0.802, 1],
      "twice-peak": [1.78, 1, 57],
      "busiest-run": [1.19, 0.9975, 52],
      observed: [1.29, 0.9946, 48],
      poisson: [1.05, 0.9919, 41],
    };
    for (const [method, [sets, fillRate, onTarget]] of Object.entries(known)) {
      const expected = { setsRatio: expect.closeTo(sets, 2), fillRate: expect.closeTo(fillRate, 4), onTarget };
      expect(scores[method]).toMatchObject({ trials: 57, ...expected });
    }
    expect(scores.weekday.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(scores.weekday.onTarget).toBeGreaterThanOrEqual(52);
    expect(scores.weekday.setsRatio).toBeLessThanOrEqual(1.17);
  },
);

test.skipIf(!hasOutside(...publicLogPath))("the default keeps its promise on other groupings of that log", async () => {
  for (const log of Object.values(regroupPublicLog(outside(...publicLogPath)))) {
    const { weekday, poisson } = scoresOf(await run(hospitalOf(log)));
    expect(weekday.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(weekday.onTarget).toBeGreaterThan(poisson.onTarget);
  }
});

describe.skipIf(!hasOutside(...publicLogPath))("by the hour, on the SINTEF log", () => {
  let uses;
  const scoresAt = async (hours) => {
    uses ??= timedPublicUses(outside(...publicLogPath));
    return scoresOf(await run(timedHospital(uses, { ...inHours(hours), openDays: [0, 1, 2, 3, 4, 5, 6] })));
  };

  test("at 4 hours the plan keeps its promise, with at most 1.15 times the sets of hindsight", async () => {
    const scores = await scoresAt(4);
    // These three were worked out apart from this code, so they check the backtest itself.
    for (const [method, sets] of Object.entries({ "by-day": 1.31, "past-fewest": 1.04, "busiest-run": 1.2 })) {
      expect(scores[method]).toMatchObject({ trials: 57, setsRatio: expect.closeTo(sets, 2) });
    }
    expect(scores.weekday.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(scores.weekday.onTarget / 57).toBeGreaterThanOrEqual(7 / 8);
    expect(scores.weekday.setsRatio).toBeLessThanOrEqual(1.15);
  });

  test.each([8, 20])("at %i hours it keeps its promise, with fewer sets than were ever out at once", async (hours) => {
    const scores = await scoresAt(hours);
    expect(scores.weekday.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(scores.weekday.setsRatio).toBeLessThan(scores["busiest-run"].setsRatio);
  });
});

test("by the hour, a set serves twice a day, and a Saturday case is needed on Saturday", async () => {
  const use = (day, hour) => ({ set: "A", start: 1440 * day + 60 * hour, end: 1440 * day + 60 * hour + 60 });
  const rows = repeat(195, (day) => [use(workday(day), 7), use(workday(day), 13)]).flat();
  const saturday = workday(134) + 1;
  const { trials, turnaround } = await run(timedHospital([...rows, use(saturday, 7)], inHours(4), { A: { owned: 1 } }));
  expect(turnaround).toMatchObject({ kind: "hours", hours: 4 });
  expect(trials).toMatchObject([{ uses: 131, hindsight: 1 }]);
  expect(trials[0].results).toMatchObject({
    "by-day": { stock: 2 },
    "busiest-run": { stock: 1 },
    owned: { fillRate: 1 },
  });
});

test.each(["steady", "blocks", "drifting", "batchy", "growing", "mixed"])(
  "the default keeps its promise in a %s hospital",
  async (kind) => {
    const scores = scoresOf(await run(hospitalOf(generate(kinds[kind], { setTypes: 60, weeks: 104 }).log)));
    expect(scores.weekday.fillRate).toBeGreaterThanOrEqual(0.99);
    expect(scores.weekday.setsRatio).toBeLessThan(scores["busiest-run"].setsRatio);
    expect(scores.weekday.onTarget).toBeGreaterThan(scores.poisson.onTarget);
  },
);

test("under a case target, the whole plan is tested, by the cases that it completes", async () => {
  const site = onSite({ rooms: 5, setTypes: 12, weeks: 39 });
  const result = await run(site.hospital({ objective: "cases" }));
  const stocks = new Map(result.trials.map(({ set, results }) => [set, results.weekday.stock]));
  const tested = filterRecords(site.uses, (row) => toDay(site.uses.day[row]) >= result.periods[0].from);
  expect(result.cases).toEqual({ target: 0.99, ...plainReplay(tested, stocks, 4).cases });
  expect(result.trials.every(({ target }) => target === 0.95)).toBe(true);
  expect(scoresOf(result).weekday.sets).toBeGreaterThan(scoresOf(result)["past-fewest"].sets);
  expect(backtestVerdict(result, format).headline).toMatch(/its 99% target for cases, completing 9\d\.\d%/);
});

test("a case worked by hand", async () => {
  // 2 a day throughout, but for one day of 5 in the test: 133 uses, of which 4 sets miss 3 and 6 sets miss 1.
  const counts = repeat(195, (day) => (day === 150 ? 5 : 2));
  const result = await run(hospitalOf([workdayUse("A", counts)], {}, { A: { owned: 7, outOfService: 1 } }));
  expect(result.periods).toEqual([{ from: "2024-07-01", to: "2024-09-29" }]);
  expect(result.trials).toMatchObject([{ set: "A", uses: 133, hindsight: 6 }]);
  const scores = scoresOf(result);
  expect(scores.observed).toMatchObject({ sets: 4, shortages: 3, onTarget: 0, promisedFillRate: 1, setsRatio: 4 / 6 });
  expect(scores.observed.fillRate).toBeCloseTo(130 / 133, 12);
  expect(scores.owned).toMatchObject({ sets: 6, shortages: 1, onTarget: 1, promisedFillRate: null });
});

test("nothing in or after a test period changes the stocks chosen for it", async () => {
  const { types } = generate(kinds.steady, { setTypes: 5, weeks: 52 });
  const stocksWith = async (future, weekend) => {
    const log = types.map(({ name, demands }) => {
      const rows = demands.map((count, day) => [workday(day), day < 130 ? count : future(count, day)]);
      return rowsOf(name, rows.toSpliced(130, 0, [workday(129) + 1, weekend]));
    });
    const { trials, periods } = await run(hospitalOf(log));
    const first = trials.filter((trial) => trial.period === periods[0]);
    expect(first).toHaveLength(5);
    return first.map(({ results }) => Object.values(results).map((each) => [each.stock, each.promisedFillRate]));
  };
  expect(await stocksWith((count, day) => 3 * count + (day % 7), 40)).toEqual(await stocksWith((count) => count, 0));
});

describe("settings", () => {
  const stockOf = (trial) => trial.results.observed.stock;

  test("each set type has its own target, days away and open days", async () => {
    const log = ["A", "B", "C", "D"].map((name) => twoADay(39, name));
    const known = { B: { daysAway: 2 }, C: { target: 0.5 }, D: { openDays: [4] } };
    const { trials } = await run(hospitalOf(log, {}, known));
    expect(trials.map(stockOf)).toEqual([4, 6, 2, 20]);
    expect(trials.map((trial) => trial.hindsight)).toEqual([4, 6, 2, 20]);
  });

  test("a set type that misses its own target is not carried by the others", async () => {
    const spiked = workdayUse(
      "B",
      repeat(195, (day) => (day === 150 ? 3 : 2)),
    );
    const result = await run(hospitalOf([twoADay(39), spiked], { estimate: "observed" }, { B: { target: 0.9999 } }));
    expect(scoresOf(result).observed.fillRate).toBeGreaterThan(0.99);
    expect(backtestVerdict(result, format)).toMatchObject({
      kept: false,
      headline: expect.stringContaining("missed the 99.99% target of 1 set type (99.23% served), and met 99%"),
    });
    expect(outcomesBySet(result.trials, "observed")).toMatchObject([
      { set: "B", standing: "near" },
      { set: "A", standing: "met" },
    ]);
  });

  test("a low target of its own is met, though the hospital's is not", async () => {
    const result = await run(hospitalOf([twoADay(39)], {}, { A: { target: 0.5 } }));
    expect(backtestVerdict(result, format).headline).toMatch(/met its 50% target/);
  });

  test("under the lowest cost, the verdict says which plan it tested", async () => {
    const result = await run(hospitalOf([twoADay(39)], { objective: "cost" }, { A: { price: 5000 } }));
    expect(backtestVerdict(result, format).headline).toMatch(/a plan for service \(not for the lowest cost\)/);
  });

  test("no stock is below a set type's minimum, and the test says so", async () => {
    const { trials, notices } = await run(hospitalOf([twoADay(39)], {}, { A: { minimum: 9, owned: 5 } }));
    expect(trials).toMatchObject([{ hindsight: 9, results: { weekday: { stock: 9 }, owned: { stock: 5 } } }]);
    expect(notices.join()).toMatch(/minimum/);
  });

  test("what is owned is the stock of each day", async () => {
    const countChanges = [{ set: "A", date: toDay(workday(160)), change: 2 }];
    const { owned } = scoresOf(await run({ ...hospitalOf([twoADay(39)], {}, { A: { owned: 4 } }), countChanges }));
    expect(owned).toMatchObject({ label: "What you owned at the time", sets: 2, shortages: 30 });
  });

  test("a closed date sterilizes nothing", async () => {
    const [trial] = (await run(hospitalOf([twoADay(39)], { closedDates: [toDay(workday(150))], target: 1 }))).trials;
    expect([trial.uses, trial.hindsight]).toEqual([130, 6]);
  });

  test("the whole log is used unless dates are chosen", async () => {
    const log = [twoADay(104)];
    expect((await run(hospitalOf(log))).periods).toHaveLength(6);
    const { periods } = await run(hospitalOf(log, { from: "2024-01-03", to: toDay(monday + 7 * 53 - 3) }));
    expect(periods.map((period) => period.from)).toEqual(["2024-07-08", "2024-10-07"]);
  });

  test("an estimate that cannot reach 100% is left out, with a notice", async () => {
    const result = await run(hospitalOf([twoADay(39)], { target: 1 }));
    expect(Object.keys(scoresOf(result))).toContain("observed");
    expect(Object.keys(scoresOf(result))).not.toContain("poisson");
    expect(result.notices.join()).toMatch(/no stock meets/);
  });
});

test("too little to test is refused, with what is needed", async () => {
  await expect(run(hospitalOf([twoADay(38)]))).rejects.toThrow(/needs 39 whole weeks.*has 38/);
  await expect(run(hospitalOf([]))).rejects.toThrow(Refusal);
  const rare = workdayUse(
    "A",
    repeat(195, (day) => (day % 50 ? 0 : 1)),
  );
  await expect(run(hospitalOf([rare]))).rejects.toThrow(/no set type has 5 uses/);
});

test("it reports progress and can be cancelled", async () => {
  const seen = [];
  const breathe = () => (seen.length < 3 ? Promise.resolve() : Promise.reject(new Cancelled()));
  const task = { ...unwatched, report: ({ done, total }) => seen.push(done / total), breathe };
  await expect(run(hospitalOf([twoADay(104)]), task)).rejects.toThrow(Cancelled);
  expect(seen).toEqual([0, 1 / 7, 2 / 7]);
});
