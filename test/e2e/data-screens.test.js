import { expect, test } from "vitest";
import { opened } from "../reports/support.js";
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
  search,
  sees,
  stored,
  submit,
  weekdays,
} from "./support.js";

launchEmpty();

const setType = async (name) => (await app.call("setTypes.list")).find((one) => one.name === name);
const uses = async () => (await app.call("app.status")).uses;

const givenUse = () =>
  stored(
    csv(
      "quarter.csv",
      "Date,Set,Quantity",
      "2026-02-03,Minor Basic,2",
      "2026-03-02,Major Basic,3",
      ...weekdays(10).flatMap((date) => [`${date},Laparoscopy,20`, `${date},<b>Eye</b>,10`]),
    ),
  );

test("each empty tab says what belongs in it", async () => {
  await goTo("Data");
  const empty = {
    Imports: "No files imported",
    "Daily use": "No use stored",
    "Set types": "No set types",
    Substitutes: "No substitutes",
    "Preference cards": "No preference cards",
    "Kept cases": "Only daily counts",
    History: "No changes",
  };
  for (const [tab, heading] of Object.entries(empty)) {
    await page.getByRole("tab", { name: tab }).click();
    await page.getByRole("heading", { name: heading }).waitFor();
  }
  await expectAccessible();
});

