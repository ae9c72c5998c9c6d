import { describe, expect, test } from "vitest";
import { drawnCases } from "../../src-main/planning/hours/drawn-cases.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { modeller } from "../../src-main/planning/model/set-model.ts";
import { measuredOf } from "../../src-main/planning/shelf/hours.ts";
import { drawAround } from "../../src-main/sample/draws.ts";
import { poisson } from "../../src-main/solver/distribution.ts";
import { sampler, seededRandom } from "../../src-main/solver/random.ts";
import { toDay } from "../../src-shared/days.ts";
import { recordsOf } from "../../src-shared/model/use-records.ts";
import { unwatched } from "../../src-shared/task.ts";
import { sum } from "../solver/brute-force.js";
import { onSite } from "../support/on-site.js";
import { fewestFor, plainReplay } from "../support/plain-shelf.js";
import { hospitalOf, monday, named, timedHospital, withSettings, withSetType } from "./hospitals.js";

const planOf = (hospital, options = {}) => planHospital(hospital, options, unwatched);
const lineOf = async (hospital, name = "A", options) => named((await planOf(hospital, options)).sets, name);
const modelOf = (hospital, supposing) => modeller(hospital, supposing).modelOf(hospital.setTypes[0]);
const fourHours = { kind: "hours", hours: 4 };

/** Cases of 90 minutes that start by chance from 08:00 to 16:00, Monday to Friday. `mean` may be a function of the week. */
function casesOf(set, mean, { weeks = 26, seed = 1, ...fields } = {}) {
  const random = seededRandom(seed);
  return Array.from({ length: 5 * weeks }, (_, open) => {
    const week = Math.floor(open / 5);
    const count = sampler(poisson(typeof mean === "function" ? mean(week) : mean), random)();
    return Array.from({ length: count }, () => {
      const start = 1440 * (monday + open + 2 * week) + 480 + Math.floor(480 * random());
      return { set, start, end: start + 90, ...fields };
    });
  }).flat();
}

describe("on generated hospitals with a year of steady history", () => {
  test.each([
    { seed: 11, rooms: 10, setTypes: 60 },
    { seed: 12, rooms: 5, setTypes: 40, hours: 8 },
    { seed: 13, rooms: 20, setTypes: 35 },
  ])(
    "%o is served in later years by little more than it needs",
    async (size) => {
      const site = onSite(size);
      const plan = await planOf(site.hospital());
      const { uses } = site.later(10);
      const stocks = new Map(plan.sets.map(({ name, recommended }) => [name, recommended]));
      const { fillRate } = plainReplay(uses, stocks, size.hours ?? 4);
      expect(fillRate).toBeGreaterThanOrEqual(0.99);
      expect(Math.abs(fillRate - plan.totals.after.fillRate)).toBeLessThan(0.003);
      expect(plan.totals.after.sets / sum([...fewestFor(uses, 0.99, size.hours ?? 4).values()])).toBeLessThanOrEqual(
        1.06,
      );
      expect(plan.contradicted).toBe(false);
      expect((await planOf(site.hospital({ turnaround: null }))).contradicted).toBe(true);
    },
    60_000,
  );
});

