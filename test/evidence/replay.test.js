import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { replayLog } from "../../src-main/planning/evidence/replay.ts";
import { replaySetType } from "../../src-main/planning/evidence/set-replay.ts";
import { shelvesOf } from "../../src-main/planning/shelf/shelves.ts";
import { toDay } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { unwatched } from "../../src-shared/task.ts";
import { daySentence, logReplaySentences, shortageSentences, shortHours } from "../../src-shared/wording/replay.ts";
import { hasOutside, outside } from "../support/files.js";
import { hospitalOf, inHours, monday, repeat, timedHospital, workday, workdayUse } from "./hospitals.js";
import { plainShortages, plainTimes } from "./plain-replay.js";
import { publicLogPath, timedPublicUses } from "./public-log.js";

const format = createFormat({ ...defaultSettings, locale: "en-GB", dateStyle: "iso" });
const at = (day, hour) => (monday + day) * 1440 + Math.round(60 * hour);
const use = (set, day, from, to, more) => ({ set, start: at(day, from), end: at(day, to), ...more });
const shortOf = ({ sets }) => Object.fromEntries(sets.map(({ name, short }) => [name, short]));

const runs = [
  { leaves: 660, hours: 6 },
  { leaves: 1050, hours: 13 },
];
const turnarounds = {
  "0 days away": { daysAway: 0 },
  "2 days away": { daysAway: 2 },
  "4 hours": inHours(4),
  "3.5 hours, picked 45 minutes ahead": { ...inHours(3.5), leadMinutes: 45 },
  "6 hours of a department that closes": { ...inHours(6), departmentHours: { opens: 420, closes: 1140 } },
  "two runs a day": { turnaround: { kind: "runs", runs } },
};

/** Holds the whole hospital's replay against the plain one, in uses and in cases. */
async function expectAgreement(uses, hospital, plainly) {
  const short = plainShortages(uses, { timesOf: (one) => plainTimes(one, hospital.settings), ...plainly });
  const replay = await replayLog(hospital, unwatched);
  const count = (list, name) => list.filter(({ set }) => set === name).length;
  expect(replay.sets).toMatchObject(
    [...new Set(uses.map(({ set }) => set))]
      .sort((a, b) => a.localeCompare(b))
      .map((name) => ({ name, uses: count(uses, name), short: count(short, name) })),
  );
  const total = new Set(uses.map((one) => one.case)).size;
  expect(replay.cases).toEqual({ total, complete: total - new Set(short.map((one) => one.case)).size, unknown: 0 });
  return short;
}

/** Each use draws its own turnaround, so the plain replay is told the draws, and does the rest itself. */
async function expectMeasuredAgreement(uses, owned) {
  const known = Object.fromEntries(uses.map(({ set }) => [set, { owned }]));
  const timed = timedHospital(uses, { turnaround: { kind: "measured" } }, known);
  const minutes = Int32Array.from(repeat(40, (cycle) => 90 + 15 * cycle));
  const cycles = [{ name: uses[0].set, days: minutes.map(() => monday), minutes }];
  const hospital = { ...timed, detail: { ...timed.detail, cycles } };
  const shelves = shelvesOf(hospital);
  const backs = new Map();
  for (const setType of hospital.setTypes) {
    const { row, start, end, held, luck } = shelves.usesOf(setType, { first: 0, last: 1e5 });
    const { backAt } = shelves.ruleOf(setType);
    row.forEach((own, place) => backs.set(uses[own], backAt(start[place], end[place], held[place], luck[place])));
  }
  expect(uses.every((one) => minutes.includes(backs.get(one) - one.end))).toBe(true);
  const timesOf = (one) => ({ need: one.start, back: backs.get(one) });
  return expectAgreement(uses, hospital, { stockOn: () => owned, timesOf });
}

