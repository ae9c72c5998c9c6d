import { expect, test } from "vitest";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { app, button, csv, eventually, expectAccessible, go, goTo, launchOnce, page, press, sees } from "./support.js";

// A new user's first hour: each test goes on from the data that the one before it left.
launchOnce();

const sets = ["Basic", "Cataract", "Hand", "Hip", "Knee", "Spine"];
const weekdays = Array.from({ length: 112 }, (_, day) => day).filter((day) => day % 7 < 5);
const dialog = () => page.getByRole("dialog");

async function importLog(names) {
  const rows = names.flatMap((set) =>
    weekdays.map((day) => `${toDay(toDayNumber("2026-01-05") + day)},${set},${1 + (day % 3)}`),
  );
  await page.getByLabel("Files to import").setInputFiles(csv("log.csv", "Date,Set,Quantity", ...rows));
  await press("Import", dialog());
  await dialog()
    .getByText(/^Imported \d/)
    .waitFor();
}

test("the first log asks for the days away and the open days, and a later one does not", async () => {
  await importLog(sets.slice(0, 3));
  await dialog().getByLabel("Days away").selectOption("3 days");
  await eventually(async () => (await app.call("settings.get")).daysAway).toBe(3);
  await dialog().getByText("Sat", { exact: true }).click();
  await eventually(async () => (await app.call("settings.get")).openDays).toEqual([0, 1, 2, 3, 4, 5]);
  await expectAccessible();
  await press("Done");

  await importLog(sets.slice(3));
  await dialog()
    .getByText(/Give it the sets you own/)
    .waitFor();
  expect(await dialog().getByLabel("Days away").count()).toBe(0);
  await dialog().getByRole("link", { name: "Enter what I own" }).click();
});

test("counts typed down a column without a pause each land in their own row, once", async () => {
  const changes = async () => (await app.call("history.list")).length;
  const before = await changes();
  await page.getByLabel("Owned: Basic").focus();
  await page.keyboard.type("5\n6\n3\n9\n12\n2\n");
  await eventually(async () => (await app.call("setTypes.list")).map(({ owned }) => owned)).toEqual([
    5, 6, 3, 9, 12, 2,
  ]);
  expect(await changes()).toBe(before + sets.length);
});

test("the turnarounds include the hospital's own", async () => {
  await goTo("Scenarios", "Turnaround");
  await eventually(() =>
    page.getByRole("table", { name: "By days away" }).getByRole("rowheader").allInnerTexts(),
  ).toEqual(["0 days (on site, overnight)", "1 day (outsourced)", "2 days", "3 days"]);
});

test("a figure that could not be worked out again is not left standing", async () => {
  const { fileId } = await app.call("imports.open", {
    name: "booked.csv",
    bytes: Buffer.from("Date,Set,Quantity\n2099-01-05,Spine,9"),
  });
  await app.call("imports.commit", { files: [{ fileId, options: { kind: "bookings" } }] });
  await goTo("Overview");
  const coming = page.getByRole("link", { name: /Coming shortages/ });
  await coming.getByText("7", { exact: true }).waitFor();

  await page.route("**/*", (route) =>
    route.request().postData()?.includes("plan.schedule") ? route.fulfill({ body: "" }) : route.fallback(),
  );
  await app.call("setTypes.save", {
    changes: [
      { name: "Spine", owned: 9, price: 100 },
      { name: "Hand", price: 100 },
    ],
  });
  await coming.getByText("Open the Schedule to see why").waitFor();
  expect(await page.getByRole("table", { name: "Coming shortages" }).count()).toBe(0);
  await page.unrouteAll();
});

test("a mistyped year is named wherever the plan is, and leads to its row", async () => {
  await app.call("use.save", { rows: [{ date: "2062-03-03", set: "Hand", quantity: 1 }] });
  for (const screen of ["Budget", "Recommendations", "Overview"]) {
    await goTo(screen);
    await page.getByRole("heading", { name: screen, level: 1 }).waitFor();
    await sees("The plan counts use up to Mar 3, 2062, which is in the future.");
  }
  await page.getByRole("link", { name: "See the latest rows" }).click();
  await button("Remove Hand on Mar 3, 2062").waitFor();
  await app.call("use.save", { rows: [{ date: "2062-03-03", set: "Hand", quantity: null }] });
  await go("#/overview");
  await sees("Jan 5, 2026 to Apr 24, 2026");
  expect(await page.getByText("in the future").count()).toBe(0);
});
