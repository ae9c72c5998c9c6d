import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toDay } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { fileKind } from "../../src-shared/model/reading.ts";
import { flashWarning, syntheticLabel } from "../../src-shared/wording/labels.ts";
import { advice } from "../../src-shared/wording/set-type.ts";
import { log, openApp } from "../service/support.js";
import { opened } from "./support.js";

const MONDAY = 20458;
const weekdays = Array.from({ length: 7 * 20 }, (_, day) => day).filter((day) => day % 7 < 5);

/** Twenty weeks of three set types: one short, its substitute, and one of which nothing more is known. */
async function smallHospital() {
  const app = openApp();
  const rows = weekdays.flatMap((day) =>
    ["=Major", "Minor", "Eye"].map((set, k) => `${toDay(MONDAY + day)},${set},${(day * (k + 3)) % 4}`),
  );
  await app.store({
    "log.csv": log(...rows),
    "booked.csv": [log("2026-06-01,Eye,9", "2026-06-01,Minor,30"), { kind: "bookings" }],
  });
  await app.save({ name: "=Major", owned: 2, price: 4200, lifeYears: 3 }, { name: "Minor", owned: 9, price: 900 });
  return { ...app, book: async (request) => opened((await app.call("export.workbook", request)).bytes) };
}

describe("results", () => {
  test("the plan's workbook has the plan's numbers, sentences and assumptions", async () => {
    const app = await smallHospital();
    await app.call("settings.update", { target: 0.975 });
    const plan = await app.call("plan.get");
    const ranges = await app.call("plan.ranges");
    const book = await app.book({ kind: "plan", ranges: true });
    expect(book.names).toEqual(["Recommendations", "Summary", "Implied costs", "Assumptions"]);
    expect(book.rows("Recommendations", "Set")).toMatchObject(
      plan.sets.map((set) => ({
        Set: set.name,
        Owned: set.owned,
        Recommended: set.recommended,
        "To buy": set.owned === null ? null : set.toBuy,
        "Purchase cost": set.purchaseCost,
        "Uses served after": set.fillRate,
        "Range to": ranges.find(({ name }) => name === set.name).high,
        Advice: advice(set, createFormat(plan.settings)),
      })),
    );
    expect(book.text("Assumptions")).toContain("97.5% of uses served");
    expect(book.text("Assumptions")).not.toContain(syntheticLabel);
  });

  test("a link adds the substitutes, and a set type's workbook gives its own assumptions", async () => {
    const app = await smallHospital();
    await app.save({ name: "Minor", canCover: "=Major" });
    const [pair] = (await app.call("plan.get")).pairs;
    expect((await app.book({ kind: "plan" })).rows("Substitutes")).toMatchObject([
      { "First set": pair.names[0], "Second: recommended": pair.recommended[1], "Sets saved": pair.setsSaved },
    ]);
    const book = await app.book({ kind: "set-type", name: "=Major" });
    const { plan, curve } = await app.call("plan.setType", { name: "=Major" });
    expect(book.rows("By stock", "Sets")).toMatchObject(
      [plan.now, ...curve].map(({ sets, fillRate }) => ({ Sets: sets, "Uses served": fillRate })),
    );
    expect(book.rows("Assumptions")).toContainEqual({ Assumption: "Life of a set", Value: "3 years" });
  });

  test("budget, schedule, turnaround, growth and backtest match their screens", async () => {
    const app = await smallHospital();
    const budget = await app.book({ kind: "budget", amount: 5000 });
    expect(budget.rows("Budget", "Set")).toMatchObject(["=Major", "Total"].map((Set) => ({ Set, Buy: 1, Cost: 4200 })));
    expect(budget.rows("Not in the budget")).toMatchObject([{ Set: "Eye" }]);
    expect(budget.text("Budget")).toMatch(/^Your log contradicts this plan/);
    expect(budget.text("Budget summary")).toContain("No avoided cost or payback is claimed");

    const schedule = await app.book({ kind: "schedule", from: "2026-06-01" });
    expect(schedule.rows("Coming shortages", "Date")).toMatchObject([
      { Weekday: "Monday", Set: "Minor", Booked: 30, Short: 21 },
    ]);

    const { totals } = await app.call("plan.turnaround", { daysAway: [0, 1] });
    const turnaround = await app.book({ kind: "turnaround", daysAway: [0, 1] });
    expect(turnaround.rows("Turnaround", "Days away").map((row) => row.Sets)).toEqual(totals.map(({ sets }) => sets));

    const scenario = { name: "More/less?", growth: [{ scope: { kind: "all" }, percent: 20 }], years: 2 };
    const { years } = await app.call("plan.scenario", { scenario });
    const file = await app.call("export.workbook", { kind: "scenario", scenario });
    expect(file.name).toMatch(/^trayplan More less \d{4}-\d\d-\d\d\.xlsx$/);
    expect(
      opened(file.bytes)
        .rows("Years")
        .map((row) => row["To buy"]),
    ).toEqual(years.map(({ toBuy }) => toBuy));

    const weeks = { historyWeeks: 8, testWeeks: 4 };
    const { methods } = await app.call("plan.backtest", weeks);
    const backtest = await app.book({ kind: "backtest", ...weeks });
    expect(backtest.rows("Backtest", "Way of choosing").map((row) => row["Uses served, achieved"])).toEqual(
      methods.map(({ fillRate }) => fillRate),
    );
  });

  test("every sheet about immediate-use sterilization carries its warning, and none prices a purchase", async () => {
    const app = await smallHospital();
    const protocols = await app.book({ kind: "protocols" });
    for (const sheet of ["Protocols", "Set types", "Assumptions"])
      expect(protocols.text(sheet)).toContain(flashWarning);
    const flash = await app.book({ kind: "scenario", scenario: { protocol: "flash" } });
    for (const sheet of flash.names) expect(flash.text(sheet)).toContain(flashWarning);
    expect(flash.rows("Comparison", "Figure").find((row) => row.Figure === "Sets to buy").Scenario).toBeNull();
    expect(flash.text("Set types")).not.toContain("Price");
  });

  test("simulated figures are labelled, with their error", async () => {
    const app = openApp();
    await app.store({ "log.csv": log(...weekdays.map((day) => `${toDay(MONDAY + day)},Busy,${20 + (day % 9)}`)) });
    await app.call("settings.update", { daysAway: 5 });
    const [{ after }] = (await app.call("plan.get")).sets;
    const book = opened((await app.call("export.workbook", { kind: "plan" })).bytes);
    expect(after.error).toBeGreaterThan(0);
    expect(book.rows("Recommendations")[0]["Simulated: uses served right to within"]).toBe(after.error);
    await app.call("setTypes.save", { changes: [{ name: "Busy", price: 5000 }] });
    for (const request of [{ kind: "plan" }, { kind: "scenario", scenario: {} }, { kind: "protocols" }]) {
      const { bytes } = await app.call("export.workbook", request);
      expect(opened(bytes).text("Assumptions")).toMatch(/simulated, not exact.* within ±[\d.]+%/);
    }
  });

  test("the sample's workbooks say that they are synthetic", async () => {
    const app = openApp();
    await app.call("app.openWorkspace", { workspace: "sample" });
    for (const kind of ["schedule", "set-types", "cards", "bookings", "imports", "history"]) {
      const { name, bytes } = await app.call("export.workbook", { kind });
      const book = opened(bytes);
      expect(name).toContain("sample");
      expect(book.text(book.names.at(-1))).toContain(syntheticLabel);
    }
  });
});

