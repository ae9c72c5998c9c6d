import { describe, expect, test } from "vitest";
import { planRanges } from "../../src-main/planning/evidence/plan-ranges.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { mapPair } from "../../src-main/planning/pairs/map.ts";
import { explainSetType, replaySetType } from "../../src-main/planning/evidence/set-detail.ts";
import { solveHospital } from "../../src-main/planning/stocks/solve.ts";
import { specialtyTrends } from "../../src-main/planning/evidence/trends.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { Cancelled, unwatched } from "../../src-shared/task.ts";
import { advice } from "../../src-shared/wording/set-type.ts";
import { dailyShortages } from "../solver/plain-walk.js";
import { hospitalOf, monday, named, sample, withSettings, withSetType } from "./hospitals.js";

const planOf = (hospital, options = {}) => planHospital(hospital, options, unwatched);
const lineOf = async (hospital, name = "A") => named((await planOf(hospital)).sets, name);

describe("one set type", () => {
  test.each([0, 1, 2, 3])("a steady 2 a day, away %i days, needs 2 for each day out of the shelf", async (daysAway) => {
    const set = await lineOf(hospitalOf({ A: { uses: () => 2 } }, { daysAway, estimate: "observed" }));
    expect(set).toMatchObject({ recommended: 2 * (daysAway + 1), owned: null, status: "unknown", busiestDay: 2 });
    expect(set.fillRate).toBeCloseTo(1, 9);
  });

  test("the recommendation meets the target, and one fewer does not", async () => {
    const { plan, curve } = await explainSetType(hospitalOf({ A: { uses: 4, target: 0.97 } }), "a", unwatched);
    const at = (sets) => curve.find((service) => service.sets === sets);
    expect(at(plan.recommended)).toEqual(plan.after);
    expect(plan.fillRate).toBeGreaterThanOrEqual(0.97);
    expect(at(plan.recommended - 1).fillRate).toBeLessThan(0.97);
  });

  test("under the cost objective no other stock costs less", async () => {
    const hospital = hospitalOf({ A: { uses: 3, price: 7000, upkeepPerYear: 100 } }, { objective: "cost" });
    const { plan, curve } = await explainSetType(hospital, "A", unwatched);
    expect(plan.after.ownershipPerYear).toBeCloseTo(1100 * plan.recommended);
    expect(plan.after.shortageCostPerYear).toBeCloseTo(1500 * plan.after.shortagesPerYear);
    expect(plan.after.totalPerYear).toBe(Math.min(...curve.map((service) => service.totalPerYear)));
  });

  test("sets out of service are owned but serve nothing", async () => {
    const whole = await lineOf(hospitalOf({ A: { uses: 3, owned: 6, price: 100 } }));
    const repaired = await lineOf(hospitalOf({ A: { uses: 3, owned: 8, outOfService: 2, price: 100 } }));
    expect(repaired.recommended).toBe(whole.recommended + 2);
    expect(repaired.now.fillRate).toBe(whole.now.fillRate);
    expect(repaired).toMatchObject({ status: "short", toBuy: whole.toBuy, purchaseCost: 100 * whole.toBuy });
  });

  test("a never-used set type is for review, not for disposal, and keeps its minimum", async () => {
    const plan = await planOf(
      hospitalOf({
        A: { uses: 2 },
        Idle: { owned: 4, price: 900 },
        Trauma: { owned: 1, minimum: 2 },
        None: { owned: 0 },
      }),
    );
    expect(named(plan.sets, "Idle")).toMatchObject({ status: "review", recommended: 1, spare: 0, idleValue: 0 });
    expect(named(plan.sets, "Trauma")).toMatchObject({ status: "short", toBuy: 1, decidedBy: "minimum" });
    expect(named(plan.sets, "None")).toMatchObject({ status: "review", recommended: 0, toBuy: 0 });
    expect(plan.totals.known.after.sets).toBe(6);
  });

  test("with no price, the cost objective falls back on the target and says so", async () => {
    const plan = await planOf(hospitalOf({ A: { uses: 2 } }, { objective: "cost" }));
    expect(plan.sets[0].decidedBy).toBe("service");
    expect(plan.notices.join()).toMatch(/needs a price.*"A"/);
  });

  test("a price of 0 is no price, with a note, and the rest are still planned for the lowest cost", async () => {
    const plan = await planOf(
      hospitalOf({ A: { uses: 2, price: 900 }, Gift: { uses: 2, price: 0 } }, { objective: "cost" }),
    );
    expect(plan.sets.map(({ decidedBy, price }) => [decidedBy, price])).toEqual([
      ["cost", 900],
      ["service", null],
    ]);
    expect(plan.notices.join()).toMatch(/price of 0 is taken as no price for 1 set type: "Gift"/);
  });

  test("an own target holds under the lowest cost, alone and linked", async () => {
    const dear = hospitalOf({ A: { uses: 3, price: 400_000 }, B: { uses: 2, price: 400_000 } }, { objective: "cost" });
    for (const hospital of [dear, withSetType(dear, "B", { canCover: "A" })]) {
      const cheapest = await lineOf(hospital);
      expect(cheapest.fillRate).toBeLessThan(0.99);
      expect(await lineOf(withSetType(hospital, "A", { target: 0.5 }))).toMatchObject({
        recommended: cheapest.recommended,
        decidedBy: "cost",
      });
      const plan = await planOf(withSetType(hospital, "A", { target: 0.999 }));
      expect(plan.sets[0].fillRate).toBeGreaterThanOrEqual(0.999);
      expect(plan.sets[0].decidedBy).toBe("service");
      expect(plan.notices).toEqual([]);
    }
  });

  test("neither what is on order nor a vendor's set is asked for", async () => {
    const hospital = hospitalOf({ A: { uses: () => 3, owned: 2, price: 100 } });
    const ordered = (quantity) => lineOf({ ...hospital, orders: [{ set: "a", quantity, expected: null }] });
    expect(await ordered(3)).toMatchObject({ status: "short", onOrder: 3, toBuy: 1, purchaseCost: 100 });
    expect(await ordered(9)).toMatchObject({ toBuy: 0, purchaseCost: 0 });
    expect(await lineOf(withSetType(hospital, "A", { ownership: "loaner" }))).toMatchObject({
      recommended: 6,
      toBuy: 0,
      purchaseCost: 0,
    });
    expect(await lineOf(withSetType(hospital, "A", { ownership: "consigned", owned: 9 }))).toMatchObject({
      spare: 0,
      idleValue: 0,
    });
  });

  test("impossible goals are refused by name", async () => {
    const perfect = hospitalOf({ A: { uses: 2 } }, { target: 1 });
    await expect(planOf(perfect)).rejects.toThrow(/No stock of "A" meets a target of 100%/);
    const peak = await lineOf(withSettings(perfect, { estimate: "observed" }));
    expect(peak.recommended).toBe(2 * peak.busiestDay);
  });

  test("the replay agrees with a plain one", async () => {
    const hospital = hospitalOf({ A: { uses: 3, daysAway: 2, outOfService: 1 } });
    const { shortages, shortDays } = await replaySetType(hospital, { name: "A", sets: 10 }, unwatched);
    const expected = dailyShortages(hospital.log[0].counts, 9, 2);
    expect(shortages).toBe(expected.reduce((a, b) => a + b));
    expect(shortDays.map((day) => day.short)).toEqual(expected.filter(Boolean));
    expect(shortages).toBeGreaterThan(0);
  });
});

