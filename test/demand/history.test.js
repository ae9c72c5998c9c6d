import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { withSeries } from "../../src-main/demand/history.ts";
import { suggestClosedDates } from "../../src-main/demand/holidays.ts";
import { toDay, weekdayOf } from "../../src-shared/days.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { generate, historyOf, kinds, monday, repeat, rowsOf, workday, workdayUse } from "../evidence/hospitals.js";
import { sum } from "../evidence/measures.js";

const daily = (name, days, isLogged = () => true) =>
  workdayUse(
    name,
    repeat(days, (day) => (isLogged(day) ? 2 : null)),
  );
const countsOf = (history, name) => [...history.series(name).counts];
const fromMonday = (name, counts) =>
  rowsOf(
    name,
    Object.entries(counts).map(([offset, count]) => [monday + Number(offset), count]),
  );

describe("open days", () => {
  test("a day with no row counts as zero, and a weekend's use counts with Monday", () => {
    const history = historyOf([fromMonday("A", { 0: 1, 3: 2, 5: 3, 6: 4, 7: 5 })]);
    expect(countsOf(history, "A")).toEqual([1, 0, 0, 2, 0, 12]);
    expect(history.period).toEqual({ from: "2024-01-01", to: "2024-01-08" });
  });

  test("use on a closed day at the log's end gets the next open day, and a zero there does not", () => {
    expect(countsOf(historyOf([fromMonday("A", { 4: 1, 5: 3 })]), "A")).toEqual([1, 3]);
    expect(countsOf(historyOf([fromMonday("A", { 4: 1, 5: 0 })]), "A")).toEqual([1]);
    expect(countsOf(historyOf([fromMonday("A", { 6: 2 })]), "A")).toEqual([2]);
  });

  test("a closed date is not a quiet day, and its use waits for the next open day", () => {
    const log = [fromMonday("A", { 0: 2, 2: 1, 3: 2 })];
    const history = historyOf(log, { closedDates: ["2024-01-02", "2024-01-03", "2024-06-03"] });
    expect(countsOf(history, "A")).toEqual([2, 3]);
    expect(historyOf(log).openDaysPerYear - history.openDaysPerYear).toBeCloseTo(2, 9);
  });

  test("the default is the latest 52 weeks, and a range replaces it", () => {
    const log = [daily("A", 400)];
    expect(historyOf(log).days).toHaveLength(260);
    expect(historyOf(log).days.at(-1)).toBe(workday(399));
    expect(historyOf(log, { from: "2020-01-01" }).days).toHaveLength(400);
    expect(historyOf(log, { to: toDay(workday(299)) }).days).toHaveLength(300);
    expect(historyOf(log, { from: "2024-01-08", to: "2024-01-21" }).series("A").total).toBe(20);
  });

  test("an empty log, or a range with no open day of the log, has no period", () => {
    const log = [daily("A", 10)];
    const empty = [
      historyOf([]),
      historyOf(log, { from: "2030-01-01" }),
      historyOf(log, { from: "2024-01-06", to: "2024-01-07" }),
    ];
    for (const history of empty) expect([history.period, history.series("A").total]).toEqual([null, 0]);
  });

  test("names match whatever their case and spacing, and an unknown one is all zeros", () => {
    const history = historyOf([daily("Major Basic", 3)]);
    expect(countsOf(history, " major  BASIC")).toEqual([2, 2, 2]);
    expect(countsOf(history, "Other")).toEqual([0, 0, 0]);
    expect(history.series("Other")).toBe(history.series("Other"));
  });

  test("replacing one series leaves the others, and the original, alone", () => {
    const history = historyOf([daily("A", 2), daily("B", 2)]);
    const altered = withSeries(history, { name: "A", days: history.days, counts: Int32Array.of(7, 1) });
    expect([altered.series("a").total, history.series("A").total]).toEqual([8, 4]);
    expect(altered.series("B")).toBe(history.series("B"));
  });

  test("no use is lost or moved to an earlier day, whatever the calendar", () => {
    const offset = fc.integer({ min: 0, max: 150 });
    const stretch = fc.tuple(offset, fc.array(fc.nat(4), { minLength: 1, maxLength: 40, size: "max" }));
    const use = fc.array(stretch, { minLength: 1, maxLength: 3 });
    const openDays = fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1 });
    const end = fc.option(offset.map((day) => toDay(monday + day)));
    const closed = fc.array(offset.map((day) => toDay(monday + day)));
    const options = fc.record({ openDays, closedDates: closed, from: end, to: end });
    fc.assert(
      fc.property(fc.array(use, { minLength: 1, maxLength: 3 }), options, (uses, options) => {
        const log = uses.map((stretches, index) => {
          const rows = stretches.flatMap(([start, counts]) => counts.map((count, day) => [start + day, count]));
          return fromMonday(`Set ${index}`, Object.fromEntries(rows));
        });
        const history = historyOf(log, options);
        const isOpen = (day) => options.openDays.includes(weekdayOf(day)) && !options.closedDates.includes(toDay(day));
        expect(history.days.every(isOpen)).toBe(true);
        for (const { name, days, counts } of log) {
          const expected = new Map();
          days.forEach((day, row) => {
            if (toDay(day) < (options.from ?? "") || toDay(day) > (options.to ?? "9") || counts[row] === 0) return;
            while (!isOpen(day)) day++;
            expected.set(day, (expected.get(day) ?? 0) + counts[row]);
          });
          const series = history.series(name);
          const found = Array.from(series.days, (day, index) => [day, series.counts[index]]);
          expect(found.filter(([, count]) => count > 0)).toEqual([...expected]);
          expect(series.total).toBe(sum([...expected.values()]));
        }
      }),
      { numRuns: 400 },
    );
  });
});

