import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { flashWarning } from "../../src-shared/wording/labels.ts";
import { launchApp, seriousAxeFindings } from "../support/app.js";
import { root } from "../support/files.js";

const format = createFormat({ ...defaultSettings, locale: "en-US" });
let app, page;

const go = (hash) => page.evaluate((to) => void (location.hash = to), hash);
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const see = (text) => page.getByText(text).first().waitFor();
const expectAccessible = async () => expect(await seriousAxeFindings(page)).toEqual([]);

async function cellsOf(table) {
  const rows = page.getByRole("table", { name: table }).locator("tbody tr[data-index]");
  await rows.first().waitFor();
  return rows.evaluateAll((all) => all.map((row) => Array.from(row.children, (cell) => cell.textContent)));
}

async function pick(field, option) {
  await page.getByRole("combobox", { name: field }).fill(option);
  await page.getByRole("option", { name: option, exact: true }).click();
}

async function addChange(name) {
  await press("Add a change");
  await page.getByRole("menuitem", { name }).click();
}

beforeAll(async () => {
  app = await launchApp();
  ({ page } = app);
});
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app?.close());

describe("with little or no data", () => {
  test("each screen says how to begin", async () => {
    await go("#/schedule");
    await see("Nothing is booked yet");
    await expectAccessible();
    for (const screen of ["Budget", "Scenarios"]) {
      await go(`#/${screen.toLowerCase()}`);
      await page.getByRole("heading", { name: screen, exact: true }).waitFor();
      await see("No usage log yet");
    }
  });

  test("a bare log gives turnarounds, and names what the rest need", async () => {
    const rows = [2, 3, 4, 5, 6].map((day) => ({ date: `2026-03-0${day}`, set: "Major", quantity: day }));
    await app.call("use.save", { rows });
    await go("#/budget");
    await page.reload();
    await see("A budget needs owned counts and prices");
    await go("#/scenarios?tab=protocols");
    await see("This comparison needs prices");
    await go("#/scenarios?tab=turnaround");
    const { totals } = await app.call("plan.turnaround");
    expect((await cellsOf("By days away")).map((row) => row.slice(1))).toEqual(totals.map(({ sets }) => [`${sets}`]));
  });

  test("imported bookings with no owned counts get no all-clear", async () => {
    await go("#/schedule");
    const chooser = page.waitForEvent("filechooser");
    await press("Import bookings");
    await (await chooser).setFiles(join(root, "assets/sample/synthetic-bookings.xlsx"));
    await press("Import");
    await press("Done");
    await see(/set types could not be checked/);
    expect((await app.call("app.status")).uses).toBe(20);
  });
});

