import { join } from "node:path";
import { expect, test } from "vitest";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { caseName, scheduleHeadline } from "../../src-shared/wording/schedule.ts";
import { opened } from "../reports/support.js";
import { root } from "../support/files.js";
import { app, csv, download, expectAccessible, go, launchEmpty, page, press, sees, upload } from "./support.js";

const format = createFormat({ ...defaultSettings, locale: "en-US" });

launchEmpty();

async function cellsOf(table) {
  const rows = page.getByRole("table", { name: table }).locator("tbody tr[data-index]");
  await rows.first().waitFor();
  return rows.evaluateAll((all) => all.map((row) => Array.from(row.children, (cell) => cell.textContent)));
}

async function importBookings(owned, file) {
  await app.call("setTypes.save", { changes: [{ name: "Major", owned }] });
  await go("#/schedule");
  await sees("Nothing is booked yet");
  await upload("Import bookings", file);
  await press("Import");
  await press("Done");
}

async function openSample(workspace) {
  await app.call("app.openWorkspace", { workspace });
  await go("#/schedule");
  await page.reload();
  return app.call("plan.schedule", { from: (await app.call("app.status")).booked.from });
}

test("bookings that have all gone by are not passed off as coming shortages", async () => {
  await app.call("use.save", {
    rows: [2, 3, 4].map((day) => ({ date: `2026-03-0${day}`, set: "Major", quantity: 1 })),
  });
  await importBookings(1, csv("old.csv", "Day,Tray,Count", "2020-03-02,Major,5"));
  await sees("Every booking is in the past");
  await go("#/overview");
  await sees("Set types at risk");
  expect(await page.getByText(/will be short/).count()).toBe(0);
});

test("a likely holiday is closed with one click, and the day after it turns out short", async () => {
  await importBookings(20, csv("week.csv", "Day,Tray,Count", "2027-01-05,Major,15", "2027-01-07,Major,15"));
  await sees("No booked day will be short.");
  await sees("Nothing is booked on Jan 6, 2027");
  await press("We are closed then");
  await sees("One day will be short: Thu Jan 7, 2027.");
});

test("imported bookings with no owned counts get no all-clear, and are not use", async () => {
  await importBookings(null, join(root, "assets/sample/synthetic-bookings.xlsx"));
  await sees(/set types could not be checked/);
  expect((await app.call("app.status")).uses).toBe(0);
});

test("a short day shows its set types and fixes, and bookings can be cleared", async () => {
  const { shortages } = await openSample("sample");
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

  await press("Clear");
  await press("Clear the bookings");
  await sees("Nothing is booked yet");
  expect(await app.call("bookings.list")).toEqual([]);
});

test("on site, screen, huddle list and workbook name the same cases and sets to turn", async () => {
  const schedule = await openSample("on-site-sample");
  const { incompleteCases, turns } = schedule;
  await sees(scheduleHeadline(schedule, format));
  await sees(/for want of a preference card: \d+ cases \(Port placement\)/);
  expect((await cellsOf("Cases that will lack a set")).map(([name]) => name)).toEqual(incompleteCases.map(caseName));

  const { date } = turns.find(({ spare }) => spare < 0);
  const toTurn = turns.filter((turn) => turn.date === date).map(({ set }) => set);
  await page.getByRole("button", { name: format.date(date) }).click();
  await sees(`Turn first on ${format.dateWithWeekday(date)}`);
  expect((await cellsOf("Sets to turn first")).map(([set]) => set)).toEqual(toTurn);
  await expectAccessible();

  const book = opened(await download("Export"));
  expect(book.rows("Incomplete cases").map((row) => row.Procedure)).toEqual(
    incompleteCases.map((each) => each.procedure),
  );
  expect(book.rows("Turn first").map((row) => row.Set)).toEqual(turns.map(({ set }) => set));

  await press("Print");
  const paper = page.getByRole("group", { name: "The report" });
  await paper.getByRole("heading", { name: `Morning huddle, ${format.dateWithWeekday(date)}` }).waitFor();
  expect(await paper.getByRole("table").last().locator("tbody td:first-child").allInnerTexts()).toEqual(toTurn);
});
