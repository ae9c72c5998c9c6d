import { beforeEach, describe, expect, test } from "vitest";
import { createFormat } from "../../src-shared/format.ts";
import { changesOf } from "../../src-shared/model/blocks.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { flashWarning } from "../../src-shared/wording/labels.ts";
import { app, button, csv, eventually, expectAccessible, go, launchEmpty, page, press } from "./support.js";
import { search, sees, stored, weekdays } from "./support.js";

launchEmpty();

const format = createFormat({ ...defaultSettings, locale: "en-US" });

/** Two hip surgeons share Monday, and two eye surgeons Wednesday. Each has two cases at once. */
const lists = [
  [0, "Surgeon 1", "Hip"],
  [0, "Surgeon 2", "Hip"],
  [2, "Surgeon 3", "Eye"],
  [2, "Surgeon 4", "Eye"],
  ...[1, 3, 4].map((weekday) => [weekday, "Surgeon 5", "Ear"]),
];
const rows = weekdays(10).flatMap((day, index) =>
  lists
    .filter(([weekday]) => weekday === index % 5)
    .flatMap(([, surgeon, set]) =>
      [1, 2].map((each) => `${day} ${surgeon} ${each},${day} 08:00,${day} 10:00,${set},${surgeon}`),
    ),
);

const tile = (day, name) =>
  page.getByRole("group", { name: day, exact: true }).getByRole("button", { name: new RegExp(`^${name}`) });
const result = () => page.getByRole("region", { name: "With these changes" });
const swaps = () => page.getByRole("list", { name: "Suggested swaps" });
const openTab = (name) => page.getByRole("tab", { name }).click();
const savedScenarios = () => app.call("scenarios.list");

beforeEach(async () => {
  await stored(csv("cases.csv", "Case ID,Start,End,Set,Surgeon", ...rows), { keepCases: true });
  await stored(csv("sets.csv", "Set,Owned,Price", "Hip,4,9000", "Eye,4,1000", "Ear,4,500"));
  await app.call("settings.update", { turnaround: { kind: "hours", hours: 4 } });
  await go("#/scenarios");
  await page.reload();
});

describe("the week's grid", () => {
  beforeEach(async () => {
    await openTab("Blocks");
    await swaps().waitFor();
  });

  test("takes a swap and a move by mouse, and saves them as a scenario", async () => {
    await page.getByText("Wednesday", { exact: true }).evaluate((day) => day.scrollIntoView({ block: "center" }));
    await tile("Monday", "Surgeon 1").dragTo(tile("Wednesday", "Surgeon 3"));
    await result().getByText("4 fewer than in today's plan").waitFor();
    await tile("Tuesday", "Surgeon 5").dragTo(page.getByRole("group", { name: "Friday" }).getByText("Friday"));
    await sees("Two rooms at once");
    await expectAccessible();
    await press("Details and saving");
    await press("Undo: Surgeon 5's Tuesday moves to Friday");
    await press("Save");
    await eventually(savedScenarios).toMatchObject([
      {
        moves: [
          { block: "Surgeon 1", from: 0, to: 2 },
          { block: "Surgeon 3", from: 2, to: 0 },
        ],
      },
    ]);
  });

  test("takes a move, a swap, a copy and an ending by keyboard alone", async () => {
    const keys = async (...each) => {
      for (const key of each) await page.keyboard.press(key);
    };
    const hasFocus = (locator) =>
      eventually(() => locator.evaluate((one) => one === document.activeElement)).toBe(true);
    const choose = async (name, within) => {
      await keys("Enter");
      await button(name, within).press("Enter");
    };
    await tile("Monday", "Surgeon 1").focus();
    await keys("Shift+ArrowRight");
    await hasFocus(tile("Tuesday", "Surgeon 1"));
    await result().getByText("2 fewer").waitFor();
    await keys("Shift+ArrowLeft");
    await result().waitFor({ state: "detached" });

    await choose("Swap with…");
    await hasFocus(tile("Monday", "Surgeon 1"));
    await keys("ArrowRight", "ArrowRight", "ArrowDown");
    await hasFocus(tile("Wednesday", "Surgeon 4"));
    await keys("Enter");
    await hasFocus(tile("Wednesday", "Surgeon 1"));
    await choose("Friday", page.getByRole("group", { name: "Add a block like it on" }));
    await hasFocus(tile("Wednesday", "Surgeon 1"));
    await keys("ArrowDown");
    await choose("End this block");
    await press("Details and saving");
    await sees("Swap Surgeon 1's Monday with Surgeon 4's Wednesday");
    await sees("A new Friday block is like Surgeon 1's Monday");
    await sees("Surgeon 3's Wednesday ends");
  });

  test("shows a peak, tries a suggestion, remembers a pin, and prints on one page", async () => {
    await search("Show which blocks make a set type's peak", "Hip");
    await sees("Hip runs lowest on Monday. Its sets are then mostly with Surgeon 1's Monday (50%)");
    const { moves } = await app.call("plan.moves");
    await press("Try it");
    await result()
      .getByText(`cost ${format.money(moves[0].priceSaved)} less`)
      .waitFor();

    const [{ block }] = changesOf(moves);
    await press("Swap 1 is not possible");
    await page.getByRole("menuitem", { name: `${block}'s Monday cannot move` }).click();
    await eventually(() => swaps().innerText()).not.toContain(block);
    await app.restart();
    await go("#/scenarios?tab=blocks");
    await tile("Monday", block).click();
    expect(await page.getByLabel("Pin it").isChecked()).toBe(true);
    await expectAccessible();
    await page.keyboard.press("Escape");

    await press("Print");
    await sees("What the committee is asked to change");
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
  });
});