describe("drawn days", () => {
  const hospital = () => timedHospital(casesOf("A", 5));
  const drawn = (factor) =>
    modelOf(hospital(), { outlook: () => ({ factor, blocks: [] }) })
      .source()
      .draw(60);
  const keysOf = ({ slot, logged }) => new Set(Array.from(slot, (each, use) => `${each} ${logged[use]}`));

  test("give the same plan again, whatever the order of the rows", async () => {
    const rows = [...casesOf("A", 5), ...casesOf("B", 1, { seed: 2 })];
    const numbered = (list) => timedHospital(list.map((row, key) => ({ ...row, case: key })));
    expect((await planOf(numbered(rows.toReversed()))).sets).toEqual((await planOf(numbered(rows))).sets);
  });

  test("are not drawn again for a new target, cost or count", () => {
    const first = hospital();
    const changed = withSetType(withSettings(first, { target: 0.95, shortageCost: 9 }), "A", { owned: 3, price: 10 });
    expect(modelOf(changed).curve).toBe(modelOf(first).curve);
    expect(modelOf(withSettings(first, { leadMinutes: 30 })).curve).not.toBe(modelOf(first).curve);
  });

  test("only gain cases with growth, in proportion", () => {
    const [less, same, more, double] = [0.5, 1, 1.2, 2].map(drawn);
    for (const [fewer, many] of [
      [less, same],
      [same, more],
      [more, double],
    ]) {
      expect(keysOf(fewer).isSubsetOf(keysOf(many))).toBe(true);
      expect(many.start.length / fewer.start.length / (many.usesPerWeek / fewer.usesPerWeek)).toBeCloseTo(1, 1);
    }
    expect(double.usesPerWeek).toBeCloseTo(2 * same.usesPerWeek, 8);
  });

  test("take an added block on its weekday, even for a set type with no use yet", async () => {
    const outlook = () => ({ factor: 1, blocks: [{ weekday: 2, quantity: 6 }] });
    const both = timedHospital(casesOf("A", 2), {}, { New: {} });
    const [before, after] = [await planOf(both), await planOf(both, { outlook })];
    for (const name of ["A", "New"]) {
      const [was, is] = [before, after].map(({ sets }) => named(sets, name));
      expect(is.usesPerYear - was.usesPerYear).toBeCloseTo((6 * 365.25) / 7, 6);
      expect(is.recommended).toBeGreaterThan(was.recommended + 1);
    }
  });

  test("keep a case whole", () => {
    const rows = casesOf("A", 4).flatMap((row, key) => ["A", "B"].map((set) => ({ ...row, set, case: key })));
    const cases = drawnCases(timedHospital(rows));
    expect(cases.usesOf("A")).toEqual(cases.usesOf("B"));
    expect(new Set(cases.usesOf("A").case).size).toBe(cases.count);
    expect(cases.count / cases.years / rows.length).toBeCloseTo(1, 1);
  });

  test("state a small error, and a smaller one for a very high target", async () => {
    const { after } = await lineOf(hospital());
    expect(after.error).toBeGreaterThan(0);
    expect(after.error).toBeLessThan(0.002);
    expect((await lineOf(withSettings(hospital(), { target: 0.9999 }))).after.error).toBeLessThan(0.0001);
    await expect(planOf(withSettings(hospital(), { target: 1 }))).rejects.toThrow(
      /No stock of "A" meets a target of 100%/,
    );
  });

  test("keep bursts as sharp as they were logged", () => {
    const hospital = timedHospital(casesOf("A", (week) => (week % 2 === 1 ? 12 : 1)));
    const source = modelOf(hospital).source();
    const dispersionOf = ({ start }, weeks) => {
      const days = [...Map.groupBy(start, (minute) => Math.floor(minute / 1440)).values()];
      return sum(days.map(({ length }) => length ** 2)) / start.length - start.length / (5 * weeks);
    };
    const ratio = dispersionOf(source.draw(2000), 2000) / dispersionOf(source.logged, 26);
    expect(ratio).toBeGreaterThan(0.97);
    expect(ratio).toBeLessThan(1.25);
  });
});

describe("as by the day", () => {
  const perDay = ({ usesPerYear }) => usesPerYear / ((5 * 365.25) / 7);
  const steady = casesOf("B", 6, { seed: 5, weeks: 52 });

  test("a new set type counts from its first row", async () => {
    const rows = casesOf("A", (week) => (week < 36 ? 0 : 6), { weeks: 52 });
    expect(perDay(await lineOf(timedHospital([...steady, ...rows])))).toBeCloseTo(rows.length / 80, 0);
  });

  test("missing weeks are not quiet weeks", async () => {
    const plan = await planOf(timedHospital(casesOf("A", (week) => (week >= 30 && week < 45 ? 0 : 6), { weeks: 52 })));
    expect(perDay(plan.sets[0])).toBeCloseTo(6, 0);
    expect(plan.notices.join()).toMatch(/left out as missing data/);
  });

  test("closed dates stand for no future day, and shorten the year", async () => {
    const closed = Array.from({ length: 26 }, (_, fortnight) => monday + 14 * fortnight + 2);
    const rows = steady.filter(({ start }) => !closed.includes(Math.floor(start / 1440)));
    const { usesPerYear } = await lineOf(timedHospital(rows, { closedDates: closed.map(toDay) }), "B");
    expect(usesPerYear / rows.length).toBeCloseTo(1, 1);
  });

  test("a set type used only on a closed date is still in use", async () => {
    const start = 1440 * (monday + 9) + 600;
    const rows = [...steady, { set: "A", start, end: start + 60, quantity: 2 }];
    expect(await lineOf(timedHospital(rows, { closedDates: [toDay(monday + 9)] }))).toMatchObject({
      recommended: 2,
      status: "unknown",
    });
  });

  test("a rise is followed", async () => {
    const rows = casesOf("A", (week) => 4 + week / 13, { weeks: 52 });
    expect(perDay(await lineOf(timedHospital([...steady, ...rows])))).toBeGreaterThan(6.7);
  });
});

