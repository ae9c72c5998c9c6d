import { beforeEach, describe, expect, test } from "vitest";
import { links } from "../../src-renderer/app/links.ts";
import { toDay } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { dayOf } from "../../src-shared/minutes.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { adoptLabel, boundSentence, contradictionTitle } from "../../src-shared/wording/contradiction.ts";
import { daySentence, replaySentence, shortageSentences } from "../../src-shared/wording/replay.ts";
import { consequence, headline } from "../../src-shared/wording/set-type.ts";
import { backtestVerdict } from "../../src-shared/wording/verdict.ts";
import { opened } from "../reports/support.js";
import { app, download, eventually, expectAccessible, go, goTo, launchEmpty, page, press, sees } from "./support.js";

launchEmpty();

const format = createFormat({ ...defaultSettings, locale: "en-US" });
const unfold = (title) => page.getByText(title).click();
const rowCount = async (name) => Number(await page.getByRole("table", { name }).getAttribute("aria-rowcount")) - 1;

async function open(workspace, settings) {
  await app.call("app.openWorkspace", { workspace });
  if (settings) await app.call("settings.update", settings);
  await page.reload();
}

async function replayWithOne(name) {
  await page.getByRole("slider").press("Home");
  await page.getByRole("slider").press("ArrowRight");
  const replay = await app.call("plan.replay", { name, sets: 1, partnerAsOwned: true });
  expect(replay.shortages).toBeGreaterThan(0);
  await sees(replaySentence(replay, format));
  return replay;
}

describe("by the day", () => {
  beforeEach(() => open("sample"));

  test("a linked set type shows one curve at a time, its map and its short days", async () => {
    const { sets, pairs } = await app.call("plan.get");
    const [set, partner] = pairs[0].names.map((name) => sets.find((each) => each.name === name));
    await go(links.setType(set.name));
    await sees(headline(set, format));
    await sees(consequence(set, format, pairs[0]));
    await sees("confidence");
    const curves = page.getByRole("region", { name: "What each set adds" });
    await curves.getByText("Table", { exact: true }).click();
    await page.getByRole("table", { name: "Stock by stock" }).waitFor();
    expect(await curves.locator("canvas").count()).toBe(0);

    await unfold("Show every mix of the two");
    const worse = format.service(Math.min(set.fillRate, partner.fillRate));
    expect(await page.locator("td[data-recommended]").innerText()).toContain(worse);
    const replay = await replayWithOne(set.name);
    await unfold("List the short days");
    expect(await rowCount("Short days")).toBe(replay.shortDays.length);
    await expectAccessible();
  });

  test("the Backtest answers in a sentence and a picture, with the methods one step further in", async () => {
    await goTo("Backtest");
    const backtest = await app.call("plan.backtest");
    const { headline, sentences, own } = backtestVerdict(backtest, format);
    await sees(headline);
    expect(await page.locator("dd[data-standing] a").count()).toBe(new Set(backtest.trials.map(({ set }) => set)).size);
    expect(await page.getByRole("table").count()).toBe(0);

    await unfold("How it was tested");
    await sees(sentences[0]);
    expect(await rowCount("Methods")).toBe(7);
    await expectAccessible();
    await page.getByLabel("Misses only").check();
    await eventually(() => rowCount("Trials")).toBe(own.trials - own.onTarget);
    await page.getByRole("combobox", { name: "Weeks to plan from" }).click();
    await page.getByRole("option", { name: "52 weeks" }).click();
    await sees(/A backtest needs 65 whole weeks/);
    await page.getByRole("combobox", { name: "Weeks to plan from" }).waitFor();
  });
});

describe("by the hour", () => {
  test("a set type draws its days, on screen and on paper, and lists each shortage", async () => {
    const name = "Major Basic";
    await open("on-site-sample");
    await go(links.setType(name));
    const replay = await replayWithOne(name);
    await sees(shortageSentences(replay, format).join(" "));
    await sees(daySentence(replay.timed.hardestDay, format));
    const pictures = (within) => within.getByRole("img", { name: /in reprocessing/ }).count();
    await eventually(() => pictures(page)).toBe(2);

    await unfold("List the shortages");
    expect(await rowCount("Shortages")).toBe(replay.shortages);
    const [{ at }] = replay.timed.shortUses;
    await page.getByRole("table", { name: "Shortages" }).getByRole("row").nth(1).click();
    await sees(`The day picked, ${format.dateWithWeekday(toDay(dayOf(at)))}`);
    await expectAccessible();

    expect(opened(await download("Export")).rows("Assumptions")).toContainEqual({
      Assumption: "Turnaround",
      Value: "4 hours",
    });
    await press("Print");
    await eventually(() => pictures(page.getByRole("dialog", { name: "Print preview" }))).toBe(2);
  });

  test("planned by the day it is contradicted, once on each screen, and one click ends that", async () => {
    await open("on-site-sample", { turnaround: null });
    const { possible, worst } = await app.call("plan.contradiction");
    for (const address of [links.setType(worst[0]), links.to("recommendations"), links.to("backtest")]) {
      await go(address);
      await eventually(() => page.getByText(contradictionTitle).count()).toBe(1);
    }
    await sees(/^Not yet/);
    await press(adoptLabel(possible.turnaround, format));
    await page.getByText(contradictionTitle).waitFor({ state: "detached" });
    await sees(boundSentence(possible.turnaround.hours, format));
    expect(await app.call("plan.get")).toMatchObject({ contradicted: false, settings: possible.settings });
  });
});