test("a refused number is not saved, and a draft outlives a starter", async () => {
  await press("Surgery grows by 10%");
  await press("Save");
  await button("Saved").waitFor();
  const growth = page.getByRole("textbox", { name: "Growth" });
  await growth.fill("1o");
  await press("Replace the saved one");
  await eventually(() => growth.getAttribute("aria-invalid")).toBe("true");
  expect((await savedScenarios())[0].growth[0].percent).toBe(10);

  await growth.fill("0");
  await sees("The growth of all set types has no effect: it is 0%.");
  await press("All scenarios");
  await press("We turn sets round in 3 hours");
  await sees("You would need");
  await press("All scenarios");
  await page
    .getByRole("region", { name: "Not saved yet" })
    .getByRole("button", { name: /^Growth of 10%/ })
    .click();
  expect(await growth.inputValue()).toBe("0");
});

test("a saved scenario says which set type and which block it has lost", async () => {
  const growth = ["Ear", "Eye"].map((name) => ({ scope: { kind: "set", name }, percent: 50 }));
  const moves = [{ block: "Surgeon 9", from: 0, to: 1 }];
  await app.call("scenarios.save", { scenario: { name: "Old", growth, moves } });
  await app.call("merges.apply", { names: ["Ear", "Eye"], into: "Eye", price: 1000 });
  await page.reload();
  await press(/^Old.*The growth of "Ear" was dropped.*no block of "Surgeon 9"/);
  await sees("This scenario has changed since it was saved");
  await press("Go on without it");
  await sees("You would need");
  await press("Replace the saved one");
  await eventually(savedScenarios).toMatchObject([{ moves: [], lost: [] }]);
});

test("turnarounds are compared by the hour, and immediate-use sterilization is not priced", async () => {
  await openTab("Turnaround");
  await sees("4 hours, as today");
  await expectAccessible();
  await openTab("Handling shortages");
  await sees(flashWarning);
  const { totals } = await app.call("plan.protocols");
  for (const { totalPerYear } of totals.slice(0, 3)) await sees(format.money(totalPerYear));
  expect(await page.getByRole("heading", { name: /Immediate-use/ }).count()).toBe(0);
});
