import { describe, expect, test } from "vitest";
import { staleLog } from "../../src-main/planning/review/stale.ts";
import { createFormat } from "../../src-shared/format.ts";
import { toDay } from "../../src-shared/days.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, joinRecords } from "../../src-shared/model/use-records.ts";
import {
  changeHeadline,
  promiseSentence,
  reasonsText,
  staleSentence,
  stepText,
} from "../../src-shared/wording/review.ts";
import { monday, named, weekdayUse, withSettings, withSetType } from "../planning/hospitals.js";
import { onSite } from "../support/on-site.js";
import { approve, disturbed, review } from "./support.js";

const format = createFormat({ locale: "en-US", currency: "USD", dateStyle: "words" });
const APPROVED_DAYS = 5 * 26;

/** From `{ Name: { before, after, ...fields } }`, in uses a day: 26 weeks up to the approval, and `weeks` since. */
function hospitalAfter(weeks, types) {
  const entries = Object.entries(types);
  const log = entries.flatMap(([name, { before, after = before }]) => {
    const [early, late] = [before ?? 0, after].map((mean) => weekdayUse(name, mean, 52));
    const counts = early.counts.map((count, day) => (day < APPROVED_DAYS ? count : late.counts[day]));
    const [first, end] = [before === undefined ? APPROVED_DAYS : 0, APPROVED_DAYS + 5 * weeks];
    return first < end ? { name, days: early.days.slice(first, end), counts: counts.slice(first, end) } : [];
  });
  const setTypes = entries
    .filter(([name]) => log.some((use) => use.name === name))
    .map(([name, { before, after, ...fields }]) => ({ ...blankSetType(name), ...fields }));
  return { settings: { ...defaultSettings, locale: "en-US" }, setTypes, log };
}

async function reviewed(types, { weeks = 26, change = (hospital) => hospital, names } = {}) {
  const approval = await approve(hospitalAfter(0, types), { names });
  return review(change(hospitalAfter(weeks, types)), approval);
}

const says = (line) => `${stepText(line, format)}: ${reasonsText(line, format)}`;
const steady = { Basic: { before: 6 }, Eye: { before: 2 } };