describe("with the sample hospital", () => {
  beforeAll(async () => {
    await app.call("app.openWorkspace", { workspace: "sample" });
    await page.reload();
  });

  test("a scenario is built, compared, saved, kept and deleted", async () => {
    await go("#/scenarios");
    await see("Saved scenarios");
    await expectAccessible();
    await press("Surgery grows 3% a year for 5 years");
    await pick("For", "Urology");
    await page.getByRole("textbox", { name: "Growth" }).fill("12");
    await page.getByLabel("The growth happens").selectOption("2");
    await addChange("A new weekly block");
    await see("Add the set types that the block uses.");
    await pick("Add a set type to the block", "Hernia");
    await page.getByLabel("Uses of Hernia").fill("6");
    await page.getByLabel("Name", { exact: true }).fill("Stones");
    await press("Save");
    await see('Saved "Stones"');

    const scenario = (await app.call("scenarios.list")).find(({ name }) => name === "Stones");
    expect(scenario).toMatchObject({
      years: 2,
      growth: [{ scope: { kind: "specialty", name: "Urology" }, percent: 12 }],
      blocks: [{ weekday: 0, uses: [{ set: "Hernia", quantity: 6 }] }],
    });
    const { result, years } = await app.call("plan.scenario", { scenario });
    await see(`In 2 years you would need ${result.sets} sets`);
    expect((await cellsOf("What to buy when")).map((row) => Number(row[3]))).toEqual(years.map(({ toBuy }) => toBuy));
    await expectAccessible();

    await page.getByRole("link", { name: "Budget" }).click();
    await page.goBack();
    await press("Delete");
    await press("Delete the scenario");
    await see("Saved scenarios");
    expect((await app.call("scenarios.list")).map(({ name }) => name)).not.toContain("Stones");
  });

  test("a link that would join three set types is refused with the reason", async () => {
    await press("Start from nothing");
    await addChange("One set type covers another");
    await pick("Leftovers of", "Minor Basic");
    await pick("Can stand in for", "Plastic Minor");
    await see("would join three set types");
    await press("All scenarios");
  });

  test("immediate-use sterilization is warned of, and buys nothing", async () => {
    await press("We borrow a set whenever we run short");
    await page.getByLabel("When a set is missing").selectOption("flash");
    await see(/immediate-use cycles a year/);
    await see(flashWarning);
    expect((await cellsOf("Against today")).map(([label]) => label)).not.toContain("Sets to buy");
  });

  test("the protocols stand side by side, for all set types and for one", async () => {
    await page.getByRole("tab", { name: "Handling shortages" }).click();
    for (const { totalPerYear } of (await app.call("plan.protocols")).totals) await see(format.money(totalPerYear));
    await see(flashWarning);
    await pick("Compare for one set type", "Cataract");
    const { totals } = await app.call("plan.protocols", { set: "Cataract" });
    for (const { totalPerYear } of totals) await see(format.money(totalPerYear));
    await expectAccessible();
  });

  test("longer turnarounds come on request", async () => {
    await go("#/scenarios?tab=turnaround&set=Carotid");
    await press("Add 3 to 5 days");
    await see("5 days");
    const { totals } = await app.call("plan.turnaround", { set: "Carotid", daysAway: [0, 1, 2, 3, 4, 5] });
    expect((await cellsOf("By days away")).map((row) => Number(row[1]))).toEqual(totals.map(({ sets }) => sets));
    await expectAccessible();
  });

  test("a typed budget gives its purchases, and leads to the capital request", async () => {
    await go("#/budget");
    await page.getByLabel("Money to spend", { exact: true }).fill("50000");
    const { purchases, spent, unpriced } = await app.call("plan.budget", { amount: 50_000 });
    await see(`set types for ${format.money(spent)}.`);
    expect((await cellsOf("Purchases")).map((row) => [row[0], row[3]])).toEqual(
      purchases.map(({ name, cost }) => [name, format.money(cost)]),
    );
    await see(`with no price: ${unpriced[0].name}`);
    await expectAccessible();

    const button = page.getByRole("button", { name: "Print the capital request" });
    await button.press("Enter");
    await see(`We request ${format.money(spent)}`);
    await expectAccessible();
    await page.keyboard.press("Escape");
    await expect.poll(() => button.evaluate((element) => element === document.activeElement)).toBe(true);
  });

  test("a short day shows its set types and fixes, and bookings can be cleared", async () => {
    // The schedule starts today. With none of these, it has a shortage whatever the date is.
    await app.call("setTypes.save", { changes: [{ name: "Minor Basic", owned: 0 }] });
    await go("#/schedule");
    await page.reload();
    const { shortages } = await app.call("plan.schedule");
    expect(await cellsOf("Coming shortages")).toHaveLength(shortages.length);
    const { date } = shortages.at(-1);
    await page.getByRole("button", { name: format.date(date) }).press("Enter");
    await see(`Short on ${format.dateWithWeekday(date)}`);
    expect((await cellsOf("Coming shortages")).map((row) => [row[0], row[5]])).toEqual(
      shortages
        .filter((one) => one.date === date)
        .map(({ set, short }) => [set, expect.stringContaining(`Borrow ${short}`)]),
    );
    await expectAccessible();

    await press("Clear");
    await press("Clear the bookings");
    await see("Nothing is booked yet");
    expect(await app.call("bookings.list")).toEqual([]);
  });
});
