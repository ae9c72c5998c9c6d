import { join } from "node:path";
import { expect, test } from "vitest";
import { opened } from "../reports/support.js";
import { hasOutside, outside, root } from "../support/files.js";
import { app, download, eventually, goTo, launchEmpty, page, upload } from "./support.js";

launchEmpty();

async function pick(files) {
  await upload("Import files", files, page.getByRole("navigation"));
  return page.getByRole("dialog");
}

/** The number in the "To own" column of a set type's row. */
async function recommended(name) {
  await page.getByLabel("Search set types").fill(name);
  const headings = await page.getByRole("columnheader").allInnerTexts();
  const row = page.getByRole("row").filter({ has: page.getByRole("link", { name, exact: true }) });
  return Number(
    await row
      .locator("th, td")
      .nth(headings.findIndex((text) => text.includes("To own")))
      .innerText(),
  );
}

test("a workbook goes in, a recommendation comes out, and both are there after a restart", async () => {
  const name = "Major Basic";
  const planned = async () => (await app.call("plan.get")).sets.find((set) => set.name === name).recommended;

  const dialog = await pick(join(root, "assets/sample/synthetic-usage-log.xlsx"));
  await dialog.getByRole("button", { name: "Import", exact: true }).click();
  await dialog.getByText(/Give it the sets you own/).waitFor();
  await dialog.getByRole("link", { name: "See the plan" }).click();
  const at99 = await planned();
  await eventually(() => recommended(name)).toBe(at99);

  await goTo("Settings");
  await page.getByLabel("Service target").fill("90");
  await page.keyboard.press("Enter");
  await page.getByText("about one use in 10 does not").waitFor();
  const at90 = await planned();
  expect(at90).toBeLessThan(at99);
  await goTo("Recommendations");
  await eventually(() => recommended(name)).toBe(at90);

  const book = opened(await download("Export"));
  expect(book.rows("Recommendations").find((row) => row.Set === name)).toMatchObject({
    Recommended: at90,
    Target: 0.9,
  });

  await app.restart();
  await goTo("Recommendations");
  await eventually(() => recommended(name)).toBe(at90);
  await goTo("Data");
  await page.getByRole("cell", { name: "synthetic-usage-log.xlsx", exact: true }).waitFor();
});

const publicLog = ["logs", "sintef-surgery-2006-2008.xls"];

test.skipIf(!hasOutside(...publicLog))("a real hospital's log is imported by choosing its columns", async () => {
  const dialog = await pick(outside(...publicLog));
  await dialog.getByLabel("Date column", { exact: true }).selectOption("Arive at OR");
  await dialog.getByLabel("Set column").selectOption("Surgery Team");
  await dialog.getByRole("button", { name: "Import daily counts only" }).click();
  await dialog.getByText(/Imported 11,390 uses of 6 set types/).waitFor();
  await dialog.getByText(/Give it the sets you own/).waitFor();
  await dialog.getByRole("link", { name: "See the plan" }).click();
  const teams = page.getByRole("table", { name: "Recommendations" }).getByRole("rowheader");
  await eventually(() => teams.count()).toBe(6);
});
