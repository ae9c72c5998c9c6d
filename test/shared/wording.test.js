import { expect, test } from "vitest";
import { check } from "../../src-shared/check.ts";
import { calls } from "../../src-shared/contract/calls.ts";
import { describeWeekdays, parseWeekdays } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { advice, headline, impliedCostSentence } from "../../src-shared/wording/set-type.ts";

const format = createFormat({ locale: "en-US", currency: "USD", dateStyle: "words" });

test("service is never rounded up to a target", () => {
  expect([0.98996, 0.99, 0.9999, 1].map(format.service)).toEqual(["98.9%", "99.0%", "99.9%", "100.0%"]);
});

test("numbers, money and dates follow the settings, but a quoted name keeps its date", () => {
  const german = createFormat({ locale: "de-DE", currency: "EUR", dateStyle: "digits" });
  expect([german.price(4200.5), german.date("2026-02-13")]).toEqual(["4.200,50\u00a0€", "13.02.2026"]);
  expect(german.message('Imported 8,240 uses of "Kit 1,000 a".')).toBe('Imported 8.240 uses of "Kit 1,000 a".');
  expect(german.message('"Kit 2026-02-13" in 2026-01-01.csv is new since 2026-02-13.')).toBe(
    '"Kit 2026-02-13" in 2026-01-01.csv is new since 13.02.2026.',
  );
});

test("advice gives the number and what it buys", () => {
  const set = { status: "short", recommended: 9, toBuy: 2, now: { sets: 7, shortagesPerYear: 31.2 } };
  expect(advice({ ...set, after: { sets: 9, shortagesPerYear: 0.26 } }, format)).toBe(
    "Own 9, two more than today. With 7 you run short about 31 times a year; with 9, about once in 4 years.",
  );
  expect(headline({ ...set, recommended: 43, toBuy: 29 }, format)).toBe("Own 43, which is 29 more than today.");
});

test.each([
  [{ low: 410.2, high: 1148 }, "Owning 7 makes sense if a shortage costs you between $410 and $1,150."],
  [{ low: 2.6, high: 3.4 }, "Owning 7 makes sense if a shortage costs you about $3."],
  [{ low: 410.2, high: null }, "Owning 7 makes sense if a shortage costs you at least $410."],
  [{ low: null, high: 12.6 }, "Owning 7 makes sense if a shortage costs you at most $13."],
  [{ low: null, high: null }, "Owning 7 does not pay at any likely cost of a shortage."],
])("the implied cost %j in words", (cost, sentence) => {
  expect(impliedCostSentence(7, cost, format)).toBe(sentence);
});

test("a refused field is named with its set type", () => {
  const changes = [{ name: "Hip" }, { name: "Knee", price: -1 }];
  expect(() => check(calls["setTypes.save"].input, { changes })).toThrow('Price of "Knee" must not be negative.');
});

test("every choice of open days reads back as it is written", () => {
  for (let bits = 1; bits < 128; bits++) {
    const weekdays = [0, 1, 2, 3, 4, 5, 6].filter((weekday) => bits & (1 << weekday));
    expect(parseWeekdays(describeWeekdays(weekdays))).toEqual(weekdays);
  }
  expect(parseWeekdays("sun-thu")).toEqual([0, 1, 2, 3, 6]);
  expect(parseWeekdays("someday")).toBeNull();
});
