import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { opened } from "../reports/support.js";
import { launchApp } from "../support/app.js";
import { hasOutside, outside, root } from "../support/files.js";

async function start() {
  const app = await launchApp();
  onTestFinished(app.close);
  return app;
}

async function pick(page, files) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("navigation").getByRole("button", { name: "Import files" }).click();
  await (await chooser).setFiles(files);
  return page.getByRole("dialog");
}

const goTo = (page, name) => page.getByRole("navigation").getByRole("link", { name, exact: true }).click();

/** The number in the Recommended column of a set type's row. */
async function recommended(page, name) {
  await page.getByLabel("Search set types").fill(name);
  const headings = await page.getByRole("columnheader").allInnerTexts();
  const row = page.getByRole("row").filter({ has: page.getByRole("link", { name, exact: true }) });
  return Number(
    await row
      .locator("th, td")
      .nth(headings.findIndex((text) => text.includes("Recommended")))
      .innerText(),
  );
}

test("a workbook goes in, a recommendation comes out, and both are there after a restart", async () => {
  const app = await start();
  const { page } = app;
  const name = "Major Basic";
  const planned = async () => (await app.call("plan.get")).sets.find((set) => set.name === name).recommended;

  const dialog = await pick(page, join(root, "assets/sample/synthetic-usage-log.xlsx"));
  await dialog.getByRole("button", { name: "Import", exact: true }).click();
  await dialog.getByText(/Give it the sets you own/).waitFor();
  await dialog.getByRole("link", { name: "See the plan" }).click();
  const at99 = await planned();
  await expect.poll(() => recommended(page, name), { timeout: 30_000 }).toBe(at99);

  await goTo(page, "Settings");
  await page.getByLabel("Service target").fill("90");
  await page.keyboard.press("Enter");
  await page.getByText("about one use in 10 does not").waitFor();
  const at90 = await planned();
  expect(at90).toBeLessThan(at99);
  await goTo(page, "Recommendations");
  await expect.poll(() => recommended(page, name), { timeout: 30_000 }).toBe(at90);

  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const book = opened(readFileSync(await (await download).path()));
  expect(book.rows("Recommendations").find((row) => row.Set === name)).toMatchObject({
    Recommended: at90,
    Target: 0.9,
  });

  await app.restart();
  await goTo(page, "Recommendations");
  await expect.poll(() => recommended(page, name), { timeout: 30_000 }).toBe(at90);
  await goTo(page, "Data");
  await page.getByRole("cell", { name: "synthetic-usage-log.xlsx", exact: true }).waitFor();
  expect(app.errors).toEqual([]);
});

const publicLog = ["logs", "sintef-surgery-2006-2008.xls"];

test.skipIf(!hasOutside(...publicLog))("a real hospital's log is imported by choosing its columns", async () => {
  const { page, errors } = await start();
  const dialog = await pick(page, outside(...publicLog));
  await dialog.getByLabel("Date column").selectOption("Arive at OR");
  await dialog.getByLabel("Set column").selectOption("Surgery Team");
  await dialog.getByRole("button", { name: "Import", exact: true }).click();
  await dialog.getByText(/Imported 11,390 uses of 6 set types/).waitFor();
  await dialog.getByText(/Give it the sets you own/).waitFor();
  await dialog.getByRole("link", { name: "See the plan" }).click();
  const teams = page.getByRole("table", { name: "Recommendations" }).getByRole("rowheader");
  await expect.poll(() => teams.count(), { timeout: 30_000 }).toBe(6);
  expect(errors).toEqual([]);
});