test("set types are typed in place, edited together, added, merged and removed", async () => {
  await givenUse();
  await goTo("Data", "Set types");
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
  await dialog().getByLabel("New value").fill("99.5");
  await submit("Set for 2 set types");
  expect((await app.call("setTypes.list")).map(({ target }) => target)).toEqual([null, null, 0.995, 0.995]);
  expect(await setType("Laparoscopy")).toMatchObject({ price: 4200.5 });
  await button("Clear the selection").click();

  await page.getByLabel("Search set types").fill("spare");
  for (const name of ["Spare A", "Spare B"]) {
    await button("Add a set type").click();
    await dialog().getByLabel("Name", { exact: true }).fill(name);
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

test("a count that is typed over is a correction or a change, as the user says", async () => {
  await givenUse();
  await app.call("setTypes.save", { changes: ["Laparoscopy", "Major Basic"].map((name) => ({ name, owned: 30 })) });
  await goTo("Data", "Set types");
  const typeOver = (name, count) =>
    page
      .getByLabel(`Owned: ${name}`)
      .fill(count)
      .then(() => page.keyboard.press("Enter"));
  await typeOver("Laparoscopy", "99");
  await submit("Cancel");
  expect(await page.getByLabel("Owned: Laparoscopy").inputValue()).toBe("30");
  await typeOver("Laparoscopy", "31");
  await submit("Save");
  await typeOver("Major Basic", "34");
  await dialog()
    .getByLabel(/^A change/)
    .check();
  await dialog().getByLabel("Since").fill("2/16/26");
  await expectAccessible();
  await submit("Save");
  await eventually(() => app.call("setTypes.countChanges")).toEqual([
    { set: "Major Basic", date: "2026-02-16", change: 4 },
  ]);
  expect(await setType("Laparoscopy")).toMatchObject({ owned: 31 });
});

test("a set type's form is not saved over a wrong number, and takes its own turnaround and ownership", async () => {
  await givenUse();
  await goTo("Data", "Set types");
  await press("Laparoscopy");
  await dialog().getByLabel("Ownership").selectOption("Loaner");
  await dialog().getByLabel("Loan fee").fill("250");
  await dialog().getByLabel("A used set is back").selectOption("After whole days");
  await dialog().getByLabel("Days away").selectOption("3 days");
  await dialog().getByLabel("Minimum").fill("2.5");
  await press("Save");
  await dialog()
    .getByText(/^Must be a whole number/)
    .waitFor();
  expect(await setType("Laparoscopy")).toMatchObject({ ownership: null });
  await dialog().getByLabel("Minimum").fill("2");
  await expectAccessible();
  await submit("Save");
  expect(await setType("Laparoscopy")).toMatchObject({ ownership: "loaner", loanFee: 250, daysAway: 3, minimum: 2 });
});

test("a merge asks for the price, marks a partial count, and is undone", async () => {
  await givenUse();
  const changes = [
    { name: "Major Basic", owned: 5, price: 900 },
    { name: "Minor Basic", owned: null, price: 400 },
  ];
  await app.call("setTypes.save", { changes });
  await goTo("Data", "Set types");
  for (const { name } of changes) await page.getByLabel(`Select ${name}`).check();
  await press("Merge");
  await press("Merge", dialog());
  await sees("Choose the price to keep.");
  await dialog().getByLabel("$400, of Minor Basic").check();
  await submit("Merge");
  await sees(/^1 partial count/);
  expect(await setType("Major Basic")).toMatchObject({ owned: 5, price: 400 });
  await press("Merged names");
  await press("Undo the merge into Major Basic");
  await eventually(() => Promise.all(changes.map(({ name }) => setType(name)))).toMatchObject(changes);
});

test("a day's use is corrected and typed in", async () => {
  await givenUse();
  await goTo("Data", "Daily use");
  await page.getByLabel("From", { exact: true }).fill("2026-03-02");
  await page.getByLabel("To", { exact: true }).fill("2026-03-02");
  await page.getByText(/^3 rows\./).waitFor();
  await page.getByLabel("Uses of Major Basic on Mar 2, 2026").fill("6");
  await page.keyboard.press("Enter");
  await button("Type in use").click();
  await dialog().getByLabel("Date", { exact: true }).fill("2026-03-02");
  await search("Set type", "Minor Basic", dialog());
  await dialog().getByLabel("Uses").fill("4");
  await page.keyboard.press("Enter");
  await dialog()
    .getByText(/^Saved 4 uses/)
    .waitFor();
  await expectAccessible();
  await submit("Done");
  const { rows } = await app.call("use.list", { from: "2026-03-02", to: "2026-03-02" });
  expect(rows.map(({ quantity }) => quantity)).toEqual([10, 20, 6, 4]);
  const exported = opened(await download("Export")).rows("Daily use");
  expect(exported.reduce((sum, row) => sum + row.Quantity, 0)).toBe(await uses());
});

test("typing in use follows a rename, and points out a date in the future", async () => {
  await givenUse();
  await goTo("Data", "Set types");
  await app.call("setTypes.rename", { name: "Major Basic", to: "Major" });
  await goTo("Data", "Daily use");
  await press("Type in use");
  await dialog().getByRole("combobox", { name: "Set type" }).fill("Major Basic");
  await sees('"Major Basic" is now "Major".');
  expect(await page.getByRole("option").count()).toBe(0);
  await dialog().getByLabel("Date", { exact: true }).fill("3 March 2062");
  await sees("Mar 3, 2062 is in the future.");
  await button("Save despite the date").waitFor();
});

test("two set types are linked, and a third is refused with the reason", async () => {
  await givenUse();
  await goTo("Data", "Substitutes");
  await button("Link two set types").click();
  await search("This set type", "Major Basic");
  await search("Can cover", "Minor Basic");
  await dialog().getByLabel("Cost each time").fill("25");
  await submit("Save");
  await button("Major Basic").waitFor();
  await button("Link two set types").click();
  await search("This set type", "Major Basic");
  await search("Can cover", "Laparoscopy");
  await button("Save").click();
  await dialog()
    .getByText(/would join three set types/)
    .waitFor();
  await expectAccessible();
  await submit("Cancel");
  expect(await setType("Major Basic")).toMatchObject({ canCover: "Minor Basic", substitutionCost: 25 });
});

test("a card turns a case log into use, and a procedure with no card is listed", async () => {
  await givenUse();
  await goTo("Data", "Preference cards");
  await button("Add a card").click();
  await dialog().getByLabel("Procedure").fill("Hernia");
  await search("Set type 1", "Minor Basic");
  await dialog().getByLabel("Quantity 1").fill("2");
  await submit("Save");
  await page.getByRole("cell", { name: "2 × Minor Basic" }).waitFor();

  await pick(csv("theatre.csv", "Date,Procedure", "2026-03-10,Hernia", "2026-03-10,Hernia", "2026-03-11,Bypass"));
  await dialog()
    .getByLabel(/These are procedures/)
    .check();
  await dialog().getByRole("table", { name: "Procedures with no card" }).getByText("Bypass").waitFor();
  await press(/^Import( daily counts only)?$/, dialog());
  await dialog()
    .getByText(/Imported 4 uses/)
    .waitFor();
  await submit("Done");
  await goTo("Data", "History");
  await page.getByRole("cell", { name: /theatre\.csv/ }).waitFor();
});

test("a surgeon's card with a hold stands beside the general one, and its removal is undone", async () => {
  await givenUse();
  await app.call("cards.save", { procedure: "Hernia", lines: [{ set: "Minor Basic", quantity: 1 }] });
  await goTo("Data", "Preference cards");
  await press("Add a card");
  await dialog().getByLabel("Procedure").fill("Hernia");
  await dialog().getByRole("combobox", { name: "Surgeon" }).fill("Surgeon 2");
  await search("Set type 1", "Laparoscopy");
  await dialog().getByLabel("Held 1").check();
  await dialog().getByLabel("Share of cases that open 1").fill("25");
  await expectAccessible();
  await submit("Save");
  const cards = await app.call("cards.list");
  expect(cards).toHaveLength(2);
  expect(cards).toContainEqual({
    procedure: "Hernia",
    surgeon: "Surgeon 2",
    set: "Laparoscopy",
    quantity: 1,
    hold: true,
    opened: 0.25,
  });
  await page.getByRole("cell", { name: "Laparoscopy (held)" }).click();
  await submit("Remove the card");
  expect(await app.call("cards.list")).toHaveLength(1);
  await press("Undo");
  await eventually(() => app.call("cards.list")).toEqual(cards);
});

test("a long name is shown whole in a narrow window", async () => {
  const name = "Orthopaedic large fragment locking compression plate instrument set, left, tray 2 of 3";
  await app.call("setTypes.save", { changes: [{ name }] });
  await page.setViewportSize({ width: 1024, height: 768 });
  await goTo("Data", "Set types");
  const overflows = (part) => part.scrollWidth > part.clientWidth;
  expect(await button(name).evaluate(overflows)).toBe(false);
  expect(await page.getByRole("group", { name: "Set types" }).evaluate(overflows)).toBe(false);
  await page.setViewportSize({ width: 1366, height: 768 });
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
