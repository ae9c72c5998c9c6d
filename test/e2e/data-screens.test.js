import { beforeAll, expect, test } from "vitest";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { opened } from "../reports/support.js";
import { app, button, csv, download, eventually, expectAccessible, goTo, launchOnce, page, search } from "./support.js";

// One manager's afternoon: each test goes on from the data that the one before it left.
let dialog;

launchOnce();
beforeAll(() => void (dialog = page.getByRole("dialog")));

const pick = (...files) => page.getByLabel("Files to import").setInputFiles(files);
const setType = async (name) => (await app.call("setTypes.list")).find((one) => one.name === name);
const uses = async () => (await app.call("app.status")).uses;

async function submit(name) {
  await button(name, dialog).click();
  await dialog.waitFor({ state: "detached" });
}

test("each empty tab says what belongs in it", async () => {
  await goTo("Data");
  const empty = {
    Imports: "No files imported",
    "Daily use": "No use stored",
    "Set types": "No set types",
    Substitutes: "No substitutes",
    "Preference cards": "No preference cards",
    History: "No changes",
  };
  for (const [tab, heading] of Object.entries(empty)) {
    await page.getByRole("tab", { name: tab }).click();
    await page.getByRole("heading", { name: heading }).waitFor();
  }
  await expectAccessible();
});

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
  await dialog.getByText("Remove scan.pdf to import the rest.").waitFor();
  shown.push(await page.content());
  await expectAccessible();
  await button(/^Day-month-year/, dialog).click();
  await dialog.getByRole("table", { name: "Bad rows" }).getByText("Row 4").waitFor();
  await button(/scan\.pdf/, dialog).click();
  await dialog.getByText(/PDF document/).waitFor();
  await button("Remove this file").click();
  await dialog.getByText("Fix that row in the file, or skip it.").waitFor();
  expect(await button("Import", dialog).isDisabled()).toBe(true);
  shown.push(await page.content());
  await expectAccessible();

  await dialog.getByLabel(/^Skip the row/).check();
  await button("Import", dialog).click();
  await dialog.getByText(/Imported 5 uses/).waitFor();
  shown.push(await page.content());
  await submit("Done");
  page.off("response", record);
  const everything = [...shown, ...(await Promise.all(replies))].join();
  expect(everything).toContain("Patient name");
  expect(everything).not.toMatch(/Zelda|Yuri|Xena|88421\d/);
});

test("an overlap is replaced unless it is added, and an import can be undone", async () => {
  await pick(csv("again.csv", "Date,Set,Quantity", "2026-03-02,Major Basic,4"));
  await dialog.getByText(/3 uses on 1 day .* already stored/).waitFor();
  expect(await dialog.getByLabel(/^Replace/).isChecked()).toBe(true);
  await dialog.getByLabel(/^Add to them/).check();
  await button("Import", dialog).click();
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
  await dialog.getByText("Say whether this file holds bookings or past use.").waitFor();
  expect(await button("Import", dialog).isDisabled()).toBe(true);
  await button("Coming bookings", dialog).click();
  await dialog.getByText(/^Ready/).waitFor();
  await submit("Cancel");
  expect(await app.call("imports.list")).toEqual(before);
});

test("a log that runs on into the future can be cut off at today", async () => {
  await pick(csv("this month.csv", "Day,Tray", "2026-12-18,Major Basic", "2026-12-28,Major Basic"));
  await button(/leave out what is after today/, dialog).click();
  await dialog.getByText(/dated after Dec 21, 2026/).waitFor();
  await dialog.getByText(/^Ready/).waitFor();
  await submit("Cancel");
});