test("with a measured turnaround, the replay is the plain one", async () => {
  const slots = fc.array(fc.nat(48 * 4), { minLength: 1, maxLength: 60 });
  const property = fc.asyncProperty(slots, fc.nat(4), async (drawn, owned) => {
    await expectMeasuredAgreement(
      drawn.map((slot, key) => use("A", 0, slot / 2, slot / 2 + 1, { case: key })),
      owned,
    );
  });
  await fc.assert(property, { numRuns: 60 });
});

describe.each(Object.entries(turnarounds))("with %s", (_, settings) => {
  // Times fall on half hours, so that needs and returns often meet.
  const cases = fc.array(
    fc.record({ slot: fc.nat(48 * 9), length: fc.integer({ min: 1, max: 12 }), sets: fc.nat(2) }),
    {
      minLength: 8,
      maxLength: 60,
    },
  );
  const stock = fc.record({ owned: fc.nat(4), day: fc.nat(9), change: fc.integer({ min: -2, max: 2 }) });

  test("the replay is the plain one, with substitutes and changing counts", async () => {
    const property = fc.asyncProperty(cases, stock, stock, fc.nat(3), async (drawn, A, B, link) => {
      const uses = [...drawn, { slot: 0, length: 1, sets: 2 }].flatMap(({ slot, length, sets }, key) =>
        [["A"], ["B"], ["A", "B"]][sets].map((set) => use(set, 0, slot / 2, (slot + length) / 2, { case: key })),
      );
      const stocks = { A, B };
      const before = (set) => stocks[set].owned + Math.max(0, -stocks[set].change);
      const lenders = { ...(link & 1 && { B: "A" }), ...(link & 2 && { A: "B" }) };
      const known = (set, other) => ({
        owned: before(set) + stocks[set].change,
        canCover: lenders[other] ? other : null,
      });
      const hospital = {
        ...timedHospital(
          uses,
          { ...settings, closedDates: [toDay(monday + 2)] },
          { A: known("A", "B"), B: known("B", "A") },
        ),
        countChanges: ["A", "B"].map((set) => ({
          set,
          date: toDay(monday + stocks[set].day),
          change: stocks[set].change,
        })),
      };
      const stockOn = (set, day) => before(set) + (day >= monday + stocks[set].day ? stocks[set].change : 0);
      await expectAgreement(uses, hospital, { stockOn, lenders });
    });
    await fc.assert(property, { numRuns: 60 });
  });
});

describe.skipIf(!hasOutside(...publicLogPath))("on the SINTEF log", () => {
  let read;
  const timedUses = () => (read ??= timedPublicUses(outside(...publicLogPath)).filter(({ end }) => end));

  test.each(Object.entries(turnarounds))("the replay with %s is the plain one, use for use", async (_, settings) => {
    const uses = timedUses();
    const known = Object.fromEntries(uses.map(({ set }) => [set, { owned: 3 }]));
    const hospital = timedHospital(uses, { ...settings, from: "2000-01-01" }, known);
    const short = await expectAgreement(uses, hospital, { stockOn: () => 3 });
    expect(short.length).toBeGreaterThan(100);

    const { timed } = await replaySetType(hospital, { name: "Gyn", sets: 3, partnerAsOwned: true }, unwatched);
    const needs = short.filter(({ set }) => set === "Gyn").map((one) => plainTimes(one, hospital.settings).need);
    expect(timed?.shortUses.map((one) => one.at)).toEqual(settings.turnaround && needs);
  });

  test("and so is the replay with a measured turnaround", async () => {
    expect((await expectMeasuredAgreement(timedUses(), 3)).length).toBeGreaterThan(100);
  });
});

