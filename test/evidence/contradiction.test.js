import { describe, expect, test } from "vitest";
import { backtest } from "../../src-main/planning/evidence/backtest.ts";
import { contradictionOf, isLongestTurnaround } from "../../src-main/planning/evidence/contradiction.ts";
import { explainSetType } from "../../src-main/planning/evidence/set-detail.ts";
import { toDay } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { unwatched } from "../../src-shared/task.ts";
import { contradictionNotice } from "../../src-shared/wording/contradiction.ts";
import { backtestVerdict } from "../../src-shared/wording/verdict.ts";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";
import { hospitalOf, inHours, repeat, workday, workdayUse } from "./hospitals.js";

const format = createFormat({ ...defaultSettings, locale: "en-US" });
const check = (hospital) => contradictionOf(hospital, unwatched);
const everyDay = (name, count) =>
  workdayUse(
    name,
    repeat(100, () => count),
  );

describe("an on-site hospital that owns what it needs", () => {
  const site = onSite({ rooms: 8, setTypes: 20, weeks: 26 });

  test("is contradicted by the day, and offered the longest turnaround in hours that is not", async () => {
    const { possible, hasTimes, ...found } = await check(site.hospital({ turnaround: null }));
    expect(found.unserved / found.uses).toBeGreaterThan(0.05);
    expect([hasTimes, possible.turnaround.kind]).toEqual([true, "hours"]);
    const owned = new Map(site.setTypes.map(({ name, owned }) => [name, owned]));
    const { hours } = possible.turnaround;
    expect(plainReplay(site.uses, owned, hours).fillRate).toBeGreaterThanOrEqual(0.95);
    expect(plainReplay(site.uses, owned, hours + 0.5).fillRate).toBeLessThan(0.95);
    expect(await check(site.hospital(possible.settings))).toBeNull();
    expect(await check(site.hospital(inHours(hours + 0.5)))).toMatchObject({ possible });
    const isLongest = (each) => isLongestTurnaround(site.hospital(inHours(each)), unwatched);
    expect([await isLongest(4), await isLongest(hours), await isLongest(hours + 0.5)]).toEqual([false, true, false]);
  });

  test("is not contradicted by its true turnaround", async () => {
    expect(await check(site.hospital())).toBeNull();
  });
});

describe("with daily counts", () => {
  const two = (owned, settings, more) => hospitalOf([everyDay("A", 2)], settings, { A: { owned, ...more } });

  test("the most days away that are possible are offered", async () => {
    const found = await check(two(4, { daysAway: 3 }));
    expect(found).toMatchObject({
      uses: 200,
      unserved: 100,
      possible: { settings: { turnaround: null, daysAway: 1 } },
    });
    expect(contradictionNotice(found, format)).toMatch(/3 days away.* 50% of the uses.*is 1 day away.*--days-away 1/);
    expect((await check(two(2))).possible.turnaround).toEqual({ kind: "days", days: 0 });
  });

  test("where none is, the counts and the times are named", async () => {
    const found = await check(two(1));
    expect(found).toMatchObject({ possible: null, hasTimes: false, worst: ["A"] });
    expect(contradictionNotice(found, format)).toMatch(/import the log with its times.*number owned of "A"/);
    expect((await check(two(2, {}, { daysAway: 2 }))).possible).toBeNull();
  });

  test("5% unserved is possible, and more is not", async () => {
    const withOthers = (count) =>
      hospitalOf([everyDay("A", 1), everyDay("B", count)], {}, { A: { owned: 0 }, B: { owned: 99 } });
    expect(await check(withOthers(19))).toBeNull();
    expect(contradictionNotice(await check(withOthers(18)), format)).toContain(" 6% ");
  });

  test("only counted set types are held against the log", async () => {
    const log = [everyDay("A", 2), everyDay("B", 50)];
    expect(await check(hospitalOf(log))).toBeNull();
    expect(await check(hospitalOf(log, {}, { A: { owned: 2 } }))).toMatchObject({ uses: 200 });
    expect(await check(two(0, {}, { ownership: "loaner" }))).toBeNull();
  });

  test("a count that leaves out a merged set type is no limit, and its line says so", async () => {
    const hospital = { ...two(1), partialCounts: [{ set: "A", uncounted: ["Old A"] }] };
    expect(await check(hospital)).toBeNull();
    expect((await explainSetType(hospital, "A", unwatched)).plan.warnings).toEqual([
      { kind: "partial-count", message: expect.stringContaining('leaves out "Old A"') },
    ]);
  });

  test("the backtest does not vouch for a contradicted plan", async () => {
    const headlineWith = async (owned) =>
      backtestVerdict(await backtest(two(owned), { historyWeeks: 8, testWeeks: 4 }, unwatched), format).headline;
    expect(await headlineWith(4)).toMatch(/^On your own past/);
    expect(await headlineWith(2)).toMatch(/^Not yet/);
  });

  test("a substitute, or a set that is away for repair today, may have served it", async () => {
    const log = [everyDay("A", 2), everyDay("B", 0)];
    expect(await check(hospitalOf(log, {}, { A: { owned: 2 }, B: { owned: 2, canCover: "A" } }))).toBeNull();
    expect(await check(hospitalOf(log, {}, { A: { owned: 2 }, B: { canCover: "A" } }))).toBeNull();
    expect(await check(two(4, {}, { outOfService: 2 }))).toBeNull();
  });

  test("nor does today's repair make one set type's log impossible", async () => {
    expect((await explainSetType(two(4, {}, { outOfService: 2 }), "A", unwatched)).plan.warnings).toEqual([]);
  });

  test("each day is held against the sets that were owned then", async () => {
    const changed = (owned, change) => ({
      ...two(owned),
      countChanges: [{ set: "A", date: toDay(workday(100)), change }],
    });
    expect(await check(changed(2, -2))).toBeNull();
    expect(await check(changed(4, 2))).toMatchObject({ unserved: 100 });
  });

  test("a set type says that its log is impossible only while the plan does not", async () => {
    const kinds = async (others) => {
      const hospital = hospitalOf(
        [everyDay("A", 2), everyDay("B", others)],
        {},
        { A: { owned: 3 }, B: { owned: 999 } },
      );
      return (await explainSetType(hospital, "A", unwatched)).plan.warnings.map(({ kind }) => kind);
    };
    expect(await kinds(50)).toContain("impossible-log");
    expect(await kinds(1)).not.toContain("impossible-log");
  });
});
