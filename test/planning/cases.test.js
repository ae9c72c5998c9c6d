import { describe, expect, test } from "vitest";
import { spendBudget } from "../../src-main/planning/budget/budget.ts";
import { caseBreakdown } from "../../src-main/planning/cases/breakdown.ts";
import { allowedToFail } from "../../src-main/planning/cases/case-target.ts";
import { caseloadOf } from "../../src-main/planning/cases/caseload.ts";
import { drawnCases } from "../../src-main/planning/hours/drawn-cases.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { buyEverything } from "../../src-main/planning/budget/purchases.ts";
import { solveHospital, solveOne } from "../../src-main/planning/stocks/solve.ts";
import { applyCards } from "../../src-shared/cards.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, recordsOf } from "../../src-shared/model/use-records.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { unwatched } from "../../src-shared/task.ts";
import { judgeCaseTarget } from "../bench/cases.js";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";
import { hospitalOf, named, weekdayUse, withSettings, withSetType } from "./hospitals.js";

const planOf = (hospital) => planHospital(hospital, {}, unwatched);
const spend = (hospital, amount) => spendBudget(hospital, amount, {}, unwatched);
const stocksOf = ({ sets }, field = "recommended") => new Map(sets.map((set) => [set.name, set[field]]));
const priceOf = ({ sets }) => sumOf(sets, (set) => set.price * set.recommended);
const forCases = { objective: "cases", caseTarget: 0.99 };

/**
 * From `{ Procedure: { cases, sets, held } }`, where `cases` is as in `weekdayUse`, and `{ Set: fields }`. Every case runs
 * from 08:00 to 10:00 and a set is back the next morning, so a set serves one case a day, by the day or by the hour.
 */
function theatre(procedures, fields = {}, settings = {}) {
  const cards = Object.entries(procedures).flatMap(([procedure, { sets = [], held = [] }]) =>
    [...sets, ...held].map((set) => ({ procedure, set, quantity: 1, hold: held.includes(set) })),
  );
  const rows = Object.entries(procedures).flatMap(([procedure, { cases }]) => {
    const { days, counts } = weekdayUse(procedure, cases);
    return [...days].flatMap((day, place) =>
      Array.from({ length: counts[place] }, () => ({ procedure, start: 1440 * day + 480, end: 1440 * day + 600 })),
    );
  });
  const { uses, withoutCard } = applyCards(recordsOf(rows), cards);
  const names = [...new Set(cards.map(({ set }) => set))];
  return {
    settings: { ...defaultSettings, locale: "en-US", daysAway: 0, ...settings },
    setTypes: names.map((name) => ({ ...blankSetType(name), price: 1000, ...fields[name] })),
    log: dailyCountsOf(uses),
    detail: { uses, withoutCard, cycles: [] },
  };
}