test("a clean file takes one key, and its misspelling is offered for merging", async () => {
  const days = Array.from({ length: 70 }, (_, day) => day).filter((day) => day % 7 < 5);
  const dates = days.map((day) => toDay(toDayNumber("2026-01-05") + day)).filter((date) => date !== "2026-02-16");
  const rows = dates.flatMap((date) => [`${date},Laparoscopy,20`, `${date},<b>Eye</b>,10`]);
  await pick(csv("quarter.csv", "Date,Set,Quantity", ...rows, "2026-01-06,Laproscopy,1"));
  await dialog.getByText(/^Ready/).waitFor();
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

test("set types are typed in place, edited together, added, merged and removed", async () => {
  await page.getByLabel("Owned: <b>Eye</b>").fill("12");
  await page.keyboard.press("Enter");
  await page.locator('[aria-label="Owned: Laparoscopy"]:focus').waitFor();
  await page.keyboard.type("30");
  await page.keyboard.press("Tab");
  await page.keyboard.type("4200.5");
  await page.keyboard.press("Enter");
  await eventually(() => setType("Laparoscopy")).toMatchObject({ owned: 30, price: 4200.5 });
  expect(await setType("<b>Eye</b>")).toMatchObject({ owned: 12 });

  await page.getByLabel("Price: Laparoscopy").fill("42,00");
  await page.keyboard.press("Enter");
  await page.getByText("Write it like 1,234.50").waitFor();

  await page.getByLabel("Search set types").fill("basic");
  await page.getByText(/^2 set types\./).waitFor();
  await page.getByLabel("Select all").check();
  await expectAccessible();
  await button("Edit together").click();
  await dialog.getByLabel("New value").fill("99.5");
  await submit("Set for 2 set types");
  expect((await app.call("setTypes.list")).map(({ target }) => target)).toEqual([null, null, 0.995, 0.995]);
  expect(await setType("Laparoscopy")).toMatchObject({ price: 4200.5 });
  await button("Clear the selection").click();

  await page.getByLabel("Search set types").fill("spare");
  for (const name of ["Spare A", "Spare B"]) {
    await button("Add a set type").click();
    await dialog.getByLabel("Name", { exact: true }).fill(name);
    await submit("Save");
    await page.getByLabel(`Select ${name}`).check();
  }
  await button("Merge").click();
  await submit("Merge");
  await page.getByText("1 selected").waitFor();
  await button("Remove").click();
  await submit("Remove");
  expect(await app.call("setTypes.list")).toHaveLength(4);
});

test("a day's use is corrected and typed in", async () => {
  await goTo("Data", "Daily use");
  await page.getByLabel("From", { exact: true }).fill("2026-03-02");
  await page.getByLabel("To", { exact: true }).fill("2026-03-02");
  await page.getByText(/^3 rows\./).waitFor();
  await page.getByLabel("Uses of Major Basic on Mar 2, 2026").fill("6");
  await page.keyboard.press("Enter");
  await button("Type in use").click();
  await dialog.getByLabel("Date").fill("2026-03-02");
  await search("Set type", "Minor Basic", dialog);
  await dialog.getByLabel("Uses").fill("4");
  await page.keyboard.press("Enter");
  await dialog.getByText(/^Saved 4 uses/).waitFor();
  await expectAccessible();
  await submit("Done");
  const { rows } = await app.call("use.list", { from: "2026-03-02", to: "2026-03-02" });
  expect(rows.map(({ quantity }) => quantity)).toEqual([10, 20, 6, 4]);
  const exported = opened(await download("Export")).rows("Daily use");
  expect(exported.reduce((sum, row) => sum + row.Quantity, 0)).toBe(await uses());
});

test("two set types are linked, and a third is refused with the reason", async () => {
  await goTo("Data", "Substitutes");
  await button("Link two set types").click();
  await search("This set type", "Major Basic");
  await search("Can cover", "Minor Basic");
  await dialog.getByLabel("Cost each time").fill("25");
  await submit("Save");
  await button("Major Basic").waitFor();
  await button("Link two set types").click();
  await search("This set type", "Major Basic");
  await search("Can cover", "Laparoscopy");
  await button("Save").click();
  await dialog.getByText(/would join three set types/).waitFor();
  await expectAccessible();
  await submit("Cancel");
  expect(await setType("Major Basic")).toMatchObject({ canCover: "Minor Basic", substitutionCost: 25 });
});

test("a card turns a case log into use, and a procedure with no card is listed", async () => {
  await goTo("Data", "Preference cards");
  await button("Add a card").click();
  await dialog.getByLabel("Procedure").fill("Hernia");
  await search("Set type 1", "Minor Basic");
  await dialog.getByLabel("Quantity 1").fill("2");
  await submit("Save");
  await page.getByRole("cell", { name: "2 × Minor Basic" }).waitFor();

  await pick(csv("theatre.csv", "Date,Procedure", "2026-03-10,Hernia", "2026-03-10,Hernia", "2026-03-11,Bypass"));
  await dialog.getByLabel(/These are procedures/).check();
  await dialog.getByRole("table", { name: "Procedures with no card" }).getByText("Bypass").waitFor();
  await button("Import", dialog).click();
  await dialog.getByText(/Imported 4 uses/).waitFor();
  await submit("Done");
  await goTo("Data", "History");
  await page.getByRole("cell", { name: /theatre\.csv/ }).waitFor();
});

test("settings are saved at once, and an impossible one is refused in place", async () => {
  await goTo("Settings");
  await page.getByLabel("Service target").fill("120");
  await page.keyboard.press("Enter");
  await page
    .getByRole("alert")
    .getByText(/at most 100%/)
    .waitFor();
  expect(await page.getByLabel("Service target").inputValue()).toBe("99");
  await page.getByLabel("Days away").selectOption("2 days");
  await page.getByText("Count hidden demand").click();
  await expectAccessible();

  await page.getByRole("tab", { name: "Calendar" }).click();
  await button("Mark as closed: Feb 16, 2026").click();
  await button("Remove Feb 16, 2026").waitFor();
  await page.getByLabel("From", { exact: true }).fill("2026-01-12");
  await button("Use these dates").click();
  await button("Use the latest 52 weeks").waitFor();
  await expectAccessible();

  await page.getByRole("tab", { name: "Display" }).click();
  await page.getByLabel("Site name").fill("St Elsewhere");
  await page.keyboard.press("Enter");
  await page.getByLabel("Currency").selectOption("EUR: Euro");
  await page.getByLabel("Number style").selectOption("German (Germany)");
  await page.getByLabel("Theme").selectOption("Dark");
  await page.locator("html[data-mantine-color-scheme=dark]").waitFor();
  await expectAccessible();

  await page.getByRole("tab", { name: "Costs" }).click();
  await page.getByLabel("Cost of a shortage").fill("2500,5");
  await page.keyboard.press("Enter");
  await expectAccessible();
  await eventually(() => app.call("settings.get")).toMatchObject({
    target: 0.99,
    daysAway: 2,
    hiddenDemand: true,
    closedDates: ["2026-02-16"],
    from: "2026-01-12",
    siteName: "St Elsewhere",
    currency: "EUR",
    shortageCost: 2500.5,
  });
});

test("a backup is restored, the restore undone, and a saved copy restored from its file", async () => {
  const owned = async () => (await setType("Laparoscopy")).owned;
  await goTo("Settings", "Backups");
  await button("Back up now").click();
  const backup = page.getByRole("row").filter({ hasText: "Made by you" });
  await backup.waitFor();
  const buffer = await download("Save a copy");
  await app.call("setTypes.save", { changes: [{ name: "Laparoscopy", owned: 1 }] });

  await backup.last().getByRole("button").click();
  await submit("Restore");
  expect(await owned()).toBe(30);
  await button("Undo the restore").waitFor();
  await expectAccessible();
  await button("Undo the restore").click();
  await eventually(owned).toBe(1);
  await button("Undo the restore").waitFor({ state: "detached" });

  const chooser = page.waitForEvent("filechooser");
  await button("Restore from a file").click();
  await (await chooser).setFiles({ name: "copy.db", mimeType: "application/octet-stream", buffer });
  await submit("Restore");
  expect(await owned()).toBe(30);
});

test("help is searched and read, and names the data folder", async () => {
  await goTo("Help");
  const topics = page.getByRole("navigation", { name: "Help topics" });
  await topics.getByRole("link", { name: "Words we use" }).click();
  await page.getByRole("cell", { name: "Days away" }).waitFor();
  await expectAccessible();
  await topics.getByRole("link", { name: "About" }).click();
  await page.getByText(app.dataDir).waitFor();
  await page.getByLabel("Search the help").fill("markov");
  await eventually(() => topics.getByRole("link").allInnerTexts()).toEqual(["Method"]);
  await topics.getByRole("link").click();
  await page.getByText(/Diamant, Milner, Quereshy and Xu/).waitFor();
});

test("of 2,000 set types only those in view are drawn, and a count that scrolls away is still saved", async () => {
  const changes = Array.from({ length: 2000 }, (_, index) => ({ name: `Tray ${index + 1}` }));
  await app.call("setTypes.save", { changes });
  await goTo("Data", "Set types");
  await page.getByLabel("Owned: Tray 1", { exact: true }).fill("7");
  await page.getByRole("group", { name: "Set types" }).evaluate((table) => void (table.scrollTop = table.scrollHeight));
  await page.getByLabel("Owned: Tray 2000").waitFor();
  expect(await page.getByRole("row").count()).toBeLessThan(50);
  await eventually(() => setType("Tray 1")).toMatchObject({ owned: 7 });
});
