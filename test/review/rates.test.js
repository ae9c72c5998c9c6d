import { describe, expect, test } from "vitest";
import { believed, chanceOfT, chanceOfUse } from "../../src-main/planning/review/shifts.ts";
import { halfYearRates, methods, monthlyRates } from "./support.js";

describe.each(Object.entries(methods))("generated hospitals of 60 set types, %s", (_, settings) => {
  test("after half a year every rise of 60% is caught, falls are found, and at most 5% of the rest are disturbed", async () => {
    const { rises, caught, falls, found, unchanged, disturbed } = await halfYearRates(settings, [1, 2, 3, 4]);
    expect([rises, falls]).toEqual([12, 12]);
    expect(caught).toBe(rises);
    expect(found).toBeGreaterThanOrEqual(10);
    expect(disturbed / unchanged).toBeLessThanOrEqual(0.05);
  });

  test("twelve monthly reviews together disturb at most 5%, and most say that nothing changed", async () => {
    const { setTypes, everDisturbed, reviews, quiet, held } = await monthlyRates(settings, [5, 6]);
    expect(everDisturbed / setTypes).toBeLessThanOrEqual(0.05);
    expect(quiet / reviews).toBeGreaterThanOrEqual(0.75);
    expect(held / reviews).toBeGreaterThanOrEqual(0.9);
  });
});

test.each([
  [12.706, 1, 0.05],
  [9.925, 2, 0.01],
  [2.571, 5, 0.05],
  [3.169, 10, 0.01],
  [3.46, 60, 0.001],
])("t of %d with %d degrees of freedom has the tabulated chance %d", (t, freedom, chance) => {
  expect(chanceOfT(t, freedom) / chance).toBeCloseTo(1, 2);
});

test("a rare set type's silent month or first use is no evidence, and a busy one's silence is", () => {
  const use = (perWeek, weeks) => ({ perWeek, weeks, dispersion: 1 });
  expect(chanceOfUse(use(0.5, 52), use(0, 5))).toBeGreaterThan(0.05);
  expect(chanceOfUse(use(0, 52), use(1 / 26, 26))).toBeGreaterThan(0.05);
  expect(chanceOfUse(use(15, 52), use(0, 5))).toBeLessThan(1e-6);
  expect(chanceOfUse(use(15, 52), use(0, 3))).toBe(1);
});

test("the same evidence that stands out among a few set types is noise among thousands", () => {
  const among = (count) => believed([{ chance: 0.001 }, ...Array(count - 1).fill({ chance: 0.5 })]).length;
  expect([among(60), among(2000)]).toEqual([1, 0]);
});