test("a measured turnaround that never varies is that many hours, and a slow tail adds shortages", async () => {
  const uses = repeat(400, (index) => use("A", index >> 1, 7 + 5 * (index % 2), 9 + 5 * (index % 2)));
  const measured = async (minutes) => {
    const hospital = timedHospital(uses, { turnaround: { kind: "measured" } }, { A: { owned: 1 } });
    const cycles = [{ name: "A", days: Int32Array.from(minutes, () => monday), minutes: Int32Array.from(minutes) }];
    return shortOf(await replayLog({ ...hospital, detail: { ...hospital.detail, cycles } }, unwatched)).A;
  };
  expect(await measured(repeat(40, () => 180))).toBe(0);
  expect(await measured(repeat(40, () => 181))).toBe(200);
  const slowQuarter = await measured(repeat(40, (index) => (index % 4 ? 120 : 300)));
  expect(Math.abs(slowQuarter - 50)).toBeLessThan(20);
});

describe("what is not known stays unknown", () => {
  const uses = [use("A", 0, 8, 9, { case: 0 }), use("A", 0, 8, 9, { case: 1 }), use("B", 0, 8, 9, { case: 1 })];
  const replayWith = (known) => replayLog(timedHospital(uses, inHours(4), known), unwatched);

  test("an uncounted set type, and the cases that take it", async () => {
    const replay = await replayWith({ A: { owned: 2 } });
    expect(shortOf(replay)).toEqual({ A: 0, B: null });
    expect(replay).toMatchObject({ known: { uses: 2, short: 0 }, cases: { total: 2, complete: 1, unknown: 1 } });
    expect(replay.notices.join()).toMatch(/not known for 1 set type: "B"/);
    expect(logReplaySentences(replay, format).join(" ")).toMatch(
      /0 of 2 uses of counted.*1 of 1 case had.*1 case that/,
    );
    expect((await replayWith({})).known).toBeNull();
  });

  test("a set type that needed an uncounted substitute, or may have lent to one", async () => {
    expect(shortOf(await replayWith({ A: { owned: 1 }, B: { canCover: "A" } })).A).toBeNull();
    expect(shortOf(await replayWith({ A: { owned: 2 }, B: { canCover: "A" } })).A).toBe(0);
    expect(shortOf(await replayWith({ A: { owned: 2, canCover: "B" } })).A).toBeNull();
  });

  test("a loaner", async () => {
    expect(shortOf(await replayWith({ A: { owned: 1 }, B: { owned: 0, ownership: "loaner" } }))).toEqual({
      A: 1,
      B: null,
    });
  });
});

test("uses that lack times are replayed, and counted in a notice", async () => {
  const rows = [use("A", 0, 8, 9), use("A", 1, 8, 9), { set: "A", start: at(1, 12) }, { set: "B", day: monday }];
  const replay = await replayLog(timedHospital(rows, inHours(4), { A: { owned: 1 }, B: { owned: 1 } }), unwatched);
  expect(replay.known).toEqual({ uses: 4, short: 1 });
  expect(replay.notices).toEqual([
    expect.stringMatching(/whole days are used for 1 set type: "B"/),
    expect.stringMatching(/for 1 use with no start or no end/),
  ]);
});

test("daily counts replay without cases, over the whole log or the dates chosen", async () => {
  const log = [workdayUse("A", [4, 7, 5, 0, ...repeat(400, () => 1)])];
  const replayWith = (owned, settings, options) =>
    replayLog(hospitalOf(log, settings, { A: { owned } }), unwatched, options);
  expect(await replayWith(10)).toMatchObject({ sets: [{ uses: 416, short: 2 }], cases: null });
  expect(shortOf(await replayWith(11)).A).toBe(1);
  const third = { from: toDay(workday(2)), to: toDay(workday(2)) };
  expect((await replayWith(11, third)).sets).toMatchObject([{ uses: 5, short: 0 }]);
  expect((await replayWith(11, third, { warm: true })).sets).toMatchObject([{ uses: 5, short: 1 }]);
  await expect(replayWith(11, { from: "2040-01-01" })).rejects.toThrow(/no use to replay/);
});