describe("the turnaround", () => {
  const hospital = timedHospital([...casesOf("A", 5), ...casesOf("B", 5, { seed: 2 })]);

  test("takes more sets as it grows, and a set type's own comes first", async () => {
    const settings = [
      { turnaround: { kind: "hours", hours: 1 } },
      { turnaround: fourHours },
      { leadMinutes: 120 },
      { turnaround: { kind: "hours", hours: 14 }, departmentHours: { opens: 480, closes: 960 } },
    ];
    const stocks = [];
    for (const each of settings) stocks.push((await lineOf(withSettings(hospital, each))).recommended);
    expect(stocks).toEqual([...new Set(stocks)].sort((a, b) => a - b));
    const { sets } = await planOf(withSetType(hospital, "B", { daysAway: 2 }));
    expect(sets.map(({ turnaroundHours }) => turnaroundHours)).toEqual([4, null]);
    expect(sets[1].after.error).toBe(null);
  });

  test("of a substitute may be in whole days", async () => {
    const { pairs, sets } = await planOf(withSetType(hospital, "B", { daysAway: 1, canCover: "A" }));
    expect(pairs[0].setsSaved).toBeGreaterThan(0);
    for (const { fillRate } of sets) expect(fillRate).toBeGreaterThanOrEqual(0.99);
  });

  test.each([8, 26])("a tray held for 12 cases at once over %i weeks needs 12", async (weeks) => {
    const rows = Array.from({ length: 7 * weeks }, (_, day) => monday + day)
      .filter((_, day) => day % 7 < 5)
      .flatMap((day) =>
        [450, 600].flatMap((time) =>
          Array(12).fill({ set: "A", start: 1440 * day + time, end: 1440 * day + time + 120 }),
        ),
      );
    expect((await lineOf(timedHospital(rows.map((row) => ({ ...row, held: 0 }))))).recommended).toBe(12);
    expect((await lineOf(timedHospital(rows))).recommended).toBe(24);
  });
});

describe("a measured turnaround", () => {
  function scanned(cyclesBySet) {
    const random = seededRandom(3);
    const cycles = Object.entries(cyclesBySet).map(([name, [count, hours]]) => ({
      name,
      days: new Int32Array(count).fill(monday + 50),
      minutes: Int32Array.from({ length: count }, () => drawAround(60 * hours, 0.5, random)),
    }));
    const rows = ["A", "Slow", "Unscanned"].flatMap((set) => casesOf(set, 5));
    const hospital = timedHospital(rows, { turnaround: { kind: "measured" } });
    return { ...hospital, detail: { ...hospital.detail, cycles } };
  }

  test("has its median and its slow tenth, and borrows for few cycles", async () => {
    const hospital = scanned({ A: [600, 3], Slow: [12, 20] });
    const { sets, notices } = await planOf(hospital);
    const [usual, slow, unscanned] = sets;
    expect(Math.abs(usual.turnaroundHours / 3 - 1)).toBeLessThan(0.1);
    expect(Math.abs(usual.slowTurnaroundHours / (3 * Math.exp(1.2816 * 0.5)) - 1)).toBeLessThan(0.1);
    expect(slow.turnaroundHours).toBeGreaterThan(12);
    expect(unscanned.turnaroundHours).toBe(measuredOf(hospital).measured.medianHours);
    expect(notices.join()).toMatch(/612 scanned cycles.*borrowed for 2 set types: "Slow" and "Unscanned"/);
  });

  test("is refused without scans", async () => {
    await expect(planOf(scanned({}))).rejects.toThrow(/needs scans of decontamination/);
  });
});

