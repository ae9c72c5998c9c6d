import { expect, test } from "vitest";
import { app, button, csv, dialog, eventually, expectAccessible, go, goTo, launchEmpty, page } from "./support.js";
import { pick, press, sees, stored, weekdays } from "./support.js";

launchEmpty();

const sets = ["Basic", "Cataract", "Hand", "Hip", "Knee", "Spine"];
const settings = () => app.call("settings.get");
const logOf = (names, weeks = weekdays(16)) =>
  csv(
    "log.csv",
    "Date,Set,Quantity",
    ...names.flatMap((set) => weeks.map((day, at) => `${day},${set},${1 + (at % 3)}`)),
  );
const way = (name) => dialog().getByRole("radio", { name });

test("the first log asks how sets are sterilized, and a later one does not", async () => {
  await pick(logOf(sets, weekdays(8)));
  await press("Import", dialog());
  await way(/^Here, the same day/).click();
  await sees("No times of day are stored");
  await eventually(settings).toMatchObject({ daysAway: 0, turnaround: null });
  await way(/^Off site/).click();
  await dialog().getByLabel("Days away").selectOption("3 days");
  await dialog().getByText("Sat", { exact: true }).click();
  await eventually(settings).toMatchObject({ daysAway: 3, openDays: [0, 1, 2, 3, 4, 5] });
  await expectAccessible();
  await press("Done");

  await pick(logOf(sets));
  await press("Import", dialog());
  await sees(/Give it the sets you own/);
  expect(await dialog().getByRole("radio").count()).toBe(0);
});

test("scans give the turnaround, and a request is printed without leaving the import", async () => {
  const steps = { Used: "08:00", Decontamination: "09:00", Assembly: "11:00", "Sterile storage": "12:30" };
  const scans = weekdays(16).flatMap((day) =>
    ["A", "B", "C"].flatMap((copy) =>
      Object.entries(steps).map(([event, time]) => `${day} ${time},${copy},Hip,${event}`),
    ),
  );
  await pick(
    csv("scans.csv", "Scan time,Barcode,Set,Event", ...scans),
    csv("sets.csv", "Set,Owned,Price", "Hip,3,900"),
  );
  await press("Import and keep cases");
  expect(await button("Print the capital request").isDisabled()).toBe(true);
  await way(/^Here, the same day/).click();
  expect(await dialog().getByLabel("Hours until it is back").inputValue()).toBe("3.5");
  await way(/^As the scans show.*3 h 30 min/).click();
  await eventually(settings).toMatchObject({ turnaround: { kind: "measured" } });
  await expectAccessible();
  await press("Print the capital request");
  await page.getByRole("heading", { name: /Capital request/i }).waitFor();
});

test("counts typed down a column without a pause each land in their own row, once", async () => {
  await stored(logOf(sets));
  await goTo("Data", "Set types");
  const changes = async () => (await app.call("history.list")).length;
  const before = await changes();
  await page.getByLabel("Owned: Basic").focus();
  await page.keyboard.type("5\n6\n3\n9\n12\n2\n");
  await eventually(async () => (await app.call("setTypes.list")).map(({ owned }) => owned)).toEqual([
    5, 6, 3, 9, 12, 2,
  ]);
  expect(await changes()).toBe(before + sets.length);
});

test("a figure that could not be worked out again is not left standing", async () => {
  await stored(logOf(sets));
  await app.call("setTypes.save", { changes: sets.map((name) => ({ name, owned: name === "Spine" ? 2 : 9 })) });
  await stored(csv("booked.csv", "Date,Set,Quantity", "2099-01-05,Spine,9"), { options: { kind: "bookings" } });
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
  await stored(logOf(sets));
  await app.call("setTypes.save", { changes: [{ name: "Hand", owned: 3, price: 100 }] });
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
