import { extractText, getDocumentProxy } from "unpdf";
import { describe, expect, test } from "vitest";
import { toDay } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { buyingOf, costNow } from "../../src-shared/to-buy.ts";
import { contradictionTitle } from "../../src-shared/wording/contradiction.ts";
import { buyHeadline, planConsequence, planService } from "../../src-shared/wording/overview.ts";
import { pairSentence } from "../../src-shared/wording/set-type.ts";
import { named, weekdayUse } from "../planning/hospitals.js";
import {
  app,
  csv,
  dialog,
  eventually,
  expectAccessible,
  go,
  goTo,
  launchEmpty,
  page,
  press,
  sees,
  stored,
  submit,
} from "./support.js";

const format = createFormat({ locale: "en-US", currency: "USD", dateStyle: "words" });

launchEmpty({ viewport: { width: 1024, height: 768 } });

const table = (name) => page.getByRole("table", { name, exact: true });
const rowCount = async (name) => Number(await table(name).getAttribute("aria-rowcount")) - 1;
const firstRow = (name) => table(name).locator("tbody tr[data-index]").first().locator("th, td").allInnerTexts();
const tab = (name) => page.getByRole("tab", { name }).click();
const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");

/** The pages of the report that a button opens. */
async function printed(opener, paper = "Letter") {
  await press(opener);
  await page.getByRole("dialog").getByText(paper, { exact: true }).click();
  await page.locator(".paper").waitFor();
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  await page.keyboard.press("Escape");
  return (await extractText(pdf)).text.map(squeezed);
}

async function expectFits() {
  await expectAccessible();
  const tooWide = (parts) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  expect(await page.locator("main, main [role=group], main th").evaluateAll(tooWide)).toBe(0);
}

/** Half a year of use at so many a day, the first or the second half of 2024. */
const halfYear = (half, means) =>
  csv(
    `half ${half}.csv`,
    "Date,Set,Quantity",
    ...Object.entries(means).flatMap(([name, mean]) => {
      const { days, counts } = weekdayUse(name, mean, 52);
      const rows = Array.from(days, (day, at) => `${toDay(day - 7 * 105)},${name},${counts[at]}`);
      return half === 1 ? rows.slice(0, 130) : rows.slice(130);
    }),
  );

test("from approval through order, receipt and a new import to the review, across restarts", async () => {
  await stored(csv("sets.csv", "Set,Owned,Price", "Basic,17,1000", "Eye,10,500", "Knee,14,9000"));
  await stored(halfYear(1, { Basic: 6, Eye: 2, Knee: 3 }));
  const basic = named((await app.call("plan.get")).sets, "Basic");
  expect(basic.toBuy).toBeGreaterThan(0);
  await app.restart();
  await sees("The log ends on Jun 28, 2024");

  await goTo("Recommendations");
  await press("Approve");
  await page.getByLabel("Approved on").fill("2024-07-01");
  await page.getByLabel("Note").fill("Capital committee");
  await expectAccessible();
  await submit("Approve");
  await sees("Nothing to review yet");
  await press("Record an order");
  await page.getByLabel("Ordered on").fill("2024-07-01");
  await page.getByLabel("Expected on").fill("2024-06-08");
  await press("Save");
  await dialog().getByText("which is before that").waitFor();
  await page.getByLabel("Expected on").fill("2024-07-08");
  await submit("Save");
  await sees("on order, and overdue");

  await app.restart();
  await goTo("Recommendations");
  await sees(`Nothing to buy beyond the ${format.count(basic.toBuy, "set")} on order.`);
  await goTo("Overview", "Orders and approvals");
  const approved = await printed("Open");
  expect(approved[0]).toContain(squeezed("Capital committee"));
  await press("Receive: Basic");
  await page.getByLabel("On the shelf from").fill("2024-07-08");
  await submit("Receive");
  await sees("Received Jul 8, 2024");
  await expectFits();

  await stored(halfYear(2, { Basic: 6, Eye: 2, Knee: 6 }));
  await app.restart();
  await sees("1 set type needs more sets than approved.");
  const { sets } = await app.call("review.get");
  expect(named(sets, "Basic")).toMatchObject({ action: "keep", owned: basic.recommended, toBuy: 0 });
  expect((await firstRow("What really changed")).slice(0, 3)).toEqual([
    "Knee",
    `Buy ${named(sets, "Knee").toBuy}`,
    expect.stringMatching(/^Demand rose/),
  ]);
  await sees("The promise did not hold");
  await expectFits();
  expect(await printed("Print")).toEqual([expect.stringContaining(squeezed("Demand rose"))]);

  await press("Approve the changes");
  await page.getByLabel("Approved on").fill("2025-01-06");
  await submit("Approve");
  await sees("Nothing has really changed");
  await sees(`Approved and not yet ordered: ${format.count(named(sets, "Knee").toBuy, "set")}`);
  await tab("Orders and approvals");
  await page.getByRole("button", { name: "Withdraw" }).first().click();
  await page.getByRole("button", { name: "Reinstate" }).waitFor();
  await page.getByRole("button", { name: "Open" }).last().click();
  await page.locator(".paper").waitFor();
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  expect((await extractText(pdf)).text.map(squeezed)).toEqual(approved);
});

