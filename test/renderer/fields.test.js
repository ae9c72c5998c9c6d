import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { regionalDefaults } from "../../src-renderer/app/regional-defaults.ts";
import { readDay, readTarget, readTime } from "../../src-renderer/components/readings.ts";
import { kindOf, withAnotherRun, withKind } from "../../src-renderer/components/turnaround-choice.ts";
import { screenFormat } from "../../src-renderer/data/screen-format.ts";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings, settings } from "../../src-shared/model/settings.ts";
import { localeChoices } from "../../src-renderer/screens/settings/regions.ts";

const formatOf = (locale, more) => createFormat({ ...defaultSettings, locale, ...more });
const [us, german] = [formatOf("en-US"), formatOf("de-DE", { currency: "EUR" })];
const locales = localeChoices(null).flatMap(([tag]) => tag ?? []);

describe("date and time fields", () => {
  test("read back what they show, in every style of every region on offer", () => {
    const formats = locales.flatMap((tag) =>
      ["words", "digits", "iso"].map((dateStyle) => formatOf(tag, { dateStyle })),
    );
    const days = fc.integer({ min: toDayNumber("1980-01-01"), max: toDayNumber("2099-12-31") }).map(toDay);
    fc.assert(
      fc.property(days, fc.nat(1439), (day, time) => {
        for (const format of formats) {
          expect(readDay(format.date(day), format)).toEqual({ value: day });
          expect(readTime(format.time(time), format)).toEqual({ value: time });
        }
      }),
      { numRuns: 30 },
    );
  });

  test("digits are read in the region's order, and nothing is bent into a date", () => {
    expect([us, german].map((format) => readDay("2/3/26", format).value)).toEqual(["2026-02-03", "2026-03-02"]);
    for (const text of ["2/30/2026", "13/1/2026", "2/3", "2/3/202", "3 Smarch 2026", "1/2/3/2026", "1/1/1900"]) {
      expect(readDay(text, us), text).toHaveProperty("problem");
    }
  });

  test("a time is taken as people write it", () => {
    const read = (text) => readTime(text, us).value;
    expect(["7", "0730", "730", "7:30pm", "12 am", "12:15 PM", "24:00"].map(read)).toEqual([
      420, 450, 450, 1170, 0, 735, 1440,
    ]);
    expect(["25:00", "7:60", "13 pm", "noon"].map(read)).toEqual([undefined, undefined, undefined, undefined]);
  });
});

test("a target typed as a fraction is a question", () => {
  expect(readTarget(0.99, us).offers.map(({ value }) => value)).toEqual([0.99, 0.0099]);
  expect(readTarget(99.99, us)).toEqual({ value: 0.9999 });
  for (const percent of [0, -1, 101]) expect(readTarget(percent, us).problem).toMatch(/^Must be above 0%/);
});

describe("the format", () => {
  test("has the digits to show a target met, and never rounds a miss up to it", () => {
    expect([us.service(0.99993), us.service(0.99993, 0.9999), us.service(0.99989, 0.9999)]).toEqual([
      "99.9%",
      "99.99%",
      "99.98%",
    ]);
    expect(formatOf("en-US", { target: 0.99995 }).service(0.99995)).toBe("99.995%");
  });

  test("keeps months and weekdays English in any region", () => {
    expect(german.dateWithWeekday("2026-03-04")).toBe("Wed 4 Mar 2026");
    for (const tag of locales) expect(formatOf(tag).month("2026-10-04"), tag).toMatch(/^Oct\.? 2026$/);
  });

  test("gives all amounts cents if one has them", () => {
    expect([100, 20].map(us.moneyFor([100, 20]))).toEqual(["$100", "$20"]);
    expect([100, 20.5].map(us.moneyFor([100, 20.5]))).toEqual(["$100.00", "$20.50"]);
  });

  test("of a screen leaves out the command line's flags", () => {
    expect(screenFormat(defaultSettings).message("Plan with 0 days away (--days-away 0).")).toBe(
      "Plan with 0 days away.",
    );
  });

  test("writes times, lengths of time and small shares", () => {
    expect([german.time(1170), german.hours(3.5), us.hours(1)]).toEqual(["19:30", "3,5 hours", "1 hour"]);
    expect([45, 119.7, 200].map(us.duration)).toEqual(["45 min", "2 h", "3 h 20 min"]);
    expect([0.0004, 0.123, 1].map(us.share)).toEqual(["0.04%", "12%", "100%"]);
  });
});

test.each([
  ["en-US", "USD", "Letter", "words"],
  ["en-GB", "GBP", "A4", "words"],
  ["fr-CA", "CAD", "Letter", "iso"],
  ["de", "EUR", "A4", "digits"],
  ["de-CH", "CHF", "A4", "digits"],
  ["sv-SE", "SEK", "A4", "iso"],
])("a computer set to %s starts with %s, %s paper and dates in %s", (tag, currency, paper, dateStyle) => {
  expect(regionalDefaults(tag)).toEqual({ currency, paper, dateStyle });
});

test("every kind of turnaround starts from figures that can be saved, and added runs leave at times of their own", () => {
  for (const kind of ["days", "hours", "runs", "measured"]) {
    expect(kindOf(settings.parse(withKind(defaultSettings, kind)))).toBe(kind);
  }
  const runs = Array.from({ length: 24 }).reduce(withAnotherRun, []);
  expect(new Set(runs.map(({ leaves }) => leaves)).size).toBe(24);
});
