import { expect, test } from "vitest";
import {
  app,
  button,
  csv,
  dialog,
  download,
  eventually,
  expectAccessible,
  goTo,
  launchEmpty,
  page,
  pick,
  press,
  sees,
  stored,
  submit,
  upload,
  weekdays,
} from "./support.js";

launchEmpty();

const uses = async () => (await app.call("app.status")).uses;
const log = (name, ...rows) => csv(name, "Date,Set,Quantity", ...rows);
const rowOf = (table, name) =>
  page.getByRole("table", { name: table }).getByRole("row").filter({ hasText: name }).locator("th, td").allInnerTexts();

test("a question, a bad row and a refusal each hold an import back, and no patient's details reach the page", async () => {
  const replies = [];
  const record = (response) => replies.push(response.text().catch(() => ""));
  page.on("response", record);
  const header = "Patient name,MRN,Date,Set,Quantity";
  const rows = [
    "Zelda Quill,884213,02/03/2026,Major Basic,3",
    "Yuri Vance,884214,03/02/2026,Minor Basic,2",
    "Xena Prowse,884215,04/02/2026,Minor Basic,-1",
  ];
  const shown = [];
  await pick(csv("cases.csv", header, ...rows), csv("scan.pdf", "%PDF-1.4"));
  await dialog().getByText("Remove scan.pdf to import the rest.").waitFor();
  shown.push(await page.content());
  await expectAccessible();
  await button(/^Day-month-year/, dialog()).click();
  await dialog().getByRole("table", { name: "Bad rows" }).getByText("Row 4").waitFor();
  await button(/scan\.pdf/, dialog()).click();
  await dialog()
    .getByText(/PDF document/)
    .waitFor();
  await button("Remove this file").click();
  await dialog().getByText("Fix that row in the file, or skip it.").waitFor();
  expect(await button("Import", dialog()).isDisabled()).toBe(true);
  shown.push(await page.content());
  await expectAccessible();

  await dialog()
    .getByLabel(/^Skip the row/)
    .check();
  await button("Import", dialog()).click();
  await dialog()
    .getByText(/Imported 5 uses/)
    .waitFor();
  shown.push(await page.content());
  await submit("Done");
  page.off("response", record);
  const everything = [...shown, ...(await Promise.all(replies))].join();
  expect(everything).toContain("Minor Basic");
  expect(everything).not.toMatch(/Zelda|Yuri|Xena|88421\d/);
});

test("an overlap is replaced unless it is added, and an import can be undone", async () => {
  await stored(log("first.csv", "2026-03-02,Major Basic,3", "2026-02-03,Minor Basic,2"));
  await pick(csv("again.csv", "Date,Set,Quantity", "2026-03-02,Major Basic,4"));
  await dialog()
    .getByText(/3 uses on 1 day .* already stored/)
    .waitFor();
  expect(
    await dialog()
      .getByLabel(/^Replace/)
      .isChecked(),
  ).toBe(true);
  await dialog()
    .getByLabel(/^Add to them/)
    .check();
  await button("Import", dialog()).click();
  await submit("Done");
  expect(await uses()).toBe(9);
  await goTo("Data", "Imports");
  await button("Undo again.csv").click();
  await submit("Undo the import");
  await page.getByText("Undone", { exact: true }).waitFor();
  expect(await uses()).toBe(5);
  await expectAccessible();
});

test("future dates are not stored until asked about, and cancelling stores nothing", async () => {
  const before = await app.call("imports.list");
  await pick(csv("next week.csv", "Day,Tray", "2026-12-28,Major Basic"));
  await dialog().getByText("Say whether this file holds bookings or past use.").waitFor();
  expect(await button("Import", dialog()).isDisabled()).toBe(true);
  await button("Coming bookings", dialog()).click();
  await dialog()
    .getByText(/^Ready/)
    .waitFor();
  await submit("Cancel");
  expect(await app.call("imports.list")).toEqual(before);
});

test("a log that runs on into the future can be cut off at today", async () => {
  await pick(csv("this month.csv", "Day,Tray", "2026-12-18,Major Basic", "2026-12-28,Major Basic"));
  await button(/leave out what is after today/, dialog()).click();
  await dialog()
    .getByText(/dated after Dec 21, 2026/)
    .waitFor();
  await dialog()
    .getByText(/^Ready/)
    .waitFor();
  await submit("Cancel");
});

test("a clean file takes one key, and its misspelling is offered for merging", async () => {
  const rows = weekdays(10).flatMap((date) => [`${date},Laparoscopy,20`, `${date},<b>Eye</b>,10`]);
  await pick(csv("quarter.csv", "Date,Set,Quantity", ...rows, "2026-01-06,Laproscopy,1"));
  await dialog()
    .getByText(/^Ready/)
    .waitFor();
  await page.keyboard.press("Enter");
  await button("Merge as").waitFor();
  await expectAccessible();
  await button("Merge as").click();
  await eventually(() => app.call("merges.list")).toEqual([{ from: "Laproscopy", into: "Laparoscopy" }]);
  await submit("Done");
  await goTo("Data", "Set types");
  await button("Merged names").click();
  await button("Forget Laproscopy").click();
  await eventually(() => app.call("merges.list")).toEqual([]);
  await submit("Close");
});

