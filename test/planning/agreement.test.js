// Figures that stand side by side must agree, also where set types are linked, unpriced or not counted.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { buyEverything } from "../../src-main/planning/budget/purchases.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareProtocols } from "../../src-main/planning/scenarios/protocols.ts";
import { compareTurnaround } from "../../src-main/planning/scenarios/turnaround.ts";
import { mapPair } from "../../src-main/planning/pairs/map.ts";
import { explainSetType, replaySetType } from "../../src-main/planning/evidence/set-detail.ts";
import { capitalRequest } from "../../src-shared/wording/capital-request.ts";
import { createFormat } from "../../src-shared/format.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { stockRows } from "../../src-shared/stock-rows.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { unwatched } from "../../src-shared/task.ts";
import {
  scenarioConsequences,
  scenarioFigures,
  scenarioMoney,
  scenarioNotes,
} from "../../src-shared/wording/comparison.ts";
import { protocolSentence } from "../../src-shared/wording/protocols.ts";
import { turnaroundDetail, turnaroundNotes } from "../../src-shared/wording/turnaround.ts";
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

test("what is enough to buy beside a substitute's spare sets is enough with no other purchase", async () => {
  const side = fc.record({
    uses: fc.constantFrom(1, 2, 3),
    owned: fc.integer({ min: 1, max: 12 }),
    price: fc.constantFrom(2000, 6000, 12_000),
    target: fc.constantFrom(0.95, 0.99, 0.998),
  });
  let checked = 0;
  const property = fc.asyncProperty(side, side, async (a, b) => {
    const pair = hospitalOf({ A: { ...a, canCover: "B" }, B: { ...b, canCover: "A" } });
    for (const { name, owned, toBuyWithSpares } of (await planHospital(pair, {}, unwatched)).sets) {
      if (toBuyWithSpares === null) continue;
      checked++;
      const { sets } = await planHospital(withSetType(pair, name, { owned: owned + toBuyWithSpares }), {}, unwatched);
      for (const { now, target } of sets) expect(now.fillRate).toBeGreaterThanOrEqual(target);
    }
  });
  await fc.assert(property, { numRuns: 120 });
  expect(checked).toBeGreaterThan(5);
});

test("a protocol says that it changes the goal, and shows the cost that it makes least", async () => {
  const comparison = await compareScenario(hospital, scenario.parse({ name: "Rush", protocol: "rush" }), unwatched);
  const said = scenarioConsequences(comparison, format).join(" ");
  expect(said).toMatch(
    /^That is planned for the lowest total cost, and today's plan for the service target.*still put off/,
  );
  expect(said).not.toContain("The sets you own");
  const { ownershipPerYear, shortageCostPerYear } = comparison.result;
  expect(scenarioFigures(comparison, format).map((figure) => figure.scenario)).toContain(
    format.money(ownershipPerYear + shortageCostPerYear),
  );
});

test("a turnaround says where today stands, whose days stay, and why its total is above its rows", async () => {
  const compare = (data, set) => compareTurnaround(data, { set, daysAway: [0, 1] }, unwatched);
  const slow = withSetType(hospital, "Spare", { daysAway: 3 });
  const { recommended } = named((await planHospital(slow, {}, unwatched)).sets, "Spare");
  expect(turnaroundDetail(await compare(slow, "Spare"), format)).toContain(`you have now, takes ${recommended} sets.`);
  expect(turnaroundDetail(await compare(hospital, "Major"), format)).toContain("Minor, which stays at 1 day");
  const unused = hospitalOf({ Used: { uses: 1 }, Unused: { owned: 3 } });
  expect(turnaroundNotes(await compare(unused, null), format).join(" ")).toContain(
    "is 2 more than the set types add up to",
  );
});

test("a capital request carries the warnings and the own figures of what it asks for", async () => {
  const doubtful = hospitalOf({
    Hip: { uses: 3, owned: 3, price: 100, daysAway: 2, outOfService: 1 },
    // Enough possible use that the plan as a whole is not contradicted.
    Basic: { uses: () => 60, owned: 200 },
  });
  const { warnings, lines } = capitalRequest(
    await buyEverything(doubtful, unwatched),
    await planHospital(doubtful, {}, unwatched),
    format,
  );
  expect(warnings).toEqual(["To check before buying (more use than the stock allows): Hip."]);
  expect(lines[0].reason).toMatch(/Away 2 days\. 1 out of service\.$/);
});
