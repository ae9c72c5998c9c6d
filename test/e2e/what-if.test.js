import { beforeEach, describe, expect, test } from "vitest";
import { flashWarning } from "../../src-shared/wording/labels.ts";
import { app, expectAccessible, go, launchEmpty, page, press, search, sees } from "./support.js";

launchEmpty();

async function cellsOf(table) {
  const rows = page.getByRole("table", { name: table }).locator("tbody tr[data-index]");
  await rows.first().waitFor();
  return rows.evaluateAll((all) => all.map((row) => Array.from(row.children, (cell) => cell.textContent)));
}

async function addChange(name) {
  await press("Add a change");
  await page.getByRole("menuitem", { name }).click();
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
});

describe("with the sample hospital", () => {
  beforeEach(async () => {
    await app.call("app.openWorkspace", { workspace: "sample" });
    await go("#/scenarios");
    await page.reload();
  });

  test("a scenario is built, compared, saved, kept and deleted", async () => {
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
  });

  test("immediate-use sterilization is warned of, and buys nothing", async () => {
    await press("We borrow a set whenever we run short");
    await page.getByLabel("When a set is missing").selectOption("flash");
    await sees(/immediate-use cycles a year/);
    await sees(flashWarning);
    expect((await cellsOf("Against today")).map(([label]) => label)).not.toContain("Sets to buy");
  });

  test("longer turnarounds come on request", async () => {
    await go("#/scenarios?tab=turnaround&set=Carotid");
    await press("Show up to 5 days");
    await sees("5 days");
    const { totals } = await app.call("plan.turnaround", { set: "Carotid", daysAway: [0, 1, 2, 3, 4, 5] });
    expect((await cellsOf("By days away")).map((row) => Number(row[1]))).toEqual(totals.map(({ sets }) => sets));
    await expectAccessible();
  });
});