describe("what really changed", () => {
  test("with no new use, too little or nothing changed, one line says so", async () => {
    const headline = async (weeks) => changeHeadline(await reviewed(steady, { weeks }), format);
    expect(await headline(0)).toBe("Nothing to review yet: the log has no use after Jul 3, 2026.");
    expect(await headline(2)).toMatch(/it takes four weeks of new use/);
    expect(await headline(26)).toBe("Nothing has really changed: keep the approved plan.");
  });

  test("a rise is planned from the weeks that show it, net of what is owned and on order", async () => {
    const types = { ...steady, Knee: { before: 3, after: 6, owned: 4, price: 100 } };
    const knee = named((await reviewed(types)).sets, "Knee");
    const alone = await approve(withSettings(hospitalAfter(26, types), { from: toDay(monday + 7 * 26 - 2) }));
    expect(knee.needed).toBe(alone.baseline.lines.find((line) => line.setType.name === "Knee").stock);
    expect(knee).toMatchObject({ action: "buy", toBuy: knee.needed - 4 });
    expect(says(knee)).toMatch(/^Buy \d+: Demand rose from 1\d to \d\d uses a week\.$/);

    const ordering = (quantity) => (hospital) => ({ ...hospital, orders: [{ set: "Knee", quantity, expected: null }] });
    const withOrder = async (quantity) => named((await reviewed(types, { change: ordering(quantity) })).sets, "Knee");
    expect(await withOrder(knee.toBuy - 1)).toMatchObject({ action: "buy", toBuy: 1 });
    expect(await withOrder(knee.toBuy)).toMatchObject({ action: "keep", toBuy: 0 });
  });

  test("a rise that spare sets cover orders nothing, and a loaner is never bought", async () => {
    const rising = { before: 3, after: 6, price: 100 };
    const { sets } = await reviewed({
      Knee: { ...rising, owned: 40 },
      Spine: { ...rising, owned: 2, ownership: "loaner" },
    });
    expect(sets.map(({ toBuy }) => toBuy)).toEqual([0, 0]);
    expect(says(sets[0])).toMatch(/^Keep \d+ of the spare sets/);
    expect(says(sets[1])).toMatch(/^Ask the vendor for \d+/);
    expect(sets[1].action).toBe("keep");
  });

  test("a fall is watched for a quarter before sets are released", async () => {
    const types = { ...steady, Knee: { before: 8, after: 2, owned: 21 } };
    expect(named((await reviewed(types, { weeks: 6 })).sets, "Knee")).toMatchObject({ action: "keep", watching: true });
    const knee = named((await reviewed(types, { weeks: 14 })).sets, "Knee");
    expect(knee).toMatchObject({ action: "release", spare: 21 - knee.needed });
  });

  test("spare sets of a linked set type wait for its substitute's purchase", async () => {
    const types = {
      Major: { before: 2, after: 6, owned: 9, price: 100, canCover: "Minor" },
      Minor: { before: 6, after: 2, owned: 20, price: 60 },
    };
    const { sets, notices } = await reviewed(types);
    expect(sets.map(({ action }) => action)).toEqual(["buy", "release"]);
    expect(notices).toEqual([`Keep the spare sets of "Minor" until you own ${sets[0].needed} of "Major".`]);
  });

  test("a new set type is named as such", async () => {
    const result = await reviewed({ ...steady, Robot: { after: 2 } });
    expect(disturbed(result)).toEqual(["Robot"]);
    expect(says(named(result.sets, "Robot"))).toMatch(/^Own \d+: The set type is new\.$/);
  });

  test("a new target is judged on the approved period, and a price only where it decides", async () => {
    const change = (hospital) => withSetType(withSetType(hospital, "Basic", { target: 0.999 }), "Eye", { price: 5 });
    const { sets } = await reviewed(steady, { change });
    const then = await approve(change(hospitalAfter(0, steady)));
    expect(sets[0]).toMatchObject({ action: "buy", needed: then.baseline.lines[0].stock });
    expect(sets.map((line) => reasonsText(line, format))).toEqual(["The target changed.", "No real change."]);
  });

  test("a changed turnaround moves every set type, at once", async () => {
    const { sets } = await reviewed(steady, {
      weeks: 0,
      change: (hospital) => withSettings(hospital, { daysAway: 0 }),
    });
    expect(sets.map(says)).toEqual(Array(2).fill(expect.stringMatching(/The turnaround changed\.$/)));
    expect(sets.map(({ action }) => action)).toEqual(["release", "release"]);
  });

  test("a changed card is named beside the rise that it brought", async () => {
    const types = { ...steady, Knee: { before: 3, after: 6 } };
    const card = (quantity) => [{ procedure: "Total knee", set: "Knee", quantity }];
    const approval = await approve(hospitalAfter(0, types), { cards: card(1) });
    const { sets } = await review(hospitalAfter(26, types), approval, { cards: card(2) });
    expect(reasonsText(named(sets, "Knee"), format)).toMatch(/^Demand rose .* A card changed\.$/);
  });

  test("a line that was not approved is not asked for, and stays as it is owned", async () => {
    const types = { Basic: { before: 6, owned: 5 }, Eye: { before: 2, owned: 1 } };
    const { sets, promise } = await reviewed(types, { names: ["basic"] });
    expect(sets[0].toBuy).toBeGreaterThan(0);
    expect(sets[1]).toMatchObject({ approved: false, action: "keep", needed: 1, toBuy: 0 });
    expect(promise.shortfalls.map(({ name }) => name)).toEqual(["Basic"]);
  });

  test("the old log need not be there", async () => {
    const types = { ...steady, Knee: { before: 3, after: 6 } };
    const later = ({ name, days, counts }) => ({
      name,
      days: days.slice(APPROVED_DAYS),
      counts: counts.slice(APPROVED_DAYS),
    });
    const change = (hospital) => ({ ...hospital, log: hospital.log.map(later) });
    expect(disturbed(await reviewed(types, { change }))).toEqual(["Knee"]);
  });

  test.each([{ kind: "measured" }, { kind: "hours", hours: 4 }])(
    "scans show a slower turnaround under %j",
    async (turnaround) => {
      const generated = onSite({ seed: 3, rooms: 4, setTypes: 8, weeks: 26, owns: null });
      const uses = joinRecords([generated.uses, generated.later(0.5).uses]);
      const split = generated.uses.day.reduce((last, day) => Math.max(last, day));
      const slow = "Synthetic set 1";
      const cyclesIn = (log) =>
        log.map(({ name, days }) => ({
          name,
          days,
          minutes: days.map((day) => (name === slow && day > split ? 900 : 240) + ((day * 37) % 41) - 20),
        }));
      const hospital = (log, records) =>
        generated.hospital(
          { turnaround },
          { log, detail: { ...generated.detail, uses: records, cycles: cyclesIn(log) } },
        );
      const approval = await approve(hospital(generated.log, generated.uses));
      const result = await review(hospital(dailyCountsOf(uses), uses), approval);
      expect(disturbed(result)).toEqual([slow]);
      expect(reasonsText(named(result.sets, slow), format)).toBe("Turnaround slowed from 4 to 15 hours.");
    },
  );
});

