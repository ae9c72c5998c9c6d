import { describe, expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareProtocols } from "../../src-main/planning/scenarios/protocols.ts";
import { compareTurnaround, fasterWorth } from "../../src-main/planning/scenarios/turnaround.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { unwatched } from "../../src-shared/task.ts";
import { onSite } from "../support/on-site.js";
import { hospitalOf, named, withSettings, withSetType } from "./hospitals.js";

const generated = onSite({ rooms: 4, setTypes: 14, weeks: 26, owns: 0.97 });
const hospital = generated.hospital();
const all = { kind: "all" };
const one = "Synthetic set 5";
const hours = (length) => ({ kind: "hours", hours: length });
const runs = { kind: "runs", runs: [{ leaves: 17 * 60, hours: 12 }] };
const dayShift = { opens: 7 * 60, closes: 15 * 60 };

const compare = (changes, base = hospital) => compareScenario(base, scenario.parse(changes), unwatched);
const planOf = (base) => planHospital(base, {}, unwatched);
const turnaroundsOf = (base, request = {}) => compareTurnaround(base, { set: null, ...request }, unwatched);
const stocksOf = (rows, field) => Object.fromEntries(rows.map((row) => [row.name, row[field]]));

describe("a scenario gives the plan that the same settings give", () => {
  test.each([
    [{ turnarounds: [{ scope: all, turnaround: hours(2) }] }, { turnaround: hours(2) }],
    [{ turnarounds: [{ scope: all, turnaround: runs }] }, { turnaround: runs }],
    [{ departmentHours: dayShift }, { departmentHours: dayShift }],
    [{ daysAway: [{ scope: all, days: 0 }] }, { turnaround: null, daysAway: 0 }],
    [{ caseTarget: 0.98 }, { objective: "cases", caseTarget: 0.98 }],
  ])("%j", async (changes, settings) => {
    const [{ rows, result, idle }, plan] = [await compare(changes), await planOf(withSettings(hospital, settings))];
    expect(stocksOf(rows, "scenario")).toEqual(stocksOf(plan.sets, "recommended"));
    expect(result.cases).toEqual({ owned: plan.cases.known.now.complete, planned: plan.cases.after.complete });
    expect(idle).toEqual([]);
  });
});

