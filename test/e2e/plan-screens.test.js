import { beforeEach, describe, expect, test } from "vitest";
import { links } from "../../src-renderer/app/links.ts";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { planConsequence } from "../../src-shared/wording/overview.ts";
import { headline, rangeText } from "../../src-shared/wording/set-type.ts";
import { app, button, eventually, expectAccessible, go, launchEmpty, page, sees } from "./support.js";

const format = createFormat({ locale: "en-US", currency: "USD", dateStyle: "words" });
const markup = `<img src=x onerror="document.title='ran'"> <b>50%</b>/#?`;

launchEmpty();

const table = (name) => page.getByRole("table", { name, exact: true });
const rowCount = async (name) => Number(await table(name).getAttribute("aria-rowcount")) - 1;
const firstRow = (name) => table(name).locator("tbody tr[data-index]").first().locator("th, td").allInnerTexts();

async function choose(field, option) {
  await page.getByRole("combobox", { name: field }).click();
  await page.getByRole("option", { name: option }).click();
}

/** The screen as it stands is accessible in light and in dark, and needs no sideways scrolling. */
async function expectLooksRight() {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-mantine-color-scheme=${colorScheme}]`).waitFor();
    await expectAccessible();
  }
  const tooWide = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  expect(await page.locator("main, main [role=group]").evaluateAll(tooWide)).toBe(0);
}

test("Welcome gives a template and opens the sample, and the way back leads to the user's own data", async () => {
  await sees("Drop your usage log here");
  await expectLooksRight();
  const [download] = await Promise.all([page.waitForEvent("download"), button("Usage log template").click()]);
  expect(download.suggestedFilename()).toMatch(/\.xlsx$/);

  await button(/Sample that sends sets out/).click();
  await sees("Synthetic sample data");
  const plan = await app.call("plan.get");
  await sees(planConsequence(plan, format));
  expect(await page.getByRole("link", { name: /Money idle/ }).innerText()).toContain(
    format.money(plan.totals.idleValue),
  );
  await expectLooksRight();

  await button("Back to my data").click();
  await sees("Drop your usage log here");
  await page.getByRole("link", { name: "Recommendations" }).click();
  await sees("No usage log yet");
});

describe("the sample hospital", () => {
  let plan;

  beforeEach(async () => {
    await app.call("app.openWorkspace", { workspace: "sample" });
    plan = await app.call("plan.get");
    await page.reload();
  });

  test("a figure leads to its rows, which filter, sort and open from the keyboard", async () => {
    await page.getByRole("link", { name: /Money to spend/ }).click();
    await eventually(() => rowCount("Recommendations")).toBe(plan.totals.byStatus.short);
    const dearest = plan.sets.reduce((most, set) => (set.purchaseCost > most.purchaseCost ? set : most));
    const [range] = await app.call("plan.ranges", { names: [dearest.name] });
    const { toBuy, owned, recommended, now, fillRate, purchaseCost } = dearest;
    await eventually(async () => (await firstRow("Recommendations")).slice(1)).toEqual([
      ...[String(toBuy), format.money(purchaseCost), String(owned), String(recommended)],
      ...[rangeText(range, format), format.service(now.fillRate), format.service(fillRate)],
    ]);

    await button("Clear filters").click();
    await eventually(() => rowCount("Recommendations")).toBe(plan.sets.length);
    expect(await table("Recommendations").locator("tbody tr").count()).toBeLessThan(plan.sets.length / 2);
    await expectLooksRight();
    await page.getByRole("searchbox").fill("no such thing");
    await button("Show them all").click();

    await button("Set type").press("Enter");
    await table("Recommendations").getByRole("link").first().focus();
    for (let row = 1; row <= 40; row++) {
      await table("Recommendations").locator(`tr[data-index="${row}"]`).waitFor({ state: "attached" });
      await page.keyboard.press("ArrowDown");
    }
    await page.keyboard.press("Enter");
    await page.getByRole("heading", { level: 1, name: plan.sets[40].name }).waitFor();
    await page.getByRole("link", { name: "Back", exact: true }).click();
    await table("Recommendations").getByRole("link", { name: plan.sets[40].name }).waitFor();
  });
});

describe("a bare log", () => {
  const planned = async (name) => (await app.call("plan.get")).sets.find((set) => set.name === name);

  beforeEach(async () => {
    const days = Array.from({ length: 140 }, (_, day) => day).filter((day) => day % 7 < 5);
    const rows = [markup, "Minor", "Major"].flatMap((set, at) =>
      days.map((day) => ({ date: toDay(toDayNumber("2026-01-05") + day), set, quantity: (day * day + at) % 6 })),
    );
    await app.call("use.save", { rows });
    await go(links.to("overview"));
    await page.reload();
  });

  test("gives a plan, says what to add, and keeps a name made of markup as text", async () => {
    await sees(`Own ${(await app.call("plan.get")).totals.after.sets} sets across 3 set types.`);
    await sees("How many you own");
    await table("Busiest set types").getByRole("link", { name: markup }).click();
    await sees(headline(await planned(markup), format));
    expect(await page.getByRole("heading", { level: 1 }).innerText()).toBe(markup);
    expect(await page.locator("main img").count()).toBe(0);
    expect(await page.title()).toBe(`${markup} - trayplan`);
  });

  test("the target and the objective change in place, and an impossible target is refused", async () => {
    const before = await planned(markup);
    await go(links.to("recommendations", { q: "img" }));
    const target = page.getByLabel("Service target", { exact: true });
    await target.fill("99.95");
    await target.press("Enter");
    await eventually(async () => (await app.call("settings.get")).target).toBe(0.9995);
    const after = await planned(markup);
    expect(after.recommended).toBeGreaterThan(before.recommended);
    await eventually(async () => (await firstRow("Recommendations"))[1]).toBe(String(after.recommended));

    await target.fill("150");
    await target.press("Enter");
    await sees(/above 0% and at most 100%/);
    expect((await app.call("settings.get")).target).toBe(0.9995);
    await target.fill("99");
    await page.getByText("Lowest total cost").click();
    await sees("The service target still decides for 3 set types.");
  });

  test("the form reads the locale's numbers, shows a refusal in place, links and renames", async () => {
    await app.call("settings.update", { locale: "de-DE", currency: "EUR", objective: "service", target: 0.99 });
    await go(links.setType("Minor"));
    await page.reload();
    await button("Edit").click();
    const form = page.getByRole("dialog");
    await form.getByLabel("Owned").pressSequentially("2,5");
    await form.getByLabel("Price").pressSequentially("1.200,05");
    await form.getByLabel("Target").pressSequentially("99,5");
    await button("Save").click();
    expect(await form.getByRole("alert").innerText()).toMatch(/Must be a whole number/);
    await expectLooksRight();

    await form.getByLabel("Owned").fill("2");
    await form.getByLabel("Name").fill("Minor Basic");
    await choose("Substitute", "Major");
    await choose("Which covers which", "Major can cover Minor Basic");
    await button("Save").click();
    await page.getByRole("heading", { level: 1, name: "Minor Basic" }).waitFor();
    await sees(/Major covers Minor Basic/);
    expect((await app.call("setTypes.list")).filter(({ name }) => name !== markup)).toMatchObject([
      { name: "Major", canCover: "Minor Basic" },
      { name: "Minor Basic", owned: 2, price: 1200.05, target: 0.995, canCover: null },
    ]);
  });

  test("a file dropped anywhere on the window is taken for import", async () => {
    const dataTransfer = await page.evaluateHandle(() => {
      const dragged = new DataTransfer();
      dragged.items.add(new File(["Date,Set\n2026-06-01,Major\n"], "june.csv"));
      return dragged;
    });
    await page.dispatchEvent("nav", "dragenter", { dataTransfer });
    await sees("Drop to import");
    await page.dispatchEvent("nav", "drop", { dataTransfer });
    await page.getByRole("dialog").getByText("june.csv").first().waitFor();
    expect(await page.getByText("Drop to import").count()).toBe(0);
  });
});