describe("stored data", () => {
  const awkward = [
    "=A1",
    "007",
    "12",
    "_x0041_",
    'Clamp 5"',
    "Césarienne",
    "1/2",
    "Total Knee",
    "-20 Scope",
    "Tray #2",
  ];
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: null });
  const money = maybe(fc.integer({ min: 0, max: 5e6 }).map((cents) => cents / 100));
  const fields = fc.record({
    specialty: maybe(fc.constantFrom("Eyes", "=Ears", "10")),
    owned: maybe(fc.integer({ min: 3, max: 1200 })),
    outOfService: maybe(fc.nat(3)),
    minimum: maybe(fc.nat(5)),
    price: money,
    shortageCost: money,
    upkeepPerYear: money,
    substitutionCost: money,
    lifeYears: maybe(fc.constantFrom(0.5, 7, 12.25)),
    target: maybe(fc.constantFrom(0.5, 0.99, 0.9995, 1)),
    daysAway: maybe(fc.nat(5)),
    openDays: maybe(fc.uniqueArray(fc.nat(6), { minLength: 1 })),
  });
  const set = fc.constantFrom(...awkward);
  const hospitals = fc.record({
    setTypes: fc.array(fields, { minLength: awkward.length, maxLength: awkward.length }),
    rows: fc.uniqueArray(
      fc.record({ date: fc.nat(400).map((day) => toDay(MONDAY + day)), set, quantity: fc.nat(12) }),
      {
        minLength: 4,
        selector: (row) => row.date + row.set,
      },
    ),
    lines: fc.uniqueArray(fc.record({ set, quantity: fc.integer({ min: 1, max: 4 }) }), {
      minLength: 1,
      selector: (line) => line.set,
    }),
    settings: fc.record({
      locale: fc.constantFrom("en-US", "de-DE", "fr-CH"),
      currency: fc.constantFrom("USD", "EUR", "CHF", "DKK", "SEK"),
      dateStyle: fc.constantFrom("words", "digits", "iso"),
    }),
  });

  test("set types, daily use and cards import again unchanged", async () => {
    const contents = async (app) => [await app.call("setTypes.list"), await app.use(), await app.call("cards.list")];
    const roundTrip = async ({ setTypes, rows, lines, settings }) => {
      const [from, to] = [openApp(), openApp()];
      await from.call("settings.update", settings);
      await from.save(...setTypes.map((each, index) => ({ ...each, name: awkward[index] })));
      await from.save({ name: "007", canCover: "=A1", openDays: null }, { name: "=A1", openDays: null });
      await from.call("use.save", { rows });
      await from.call("cards.save", { procedure: "00123", lines });
      const files = {};
      for (const kind of ["set-types", "daily-use", "cards"])
        files[`${kind}.xlsx`] = (await from.call("export.workbook", { kind })).bytes;
      await to.store(files);
      expect(await contents(to)).toEqual(await contents(from));
    };
    await fc.assert(fc.asyncProperty(hospitals, roundTrip), { numRuns: 8, endOnFailure: true });
  });

  test.each(fileKind.options)("the %s template is blank, with instructions", async (kind) => {
    const book = opened((await openApp().call("export.workbook", { kind: "template", of: kind })).bytes);
    expect(book.rows(book.names[0])).toEqual([]);
    for (const heading of book.text(book.names[0]).split("\n")) expect(book.text("About")).toContain(`${heading}:`);
  });
});