describe("cases complete", () => {
  const generated = onSite({ rooms: 5, setTypes: 24, owns: 0.92 });

  test("agree with a plain replay of later years, today and with the plan", async () => {
    const plan = await planOf(generated.hospital());
    const { uses } = generated.later(4);
    const { now, after } = plan.cases.known;
    expect(now.complete).toBeLessThan(plan.totals.known.now.fillRate - 0.02);
    const [today, planned] = ["owned", "recommended"].map((field) => plainReplay(uses, stocksOf(plan, field), 4));
    // The plan allows for drift that a steady hospital does not have, so it may foresee more lack, and never less.
    expect(today.casesComplete - now.complete).toSatisfy((gap) => gap > -0.005 && gap < 0.015);
    expect(planned.casesComplete - after.complete).toSatisfy((gap) => gap > -0.002 && gap < 0.006);
    const casesPerShortage = (complete, fillRate) => (1 - complete) / (1 - fillRate);
    expect(
      casesPerShortage(now.complete, plan.totals.known.now.fillRate) /
        casesPerShortage(today.casesComplete, today.fillRate),
    ).toSatisfy((ratio) => Math.abs(ratio - 1) < 0.1);
    expect(now.casesPerYear / generated.cases.day.length).toBeCloseTo(1, 1);
  });

  test("every division of the cases adds up to the hospital", async () => {
    const hospital = generated.hospital();
    const { cases } = await planOf(hospital);
    const { block, ...divisions } = await caseBreakdown(hospital, {}, unwatched);
    expect(block).toEqual([]);
    for (const groups of Object.values(divisions)) {
      expect(groups.length).toBeGreaterThan(1);
      expect(sumOf(groups, ({ known }) => known.now.incompletePerYear)).toBeCloseTo(cases.known.now.incompletePerYear);
      expect(sumOf(groups, ({ after }) => after.casesPerYear)).toBeCloseTo(cases.after.casesPerYear);
    }
    const [worst] = divisions.procedure;
    const card = generated.cards.filter(({ procedure }) => procedure === worst.name).map(({ set }) => set);
    expect(card).toEqual(expect.arrayContaining(worst.lacking.map(({ name }) => name)));
  });

  test.each([
    ["day", {}],
    ["hour", { turnaround: { kind: "hours", hours: 4 } }],
  ])("by the %s, a case fails with its scarcest set, and is charged once", async (_, settings) => {
    const fields = { A: { owned: 3 }, B: { owned: 3, shortageCost: 4000 }, C: { owned: 30 } };
    const { cases, sets } = await planOf(theatre({ Hip: { cases: 3, sets: ["A", "B", "C"] } }, fields, settings));
    const { complete, incompletePerYear, lostCostPerYear } = cases.known.now;
    expect(complete).toBeCloseTo(Math.min(...sets.map(({ now }) => now.fillRate)), 4);
    expect(lostCostPerYear / incompletePerYear / 4000).toBeCloseTo(1, 1);
  });

  test("an uncounted set type leaves its cases unknown, and cases with no card are counted apart", async () => {
    const procedures = {
      Hip: { cases: () => 1, sets: ["A", "B"] },
      Knee: { cases: () => 3, sets: ["A"] },
      Rare: { cases: () => 1 },
    };
    const hospital = theatre(procedures, { A: { owned: 9 } });
    const { cases } = await planOf(hospital);
    expect(cases.uncountedShare).toBeCloseTo(0.25, 1);
    expect(cases.unseenShare).toBeCloseTo(0.2);
    expect(named((await caseBreakdown(hospital, {}, unwatched)).procedure, "Hip").known).toBeNull();
    expect((await planOf(withSetType(hospital, "A", { owned: null }))).cases.known).toBeNull();
  });

  test("a set that is only held must be there too", async () => {
    const procedures = { Hip: { cases: () => 6, sets: ["A"] }, Knee: { cases: () => 6, sets: ["B"], held: ["A"] } };
    const settings = { turnaround: { kind: "hours", hours: 4 }, ...forCases };
    const plan = await planOf(theatre(procedures, { A: { owned: 6 }, B: { owned: 20 } }, settings));
    expect(plan.cases.known.now.complete).toBeLessThan(0.55);
    expect(named(plan.sets, "A").recommended).toBeGreaterThanOrEqual(12);
  });
});