describe("with long names, many changes, a stale log and a contradicted plan", () => {
  const names = Array.from(
    { length: 30 },
    (_, at) => `Total Knee Arthroplasty Revision Instruments, Femoral Preparation, Left Side, Tray ${at + 1}`,
  );
  const each = (mean) => Object.fromEntries(names.map((name) => [`"${name}"`, mean]));

  test.each(["Letter", "A4"])(
    "the summary and the monthly report keep to one %s page, and cut no name",
    async (paper) => {
      await stored(csv("sets.csv", "Set,Owned,Price", ...names.map((name, at) => `"${name}",${at < 20 ? 3 : 40},900`)));
      await stored(halfYear(1, each(3)));
      await app.call("approvals.add", { date: "2024-07-01" });
      await stored(halfYear(2, each(6)));
      await page.reload();
      await sees("30 set types need more sets");
      await expectFits();
      const monthly = await printed("Print", paper);
      await tab("Today's plan");
      await table("Most at risk").waitFor();
      await expectFits();
      for (const pages of [monthly, await printed("Print", paper)]) {
        expect(pages).toHaveLength(1);
        expect(pages[0].split(squeezed(contradictionTitle))).toHaveLength(2);
        expect(pages[0]).toMatch(/LeftSide,Tray\d/);
      }
    },
  );
});

test("however long the plan, its last page has more than the assumptions", async () => {
  const names = Array.from({ length: 30 }, (_, at) => `Tray ${at + 1}`);
  await stored(halfYear(1, Object.fromEntries(names.map((name) => [name, 2]))));
  await page.reload();
  await goTo("Recommendations");
  const lengths = new Set();
  for (let left = 30; left >= 14; left -= 4) {
    await eventually(() => rowCount("Recommendations")).toBe(left);
    const pages = await printed("Print");
    lengths.add(pages.length);
    expect(pages.at(-1).indexOf("Assumptions")).toBeGreaterThan(40);
    await app.call("setTypes.remove", { names: names.slice(left - 4, left) });
    await page.reload();
  }
  expect(lengths).toEqual(new Set([1, 2]));
});

test("Overview's figures lead to Recommendations, which leads with what to buy", async () => {
  await app.call("app.openWorkspace", { workspace: "on-site-sample" });
  await page.reload();
  const plan = await app.call("plan.get");
  await sees(planConsequence(plan, format));
  await expectFits();
  await page
    .getByText(/^Trend by specialty/)
    .first()
    .click();
  await table("Trend by specialty").waitFor();
  const money = page.getByRole("link", { name: /Money to spend/ });
  expect(await money.innerText()).toContain(format.money(buyingOf(plan.sets).cost));

  await money.click();
  await sees(buyHeadline(plan, format));
  await sees(planService(plan, format));
  await eventually(() => rowCount("Recommendations")).toBe(plan.totals.byStatus.short);
  const [dearest] = plan.sets.toSorted((a, b) => costNow(b) - costNow(a));
  expect((await firstRow("Recommendations")).slice(1, 5)).toEqual(
    [dearest.toBuy, format.money(dearest.purchaseCost), dearest.owned, dearest.recommended].map(String),
  );
  await page.getByRole("combobox", { name: "Show" }).click();
  await page.getByRole("option", { name: /Any warning/ }).click();
  await eventually(() => rowCount("Recommendations")).toBe(plan.totals.withWarnings);
  await expectFits();

  await page.getByRole("link", { name: "Implied costs" }).click();
  await eventually(() => rowCount("Implied cost of a shortage")).toBe(
    plan.sets.filter((set) => set.impliedCost).length,
  );
  await expectFits();
  await tab("Substitutes");
  await sees(pairSentence(plan.pairs[0], format));
  await expectFits();

  await go("#/recommendations?sort=status");
  await page.getByText("Meet a case target").click();
  await page.getByRole("textbox", { name: "Case target" }).fill("98");
  await page.keyboard.press("Enter");
  await eventually(async () => (await app.call("settings.get")).caseTarget).toBe(0.98);
  await sees(buyHeadline(await app.call("plan.get"), format));
});
