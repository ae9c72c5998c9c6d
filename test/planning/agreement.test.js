// Figures that stand side by side must agree, also where set types are linked, unpriced or not counted.
import { describe, expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { buyEverything } from "../../src-main/planning/purchases.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareProtocols } from "../../src-main/planning/scenarios/protocols.ts";
import { explainSetType, mapPair, replaySetType } from "../../src-main/planning/set-detail.ts";
import { createFormat } from "../../src-shared/format.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { stockRows } from "../../src-shared/stock-rows.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { unwatched } from "../../src-shared/task.ts";
import { protocolSentence, scenarioMoney, scenarioNotes } from "../../src-shared/wording/comparison.ts";
import { pairSentence, partnerHeldNote } from "../../src-shared/wording/set-type.ts";
import { hospitalOf, named, withSetType } from "./hospitals.js";

const hospital = hospitalOf({
  Major: { uses: 5, owned: 9, price: 9000, canCover: "Minor" },
  Minor: { uses: 4, owned: 30, price: 4500 },
  Spare: { uses: 2, owned: 20, price: 1000 },
  Uncounted: { uses: 3, price: 2000 },
  Unpriced: { uses: 2, owned: 2 },
});
const format = createFormat(hospital.settings);
const plan = await planHospital(hospital, {}, unwatched);
const [major, minor] = ["Major", "Minor"].map((name) => named(plan.sets, name));

describe("today, for a linked set type, is with the substitutes that are owned", () => {
  test("in its table of stocks", async () => {
    const detail = await explainSetType(hospital, "Major", unwatched);
    expect(stockRows(detail).filter(({ today }) => today)).toMatchObject([major.now]);
    expect(stockRows(detail).filter(({ recommended }) => recommended)).toMatchObject([major.after]);
    expect(partnerHeldNote(detail, format)).toContain("the 30 of Minor that you own");

    const settled = await explainSetType(
      withSetType(hospital, "Minor", { owned: minor.recommended }),
      "Major",
      unwatched,
    );
    expect(stockRows(settled)).toHaveLength(settled.curve.length);
    expect(stockRows(settled).filter(({ today }) => today)).toMatchObject([settled.plan.now]);
  });

  test("on the map", async () => {
    const { sets, cells } = await mapPair(hospital, "Major", unwatched);
    expect(cells[sets[0].indexOf(9)][sets[1].indexOf(30)].fillRate).toEqual([major.now.fillRate, minor.now.fillRate]);
  });

  test("in the replay", async () => {
    const replay = (data, partnerAsOwned) => replaySetType(data, { name: "Major", sets: 9, partnerAsOwned }, unwatched);
    // Thirty of Minor never need a loan.
    const alone = await replay(withSetType(hospital, "Major", { canCover: null }), false);
    expect(await replay(hospital, true)).toEqual(alone);
    expect((await replay(hospital, false)).shortages).toBeGreaterThan(alone.shortages);
  });
});

test("buying everything retires nothing, and leaves what has no price as it is", async () => {
  const { purchases, service, spent } = await buyEverything(hospital, unwatched);
  const bought = await planHospital(withSetType(hospital, "Major", { owned: major.recommended }), {}, unwatched);
  expect(purchases).toMatchObject([{ name: "Major", buy: major.toBuy, after: named(bought.sets, "Major").now }]);
  expect(service.after.shortagesPerYear).toBeCloseTo(bought.totals.known.now.shortagesPerYear, 9);
  expect(spent).toBe(plan.totals.purchaseCost);
});

test("a link that saves sets but not money says both", () => {
  const pair = { ...plan.pairs[0], setsSaved: 2, priceSaved: 9000 };
  expect(pairSentence({ ...pair, savedPerYear: -602 }, format)).toMatch(
    /worth \$9,000, but .* costs \$602 a year more/,
  );
  expect(pairSentence({ ...pair, savedPerYear: 602 }, format)).toMatch(/worth \$9,000\.$/);
});

test("a scenario's rows add up to its totals, and its years say what they add", async () => {
  const growth = scenario.parse({ name: "Growth", growth: [{ scope: { kind: "all" }, percent: 15 }], years: 3 });
  const comparison = await compareScenario(withSetType(hospital, "Major", { canCover: null }), growth, unwatched);
  const { rows, years, today, result } = comparison;
  const money = scenarioMoney(comparison);
  expect(sumOf(rows, money.of)).toBe(result.purchaseCost - today.purchaseCost);
  expect([named(rows, "Spare").priceChange > 0, money.of(named(rows, "Spare"))]).toEqual([true, 0]);

  const more = sumOf(years, ({ toBuy }) => toBuy) - result.toBuy;
  expect(scenarioNotes(comparison, format).join(" ")).toContain(`adds ${format.count(more, "set")} for them`);
});

test("the cheapest way of handling shortages names the set types that it covers", async () => {
  expect(protocolSentence(await compareProtocols(hospital, null, unwatched), format)).toMatch(
    /sets of 4 priced set types\.$/,
  );
});
