// The rules and sentences behind the Budget screen, held against the sample hospital's real results.
import { expect, test } from "vitest";
import { spendBudget } from "../../src-main/planning/budget/budget.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { buyEverything } from "../../src-main/planning/budget/purchases.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareTurnaround } from "../../src-main/planning/scenarios/turnaround.ts";
import { sampleHospital } from "../../src-main/sample/index.ts";
import { amountIn, startingAmount, suggestedAmounts } from "../../src-renderer/screens/budget/amounts.ts";
import { createFormat } from "../../src-shared/format.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { unwatched } from "../../src-shared/task.ts";
import { paybackTime } from "../../src-shared/wording/appraisal.ts";
import { budgetHeadline, budgetRemainder, sparesNote } from "../../src-shared/wording/budget.ts";
import { capitalRequest } from "../../src-shared/wording/capital-request.ts";
import { scenarioConsequences } from "../../src-shared/wording/comparison.ts";
import { turnaroundNotes } from "../../src-shared/wording/turnaround.ts";

const sample = sampleHospital();
const hospital = { ...sample, settings: { ...defaultSettings, ...sample.settings, locale: "en-US" } };
const format = createFormat(hospital.settings);
const plan = await planHospital(hospital, {}, unwatched);

test("the plan's request accounts for every set to buy", async () => {
  const request = capitalRequest(await buyEverything(hospital, unwatched), plan, format);
  expect(request.cost).toBe(plan.totals.purchaseCost);
  expect(sumOf(request.lines, ({ buy, price }) => buy * price)).toBe(request.cost);
  expect(request.unpriced).not.toEqual([]);
  expect(request.sets + sumOf(request.unpriced, ({ toBuy }) => toBuy)).toBe(plan.totals.toBuy);
});

test("a budget for everything requests what the plan does", async () => {
  const budget = await spendBudget(hospital, plan.totals.purchaseCost, {}, unwatched);
  expect(capitalRequest(budget, plan, format)).toEqual(
    capitalRequest(await buyEverything(hospital, unwatched), plan, format),
  );
});

test("a purchase that a substitute's spare sets make needless says so, with or without a budget", async () => {
  const { names, recommended } = plan.pairs.find((pair) => pair.names.includes("Plastic Major"));
  const major = names.indexOf("Plastic Major");
  const owned = { "Plastic Major": recommended[major] + 10, "Plastic Minor": recommended[1 - major] - 1 };
  const setTypes = hospital.setTypes.flatMap((set) => (set.name in owned ? { ...set, owned: owned[set.name] } : []));
  const hoarding = { ...hospital, setTypes, log: hospital.log.filter(({ name }) => name in owned) };
  const planned = await planHospital(hoarding, {}, unwatched);
  const { toBuy, purchaseCost } = planned.totals;
  const budget = await spendBudget(hoarding, purchaseCost, {}, unwatched);
  for (const chosen of [await buyEverything(hoarding, unwatched), budget]) {
    const { canWait, lines } = capitalRequest(chosen, planned, format);
    expect(canWait).toEqual([
      `While the spare sets of Plastic Major are kept, ${toBuy} of the sets to buy, costing ${format.money(purchaseCost)}, can wait. ` +
        `It is then enough to buy none of Plastic Minor instead of ${toBuy}.`,
    ]);
    expect(lines[0].reason).toContain("Needed only if the spare sets of Plastic Major are retired.");
  }
});

test("only the part of a purchase beyond what the spares leave can wait", () => {
  const buying = (toBuy) =>
    sparesNote([{ name: "Minor", partner: "Major", price: 100, toBuy, toBuyWithSpares: 2 }], format);
  expect(buying(2)).toEqual([]);
  expect(buying(5)[0]).toMatch(/ 3 of the sets to buy, costing \$300,.* buy 2 of Minor instead of 5\.$/);
});

test("what is spent and what is left add up as they are written", () => {
  const written = budgetRemainder({ amount: 1000, spent: 200.5, fullCost: 200.5, unpriced: [] }, format);
  expect([format.price(200.5), written]).toEqual(["$200.50", expect.stringContaining("$799.50 left over")]);
});

test("a sum that lacks a price says so, in a budget, a scenario and a turnaround", async () => {
  const names = ["Cataract", "Dental Extraction"];
  const among = (items) => items.filter(({ name }) => names.includes(name));
  const two = { ...hospital, setTypes: among(hospital.setTypes), log: among(hospital.log) };
  const cost = format.money(sumOf(among(plan.sets), (set) => set.purchaseCost ?? 0));

  expect(budgetRemainder(await spendBudget(two, 50, {}, unwatched), format)).toContain(`cost at least ${cost}.`);
  const unchanged = await compareScenario(two, scenario.parse({ name: "As today" }), unwatched);
  expect(scenarioConsequences(unchanged, format)[0]).toContain(`for at least ${cost},`);
  const turnaround = await compareTurnaround(two, { set: null, daysAway: [0, 1] }, unwatched);
  expect(turnaroundNotes(turnaround, format)).toContain("Prices and costs leave out 1 set type with no price.");
});

test("an amount that buys nothing says so", async () => {
  const budget = await spendBudget(hospital, 50, {}, unwatched);
  expect(budgetHeadline(budget, format)).toBe("$50 buys no set that would prevent a shortage.");
});

test.each([
  [{ owned: null }, "What to buy depends on the sets you own, and no set type is counted yet."],
  [{ owned: 0, price: null }, "The set types that need more sets have no price yet."],
  [{ owned: 90 }, "No set type needs more sets."],
])("with %j everywhere, an empty list gives its true cause", async (change, headline) => {
  const setTypes = hospital.setTypes.map((setType) => ({ ...setType, ...change }));
  expect(budgetHeadline(await spendBudget({ ...hospital, setTypes }, 1e6, {}, unwatched), format)).toBe(headline);
});

test("amounts", () => {
  expect(suggestedAmounts(265_600)).toEqual([27_000, 66_000, 130_000]);
  expect(["50", "all", "lots", undefined].map((param) => startingAmount(param, 900))).toEqual([50, null, 900, 900]);
  expect(["0", "12.5", "", "-1", "lots", "1e99"].map(amountIn)).toEqual([0, 12.5, null, null, null, null]);
});

test("payback", () => {
  const times = [null, 0.01, 0.83, 2.5].map((paybackYears) => paybackTime({ paybackYears }, format));
  expect(times).toEqual(["not within their life", "under a month", "10 months", "2.5 years"]);
});
