// The rules and sentences behind the decision screens and the reports, held against the sample hospital's real results.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { spendBudget } from "../../src-main/planning/budget.ts";
import { planHospital } from "../../src-main/planning/plan.ts";
import { buyEverything } from "../../src-main/planning/purchases.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareProtocols } from "../../src-main/planning/scenarios/protocols.ts";
import { compareTurnaround } from "../../src-main/planning/scenarios/turnaround.ts";
import { lookAhead } from "../../src-main/planning/schedule/look-ahead.ts";
import { sampleHospital } from "../../src-main/sample/index.ts";
import { capitalRequest } from "../../src-renderer/print/capital-request.ts";
import { cssString } from "../../src-renderer/print/paper/css-string.ts";
import { roundTicks } from "../../src-renderer/print/paper/ticks.ts";
import { pdfName } from "../../src-renderer/print/requests.ts";
import { amountIn, startingAmount, suggestedAmounts } from "../../src-renderer/screens/budget/amounts.ts";
import { newChanges, problemWith, toDraft, toScenario } from "../../src-renderer/screens/scenarios/draft.ts";
import { starters } from "../../src-renderer/screens/scenarios/starters.ts";
import { calendarOf } from "../../src-renderer/screens/schedule/weeks.ts";
import { createFormat } from "../../src-shared/format.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { unwatched } from "../../src-shared/task.ts";
import { budgetHeadline, budgetRemainder, paybackTime, sparesNote } from "../../src-shared/wording/budget.ts";
import { scenarioConsequences, scenarioFigures, scenarioHeadline } from "../../src-shared/wording/comparison.ts";
import { cheapestProtocol } from "../../src-shared/wording/protocols.ts";
import { turnaroundNotes, turnaroundSentence } from "../../src-shared/wording/turnaround.ts";
import { scheduleHeadline } from "../../src-shared/wording/schedule.ts";

const sample = sampleHospital();
const hospital = { ...sample, settings: { ...defaultSettings, ...sample.settings, locale: "en-US" } };
const format = createFormat(hospital.settings);
const plan = await planHospital(hospital, {}, unwatched);
const sum = (items, value) => items.reduce((total, item) => total + value(item), 0);

test("most of the sample's set types are right, some short and some idle", () => {
  const { right, short, spare, review } = plan.totals.byStatus;
  expect(right).toBeGreaterThan(plan.totals.setTypes / 2);
  expect(Math.min(short, spare)).toBeGreaterThan(10);
  expect(review).toBeGreaterThan(0);
});

describe("scenarios", () => {
  test("a saved one comes back from the editor unchanged", () => {
    const everything = scenario.parse({
      ...sample.scenarios[0],
      blocks: sample.scenarios[1].blocks,
      daysAway: [{ scope: { kind: "set", name: "set:Hand" }, days: 2 }],
      links: [
        { set: "Hand", canCover: "Hernia", substitutionCost: 5 },
        { set: "Plastic Major", canCover: null },
      ],
      protocol: "rush",
      objective: "cost",
      target: 0.997,
    });
    for (const saved of [...sample.scenarios, everything]) expect(toScenario(toDraft(saved))).toEqual(saved);
  });

  test.each([
    [[{ ...newChanges.growth, percent: null }], /percentage/],
    [[{ ...newChanges.growth, percent: -100 }], /percentage/],
    [[newChanges.growth, newChanges.growth], /already sets this/],
    [[newChanges.block], /Add the set types/],
    [[{ ...newChanges.link, set: "Hand", canCover: "Hand" }], /different/],
    [[{ ...newChanges.link, set: "Hand", canCover: "Hernia", substitutionCost: -1 }], /cost/],
    [[{ kind: "target", target: 1.01 }], /at most 100%/],
  ])("an unfinished change is named and not planned: %j", (changes, problem) => {
    expect(problemWith(changes, changes.length - 1)).toMatch(problem);
    expect(toScenario({ name: "", years: 0, changes })).toBeNull();
  });

  test("starters differ from today, and need no price that is missing", () => {
    const settings = { ...hospital.settings, daysAway: 0, target: 0.999 };
    const changes = starters(settings, [], format).flatMap(({ draft }) => draft.changes);
    expect(changes.map(({ kind }) => kind)).toEqual(["growth", "growth", "block", "daysAway"]);
    expect(changes.at(-1).days).toBe(1);
  });

  test("the sentence gives the figures, and each row of them adds up", async () => {
    const comparison = await compareScenario(hospital, sample.scenarios[1], unwatched);
    const { today, result } = comparison;
    expect(scenarioHeadline(comparison, format)).toBe(
      `You would need ${result.sets} sets, ${result.sets - today.sets} more than in today's plan.`,
    );
    const number = (text) => Number(text.replace("−", "-").replace(/[^\d.-]/g, ""));
    const figures = scenarioFigures(comparison, format);
    expect(figures).toHaveLength(9);
    for (const row of figures) expect(number(row.today) + number(row.change)).toBeCloseTo(number(row.scenario), 6);
  });

  test("sterilizing on site lowers the stock, as a protocol and as a turnaround", async () => {
    const protocols = await compareProtocols(hospital, null, unwatched);
    const [cancel, , rush, flash] = protocols.totals;
    expect(rush.sets).toBeLessThan(cancel.sets);
    expect(flash.totalPerYear).toBeLessThan(cheapestProtocol(protocols).totalPerYear);

    const turnaround = await compareTurnaround(hospital, { set: null, daysAway: [0, 1] }, unwatched);
    const [onSite, outsourced] = turnaround.totals;
    expect(turnaroundSentence(turnaround, format)).toContain(
      `takes ${onSite.sets} sets, ${outsourced.sets - onSite.sets} fewer`,
    );
  });

  test("the error of a simulation is rounded up", () => {
    expect(simulationNote([null, { error: null }], format)).toEqual([]);
    expect(simulationNote([{ error: 0.0001 }, { error: 0.00031 }], format)[0]).toContain("±0.04%");
  });
});

