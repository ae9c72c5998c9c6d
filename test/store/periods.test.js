import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toDay, toDayNumber, weekdayOf } from "../../src-shared/days.ts";
import { startOf } from "../../src-shared/minutes.ts";
import { logOf } from "./contents.js";
import { memoryStore } from "./support.js";

const period = { replace: "period" };
const HOURS = [7, 8, 9, 10, 11, 11.5, 11.75, 12, 13, 14, 15, 16, 17, 18];

function weekdays(from, to) {
  const [first, last] = [from, to].map(toDayNumber);
  return Array.from({ length: last - first + 1 }, (_, at) => first + at).filter((day) => weekdayOf(day) < 5);
}

/** 28 uses on every weekday, half of them before noon. */
const usesFrom = (from, to, sets = ["Major", "Minor"]) =>
  weekdays(from, to).flatMap((day) =>
    HOURS.flatMap((hour) => sets.map((set) => ({ start: startOf(day) + 60 * hour, set }))),
  );

const at = (date, hour, set = "Major") => ({ start: startOf(toDayNumber(date)) + 60 * hour, set });
const undated = (rows) => rows.map(({ start, set }) => ({ day: Math.floor(start / 1440), set }));
const january = usesFrom("2026-01-05", "2026-01-30");
const february = usesFrom("2026-02-02", "2026-02-27");
const total = (store) => store.totals().uses;

describe.each([
  ["with dates alone", undated, false],
  ["with times", (rows) => rows, false],
  ["with times kept", (rows) => rows, true],
])("%s", (_, shape, keepCases) => {
  const file = (rows, name) => logOf(shape(rows), { file: name });
  const options = { ...period, keepCases };

  test.each(["2026-01-05", "2026-01-14", "2026-01-28", "2026-01-30"])(
    "a row charted late for %s lowers no day",
    (date) => {
      const data = memoryStore();
      data.take(file(january), options);
      const { changes, notices } = data.take(file([at(date, 19), ...february]), options);
      expect(data.usesOn(date)).toBe(keepCases ? 29 : 28);
      expect(total(data.store)).toBe(40 * 28 + Number(keepCases));
      expect(changes[0]).toMatchObject({ periods: [{ from: "2026-02-02", to: "2026-02-27" }], falls: [] });
      expect(notices.join()).toContain(`stray rows outside its period, on ${date}`);
    },
  );

  test("stray rows at both ends, and one that is already stored, change nothing", () => {
    const data = memoryStore();
    data.take(file([...january, ...usesFrom("2026-03-02", "2026-03-27")]), options);
    data.take(file([at("2026-01-12", 7), at("2026-01-29", 8), ...february, at("2026-03-04", 9)]), options);
    expect(total(data.store)).toBe(60 * 28);
  });

  test("an export that starts at noon on the last stored day keeps the morning", () => {
    const data = memoryStore();
    data.take(file(january), options);
    const next = file([...january.slice(-14), ...february]);
    const first = data.take(next, options);
    expect(data.usesOn("2026-01-30")).toBe(28);
    expect(first.changes[0].partDays).toMatchObject([{ date: "2026-01-30", stored: 28, inFile: 14, rule: "keep" }]);
    data.undo(first);
    data.take(next, { ...options, partDays: "replace" });
    expect(data.usesOn("2026-01-30")).toBe(14);
  });

  test("the same weeks exported again replace the old, after a renaming, a cancelled use and an emptied day", () => {
    const data = memoryStore();
    data.take(file(january), options);
    const again = usesFrom("2026-01-05", "2026-01-30", ["Major Basic", "Minor"])
      .slice(1, -1)
      .filter(({ start }) => toDay(Math.floor(start / 1440)) !== "2026-01-14");
    const stored = data.take(file(again), options);
    expect([total(data.store), data.store.hospital().log.map(({ name }) => name)]).toEqual([
      again.length,
      ["Major Basic", "Minor"],
    ]);
    expect(stored.changes[0]).toMatchObject({
      total: { before: 560, after: again.length },
      falls: [{ date: "2026-01-14", before: 28, after: 0 }],
      lowered: [{ name: "Major", after: 0 }, { name: "Minor" }],
    });
    data.undo(stored);
    expect(total(data.store)).toBe(560);
  });

  test("a window that rolls on from noon keeps that morning, and the same weeks again have the last word", () => {
    const data = memoryStore();
    data.take(file(january), options);
    data.take(file([...january.slice(5 * 28 + 14), ...february]), options);
    expect(total(data.store)).toBe(40 * 28);
    data.take(file([...january, ...february].slice(10, -10)), options);
    expect(total(data.store)).toBe(40 * 28 - 20);
  });

  test("a card that now takes far less makes no strays of the first and last days", () => {
    const data = memoryStore();
    data.take(file([...january, ...january, ...january]), options);
    data.take(file(january), options);
    expect(total(data.store)).toBe(560);
  });

  test("of overlapping exports in one import the newer counts, in either order", () => {
    const older = file(usesFrom("2026-01-05", "2026-02-13"), "older.csv");
    const newer = file(usesFrom("2026-02-02", "2026-02-27", ["Major"]), "newer.csv");
    for (const files of [
      [older, newer],
      [newer, older],
    ]) {
      const data = memoryStore();
      const stored = data.take(files, options);
      expect(["2026-01-30", "2026-02-03"].map((date) => data.usesOn(date))).toEqual([28, 14]);
      expect(stored.notices.join()).toContain('"newer.csv" counts, as the newer');
      data.undo(stored);
      expect(data.store.hospital().setTypes).toEqual([]);
    }
  });

  test("two departments' files for one month both count, and a long gap in a file clears nothing", () => {
    const data = memoryStore();
    data.take(file(february), options);
    const around = (set) =>
      file([...usesFrom("2026-01-05", "2026-01-30", [set]), ...usesFrom("2026-03-02", "2026-03-27", [set])]);
    const { changes } = data.take([around("Major"), around("Eye")], options);
    expect(total(data.store)).toBe(60 * 28);
    expect(changes[0].periods).toHaveLength(2);
  });
});