describe("a scenario by the hour", () => {
  test("leaves a set type its own turnaround, unless it names that set type", async () => {
    const slow = withSetType(hospital, one, { turnaround: hours(30) });
    const row = async (scope) =>
      named((await compare({ turnarounds: [{ scope, turnaround: hours(2) }] }, slow)).rows, one);
    const [kept, changed] = [await row(all), await row({ kind: "set", name: one })];
    expect(kept.scenario).toBe(kept.today);
    expect(changed.scenario).toBeLessThan(changed.today);
  });

  test("is refused for a log with no times, and with two turnarounds for the same set types", async () => {
    const turnarounds = [{ scope: all, turnaround: hours(2) }];
    await expect(compare({ turnarounds }, hospitalOf({ Hip: { uses: 2 } }))).rejects.toThrow(/times/);
    await expect(compare({ turnarounds, daysAway: [{ scope: all, days: 1 }] })).rejects.toThrow(/twice/);
  });

  test("never buys the vendor's sets, in any year", async () => {
    const lent = withSetType(hospital, one, { ownership: "loaner" });
    const { years, rows } = await compare({ growth: [{ scope: all, percent: 40 }], years: 2 }, lent);
    expect(named(rows, one).scenario).toBeGreaterThan(named(rows, one).today);
    expect(named(rows, one).priceChange).toBeNull();
    expect(years.flatMap(({ purchases }) => purchases.map(({ name }) => name))).not.toContain(one);
  });

  test.each([
    [{ growth: [{ scope: all, percent: 0 }] }, "The growth of all set types has no effect: it is 0%."],
    [{ turnarounds: [{ scope: all, turnaround: hours(4) }] }, /turnaround for all set types .* same as today/],
    [{ departmentHours: "always" }, /department's hours .* same as today/],
    [{ departmentHours: dayShift, daysAway: [{ scope: all, days: 0 }] }, /no turnaround is in hours/],
    [{ target: 0.99 }, /service target .* same as today/],
    [{ target: 0.95, objective: "cost" }, /service target .* the goal is the lowest cost/],
    [{ objective: "service" }, /goal .* same as today/],
    [{ links: [{ set: one, canCover: null }] }, /link of Synthetic set 5 .* same as today/],
    [{ blocks: [{ weekday: 1, uses: [{ set: one, quantity: 0 }] }] }, /Tuesday block .* uses no sets/],
  ])("points out a change with no effect: %j", async (changes, sentence) => {
    const { idle } = await compare(changes);
    expect(idle).toHaveLength(1);
    expect(idle[0]).toMatch(sentence);
  });
});

describe("what faster reprocessing is worth", () => {
  test("is shown in steps around today's hours, with more sets at each", async () => {
    const { totals, today, faster } = await turnaroundsOf(hospital);
    expect(totals.map(({ turnaround }) => turnaround.hours)).toEqual([2, 3, 4, 6, 8]);
    expect(totals[2]).toMatchObject({ idea: "today", sets: today.sets, stockPrice: today.stockPrice });
    expect(totals[faster].turnaround.hours).toBe(3);
    for (const field of ["sets", "stockPrice"]) {
      expect(totals.map((result) => result[field])).toEqual(
        totals.map((result) => result[field]).sort((a, b) => a - b),
      );
    }
    expect(totals[0].casesOwned).toBeGreaterThan(totals[2].casesOwned);
  });

  test("names a few set types, which save that much when they alone are quicker", async () => {
    const { first, today } = await turnaroundsOf(hospital);
    const turnarounds = first.map(({ name }) => ({ scope: { kind: "set", name }, turnaround: hours(3) }));
    const { result } = await compare({ turnarounds });
    const total = (field) => first.reduce((sum, set) => sum + set[field], 0);
    expect(first.length).toBeGreaterThan(0);
    expect(total("shareOfUses")).toBeLessThanOrEqual(0.25);
    expect(today.sets - result.sets).toBe(total("setsSaved"));
    expect(today.purchaseCost - result.purchaseCost).toBe(total("purchasesAvoided"));
  });

  test("weighs an evening shift where the department closes, and another run where sets go out", async () => {
    const closing = await turnaroundsOf(withSettings(hospital, { turnaround: hours(8), departmentHours: dayShift }));
    const evening = closing.totals.find(({ idea }) => idea === "longer-day");
    expect(evening.turnaround.department).toEqual({ opens: 7 * 60, closes: 19 * 60 });
    expect(evening.sets).toBeLessThan(closing.today.sets);

    const early = { kind: "runs", runs: [{ leaves: 8 * 60, hours: 6 }] };
    const { totals, faster, today } = await turnaroundsOf(withSettings(hospital, { turnaround: early }));
    expect(totals[faster].turnaround.runs.map(({ leaves }) => leaves / 60)).toEqual([8, 14]);
    expect(totals[faster].sets).toBeLessThan(today.sets);
  });

  test("starts from the median where the turnaround is measured", async () => {
    const cycles = generated.setTypes.map(({ name }) => ({
      name,
      days: new Int32Array(60).fill(generated.uses.day[0]),
      minutes: Int32Array.from({ length: 60 }, (_, cycle) => 330 + cycle),
    }));
    const scanned = {
      ...withSettings(hospital, { turnaround: { kind: "measured" } }),
      detail: { ...hospital.detail, cycles },
    };
    const { totals } = await turnaroundsOf(scanned);
    expect(totals.map(({ turnaround }) => turnaround.hours ?? turnaround.kind)).toEqual([3, 4.5, 6, "measured"]);
  });

  test("for one set type is that set type's own, under the case goal too", async () => {
    const byCases = withSettings(hospital, { objective: "cases" });
    const { rows } = await turnaroundsOf(byCases, { set: one, hours: [4, 20] });
    const today = named((await planOf(byCases)).sets, one).recommended;
    expect(rows).toMatchObject([{ name: one, today }]);
    expect(rows[0].recommended[0]).toBe(today);
    expect(rows[0].recommended[1]).toBeGreaterThan(today);
  });

  test("for the capital request is the fall in purchases, and nothing while the plan is contradicted", async () => {
    const { totals, faster, today } = await turnaroundsOf(hospital);
    expect((await fasterWorth(hospital, unwatched)).purchasesAvoided).toBe(
      today.purchaseCost - totals[faster].purchaseCost,
    );
    expect(await fasterWorth(withSettings(hospital, { turnaround: null, daysAway: 1 }), unwatched)).toBeNull();
  });
});

test("protocols are compared by the hour, without the vendor's sets or one whose price is 0", async () => {
  const mixed = withSetType(withSetType(hospital, one, { price: 0 }), "Synthetic set 6", { ownership: "consigned" });
  const { totals, rows, unpriced, vendors } = await compareProtocols(mixed, null, unwatched);
  expect([unpriced, vendors, rows.length]).toEqual([[one], ["Synthetic set 6"], 12]);
  const [cancel, borrow, rush] = totals;
  expect(borrow.sets).toBeLessThan(cancel.sets);
  expect(rush.shortageCostPerYear).toBeCloseTo(150 * rush.eventsPerYear + 1500 * rush.cancelledPerYear, 4);
  expect(rush.eventsPerYear).toBeGreaterThan(0);
});
