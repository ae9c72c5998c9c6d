import { describe, expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareProtocols } from "../../src-main/planning/scenarios/protocols.ts";
import { compareTurnaround } from "../../src-main/planning/scenarios/turnaround.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { unwatched } from "../../src-shared/task.ts";
import { hospitalOf, named, sample } from "./hospitals.js";

const hospital = hospitalOf({
  Hip: { uses: 3, owned: 10, price: 9000, specialty: "Ortho" },
  Knee: { uses: 2, owned: 8, price: 8000, specialty: "Ortho" },
  Eye: { uses: 2, owned: 20 },
});
const compare = (changes, base = hospital) => compareScenario(base, scenario.parse(changes), unwatched);
const all = { kind: "all" };
const directions = ({ rows }) => Object.fromEntries(rows.map((row) => [row.name, Math.sign(row.scenario - row.today)]));

describe("a scenario", () => {
  test("with no change is today", async () => {
    const { today, result } = await compare({});
    expect(result).toEqual(today);
  });

  test("grows each set type by its narrowest change", async () => {
    const growth = [
      { scope: { kind: "set", name: "knee" }, percent: 0 },
      { scope: { kind: "specialty", name: "ORTHO" }, percent: 60 },
      { scope: all, percent: -60 },
    ];
    expect(directions(await compare({ growth }))).toEqual({ Hip: 1, Knee: 0, Eye: -1 });
  });

  test("scales yearly use by its growth, and adds a block once a week", async () => {
    const grown = await compare({ growth: [{ scope: all, percent: 25 }] });
    expect(grown.result.usesPerYear / grown.today.usesPerYear).toBeCloseTo(1.25, 6);
    const block = await compare({ blocks: [{ weekday: 5, uses: [{ set: "Hip", quantity: 6 }] }] });
    expect(block.result.usesPerYear - block.today.usesPerYear).toBeCloseTo((6 * 365.25) / 7, 3);
    expect(directions(block)).toEqual({ Hip: 1, Knee: 0, Eye: 0 });
  });

  test("says what to buy in which year, and never buys a set twice", async () => {
    const { years, rows, result } = await compare({ growth: [{ scope: all, percent: 15 }], years: 3 });
    expect(years.map(({ year }) => year)).toEqual([0, 1, 2, 3]);
    expect(years[3].usesPerYear / years[0].usesPerYear).toBeCloseTo(1.15 ** 3, 6);
    const bought = years.flatMap(({ purchases }) => purchases).filter(({ name }) => name === "Hip");
    expect(bought.reduce((sum, { buy }) => sum + buy, 10)).toBe(named(rows, "Hip").scenario);
    expect(years.reduce((sum, year) => sum + year.purchaseCost, 0)).toBe(result.purchaseCost);
  });

  test("can link set types and move sterilization, and leaves the hospital as it was", async () => {
    const before = structuredClone(hospital);
    const links = [{ set: "Hip", canCover: "Knee" }];
    const { pairs, result, today } = await compare({ links, daysAway: [{ scope: all, days: 0 }] });
    expect(pairs.map(({ names }) => names)).toEqual([["Hip", "Knee"]]);
    expect(result.sets).toBeLessThan(today.sets);
    expect(hospital).toEqual(before);
  });

  test("under immediate-use sterilization counts the cycles and lists no purchase", async () => {
    const { result, years, eventsPerYear } = await compare({ protocol: "flash", years: 2 });
    expect(result).toMatchObject({ toBuy: null, purchaseCost: null });
    expect(years).toEqual([]);
    expect(eventsPerYear).toBeGreaterThan(0);
  });

  test.each([
    [{ growth: [{ scope: { kind: "set", name: "Elbow" }, percent: 5 }] }, /no set type named "Elbow"/],
    [{ daysAway: [{ scope: { kind: "specialty", name: "Dental" }, days: 2 }] }, /specialty "Dental"/],
    [{ growth: [5, 6].map((percent) => ({ scope: all, percent })) }, /twice for all set types/],
    [{ growth: [{ scope: { kind: "set", name: "Hip" }, percent: 1000 }], years: 10 }, /past 10,000 uses a day/],
    [{ target: 1 }, /target of 100%/],
  ])("refuses %j", async (changes, message) => {
    await expect(compare(changes)).rejects.toThrow(message);
  });
});

test("each protocol's cost is its events at their prices, and set types with no price are listed", async () => {
  const { totals, unpriced } = await compareProtocols(hospital, null, unwatched);
  const prices = { cancel: 0, borrow: 400, rush: 150, flash: 75 };
  for (const { protocol, eventsPerYear, cancelledPerYear, shortageCostPerYear } of totals) {
    expect(shortageCostPerYear).toBeCloseTo(eventsPerYear * prices[protocol] + cancelledPerYear * 1500, 4);
  }
  expect(unpriced).toEqual(["Eye"]);
});

describe("in the sample hospital, on-site sterilization lowers the stock needed", () => {
  const synthetic = sample();

  test("as same-day reprocessing", async () => {
    const { totals, rows } = await compareProtocols(synthetic, null, unwatched);
    const [cancel, , rush, flash] = totals;
    expect(rush.sets).toBeLessThan(cancel.sets);
    expect(flash.sets).toBeLessThan(rush.sets);
    expect(rows.filter(({ results }) => results[2].sets > results[0].sets)).toEqual([]);
  });

  test("as 0 days away against 1", async () => {
    const { totals } = await compareTurnaround(synthetic, { set: null, daysAway: [1, 0] }, unwatched);
    expect(totals.map(({ daysAway }) => daysAway)).toEqual([0, 1]);
    expect(totals[0].sets).toBeLessThan(0.85 * totals[1].sets);
  });
});

test("one set type's turnaround matches its plan, and needs more sets with each day away", async () => {
  const { rows } = await compareTurnaround(hospital, { set: "Knee", daysAway: [0, 1, 2, 3] }, unwatched);
  const [{ name, recommended }] = rows;
  expect(recommended[1]).toBe(named((await planHospital(hospital, {}, unwatched)).sets, name).recommended);
  expect(recommended).toEqual([...new Set(recommended)].sort((a, b) => a - b));
});