describe("the implied cost of a shortage", () => {
  test("inside its range today's stock is the cheapest, and outside it is not", async () => {
    const hospital = hospitalOf({ A: { uses: 3, owned: 10, price: 8000 } }, { objective: "cost" });
    const { low, high } = (await lineOf(hospital)).impliedCost;
    const bestAt = async (shortageCost) => (await lineOf(withSettings(hospital, { shortageCost }))).recommended;
    expect(await Promise.all([low * 0.99, low * 1.01, high * 0.99, high * 1.01].map(bestAt))).toEqual([9, 10, 10, 11]);
  });

  test("set types that disagree wildly with the rest are marked", async () => {
    const usual = Object.fromEntries([..."ABCDE"].map((name) => [name, { uses: 3, owned: 11, price: 5000 }]));
    const odd = { Hoard: { uses: 3, owned: 30, price: 5000 }, Starved: { uses: 3, owned: 3, price: 5000 } };
    const { sets } = await planOf(hospitalOf({ ...usual, ...odd }));
    expect(sets.map((set) => set.impliedCost.outlier)).toEqual([null, null, null, null, null, "high", "low"]);
  });
});

describe("substitutes", () => {
  const linked = () =>
    hospitalOf({
      Major: { uses: 3, price: 5000, owned: 9, canCover: "minor", substitutionCost: 20 },
      Minor: { uses: 2, price: 4000, owned: 6 },
      Other: { uses: 1 },
    });

  test("a link meets both targets with fewer sets, and the map shows that nothing cheaper does", async () => {
    const { pairs, sets } = await planOf(linked());
    expect(pairs[0]).toMatchObject({ names: ["Major", "Minor"], covers: [true, false], objective: "service" });
    expect(pairs[0].setsSaved).toBeGreaterThan(0);
    expect(pairs[0].lentPerYear[0]).toBeGreaterThan(0);
    expect(pairs[0].lentPerYear[1]).toBe(0);
    for (const set of sets) expect(set.fillRate).toBeGreaterThanOrEqual(0.99);

    const map = await mapPair(linked(), "Minor", unwatched);
    const price = (first, second) => 5000 * first + 4000 * second;
    const prices = map.cells.flatMap((row, i) =>
      row.flatMap((cell, j) => (cell.meetsTargets ? [price(map.sets[0][i], map.sets[1][j])] : [])),
    );
    expect(Math.min(...prices)).toBe(price(...pairs[0].recommended));
  });

  test("under the cost objective the pair is the cheapest on its map, and saves money", async () => {
    const { pair, cells } = await mapPair(withSettings(linked(), { objective: "cost" }), "Major", unwatched);
    const { sets } = await planOf(withSettings(linked(), { objective: "cost" }));
    const total = named(sets, "Major").after.totalPerYear + named(sets, "Minor").after.totalPerYear;
    expect(total).toBeCloseTo(Math.min(...cells.flat().map((cell) => cell.totalPerYear)), 3);
    expect(pair.savedPerYear).toBeGreaterThan(0);
  });

  test("spare sets of a substitute are counted before buying", async () => {
    const hoard = withSetType(withSetType(linked(), "Major", { owned: 25 }), "Minor", { owned: 1 });
    const minor = await lineOf(hoard, "Minor");
    expect(minor.toBuy).toBeGreaterThan(0);
    expect(minor.toBuyWithSpares).toBe(0);
    expect(advice(minor, createFormat(hoard.settings))).toMatch(/keep the spare sets of Major, you need buy none/);
    expect((await lineOf(withSetType(hoard, "Major", { owned: 1 }), "Minor")).toBuyWithSpares).toBeNull();
  });

  test("a quick plan waits for a few light pairs, as the sample has", async () => {
    expect(await planOf(linked(), { quick: true })).toEqual(await planOf(linked()));
    expect((await planOf(sample(), { quick: true })).complete).toBe(true);
  });

  test("today's service is unknown while the other is not counted", async () => {
    const plan = await planOf(hospitalOf({ A: { uses: 3, owned: 4 }, B: { uses: 3, canCover: "A" } }));
    expect(plan.sets.map(({ now }) => now)).toEqual([null, null]);
    expect(plan.totals.known).toBe(null);
    expect(plan.notices.join()).toMatch(/not known until the substitute is counted.*"A"/);
  });

  test.each(["service", "cost"])(
    "with one price, the link asks for no more of either and claims no money: %s",
    async (objective) => {
      const types = { A: { uses: 4, price: 9000, canCover: "B" }, B: { uses: 4 } };
      const [{ recommended, apart, priceSaved, savedPerYear }] = (await planOf(hospitalOf(types, { objective }))).pairs;
      expect(recommended[0]).toBeLessThanOrEqual(apart[0]);
      expect(recommended[1]).toBeLessThanOrEqual(apart[1]);
      expect([priceSaved, savedPerYear]).toEqual([null, null]);
    },
  );

  test("a log is possible where a substitute could have served it", async () => {
    const isContradicted = async (lender) =>
      (await planOf(hospitalOf({ A: { uses: () => 3, owned: 4 }, B: lender }))).contradicted;
    expect(await isContradicted({ owned: 2 })).toBe(true);
    expect(await isContradicted({ owned: 1, canCover: "A" })).toBe(true);
    expect(await isContradicted({ owned: 2, canCover: "A" })).toBe(false);
    expect(await isContradicted({ canCover: "A" })).toBe(false);
  });

  test("advice names the stock that the partner must have", async () => {
    const { sets, pairs } = await planOf(linked());
    const said = advice(named(sets, "Minor"), createFormat(linked().settings), pairs);
    expect(said).toContain(`and ${named(sets, "Major").recommended} of Major`);
  });

  test("a quick plan marks slow pairs until they are solved", async () => {
    const hospital = withSettings(linked(), { daysAway: 2 });
    const quick = await planOf(hospital, { quick: true });
    expect(quick.complete).toBe(false);
    expect(quick.sets.map((set) => set.provisional)).toEqual([true, true, false]);
    const full = await planOf(hospital);
    expect(await planOf(hospital, { quick: true })).toEqual(full);
  });

  test("a link that would join three set types is refused, with the reason", async () => {
    const three = withSetType(linked(), "Other", { canCover: "Major" });
    await expect(planOf(three)).rejects.toThrow(Refusal);
    await expect(planOf(three)).rejects.toThrow(/would join three set types/);
  });

  test("each range holds its recommendation", async () => {
    const { sets } = await planOf(linked());
    const ranges = await planRanges(linked(), {}, unwatched);
    for (const { name, recommended } of sets) {
      expect(named(ranges, name).low).toBeLessThanOrEqual(recommended);
      expect(named(ranges, name).high).toBeGreaterThanOrEqual(recommended);
    }
    expect(await planRanges(linked(), { only: ["minor"] }, unwatched)).toEqual([named(ranges, "Minor")]);
  });

  test("editing one set type solves only it, or its pair, again", async () => {
    const hospital = linked();
    const before = (await solveHospital(hospital, {}, unwatched)).groups;
    const solvedAgain = async (name) =>
      (await solveHospital(withSetType(hospital, name, { target: 0.9 }), {}, unwatched)).groups
        .filter((group) => !before.includes(group))
        .flatMap((group) => group.sets.map((set) => set.name));
    expect(await solvedAgain("Other")).toEqual(["Other"]);
    expect(await solvedAgain("Minor")).toEqual(["Major", "Minor"]);
  });

  test("a plan cancelled at any point leaves the next one unchanged", async () => {
    const expected = await planOf(linked());
    const hospital = linked();
    for (const after of [1, 5, 20, 60]) {
      let checks = 0;
      const check = () => {
        if (++checks >= after) throw new Cancelled();
      };
      await expect(planHospital(hospital, {}, { ...unwatched, check })).rejects.toThrow(Cancelled);
    }
    const { sets } = await planOf(hospital);
    expect(sets.map((set) => set.recommended)).toEqual(expected.sets.map((set) => set.recommended));
  });
});

