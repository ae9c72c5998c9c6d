import { extractText, getDocumentProxy } from "unpdf";
import { beforeEach, expect, test } from "vitest";
import { sumOf } from "../../src-shared/sums.ts";
import { opened } from "../reports/support.js";
import { app, download, eventually, expectAccessible, go, goTo, launchOnce, page, press, sees } from "./support.js";

launchOnce();

const field = (label) => page.getByLabel(label, { exact: true });
const preview = () => page.getByRole("dialog", { name: "Print preview" });
const cents = (text) => Math.round(100 * Number(text.replace(/[$,]/g, "")));
const rowsOf = (rows) => rows.evaluateAll((all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));

beforeEach(async () => {
  await app.call("app.openWorkspace", { workspace: "sample" });
  await app.call("settings.update", { budget: null, recordedCancellations: null });
  const { sets } = await app.call("plan.get");
  const priced = sets.filter(({ price }) => price !== null);
  const changes = priced.map(({ name, price }, place) => ({
    name,
    price: Math.floor(price) + (place % 7) / 100 + 0.1,
  }));
  await app.call("setTypes.save", { changes });
  await go("#/budget");
  await page.reload();
  await field("Money to spend").waitFor();
});

test("screen, paper and workbook give the same total to the cent, and their lines add up to it", async () => {
  const { spent } = await app.call("plan.budget", { amount: 90_000 });
  const total = Math.round(100 * spent);
  const written = spent.toLocaleString("en-US", { style: "currency", currency: "USD" });
  expect(total % 100).not.toBe(0);
  expect(spent).toBeLessThanOrEqual(90_000);

  await field("Money to spend").fill("90000");
  await sees(`set types for ${written}.`);
  const onScreen = await rowsOf(page.getByRole("table", { name: "Purchases" }).locator("tbody tr:has(a)"));
  expect(sumOf(onScreen, (row) => cents(row[2]))).toBe(total);
  await expectAccessible();

  const inBook = opened(await download("Export")).rows("Budget");
  expect(inBook.pop()).toMatchObject({ Set: "Total", Cost: spent });
  expect(sumOf(inBook, ({ Cost }) => Math.round(100 * Cost))).toBe(total);

  await press("Print the capital request");
  await sees(`We request ${written}`);
  const onPaper = await rowsOf(preview().locator(".request-lines :is(tbody, tfoot) tr"));
  const lines = onPaper.filter((row) => row.length === 6);
  const sums = (label) => onPaper.filter((row) => row[0] === label).map((row) => cents(row[3]));
  for (const [, , buy, price, cost] of lines) expect(Number(buy) * cents(price)).toBe(cents(cost));
  expect([sumOf(lines, (row) => cents(row[4])), sumOf(sums("Subtotal"), Number), ...sums("Total")]).toEqual(
    Array(3).fill(total),
  );
  await expectAccessible();

  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ preferCSSPageSize: true })));
  const { text: pages } = await extractText(pdf);
  expect(pages[0]).toMatch(/We request[^]*What it changes[^]*Without it[^]*Net present value/);
  expect(pages[1]).toMatch(/^What to buy/m);
});

test("an amount typed just before Print is the one printed, and is remembered", async () => {
  await field("Money to spend").fill("31000");
  await press("Print the capital request");
  await preview().getByText("within a budget of $31,000").waitFor();
  await page.keyboard.press("Escape");
  await goTo("Overview");
  await eventually(async () => (await app.call("settings.get")).budget).toBe(31_000);
  await goTo("Budget");
  await eventually(() => field("Money to spend").inputValue()).toBe("31,000");
});

test("a refused amount prints nothing", async () => {
  await field("Money to spend").fill("lots");
  await press("Print the capital request");
  await sees("Write it like");
  expect(await preview().count()).toBe(0);
});

test("a claim far above last year's record is called out before printing, and printed beside it", async () => {
  await page.getByRole("tab", { name: "What it is worth" }).click();
  await field("Recorded last year: Cancellations").fill("0");
  await page.keyboard.press("Enter");
  await sees("Finance will question this");
  await field("High share: Delayed").fill("90");
  await page.keyboard.press("Enter");
  await sees("past 100%");
  await field("High share: Delayed").fill("40");
  await expectAccessible();
  await press("Print the capital request");
  await preview().getByText("cancellations a year against 0 recorded").waitFor();
  await preview()
    .getByText(/Cancellations: 0 recorded, .* modelled/)
    .waitFor();
});