test("a status and a site are asked about, and the figures follow each correction", async () => {
  const rows = weekdays(8).flatMap((day) => [
    `${day},North,Hip,Completed`,
    `${day},North,Hip,Voided`,
    `${day},North,Knee,Parked`,
    `${day},South,Hip,Completed`,
  ]);
  await pick(csv("sites.csv", "Date,Site,Set,Status", ...rows));
  await sees("Answer the question to go on.");
  await expectAccessible();
  await button(/North/, dialog()).click();
  await dialog().getByLabel("Status: Parked").selectOption("Left out");
  await sees(/^Ready/);
  expect(await rowOf("Use by set type", "Hip")).toEqual(["Hip", "40"]);
  expect(await dialog().innerText()).not.toMatch(/--[a-z]/);
  await dialog().getByLabel("Status: Voided").selectOption("Counted");
  await eventually(() => rowOf("Use by set type", "Hip")).toEqual(["Hip", "80"]);
  const buffer = await download("Save the recipe");
  await submit("Cancel");

  await pick(csv("sites.csv", "Date,Site,Set,Status", ...rows));
  await sees("Answer the question to go on.");
  await upload("Use a saved one", { name: "recipe.json", mimeType: "application/json", buffer });
  await press("Import", dialog());
  await submit("Done");
  expect(await uses()).toBe(80);
});

test("cards that come after a case log are offered for the next one, with no word of a flag", async () => {
  const cases = (days) => csv("cases.csv", "Date,Procedure", ...days.map((day) => `${day},Hernia`));
  await stored(cases(weekdays(1)), { options: { columns: { set: "Procedure" }, useCards: false } });
  await app.call("cards.save", { procedure: "Hernia", lines: [{ set: "Minor", quantity: 2 }] });
  await pick(cases(weekdays(2)));
  await button(/cards/, dialog().getByRole("group", { name: "Question" })).click();
  await eventually(() => rowOf("Use by set type", "Minor")).toEqual(["Minor", "20"]);
  expect(await dialog().innerText()).not.toMatch(/--[a-z]/);
});

test("a newer export replaces its period, and a day that falls sharply is called out first", async () => {
  const days = weekdays(4);
  await stored(log("old.csv", ...days.flatMap((day) => [`${day},Hip,20`, `${day},Old name,2`])));
  await pick(log("new.csv", ...days.map((day) => `${day},Hip,${day === "2026-01-14" ? 1 : 20}`)));
  await sees(/1 day would fall sharply: Jan 14, 2026 \(22 to 1\)/);
  await sees(/Old name \(40 to 0\)/);
  expect(await rowOf("Before and after", "Jan 2026")).toEqual(["Jan 2026", "440", "381"]);
  await expectAccessible();
  await press("Import", dialog());
  await submit("Done");
  expect(await uses()).toBe(381);
});

test("use that a merged name would lose is said before it is stored", async () => {
  await stored(log("old.csv", ...weekdays(1).flatMap((day) => [`${day},Hip,2`, `${day},Hip set,1`])));
  await app.call("merges.apply", { names: ["Hip", "Hip set"], into: "Hip" });
  await pick(log("new.csv", ...weekdays(1).map((day) => `${day},Hip,2`)));
  await dialog()
    .getByText(/is merged from .*"Hip set"/)
    .waitFor();
  expect(await uses()).toBe(15);
});

test("keeping cases is asked once, a card counts them at once, and dropping them clears the backups too", async () => {
  const casesOf = (days) =>
    csv(
      "cases.csv",
      "Case ID,Start,End,Procedure,Surgeon",
      ...days.flatMap((day, at) => [
        `C${at}a,${day} 08:00,${day} 09:00,Hernia,Surgeon 1`,
        `C${at}b,${day} 10:00,${day} 11:00,Bypass,Surgeon 2`,
      ]),
    );
  await app.call("cards.save", { procedure: "Hernia", lines: [{ set: "Minor", quantity: 1 }] });
  await pick(casesOf(weekdays(2)));
  await dialog().getByText("Never stored:").waitFor();
  await expectAccessible();
  await press("Import and keep cases");
  await submit("Done");
  await pick(casesOf(weekdays(4)));
  await press("Import", dialog());
  await submit("Done");
  expect(await uses()).toBe(20);

  await goTo("Data", "Kept cases");
  await page.getByRole("link", { name: "1 procedure with no card" }).click();
  await press("Add a card for Bypass");
  await dialog().getByLabel("Set type 1").first().fill("Cardiac");
  await submit("Save");
  await eventually(uses).toBe(40);

  await app.call("settings.update", { turnaround: { kind: "hours", hours: 4 }, objective: "cases" });
  await page.getByRole("tab", { name: "Kept cases" }).click();
  await press("Drop times and cases");
  await submit("Drop them");
  await press(/^Delete th/);
  await submit("Delete");
  expect(await app.call("backups.holding")).toEqual([]);
  expect(await app.call("backups.list")).not.toEqual([]);
  expect(await app.call("app.status")).toMatchObject({ uses: 40, kept: null, keepCases: false });
  expect(await app.call("settings.get")).toMatchObject({ turnaround: null, daysAway: 0, objective: "service" });
});

test("an old error is cleared from over an import, and cancelling stays in the sample", async () => {
  await goTo("Settings");
  await page.getByLabel("Minimum").fill("x");
  await goTo("Overview");
  await sees("Minimum was not changed");
  await press("Sample that sends sets out");
  await page.getByRole("region", { name: "Sample hospital" }).waitFor();
  await pick(log("log.csv", "2026-03-02,Hip,3"));
  await page.getByText("Minimum was not changed").waitFor({ state: "detached" });
  await sees(/^Ready/);
  await submit("Cancel");
  expect((await app.call("app.status")).workspace).toBe("sample");
});
