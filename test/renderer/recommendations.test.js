import { describe, expect, test } from "vitest";
import {
  filterSets,
  NO_SPECIALTY,
  specialtiesOf,
  totalsOf,
} from "../../src-renderer/screens/recommendations/filters.ts";
import {
  impliedRangeText,
  impliedSummary,
  placeOf,
  weighedSets,
} from "../../src-renderer/screens/recommendations/implied.ts";
import { format, setPlan } from "./plans.js";

const names = (sets) => sets.map(({ name }) => name);

describe("filters", () => {
  const sets = [
    setPlan("Total Knee", { owned: 3, price: 100, specialty: "Ortho", warnings: [{ kind: "trend" }] }),
    setPlan("Césarienne", { owned: 9, specialty: "none" }),
    setPlan("Hip (large)", { owned: 4, price: 50, specialty: "ORTHO" }),
    setPlan("Basic", { warnings: [{ kind: "outlier" }] }),
  ];

  test.each([
    [{}, ["Total Knee", "Césarienne", "Hip (large)", "Basic"]],
    [{ q: " knee  ortho" }, ["Total Knee"]],
    [{ q: "CESAR" }, ["Césarienne"]],
    [{ q: "(" }, ["Hip (large)"]],
    [{ status: "short", specialty: "Ortho" }, ["Total Knee", "Hip (large)"]],
    [{ specialty: NO_SPECIALTY }, ["Basic"]],
    [{ specialty: "none" }, ["Césarienne"]],
    [{ warning: "any" }, ["Total Knee", "Basic"]],
    [{ warning: "outlier", status: "short" }, []],
  ])("%j", (filters, expected) => {
    expect(names(filterSets(sets, filters))).toEqual(expected);
  });

  test("a specialty is listed once, however it is spelled", () => {
    expect(specialtiesOf(sets)).toEqual(["none", "Ortho"]);
  });

  test("the sums count a missing price only where it matters", () => {
    expect(totalsOf(sets)).toEqual({
      toBuy: 3,
      purchaseCost: 250,
      spare: 4,
      idleValue: 0,
      unpriced: 1,
      unpricedToBuy: false,
      unpricedSpare: true,
    });
  });
});

describe("implied costs", () => {
  const weighed = (name, low, high, outlier = null) => setPlan(name, { owned: 5, impliedCost: { low, high, outlier } });
  const sets = weighedSets([
    weighed("usual", 500, 2000),
    weighed("high", 1e5, 1e6, "high"),
    setPlan("unpriced"),
    weighed("highest", 1e7, null, "high"),
    weighed("low", null, 20, "low"),
  ]);

  test("those that stand out come first, the wildest first", () => {
    expect(names(sets)).toEqual(["low", "highest", "high", "usual"]);
    expect(impliedSummary(sets, 1000, format)).toBe(
      "Your stocks typically act as if a shortage costs $1,000. " +
        "1 set type is stocked as if it cost far less, and 2 set types are stocked as if it cost far more.",
    );
  });

  test.each([
    [410, 1153, "$410 to $1,150"],
    [0.8, 1.2, "About $1"],
    [null, 90, "At most $90"],
    [2.5e6, null, "At least $2.5M"],
    [500, 1e12, "At least $500"],
    [1e10, null, "No likely cost"],
  ])("%s to %s reads %s", (low, high, text) => {
    expect(impliedRangeText({ low, high }, format)).toBe(text);
  });

  test("the scale has the typical cost in the middle and keeps every cost on it", () => {
    expect([0, 1000, 1e12].map((cost) => placeOf(cost, 1000))).toEqual([0, 0.5, 1]);
    expect(placeOf(10_000, 1000)).toBeCloseTo(4 / 6);
  });
});