test("the trend by specialty compares the later half with the earlier", () => {
  const { weeks, specialties } = specialtyTrends(
    hospitalOf({
      Hip: { uses: (day) => (day < 65 ? 2 : 3), specialty: "Ortho" },
      Knee: { uses: (day) => (day < 65 ? 2 : 3), specialty: "ortho" },
      Eye: { uses: () => 1 },
    }),
  );
  expect(weeks).toHaveLength(26);
  expect(specialties.map(({ specialty, change, uses }) => [specialty, change, uses[0]])).toEqual([
    ["Ortho", 0.5, 20],
    [null, 0, 5],
  ]);
});

test("a mistyped count in a linked set type has the two planned apart, and is pointed out", async () => {
  const types = { A: { uses: 3 }, B: { uses: (day) => (day === 70 ? 2024 : day % 3) } };
  const linked = hospitalOf({ ...types, A: { ...types.A, canCover: "B" } });
  const plan = await planOf(linked);
  expect(plan.sets).toEqual((await planOf(hospitalOf(types))).sets);
  expect(plan.notices).toEqual([expect.stringMatching(/^"A" and "B" have too many uses .* planned apart/)]);
  const detail = await explainSetType(linked, "B", unwatched);
  expect(detail).toMatchObject({ pair: null, plan: { name: "B", warnings: [{ kind: "outlier" }] } });
});