describe("the promise", () => {
  const verdictOf = async (types, change) => (await reviewed(types, { change })).promise;

  test("holds with the approved stocks, and not once use has doubled", async () => {
    expect(promiseSentence(await verdictOf(steady), format)).toMatch(/^The promise held.*% promised\)\.$/);
    const missed = await verdictOf({ ...steady, Knee: { before: 3, after: 6 } });
    expect(missed).toMatchObject({ verdict: "missed", shortfalls: [{ name: "Knee" }] });
  });

  test("is not judged by a smaller stock that was approved only later", async () => {
    const types = { ...steady, Knee: { before: 8, after: 1 } };
    const first = await approve(withSettings(hospitalAfter(0, types), { to: toDay(monday + 7 * 13) }));
    const later = withSettings(hospitalAfter(26, types), { from: toDay(monday + 7 * 26) });
    const amendment = await approve(later, { names: ["Knee"], id: 2 });
    const { promise, approval } = await review(hospitalAfter(26, types), [amendment, first]);
    expect([approval.id, promise.verdict]).toEqual([1, "held"]);
  });

  test("is judged with the stock of each day, and says when approved sets were not there", async () => {
    const types = { Basic: { before: 6, owned: 9 } };
    const { stock } = (await approve(hospitalAfter(0, types))).baseline.lines[0];
    const receivedAfter = (weeks) => (hospital) => ({
      ...withSetType(hospital, "Basic", { owned: stock }),
      countChanges: [{ set: "Basic", date: toDay(monday + 7 * (26 + weeks) - 2), change: stock - 9 }],
    });
    const [never, late, atOnce] = [
      await verdictOf(types),
      await verdictOf(types, receivedAfter(13)),
      await verdictOf(types, receivedAfter(0)),
    ];
    expect([never, late, atOnce].map(({ verdict }) => verdict)).toEqual(["undelivered", "undelivered", "held"]);
    expect(late.uses.missed).toBeLessThan(0.7 * never.uses.missed);
    expect(late.uses.withApproved).toBeCloseTo(atOnce.uses.achieved, 2);
    expect(late.lately.uses).toBeGreaterThan(late.uses.achieved);
  });
});

test("a log is stale a month and a week after its end, and the notice names the export to repeat", () => {
  const { log } = hospitalAfter(0, steady);
  const imports = [
    { files: ["sets.xlsx"], kinds: ["sets"], undone: false },
    { files: ["wrong.csv"], kinds: ["log"], undone: true },
    { files: ["june.csv"], kinds: ["log"], undone: false },
  ];
  expect(staleLog(log, imports, "2026-08-10")).toBeNull();
  expect(staleSentence(staleLog(log, imports, "2026-08-22"), format)).toBe(
    "The log ends on Jul 3, 2026, 7 weeks ago. Export the use from that day to today, as you did for “june.csv”, and import it.",
  );
});
