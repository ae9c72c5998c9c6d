import { expect, test } from "vitest";
import { appraise, checkRecord } from "../../src-main/planning/budget/appraisal.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { buyEverything } from "../../src-main/planning/budget/purchases.ts";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings, settings as schema } from "../../src-shared/model/settings.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { unwatched } from "../../src-shared/task.ts";
import { appraisalSentence, overclaimNote } from "../../src-shared/wording/appraisal.ts";
import { capitalRequest } from "../../src-shared/wording/capital-request.ts";
import { onSite } from "../support/on-site.js";

const settings = { ...defaultSettings, locale: "en-US" };
const format = createFormat(settings);
const investment = { cost: 50_000, upkeepPerYear: 1000, lifeYears: 5, avoidedPerYear: 100, savedPerYear: 200_000 };

test("the low and the high estimate are the sums that a reader would do", () => {
  const appraisal = appraise(investment, settings);
  expect(appraisal.costOfEach).toEqual({ delayed: 500, rushed: 150, cancelled: 2000 });
  expect(appraisal.low.benefitPerYear).toBe(20 * 500 + 40 * 150 + 1 * 2000 - 1000);
  expect(appraisal.high.benefitPerYear).toBe(40 * 500 + 50 * 150 + 10 * 2000 - 1000);
  const discounted = sumOf([1, 2, 3, 4, 5], (year) => 17_000 / 1.05 ** year);
  expect(appraisal.low.netPresentValue).toBe(Math.round(discounted - 50_000));
  expect(appraise(investment, { ...settings, discountRate: 0 }).low.netPresentValue).toBe(5 * 17_000 - 50_000);
  expect(appraisalSentence(appraisal, format)).toContain(
    "worth $17,000 to $46,500 a year, which pays for the sets in 13 months to 2.9 years.",
  );
});

test("upkeep above the benefit never pays back, and estimates entered the wrong way round are put in order", () => {
  const { lowOutcomes, highOutcomes } = settings;
  const swapped = { ...settings, lowOutcomes: highOutcomes, highOutcomes: lowOutcomes };
  const appraisal = appraise({ ...investment, upkeepPerYear: 20_000 }, swapped);
  expect(appraisal.low).toMatchObject({ benefitPerYear: -2000, paybackYears: null });
  expect(appraisalSentence(appraisal, format)).toContain("pays for the sets in 22 months at best.");
});

test("shares that add up to more than all the cases are refused", () => {
  expect(schema.shape.lowOutcomes.safeParse({ delayed: 0.7, rushed: 0.2, cancelled: 0.1 }).success).toBe(true);
  expect(schema.shape.lowOutcomes.safeParse({ delayed: 0.7, rushed: 0.3, cancelled: 0.1 }).success).toBe(false);
});

test("only a figure far above the record is called out", () => {
  const noteFor = (recorded) => overclaimNote(checkRecord(1000, { ...settings, ...recorded }), format);
  expect(noteFor({})).toBeNull();
  expect(noteFor({ recordedDelays: 250, recordedCancellations: 60 })).toBeNull();
  expect(noteFor({ recordedDelays: 250, recordedCancellations: 12 })).toBe(
    "The high estimate is far above last year's record: it supposes 10 to 100 cancellations a year against 12 recorded.",
  );
  expect(noteFor({ recordedFlashCycles: 0 })).toMatch(/^Even the low estimate .* against 0 immediate-use cycles/);
});

const generated = onSite({ rooms: 5, setTypes: 24, owns: 0.95 });
const requestOf = async (hospital) =>
  capitalRequest(await buyEverything(hospital, unwatched), await planHospital(hospital, {}, unwatched), format);

test("each line has a reason of its own, which names procedures that take its set type", async () => {
  const { lines, subtotals, cost } = await requestOf(generated.hospital());
  expect(lines.length).toBeGreaterThan(10);
  expect(new Set(lines.map(({ reason }) => reason)).size).toBe(lines.length);
  for (const { name, rescue, reason } of lines.filter((line) => line.rescue.casesPerYear >= 1)) {
    const [{ name: procedure }] = rescue.procedures;
    expect(generated.cards).toContainEqual({ procedure, set: name, quantity: 1 });
    expect(reason).toContain(procedure);
  }
  expect(sumOf(subtotals, (subtotal) => subtotal.cost)).toBe(cost);
});

test("a contradicted plan claims no benefit", async () => {
  expect(await requestOf(generated.hospital({ turnaround: null }))).toMatchObject({
    contradicted: true,
    appraisal: null,
  });
});