test("a history just under 12 weeks is not called 12 weeks", async () => {
  const { warnings } = await planOf(hospitalOf({ A: { uses: 3 } }, { to: "2026-03-26" }));
  expect(warnings[0].message).toContain("only 11 weeks");
});

test("a mistyped year that takes the period off the log is named, with the way back", async () => {
  const hospital = hospitalOf({ A: { uses: 3 } });
  const stray = { name: "B", days: Int32Array.of(toDayNumber("2062-03-03")), counts: Int32Array.of(1) };
  const { warnings } = await planOf({ ...hospital, log: [...hospital.log, stray] });
  expect(warnings).toHaveLength(1);
  expect(warnings[0].message).toMatch(
    /only 1 open day .* between 2026-07-03 and 2062-03-03 .* end the period on 2026-07-03/,
  );
});

test("much use on closed weekdays is pointed out, and a few emergencies are not", async () => {
  const notices = async (weekend, settings) => {
    const days = Int32Array.from({ length: 140 }, (_, day) => monday + day);
    const log = [{ name: "A", days, counts: days.map((_, day) => (day % 7 < 5 ? 10 : weekend)) }];
    return (await planOf({ ...hospitalOf({ A: {} }, settings), log })).notices;
  };
  expect(await notices(10)).toEqual([expect.stringMatching(/^29% of the uses fall outside the open days/)]);
  expect(await notices(1)).toEqual([]);
  expect(await notices(10, { openDays: [0, 1, 2, 3, 4, 5, 6] })).toEqual([]);
});