describe("a case target", () => {
  test.each([1, 2, 3])("holds in later years, for less than one target for all (hospital %i)", async (seed) => {
    const generated = onSite({ seed, owns: null });
    const { plan, complete, saved } = await judgeCaseTarget(generated, 4);
    expect(plan.cases.after.complete).toBeGreaterThanOrEqual(0.99);
    expect(complete).toSatisfy((share) => share >= 0.989 && share <= 0.995);
    expect(saved).toBeGreaterThanOrEqual(0.03);

    const { oneTarget } = plan.cases;
    const claimed = await planOf(generated.hospital({ target: oneTarget.target }));
    expect(priceOf(claimed)).toBe(oneTarget.price);
    expect(oneTarget.price - priceOf(plan)).toBe(oneTarget.priceSaved);
  });

  test.each([1, 2, 3])("is the cheapest of all stocks, by brute force (hospital %i)", async (seed) => {
    const hospital = onSite({ seed, rooms: 2, setTypes: 4, owns: null }).hospital({ ...forCases, caseFloor: 0.9 });
    const { groups } = await solveHospital(hospital, {}, unwatched);
    const drawn = drawnCases(hospital);
    const allowed = allowedToFail(caseloadOf(hospital, {}, groups), groups, 0.99);
    const options = groups.map(({ sets: [{ name, price }], serviceAt }) => {
      const { case: cases, rank } = drawn.usesOf(name);
      const order = [...rank.keys()].sort((a, b) => rank[b] - rank[a] || a - b);
      return Array.from({ length: 14 }, (_, stock) => ({ stock, ...serviceAt([stock])[0] }))
        .filter(({ fillRate }) => fillRate >= 0.9)
        .slice(0, 5)
        .map(({ stock, fillRate }) => ({
          price: stock * price,
          lost: order.slice(0, Math.round((1 - fillRate) * order.length)).map((use) => cases[use]),
        }));
    });
    const cheapest = ([first, ...rest], lost) =>
      lost.size > allowed
        ? Infinity
        : Math.min(...(first?.map((each) => each.price + cheapest(rest, new Set([...lost, ...each.lost]))) ?? [0]));
    expect(priceOf(await planOf(hospital)) / cheapest(options, new Set())).toBeCloseTo(1, 2);
  });

  const procedures = {
    Hernia: { cases: 12, sets: ["Basic", "Mesh"] },
    Biopsy: { cases: 6, sets: ["Minor"] },
    Robot: { cases: 0.4, sets: ["Arm", "Basic"] },
  };
  const hospital = theatre(procedures, { Arm: { price: 400_000 } }, forCases);

  test("keeps the floor, an own target and a minimum", async () => {
    const arm = async (changed) => named((await planOf(changed)).sets, "Arm");
    expect((await arm(withSettings(hospital, { caseFloor: 0.5 }))).fillRate).toBeLessThan(0.95);
    expect((await arm(hospital)).fillRate).toBeGreaterThanOrEqual(0.95);
    expect((await arm(withSetType(hospital, "Arm", { target: 0.999 }))).fillRate).toBeGreaterThanOrEqual(0.999);
    expect(await arm(withSetType(hospital, "Arm", { minimum: 9 }))).toMatchObject({
      recommended: 9,
      decidedBy: "minimum",
    });
  });

  test("needs less with a substitute, and one set type's own page agrees with the plan", async () => {
    const linked = withSetType(hospital, "Basic", { canCover: "Minor" });
    const [apart, together] = [await planOf(hospital), await planOf(linked)];
    expect(priceOf(together)).toBeLessThan(priceOf(apart));
    expect(together.cases.after.complete).toBeGreaterThanOrEqual(0.99);
    expect(Math.min(...together.sets.map(({ fillRate }) => fillRate))).toBeGreaterThanOrEqual(0.95);
    const { group, side } = await solveOne(linked, "Mesh", unwatched);
    expect(group.sets[side]).toMatchObject({
      recommended: named(together.sets, "Mesh").recommended,
      decidedBy: "cases",
    });
  });

  test("says which prices it had to assume, and claims no saving without any", async () => {
    const { notices } = await planOf(withSetType(hospital, "Mesh", { price: 0 }));
    expect(notices).toContainEqual(expect.stringMatching(/median price was taken for 1 set type with none: "Mesh"/));
    const unpriced = await planOf({
      ...hospital,
      setTypes: hospital.setTypes.map((each) => ({ ...each, price: null })),
    });
    expect(unpriced.cases).toMatchObject({ oneTarget: null, after: { complete: expect.closeTo(0.991, 2) } });
  });

  test("is refused with its cause", async () => {
    await expect(planOf(hospitalOf({ A: { uses: 2 } }, forCases))).rejects.toThrow(
      /A case target needs cases, but the data has only counts of use\. Import a case log/,
    );
    await expect(planOf(withSettings(hospital, { caseTarget: 1 }))).rejects.toThrow("No stocks complete 100% of cases");
    expect((await planOf(hospitalOf({ A: { uses: 2 } }))).cases).toBeNull();
  });
});

describe("the lowest cost", () => {
  const price = { price: 60_000 };
  const stocks = async (sets) => {
    const plan = await planOf(
      theatre({ Hip: { cases: 4, sets } }, { A: price, B: price, C: price }, { objective: "cost" }),
    );
    return plan.sets.map(({ recommended }) => recommended);
  };

  test("stocks three sets that always go together as one set of three times the price", async () => {
    const one = await planOf(
      theatre({ Hip: { cases: 4, sets: ["A"] } }, { A: { price: 180_000 } }, { objective: "cost" }),
    );
    const { recommended } = one.sets[0];
    expect(await stocks(["A", "B", "C"])).toEqual([recommended, recommended, recommended]);
    expect((await stocks(["A"]))[0]).toBeGreaterThan(recommended);
  });

  test("is the same as without cases when no case takes two sets", async () => {
    const procedures = Object.fromEntries([0.3, 2, 5, 9].map((cases) => [`P${cases}`, { cases, sets: [`S${cases}`] }]));
    const hospital = theatre(procedures, {}, { objective: "cost" });
    expect(stocksOf(await planOf(hospital))).toEqual(stocksOf(await planOf({ ...hospital, detail: undefined })));
  });
});