test.each([false, true])("two exports that meet at noon add up to the whole day (times kept: %s)", (keepCases) => {
  const data = memoryStore();
  data.take(logOf(january.slice(0, -14)), { ...period, keepCases });
  const next = logOf([...january.slice(-14), ...february]);
  for (let times = 0; times < 2; times++) {
    data.take(next, { ...period, keepCases });
    expect(data.usesOn("2026-01-30")).toBe(28);
  }
});

test("the rule `named` lets a stray row replace its day, and says so", () => {
  const data = memoryStore();
  data.take(logOf(january));
  const { notices } = data.take(logOf([at("2026-01-14", 19), ...february]));
  expect(data.usesOn("2026-01-14")).toBe(1);
  expect(notices.join()).toMatch(/Stray rows .* 2026-01-14 \(28 to 1\)/);
});

test.each([false, true])("an updated list of bookings replaces moved and cancelled cases (kept: %s)", (keepCases) => {
  const data = memoryStore();
  const days = weekdays("2026-03-02", "2026-03-06");
  const booked = days.flatMap((day, place) =>
    [7, 9, 11, 13].map((hour) => ({ start: startOf(day) + 60 * hour, set: `Set ${place}` })),
  );
  data.take(logOf(booked, { kind: "bookings" }), { ...period, keepCases });
  // Three of Friday's cases are cancelled, and one of Monday's moves to Wednesday.
  const updated = [{ ...booked[0], start: booked[8].start }, ...booked.slice(1, 17)];
  data.take(logOf(updated, { kind: "bookings" }), { ...period, keepCases });
  expect(days.map((day) => data.usesOn(toDay(day), data.store.bookings()))).toEqual([3, 4, 5, 4, 1]);
});

test("an import says when it replaces another site's use, and when a list of bookings leaves later ones", () => {
  const data = memoryStore();
  const options = { ...period, keepCases: true };
  const [north, south] = ["North", "South"].map((site) => logOf(january.map((row) => ({ ...row, site }))));
  data.take([north, south], options);
  expect(total(data.store)).toBe(2 * 560);
  expect(data.take(south, options).notices.join()).toContain('replaces the use of "North"');
  data.take(logOf(february, { kind: "bookings" }), options);
  expect(data.take(logOf(february.slice(0, -28), { kind: "bookings" }), options).notices.join()).toContain(
    "leaves 28 booked uses",
  );
});

test("an export that begins late on the last stored day is no stray, though it has little of that day", () => {
  const data = memoryStore();
  data.take(logOf(january.slice(0, -6)), period);
  const { changes } = data.take(logOf([at("2026-01-14", 19), ...january.slice(-6), ...february]), period);
  expect(changes[0].partDays).toMatchObject([
    { reason: "stray" },
    { date: "2026-01-30", reason: "starts-late", rule: "add" },
  ]);
  expect(total(data.store)).toBe(40 * 28);
});

test("no day is lowered by any scatter of late rows around an export of any length", () => {
  const stored = undated([...january, ...usesFrom("2026-03-02", "2026-03-27")]);
  const late = fc.array(fc.constantFrom(...stored), { minLength: 1, maxLength: 25, size: "max" });
  const property = fc.property(late, fc.integer({ min: 4, max: 20 }), (rows, length) => {
    const data = memoryStore();
    data.take(logOf(stored), period);
    data.take(logOf([...rows, ...undated(february.slice(0, 28 * length))]), period);
    expect(total(data.store)).toBe(28 * (40 + length));
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 30) });
});

test("a short export made again has the last word on its first and last days", () => {
  const data = memoryStore();
  const file = (...counts) =>
    logOf(counts.map((quantity, place) => ({ day: toDayNumber("2026-02-02") + place, set: "Major", quantity })));
  data.take(file(3, 4, 4, 3), period);
  data.take(file(1, 4, 4, 1), period);
  expect(total(data.store)).toBe(10);
});