describe("what the data lacks", () => {
  const dateOnly = ({ set, start }) => ({ set, day: Math.floor(start / 1440) });

  test("hours with no times are refused, and 0 days away is offered", async () => {
    await expect(planOf(hospitalOf({ A: { uses: 2 } }, { turnaround: fourHours }))).rejects.toThrow(
      /dates only.*0 days away/,
    );
  });

  test("rows with missing times are counted, and still planned for", async () => {
    const rows = casesOf("A", 5);
    const holed = rows.map((row, place) =>
      place < 50 ? { ...row, end: undefined } : place < 61 ? dateOnly(row) : row,
    );
    const [full, plan] = [await planOf(timedHospital(rows)), await planOf(timedHospital(holed))];
    expect(plan.notices.join()).toMatch(/50 uses with no end time.*11 uses with no time of day/);
    expect(plan.totals.usesPerYear).toBeCloseTo(full.totals.usesPerYear, 6);
  });

  test("a set type with few timed rows is planned by the day", async () => {
    const few = casesOf("Few", 3).map((row, place) => (place % 3 === 0 ? row : dateOnly(row)));
    const hospital = timedHospital([...casesOf("A", 5), ...few]);
    const { sets, notices } = await planOf(hospital);
    expect(named(sets, "Few")).toEqual(await lineOf(withSettings(hospital, { turnaround: null }), "Few"));
    expect(notices.join()).toMatch(/fewer than half.*1 set type: "Few"/);
  });

  test.each([
    [fourHours, 0],
    [{ kind: "hours", hours: 20 }, 1],
    [{ kind: "hours", hours: 48 }, 2],
    [{ kind: "runs", runs: [{ leaves: 1020, hours: 13 }] }, 0],
    [{ kind: "runs", runs: [{ leaves: 1020, hours: 20 }] }, 1],
    [{ kind: "runs", runs: [{ leaves: 660, hours: 6 }] }, 1],
  ])("with no times, an own turnaround of %j is rounded up to %i days away", async (turnaround, days) => {
    const line = await lineOf(hospitalOf({ A: { uses: 2, turnaround } }, { daysAway: 0 }));
    expect(line.turnaround).toEqual({ kind: "days", days });
  });

  test("a plan from a short log says that it leaves room", async () => {
    const noticesAfter = async (weeks) => (await planOf(timedHospital(casesOf("A", 2, { weeks })))).notices.join();
    expect(await noticesAfter(26)).toMatch(/leaves room for busy days/);
    expect(await noticesAfter(52)).not.toMatch(/leaves room/);
  });

  test("a timed log that is planned by the day is told so once, and weekend use is not said to move by the hour", async () => {
    const hospital = timedHospital(casesOf("A", 5), { openDays: [0, 1, 2] });
    const [byTheHour, byTheDay] = [await planOf(hospital), await planOf(withSettings(hospital, { turnaround: null }))];
    expect(byTheDay.notices.filter((notice) => /has times of day/.test(notice))).toHaveLength(1);
    expect(byTheDay.notices.join()).toMatch(/next open day/);
    expect(byTheHour.notices.join()).not.toMatch(/has times of day|next open day/);
  });

  test("cases with no card are named, with their share", async () => {
    const hospital = timedHospital(
      casesOf("A", 5)
        .slice(0, 300)
        .map((row, key) => ({ ...row, case: key })),
    );
    const withoutCard = recordsOf([{ day: monday + 7, procedure: "Rare", quantity: 100 }]);
    const { notices } = await planOf({ ...hospital, detail: { ...hospital.detail, withoutCard } });
    expect(notices.join()).toMatch(/100 cases \(25% of all\) with no preference card.*"Rare"/);
  });
});