describe("missing data", () => {
  const silentFor = (length) => [daily("A", 100, (day) => day < 40 || day >= 40 + length)];

  test("ten silent open days are left out with a notice, and nine are quiet days", () => {
    const history = historyOf(silentFor(10));
    expect(history.days).toHaveLength(90);
    expect(history.notices).toEqual([expect.stringMatching(/2024-02-26 to 2024-03-08.*10 open days/)]);
    expect(historyOf(silentFor(9))).toMatchObject({ days: { length: 100 }, notices: [] });
  });

  test("a row of zero, of any set type, marks its day as logged", () => {
    expect(historyOf([...silentFor(15), rowsOf("B", [[workday(47), 0]])]).days).toHaveLength(100);
  });

  test("closed dates explain a silence", () => {
    const closedDates = repeat(10, (day) => toDay(workday(40 + day)));
    expect(historyOf(silentFor(10), { closedDates })).toMatchObject({ days: { length: 90 }, notices: [] });
  });

  test("long silences are ordinary in a sparse log", () => {
    const used = [0, 17, 21, 58, 70, 99, 131, 138, 180, 211, 244];
    const history = historyOf([daily("A", 245, (day) => used.includes(day))]);
    expect(history).toMatchObject({ days: { length: 245 }, notices: [] });
  });

  test("a stray row years before does not hide a later gap", () => {
    const history = historyOf([...silentFor(10), rowsOf("B", [[monday - 3003, 1]])], { from: "1990-01-01" });
    expect(history.days).toHaveLength(91);
  });

  test("a gap is left out even where the period holds only its end", () => {
    const history = historyOf(silentFor(20), { from: toDay(workday(57)) });
    expect(history.days[0]).toBe(workday(60));
    expect(history.gaps).toMatchObject([{ openDays: 3 }]);
  });
});

describe("new set types", () => {
  const beside = (...others) => [daily("Old", 200), ...others];
  const lengthOf = (use, options) => historyOf(beside(use), options).series(use.name).days.length;

  test("one with no row in the first 20 open days counts from its first row", () => {
    expect(lengthOf(daily("New", 200, (day) => day >= 20))).toBe(180);
    expect(lengthOf(daily("New", 200, (day) => day >= 19))).toBe(200);
    expect(historyOf(beside(daily("New", 200, (day) => day >= 20))).notices).toEqual([
      expect.stringMatching(/^"New" looks new.*2024-01-29/),
    ]);
  });

  test("a rarely used one is not new for starting late", () => {
    expect(lengthOf(daily("Rare", 200, (day) => [90, 140, 185].includes(day)))).toBe(200);
    expect(lengthOf(daily("Once", 200, (day) => day === 199))).toBe(200);
  });

  test("an early row, even of zero or before the period, shows that it was there", () => {
    const use = workdayUse(
      "Idle",
      repeat(200, (day) => (day === 0 ? 0 : day >= 100 ? 2 : null)),
    );
    expect(lengthOf(use)).toBe(200);
    expect(lengthOf(use, { from: toDay(workday(10)) })).toBe(190);
  });

  test("many share one short notice", () => {
    const { notices } = historyOf(beside(...repeat(300, (index) => daily(`New ${index}`, 200, (day) => day >= 50))));
    expect(notices).toEqual([expect.stringMatching(/^300 set types.*: "New 0" \(2024-03-11\), .* and 296 more/)]);
    expect(notices[0].length).toBeLessThan(300);
  });
});

describe("suggested closed dates", () => {
  const { types } = generate(kinds.steady, { setTypes: 10, weeks: 52 });
  const logWith = (change) => types.map(({ name, demands }) => workdayUse(name, demands.map(change)));
  const suggested = (log, closedDates = []) => suggestClosedDates(log, { ...defaultSettings, closedDates });

  test("are the days on which the whole hospital all but stopped, unless already entered", () => {
    const log = [...logWith((count, day) => ([60, 133].includes(day) ? null : count)), rowsOf("X", [[workday(60), 2]])];
    expect(suggested(log)).toMatchObject([
      { date: toDay(workday(60)), uses: 2 },
      { date: toDay(workday(133)), uses: 0 },
    ]);
    expect(suggested(log, [toDay(workday(60))])).toHaveLength(1);
  });

  test("are not ordinary days, a weekday that is always quiet, missing weeks or a small site's empty days", () => {
    expect(suggested(logWith((count) => count))).toEqual([]);
    expect(suggested(logWith((count, day) => (day % 5 === 4 ? null : count)))).toEqual([]);
    expect(suggested(logWith((count, day) => (day >= 50 && day < 65 ? null : count)))).toEqual([]);
    expect(suggested(generate({ means: [2, 2], blocks: 0 }, { setTypes: 1, weeks: 52 }).log)).toEqual([]);
    expect(suggested([])).toEqual([]);
  });
});
