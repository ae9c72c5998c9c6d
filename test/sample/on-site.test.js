import { expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { onSiteSample } from "../../src-main/sample/on-site/index.ts";
import { applyCards } from "../../src-shared/cards.ts";
import { cardLine, setType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf } from "../../src-shared/model/use-records.ts";
import { unwatched } from "../../src-shared/task.ts";

const sample = onSiteSample();

test("the on-site sample is the same every time, says that it is synthetic, and holds what a user could enter", () => {
  expect(JSON.stringify(onSiteSample())).toBe(JSON.stringify(sample));
  expect(sample.settings.siteName).toMatch(/synthetic/);
  for (const entry of sample.setTypes) expect(setType.parse(entry)).toEqual(entry);
  for (const line of sample.cards) expect(cardLine.parse(line)).toEqual(line);
});

test("its log is possible by the hour, and not by the day", async () => {
  const detail = { ...applyCards(sample.cases, sample.cards), cycles: sample.cycles };
  const hospital = { setTypes: sample.setTypes, log: dailyCountsOf(detail.uses), detail };
  const planned = (settings) =>
    planHospital({ ...hospital, settings: { ...defaultSettings, ...sample.settings, ...settings } }, {}, unwatched);
  const [byHour, byDay] = [await planned({}), await planned({ turnaround: null })];
  expect([byHour.contradiction === null, byDay.contradiction === null]).toEqual([true, false]);
  const { short, right, spare } = byHour.totals.byStatus;
  expect(Math.min(short, right, spare)).toBeGreaterThan(10);
});
