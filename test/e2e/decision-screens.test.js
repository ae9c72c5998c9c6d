import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { flashWarning } from "../../src-shared/wording/labels.ts";
import { root } from "../support/files.js";
import {
  app,
  csv,
  eventually,
  expectAccessible,
  go,
  launchOnce,
  page,
  press,
  search,
  sees,
  upload,
} from "./support.js";

const format = createFormat({ ...defaultSettings, locale: "en-US" });

launchOnce();

async function cellsOf(table) {
  const rows = page.getByRole("table", { name: table }).locator("tbody tr[data-index]");
  await rows.first().waitFor();
  return rows.evaluateAll((all) => all.map((row) => Array.from(row.children, (cell) => cell.textContent)));
}

async function addChange(name) {
  await press("Add a change");
  await page.getByRole("menuitem", { name }).click();
}

async function importBookings(file) {
  await upload("Import bookings", file);
  await press("Import");
  await press("Done");
}

async function clearBookings() {
  await press("Clear");
  await press("Clear the bookings");
  await sees("Nothing is booked yet");
}

describe("with little or no data", () => {
  test("each screen says how to begin", async () => {
    await go("#/schedule");
    await sees("Nothing is booked yet");
    await expectAccessible();
    for (const screen of ["Budget", "Scenarios"]) {
      await go(`#/${screen.toLowerCase()}`);
      await page.getByRole("heading", { name: screen, exact: true }).waitFor();
      await sees("No usage log yet");
    }
  });

  test("a bare log gives turnarounds, and names what the rest need", async () => {
    const rows = [2, 3, 4, 5, 6].map((day) => ({ date: `2026-03-0${day}`, set: "Major", quantity: day }));
    await app.call("use.save", { rows });
    await go("#/budget");
    await page.reload();
    await sees("A budget needs owned counts and prices");
    await go("#/scenarios?tab=protocols");
    await sees("This comparison needs prices");
    await go("#/scenarios?tab=turnaround");
    const { totals } = await app.call("plan.turnaround");
    expect((await cellsOf("By days away")).map((row) => row.slice(1))).toEqual(totals.map(({ sets }) => [`${sets}`]));
  });

  test("bookings that have all gone by are not passed off as coming shortages", async () => {
    await app.call("setTypes.save", { changes: [{ name: "Major", owned: 1 }] });
    await go("#/schedule");
    await importBookings(csv("old.csv", "Day,Tray,Count", "2020-03-02,Major,5"));
    await sees("Every booking is in the past");
    await go("#/overview");
    await sees("Import bookings to see them");
    await go("#/schedule");
    await clearBookings();
  });

  test("a likely holiday is closed with one click, and the day after it turns out short", async () => {
    await app.call("setTypes.save", { changes: [{ name: "Major", owned: 20 }] });
    await importBookings(csv("week.csv", "Day,Tray,Count", "2027-01-05,Major,15", "2027-01-07,Major,15"));
    await sees("No booked day will be short.");
    await sees("Nothing is booked on Jan 6, 2027");
    await press("We are closed then");
    await sees("One day will be short: Thu Jan 7, 2027.");
    await app.call("settings.update", { closedDates: [] });
    await clearBookings();
  });

  test("imported bookings with no owned counts get no all-clear", async () => {
    await go("#/schedule");
    await importBookings(join(root, "assets/sample/synthetic-bookings.xlsx"));
    await sees(/set types could not be checked/);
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
    await sees("Saved scenarios");
    await expectAccessible();
    await press("Surgery grows 3% a year for 5 years");
    await search("For", "Urology");
    await page.getByRole("textbox", { name: "Growth" }).fill("12");
    await page.getByLabel("The growth happens").selectOption("2");
    await addChange("A new weekly block");
    await sees("Add the set types that the block uses.");
    await search("Add a set type to the block", "Hernia");
    await page.getByLabel("Uses of Hernia").fill("6");
    await page.getByLabel("Name", { exact: true }).fill("Stones");
    await press("Save");
    await sees('Saved "Stones"');

    const scenario = (await app.call("scenarios.list")).find(({ name }) => name === "Stones");
    expect(scenario).toMatchObject({
      years: 2,
      growth: [{ scope: { kind: "specialty", name: "Urology" }, percent: 12 }],
      blocks: [{ weekday: 0, uses: [{ set: "Hernia", quantity: 6 }] }],
    });
    const { result, years } = await app.call("plan.scenario", { scenario });
    await sees(`In 2 years you would need ${result.sets} sets`);
    expect((await cellsOf("What to buy when")).map((row) => Number(row[3]))).toEqual(years.map(({ toBuy }) => toBuy));
    await expectAccessible();

    await page.getByRole("link", { name: "Budget" }).click();
    await page.goBack();
    await press("Delete");
    await press("Delete the scenario");
    await sees("Saved scenarios");
    expect((await app.call("scenarios.list")).map(({ name }) => name)).not.toContain("Stones");
  });

  test("a link that would join three set types is refused with the reason", async () => {
    await press("Start from nothing");
    await addChange("One set type covers another");
    await search("Leftovers of", "Minor Basic");
    await search("Can stand in for", "Plastic Minor");
    await sees("would join three set types");
    await press("All scenarios");
  });

  test("immediate-use sterilization is warned of, and buys nothing", async () => {
    await press("We borrow a set whenever we run short");
    await page.getByLabel("When a set is missing").selectOption("flash");
    await sees(/immediate-use cycles a year/);
    await sees(flashWarning);
    expect((await cellsOf("Against today")).map(([label]) => label)).not.toContain("Sets to buy");
  });

  test("the protocols stand side by side, for all set types and for one", async () => {
    await page.getByRole("tab", { name: "Handling shortages" }).click();
    for (const { totalPerYear } of (await app.call("plan.protocols")).totals) await sees(format.money(totalPerYear));
    await sees(flashWarning);
    await search("Compare for one set type", "Cataract");
    const { totals } = await app.call("plan.protocols", { set: "Cataract" });
    for (const { totalPerYear } of totals) await sees(format.money(totalPerYear));
    await expectAccessible();
  });

  test("longer turnarounds come on request", async () => {
    await go("#/scenarios?tab=turnaround&set=Carotid");
    await press("Show up to 5 days");
    await sees("5 days");
    const { totals } = await app.call("plan.turnaround", { set: "Carotid", daysAway: [0, 1, 2, 3, 4, 5] });
    expect((await cellsOf("By days away")).map((row) => Number(row[1]))).toEqual(totals.map(({ sets }) => sets));
    await expectAccessible();
  });

  test("a typed budget gives its purchases, and leads to the capital request", async () => {
    await go("#/budget");
    await page.getByLabel("Money to spend", { exact: true }).fill("50000");
    const { purchases, spent, unpriced } = await app.call("plan.budget", { amount: 50_000 });
    await sees(`set types for ${format.money(spent)}.`);
    expect((await cellsOf("Purchases")).map((row) => [row[0], row[3]])).toEqual(
      purchases.map(({ name, cost }) => [name, format.money(cost)]),
    );
    await sees(`with no price: ${unpriced[0].name}`);
    await expectAccessible();

    const button = page.getByRole("button", { name: "Print the capital request" });
    await button.press("Enter");
    await sees(`We request ${format.money(spent)}`);
    await expectAccessible();
    await page.keyboard.press("Escape");
    await eventually(() => button.evaluate((element) => element === document.activeElement)).toBe(true);
  });

  test("a short day shows its set types and fixes, and bookings can be cleared", async () => {
    await go("#/schedule");
    const { shortages } = await app.call("plan.schedule", { from: (await app.call("app.status")).booked.from });
    expect(await cellsOf("Coming shortages")).toHaveLength(shortages.length);
    const { date } = shortages.at(-1);
    await page.getByRole("button", { name: format.date(date) }).press("Enter");
    await sees(`Short on ${format.dateWithWeekday(date)}`);
    expect((await cellsOf("Coming shortages")).map((row) => [row[0], row[5]])).toEqual(
      shortages
        .filter((one) => one.date === date)
        .map(({ set, short }) => [set, expect.stringContaining(`Borrow ${short}`)]),
    );
    await expectAccessible();

    await clearBookings();
    expect(await app.call("bookings.list")).toEqual([]);
  });
});
