import { describe, expect, test } from "vitest";
import { sampleHospital } from "../../src-main/sample/index.ts";
import { loggedPeriod, isHoliday, weekdaysIn } from "../../src-main/sample/cases.ts";
import { particulars } from "../../src-main/sample/shelf.ts";
import { toDay } from "../../src-shared/days.ts";
import { linkedPairs } from "../../src-shared/links.ts";
import { cardLine, setType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyShortages } from "../solver/plain-walk.js";

const sample = sampleHospital();
const byName = new Map(sample.setTypes.map((entry) => [entry.name, entry]));
const loggedDays = weekdaysIn(loggedPeriod);

const countsOn = (days, use) => days.map((day) => use.counts[use.days.indexOf(day)] ?? 0);
const total = (counts) => counts.reduce((sum, count) => sum + count, 0);

describe("the sample hospital", () => {
  test("is the same every time, and says that it is synthetic", () => {
    expect(sampleHospital()).toEqual(sample);
    expect(sample.settings.siteName).toMatch(/synthetic/);
  });

  test("holds only what a user could have entered", () => {
    for (const entry of sample.setTypes) expect(setType.parse(entry)).toEqual(entry);
    for (const line of sample.cards) expect(cardLine.parse(line)).toEqual(line);
    expect(linkedPairs(sample.setTypes, defaultSettings)).toHaveLength(4);
  });

  test("names no set type that it does not own", () => {
    const named = [
      ...sample.cards.map(({ set }) => set),
      ...Object.keys(particulars),
      ...sample.scenarios.flatMap(({ blocks }) => blocks.flatMap(({ uses }) => uses.map(({ set }) => set))),
    ];
    expect(named.filter((name) => !byName.has(name))).toEqual([]);
  });

  test.each([
    ["open", loggedDays],
    ["closed", loggedDays.filter((day) => !isHoliday(day))],
  ])("has a log that its stock could have served, with the holidays %s", (_, days) => {
    const impossible = sample.log.filter((use) => {
      const { owned, outOfService } = byName.get(use.name);
      return dailyShortages(countsOn(days, use), owned - (outOfService ?? 0), 1).some(Boolean);
    });
    expect(impossible.map(({ name }) => name)).toEqual([]);
  });

  test("is quiet on holidays", () => {
    const useOn = (days) => total(sample.log.map((use) => total(countsOn(days, use)))) / days.length;
    expect(useOn(loggedDays.filter(isHoliday))).toBeLessThan(useOn(loggedDays) / 10);
  });

  test("has one specialty that grows and one that shrinks", () => {
    const change = (specialty) => {
      const uses = sample.log.filter(({ name }) => byName.get(name).specialty === specialty);
      const over = (days) => total(uses.map((use) => total(countsOn(days, use))));
      return over(loggedDays.slice(130)) / over(loggedDays.slice(0, 130)) - 1;
    };
    expect(change("Orthopedics")).toBeGreaterThan(0.07);
    expect(change("Gynecology")).toBeLessThan(-0.07);
  });

  test("books only days after its log", () => {
    const firstBooked = Math.min(...sample.bookings.map(({ days }) => days[0]));
    expect(toDay(firstBooked) > loggedPeriod.to).toBe(true);
  });
});