describe("one set type, by the hour", () => {
  const quiet = repeat(7, (day) => use("A", day - 3, 8, 9, { procedure: "Hernia" }));
  const busy = [
    use("A", 4, 7.5, 9, { procedure: "Hernia" }),
    use("A", 4, 8, 10, { procedure: "Hernia" }),
    use("A", 4, 11, 12, { procedure: "Knee" }),
    use("A", 4, 12.5, 14, { procedure: "Knee" }),
    use("A", 4, 13, 22, { procedure: "Hip" }),
  ];
  const hospital = timedHospital([...quiet, ...busy], inHours(4), { A: { owned: 2 } });
  const replayWith = (sets, more, source = hospital) =>
    replaySetType(source, { name: "A", sets, partnerAsOwned: true, ...more }, unwatched);

  test("says when the shelf ran empty, and for what", async () => {
    const replay = await replayWith(2);
    expect(replay).toMatchObject({ uses: 12, shortages: 2, neverShort: 4, dated: false });
    expect(replay.timed.shortUses).toEqual([
      { at: at(4, 11), procedure: "Knee", nextBack: at(4, 13) },
      { at: at(4, 12.5), procedure: "Knee", nextBack: at(4, 13) },
    ]);
    expect(shortageSentences(replay, format)).toEqual([
      "The shelf ran empty only between 11:00 and 13:00.",
      "No set was there for Knee (2).",
    ]);
  });

  test("draws where each copy was", async () => {
    const { typicalDay, hardestDay, chosenDay } = (await replayWith(2, { day: toDay(monday + 5) })).timed;
    const rows = ({ steps }) =>
      steps.map((step) => [step.time / 60, step.inUse, step.reprocessing, step.onShelf, step.lacking]);
    expect(rows(typicalDay)).toEqual([
      [0, 0, 0, 2, 0],
      [8, 1, 0, 1, 0],
      [9, 0, 1, 1, 0],
      [13, 0, 0, 2, 0],
    ]);
    expect(rows(hardestDay)).toContainEqual([11, 0, 2, 0, 1]);
    expect(rows(hardestDay)).toContainEqual([13, 1, 1, 0, 1]);
    expect(rows(chosenDay)).toEqual([
      [0, 0, 1, 1, 0],
      [2, 0, 0, 2, 0],
    ]);
    expect(daySentence(typicalDay, format)).toBe("1 use. The shelf was down to 1 of 2 at 08:00.");
    expect(daySentence(hardestDay, format)).toBe("5 uses, and 2 found no set, the first at 11:00.");
  });

  test("the number owned stands for the stock of each day, and any other number for itself", async () => {
    const bought = {
      ...timedHospital([...quiet, ...busy], inHours(4), { A: { owned: 4 } }),
      countChanges: [{ set: "A", date: toDay(monday + 30), change: 2 }],
    };
    const past = await replayWith(4, {}, bought);
    expect(past).toMatchObject({ shortages: 2, dated: true, timed: { hardestDay: { stock: 2 } } });
    expect(await replayWith(4, { partnerAsOwned: false }, bought)).toMatchObject({ shortages: 0, dated: false });
  });

  test("a substitute's sets are drawn on both sides", async () => {
    const rows = [...busy, use("B", 0, 8, 9)];
    const linked = timedHospital(rows, inHours(4), { A: { owned: 2 }, B: { owned: 1, canCover: "A" } });
    const { covered, shortages, timed } = await replayWith(2, {}, linked);
    expect([covered, shortages]).toEqual([1, 1]);
    expect(timed.hardestDay.steps).toContainEqual(expect.objectContaining({ time: 660, borrowed: 1, lacking: 0 }));
    const lender = await replayWith(1, { name: "B", day: toDay(monday + 4) }, linked);
    expect(lender.timed.chosenDay.steps).toContainEqual(expect.objectContaining({ time: 660, inUse: 1, onShelf: 0 }));
  });

  test("the hours that run short may pass midnight", () => {
    const byHour = repeat(24, (hour) => ({ 23: 4, 0: 4, 12: 1 })[hour] ?? 0);
    expect(shortHours(byHour)).toEqual({ from: 23, to: 1, short: 8 });
  });
});
