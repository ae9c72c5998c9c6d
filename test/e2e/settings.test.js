import { expect, test } from "vitest";
import {
  app,
  button,
  csv,
  download,
  eventually,
  expectAccessible,
  goTo,
  launchEmpty,
  page,
  press,
  sees,
  stored,
  submit,
  weekdays,
} from "./support.js";

launchEmpty();

const settings = () => app.call("settings.get");
const holidays = ["2026-01-19", "2026-02-16"];
const givenUse = (line = (day) => `${day},Laparoscopy,20`, headings = "Date,Set,Quantity") =>
  stored(
    csv(
      "log.csv",
      headings,
      ...weekdays(10)
        .filter((day) => !holidays.includes(day))
        .map(line),
    ),
    { keepCases: true },
  );

test("settings are saved at once, and an impossible one is refused in place", async () => {
  await givenUse();
  await goTo("Settings");
  await page.getByLabel("Service target").fill("120");
  await page.keyboard.press("Enter");
  await page
    .getByRole("alert")
    .getByText(/at most 100%/)
    .waitFor();
  expect(await page.getByLabel("Service target").inputValue()).toBe("120");
  await page.getByLabel("Days away").selectOption("2 days");
  await page.getByText("Count hidden demand").click();
  await expectAccessible();

  await page.getByRole("tab", { name: "Calendar" }).click();
  await sees("Service target was not changed");
  await press("Dismiss");
  await button("Mark as closed: Jan 19, 2026").dblclick({ delay: 80 });
  await button("Remove Jan 19, 2026").waitFor();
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

  await page.getByLabel("Date style").selectOption("Digits: 25.03.2026");
  await page.getByRole("tab", { name: "Calendar" }).click();
  await eventually(() => page.getByLabel("From", { exact: true }).inputValue()).toBe("12.01.2026");

  await page.getByRole("tab", { name: "Costs" }).click();
  await page.getByLabel("Cost of a shortage").fill("2500,5");
  await page.keyboard.press("Enter");
  await expectAccessible();
  await eventually(() => app.call("settings.get")).toMatchObject({
    target: 0.99,
    daysAway: 2,
    hiddenDemand: true,
    closedDates: ["2026-01-19"],
    from: "2026-01-12",
    siteName: "St Elsewhere",
    currency: "EUR",
    shortageCost: 2500.5,
  });
});

test("0.99 as a target is a question, an emptied field says so, and neither loses the next click", async () => {
  await goTo("Settings");
  await page.getByLabel("Service target").fill("0.995");
  await page.getByText("Count hidden demand").click({ delay: 100 });
  await eventually(settings).toMatchObject({ target: 0.99, hiddenDemand: true });
  await press("Yes, 99.5%");
  await page.getByLabel("Minimum").fill("");
  await page.keyboard.press("Enter");
  await sees("Must not be empty");
  await eventually(settings).toMatchObject({ target: 0.995, minimum: 1 });
});

test("the click that ends the typing of a site name works", async () => {
  const siteName = "Synthetic General Hospital, Sterile Processing";
  await goTo("Settings", "Display");
  await page.getByLabel("Site name").fill(siteName);
  await page.getByRole("link", { name: "Budget" }).click({ delay: 600, position: { x: 40, y: 4 } });
  await page.getByRole("heading", { name: "Budget", level: 1 }).waitFor();
  expect(await settings()).toMatchObject({ siteName });
});

test("every kind of turnaround is set, and impossible hours are refused", async () => {
  await givenUse((day) => `${day} 08:00,${day} 09:30,Hip`, "Start,End,Set");
  await goTo("Settings");
  const enter = (label, text) =>
    page
      .getByLabel(label, { exact: true })
      .fill(text)
      .then(() => page.keyboard.press("Enter"));
  await page.getByLabel("A used set is back").selectOption("After so many hours");
  await enter("Hours until it is back", "3.5");
  await page.getByLabel(/^The department closes/).check();
  await enter("Closes", "9:30 pm");
  await enter("Lead time", "45");
  const departmentHours = { opens: 420, closes: 1290 };
  await eventually(settings).toMatchObject({ turnaround: { hours: 3.5 }, departmentHours, leadMinutes: 45 });
  await enter("Opens", "21:30");
  await sees(/must not open and close at the same time/);
  await expectAccessible();

  await page.getByLabel("A used set is back").selectOption("By runs to an outside sterilizer");
  await press("Add a run");
  await enter("Run 2 is back after", "6");
  const runs = [
    { leaves: 1020, hours: 13 },
    { leaves: 660, hours: 6 },
  ];
  await eventually(settings).toMatchObject({ turnaround: { kind: "runs", runs }, departmentHours });
});

test("a turnaround in hours with no times offers a plan by the day", async () => {
  await givenUse();
  await app.call("settings.update", { turnaround: { kind: "hours", hours: 4 } });
  await goTo("Recommendations");
  await press("Plan with 0 days away");
  await page.getByRole("link", { name: "Laparoscopy" }).waitFor();
  expect(await settings()).toMatchObject({ turnaround: null, daysAway: 0 });
});

test("a backup is restored, the restore undone, and a saved copy restored from its file", async () => {
  await app.call("setTypes.save", { changes: [{ name: "Laparoscopy", owned: 30 }] });
  const owned = async () => (await app.call("setTypes.list"))[0].owned;
  await goTo("Settings", "Backups");
  await button("Back up now").click();
  const backup = page.getByRole("row").filter({ hasText: "Made by you" });
  await backup.waitFor();
  const buffer = await download("Save a copy");
  await app.call("setTypes.save", { changes: [{ name: "Laparoscopy", owned: 1 }] });

  await backup.last().getByRole("button").click();
  await submit("Restore");
  expect(await owned()).toBe(30);
  await goTo("Data");
  await expectAccessible();
  await button("Undo the restore").click();
  await eventually(owned).toBe(1);
  await button("Undo the restore").waitFor({ state: "detached" });

  await goTo("Settings", "Backups");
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
  await page.getByRole("cell", { name: "Days away", exact: true }).waitFor();
  await expectAccessible();
  await topics.getByRole("link", { name: "About" }).click();
  await page.getByText(app.dataDir).waitFor();
  await page.getByLabel("Search the help").fill("diamant");
  await eventually(() => topics.getByRole("link").allInnerTexts()).toEqual(["Method"]);
  await topics.getByRole("link").click();
  await page.getByText(/Diamant, Milner, Quereshy and Xu/).waitFor();
});