describe("a budget by cases", () => {
  const procedures = {
    Hip: { cases: (day) => (day % 5 === 1 ? 3 : 2), sets: ["Cup", "Stem"] },
    Eye: { cases: (day) => (day % 10 === 3 ? 3 : 2), sets: ["Lens"] },
  };
  const fields = { Cup: { owned: 2 }, Stem: { owned: 2 }, Lens: { owned: 2 } };
  const hospital = theatre(procedures, fields, { estimate: "observed", target: 0.999 });
  const bought = ({ purchases }) => purchases.map(({ name }) => name).sort();

  test("buys two sets that are worth nothing apart only together", async () => {
    expect(bought(await spend(hospital, 1000))).toEqual(["Lens"]);
    const budget = await spend(hospital, 2000);
    expect(bought(budget)).toEqual(["Cup", "Stem"]);
    const { before, after } = budget.cases;
    const completed = before.incompletePerYear - after.incompletePerYear;
    expect(completed / 52).toBeCloseTo(1, 1);
    expect(budget.savedPerYear).toBeCloseTo(1500 * completed);
    expect(sumOf(budget.purchases, ({ rescue }) => rescue.casesPerYear)).toBeCloseTo(completed);
    const { rescue } = named(budget.purchases, "Cup");
    expect(rescue).toMatchObject({ procedures: [{ name: "Hip", share: 1 }], needsAlso: "Stem" });
    expect(rescue.weekdays[0].weekday).toBe(1);
  });

  test("weighs a case by its shortage cost", async () => {
    const budget = await spend(withSetType(hospital, "Lens", { shortageCost: 9000 }), 2000);
    expect(budget.chosenFor).toBe("cost");
    expect(bought(budget)).toContain("Lens");
  });

  test("never buys a loaner, nor a set that only a loaner would make useful", async () => {
    const lent = withSetType(hospital, "Stem", { ownership: "loaner", loanFee: 100 });
    expect(bought(await spend(lent, 1000))).toEqual(["Lens"]);
    const { purchases, vendorSets, cases } = await buyEverything(lent, unwatched);
    expect(bought({ purchases })).toEqual(["Cup", "Lens"]);
    expect(cases.after.incompletePerYear / 52).toBeCloseTo(1, 1);
    const [{ name, feesPerYear, feesAvoidedPerYear, ownershipPerYear }] = vendorSets;
    expect([name, ownershipPerYear]).toEqual(["Stem", 1000 / 7]);
    expect(feesPerYear / (100 * 11 * 52)).toBeCloseTo(1, 1);
    expect(feesAvoidedPerYear / feesPerYear).toBeCloseTo(5 / 11);
  });

  test("does not ask again for what is on order, and buys what completes it", async () => {
    const ordered = { ...hospital, orders: [{ set: "Stem", quantity: 1, expected: null }] };
    expect(bought(await spend(ordered, 1000))).toEqual(["Cup"]);
    expect(await buyEverything(ordered, unwatched)).toMatchObject({ spent: 2000, setsOnOrder: 1 });
  });

  test("says when less would meet a case target, as spare sets are kept", async () => {
    const procedures = { Hip: { cases: 8, sets: ["Spare"] }, Eye: { cases: 8, sets: ["Short"] } };
    const { sets } = await planOf(theatre(procedures, {}, { ...forCases, caseTarget: 0.97, caseFloor: 0.5 }));
    const fields = { Spare: { owned: 40 }, Short: { owned: named(sets, "Short").recommended - 4 } };
    const lopsided = theatre(procedures, fields, { ...forCases, caseTarget: 0.97, caseFloor: 0.5 });
    const { enoughForTarget, fullCost } = await spend(lopsided, undefined);
    expect(enoughForTarget).toSatisfy((enough) => enough > 0 && enough < fullCost);
    expect((await spend(lopsided, enoughForTarget)).cases.after.complete).toBeGreaterThanOrEqual(0.97);
  });

  test("has a curve that never falls, and ends at buying everything", async () => {
    const generated = onSite({ rooms: 5, setTypes: 24, owns: 0.92 }).hospital(forCases);
    const { curve, avoidedPerYear } = await spend(generated, undefined);
    expect(curve.at(-1).avoidedPerYear).toBeCloseTo(avoidedPerYear);
    const gains = curve.map((point) => point.avoidedPerYear);
    expect(gains).toEqual(gains.toSorted((a, b) => a - b));
    for (const point of [curve[3], curve[6], curve[12]]) {
      expect((await spend(generated, point.spent)).avoidedPerYear).toBeGreaterThanOrEqual(point.avoidedPerYear - 1e-9);
    }
  });
});