describe("budgets and capital requests", () => {
  test("the plan's request accounts for every set to buy", async () => {
    const request = capitalRequest(await buyEverything(hospital, unwatched), plan, format);
    expect(request.cost).toBe(plan.totals.purchaseCost);
    expect(sum(request.lines, ({ buy, price }) => buy * price)).toBe(request.cost);
    expect(request.unpriced).not.toEqual([]);
    expect(request.sets + sum(request.unpriced, ({ toBuy }) => toBuy)).toBe(plan.totals.toBuy);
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
    expect([format.money(200.5), written]).toEqual(["$201", expect.stringContaining("$799 left over")]);
  });

  test("a sum that lacks a price says so, in a budget, a scenario and a turnaround", async () => {
    const names = ["Cataract", "Dental Extraction"];
    const among = (items) => items.filter(({ name }) => names.includes(name));
    const two = { ...hospital, setTypes: among(hospital.setTypes), log: among(hospital.log) };
    const cost = format.money(sum(among(plan.sets), (set) => set.purchaseCost ?? 0));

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
    expect([startingAmount(265_600, 23), startingAmount(900.5, 1)]).toEqual([66_000, 901]);
    expect(["0", "12.5", "", "-1", "lots", "1e99"].map(amountIn)).toEqual([0, 12.5, null, null, null, null]);
  });

  test("payback", () => {
    const times = [0, 100_000, 1200, 400].map((saved) => paybackTime(1000, saved, format));
    expect(times).toEqual([null, "under a month", "about 10 months", "about 2.5 years"]);
  });
});

describe("the schedule", async () => {
  const schedule = await lookAhead(hospital, sample.bookings, { from: "2026-12-23", today: "2026-12-21" }, unwatched);

  test("is laid out in weeks, without the empty weekends", () => {
    const { weekdays, weeks } = calendarOf(schedule.days);
    expect(weekdays).toEqual([0, 1, 2, 3, 4]);
    expect(weeks.map((week) => week[0]?.date)).toEqual([undefined, "2026-12-28", "2027-01-04"]);
    const bookedSaturday = { date: "2027-01-09", open: false, booked: 1 };
    expect(calendarOf([...schedule.days, bookedSaturday]).weeks[2][5]).toBe(bookedSaturday);
  });

  test("gives no all-clear while a set type is unchecked", () => {
    const clear = { ...schedule, days: [], shortages: [] };
    expect(scheduleHeadline(clear, format)).toBe("No booked day will be short.");
    expect(scheduleHeadline({ ...clear, uncounted: ["Hand"] }, format)).toContain("1 set type could not be checked");
  });
});

describe("paper", () => {
  test("any text survives as a CSS string, and cannot end it", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), (text) => {
        const [, inner] = /^"((?:[A-Za-z0-9]|\\[0-9a-f]{6} )*)"$/.exec(cssString(text));
        expect(inner.replace(/\\(.{6}) /g, (_, hex) => String.fromCodePoint(parseInt(hex, 16)))).toBe(text);
      }),
    );
  });

  test("axes have round ticks that span the data", () => {
    expect(roundTicks(0, 34, 4)).toEqual([0, 10, 20, 30, 40]);
    expect(roundTicks(0, 0.3, 4, 0.1)).toEqual([0, 0.1, 0.2, 0.3]);
    expect(roundTicks(0, 0, 4, 1)).toEqual([0, 1]);
  });

  test("a PDF's name holds no path", () => {
    const name = pdfName({ kind: "set-type", name: '../Hüfte 3/4" <b>' }, "2026-12-21");
    expect(name).toBe("set-type-sheet-hüfte-3-4-b-2026-12-21.pdf");
  });
});
