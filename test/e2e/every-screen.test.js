import { expect, test } from "vitest";
import { links } from "../../src-renderer/app/links.ts";
import { opened } from "../reports/support.js";
import { app, button, download, eventually, go, goTo, launchOnce, page, pageToday, press, sees } from "./support.js";

launchOnce({ viewport: { width: 1024, height: 768 } });

async function openSample(workspace = "sample") {
  await app.call("app.openWorkspace", { workspace, reset: true });
  await go(links.to("overview"));
  await page.reload();
  await sees("Most at risk");
}

/** The screen has its answers, shows no failure, and needs no sideways scrolling. */
async function expectSettled() {
  await eventually(() => page.locator("main [aria-busy=true]").count()).toBe(0);
  expect(await page.locator("main").getByRole("alert").allInnerTexts()).toEqual([]);
  expect(await page.locator("main").evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0);
}

// With no reload between screens, this also catches a fault in leaving one.
test.each(["sample", "on-site-sample"])("in %s, every screen and tab opens with no error", async (workspace) => {
  await openSample(workspace);
  await page.evaluate(() => void (window.neverReloaded = true));
  const screens = await page.getByRole("navigation", { name: "Screens" }).getByRole("link").allInnerTexts();
  const tabs = [];
  for (const screen of screens) {
    await goTo(screen);
    await page.getByRole("heading", { level: 1, name: screen }).waitFor();
    await expectSettled();
    for (const tab of await page.getByRole("tab").allInnerTexts()) {
      await page.getByRole("tab", { name: tab }).click();
      await page.getByRole("tabpanel", { name: tab }).waitFor();
      await expectSettled();
      tabs.push(tab);
    }
  }
  for (const topic of await page.getByRole("navigation", { name: "Help topics" }).getByRole("link").all()) {
    await topic.click();
    await expectSettled();
  }
  await goTo("Overview");
  await page.getByRole("table", { name: "Most at risk" }).getByRole("link").first().click();
  await sees("Replay your history");
  await expectSettled();
  await page.getByRole("link", { name: "Back", exact: true }).click();
  await sees("Most at risk");

  expect(screens).toHaveLength(9);
  expect(tabs.length).toBeGreaterThan(15);
  expect(await page.evaluate(() => window.neverReloaded)).toBe(true);
  expect(await page.locator("nav img").evaluate((icon) => icon.naturalWidth)).toBeGreaterThan(0);
});

test("a link to Settings opens the tab that it speaks of", async () => {
  await openSample();
  await goTo("Scenarios", "Handling shortages");
  await page.getByRole("link", { name: "Change these costs" }).click();
  await page.getByLabel("Cost of a loan").waitFor();
});

test("Print and Save as PDF hand the finished report to the browser, the PDF under its own name", async () => {
  await openSample();
  await page.evaluate(() => {
    window.printed = [];
    window.print = () => window.printed.push([document.title, document.querySelector(".print-desk h1").textContent]);
  });
  await goTo("Budget");
  await press("Print the capital request");
  const preview = page.getByRole("dialog", { name: "Print preview" });
  await press("Print", preview);
  await press("Save as PDF", preview);
  await press("Close the preview");
  expect(await page.evaluate(() => window.printed)).toEqual([
    ["Budget - trayplan", "Capital request"],
    [`capital-request-${pageToday}`, "Capital request"],
  ]);
  expect(await page.title()).toBe("Budget - trayplan");
});

test("an export with ranges has the ranges of the screen", async () => {
  await openSample();
  await goTo("Recommendations");
  const rows = opened(await download("Export with ranges")).rows("Recommendations");
  const [{ low, high }] = await app.call("plan.ranges", { names: ["Cataract"] });
  expect(rows.find((row) => row.Set === "Cataract")).toMatchObject({ "Range from": low, "Range to": high });
});

test("a set type that is often at its limit offers to count hidden demand", async () => {
  await openSample();
  const atLimit = ({ warnings }) => warnings.some(({ kind }) => kind === "at-limit");
  const before = (await app.call("plan.get")).sets.find(atLimit);
  await go(links.setType(before.name));
  await press(/^Count hidden demand/);
  await sees("Hidden demand is counted.");
  expect(await button(/^Count hidden demand/).count()).toBe(0);
  const after = (await app.call("plan.get")).sets.find(({ name }) => name === before.name);
  expect(after.now.shortagesPerYear).toBeGreaterThan(before.now.shortagesPerYear);
});
