import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { loggedUses, timesKnown } from "../../src-main/demand/uses/logged.ts";
import { needsOf, returnRule } from "../../src-main/planning/shelf/return-rule.ts";
import { shelvesOf } from "../../src-main/planning/shelf/shelves.ts";
import { rankUses, walkShelf } from "../../src-main/planning/shelf/walk-shelf.ts";
import { toDay, toDayNumber, weekdayOf } from "../../src-shared/days.ts";
import { parseClock, toMoment } from "../../src-shared/minutes.ts";
import { publicLogPath, timedPublicUses } from "../evidence/public-log.js";
import { whole } from "../solver/cases.js";
import { dailyShortages, plainWalk } from "../solver/plain-walk.js";
import { hasOutside, outside } from "../support/files.js";
import { hospitalOf, monday, timedHospital } from "./hospitals.js";

const at = (moment) => 1440 * toDayNumber(moment.slice(0, 10)) + parseClock(moment.slice(11));
const weekdays = { openDays: [0, 1, 2, 3, 4], closedDates: [], leadMinutes: 0 };
const hours = (count, opens, closes) => ({
  kind: "hours",
  hours: count,
  department: opens ? { opens: parseClock(opens), closes: parseClock(closes) } : null,
});
const twoRuns = {
  kind: "runs",
  runs: [
    { leaves: 1050, hours: 13 },
    { leaves: 660, hours: 6 },
  ],
};

/** Steps through the minutes, as a person with a clock and a calendar would. */
function plainTimes({ turnaround, openDays, closedDates, leadMinutes }, start, end) {
  const closed = closedDates.map(toDayNumber);
  const isOpen = (minute) =>
    openDays.includes(weekdayOf(Math.floor(minute / 1440))) && !closed.includes(Math.floor(minute / 1440));
  if (turnaround.kind === "days") {
    const open = [];
    for (let day = start - (start % 1440); open.length < turnaround.days + 2; day += 1440)
      if (isOpen(day)) open.push(day);
    return [open[0], open.at(-1)];
  }
  let minute = end;
  if (turnaround.kind === "runs") {
    const runAt = (now) => turnaround.runs.find(({ leaves }) => (now - leaves) % 1440 === 0 && isOpen(now - leaves));
    while (!runAt(minute)) minute++;
    return [start - leadMinutes, minute + 60 * runAt(minute).hours];
  }
  const { opens, closes } = turnaround.department ?? {};
  const counts = (now, time = now % 1440) => {
    if (!turnaround.department) return true;
    if (opens < closes) return opens <= time && time < closes && isOpen(now);
    return time >= opens ? isOpen(now) : time < closes && isOpen(now - 1440);
  };
  for (let left = 60 * turnaround.hours; left > 0; minute++) if (counts(minute)) left--;
  return [start - leadMinutes, minute];
}

function expectPlainReplay(uses, reprocessing) {
  const rule = returnRule(reprocessing);
  const needs = needsOf(uses, rule);
  if (reprocessing.measured) {
    expect(needs.back.every((back, use) => reprocessing.measured.includes(back - uses.end[use]))).toBe(true);
  } else {
    const times = Array.from(uses.start, (start, use) => plainTimes(reprocessing, start, uses.end[use]));
    expect(Array.from(needs.need, (need, use) => [need, needs.back[use]])).toEqual(times);
  }
  const ranks = rankUses(uses, rule);
  for (let stock = 0; stock <= Math.max(0, ...ranks); stock++) {
    const expected = plainWalk([{ ...needs, stock }])[0].join();
    expect(walkShelf([{ uses, rule, stock }])[0].servedBy.join()).toBe(expected);
    expect(ranks.map((rank) => (rank <= stock ? 0 : -1)).join()).toBe(expected);
  }
}

describe("when a set is back", () => {
  // 2026-01-09 is a Friday.
  test.each([
    ["hours run round the clock", hours(4), "2026-01-09 22:00", "2026-01-10 02:00"],
    [
      "a department takes up Friday's work on Monday",
      hours(4, "07:00", "19:00"),
      "2026-01-09 17:00",
      "2026-01-12 09:00",
    ],
    ["work that ends at closing time is done", hours(4, "07:00", "19:00"), "2026-01-09 15:00", "2026-01-09 19:00"],
    ["Friday's night shift runs into Saturday", hours(4, "22:00", "06:00"), "2026-01-10 01:00", "2026-01-10 05:00"],
    ["a run takes a set that is ready as it leaves", twoRuns, "2026-01-09 11:00", "2026-01-09 17:00"],
    ["a run comes back on a closed day", twoRuns, "2026-01-09 11:01", "2026-01-10 06:30"],
    ["no run leaves on a closed day", twoRuns, "2026-01-09 17:31", "2026-01-12 17:00"],
    ["a day away skips the weekend", { kind: "days", days: 1 }, "2026-01-09 12:00", "2026-01-13 00:00"],
  ])("%s", (_, turnaround, end, back) => {
    expect(toMoment(returnRule({ ...weekdays, turnaround }).backAt(at(end) - 30, at(end)))).toBe(back);
  });

  test("a held set is back at the end of its case, unless it is one of the share that are opened", () => {
    const { backAt } = returnRule({ ...weekdays, turnaround: hours(4) });
    const waits = (held) => Array.from({ length: 2000 }, (_, luck) => backAt(0, 60, held, luck) - 60);
    expect(new Set(waits(0))).toEqual(new Set([0]));
    expect(new Set(waits(100))).toEqual(new Set([240]));
    expect(waits(30).filter(Boolean).length / 2000).toBeCloseTo(0.3, 1);
  });
});

describe("replay and ranks agree use for use with a plain replay", () => {
  const measured = Int32Array.of(90, 200, 240, 310, 1500);
  const clock = whole(0, 47).map((half) => 30 * half);
  const department = fc
    .record({ opens: clock, closes: clock })
    .filter(({ opens, closes }) => (closes - opens + 1440) % 1440 >= 240);
  const turnarounds = fc.oneof(
    fc.record({ kind: fc.constant("days"), days: whole(0, 5) }),
    fc.record({
      kind: fc.constant("hours"),
      hours: whole(0, 24).map((halves) => halves / 2),
      department: fc.option(department, { freq: 3 }),
    }),
    fc.record({
      kind: fc.constant("runs"),
      runs: fc.uniqueArray(fc.record({ leaves: clock, hours: whole(1, 30) }), {
        minLength: 1,
        maxLength: 3,
        selector: (run) => run.leaves,
      }),
    }),
    fc.constant({ kind: "measured" }),
  );
  const reprocessings = fc.record({
    turnaround: turnarounds,
    openDays: fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 2 }),
    closedDates: fc.array(
      whole(0, 14).map((day) => toDay(monday + day)),
      { maxLength: 2 },
    ),
    leadMinutes: fc.constantFrom(0, 30, 600),
  });
  const rows = fc.array(fc.tuple(whole(0, 14 * 48), whole(1, 12), whole(1, 3)), {
    minLength: 1,
    maxLength: 25,
    size: "max",
  });

  test("under every kind of turnaround", () => {
    fc.assert(
      fc.property(rows, reprocessings, (halfHours, reprocessing) => {
        const records = halfHours.map(([from, length, quantity]) => {
          const start = 1440 * monday + 30 * from;
          return { set: "A", start, end: start + 30 * length, quantity };
        });
        const uses = loggedUses(timedHospital(records))("A");
        expectPlainReplay(uses, { ...reprocessing, ...(reprocessing.turnaround.kind === "measured" && { measured }) });
      }),
      { numRuns: 150 },
    );
  });

  test.skipIf(!hasOutside(...publicLogPath))(
    "on the real log",
    () => {
      const hospital = timedHospital(timedPublicUses(outside(...publicLogPath)));
      const kinds = [{ kind: "days", days: 1 }, hours(4), hours(4, "07:00", "19:00"), twoRuns, { kind: "measured" }];
      for (const turnaround of kinds) {
        const reprocessing = {
          ...weekdays,
          leadMinutes: 20,
          turnaround,
          ...(turnaround.kind === "measured" && { measured }),
        };
        for (const { name } of hospital.log) expectPlainReplay(loggedUses(hospital)(name), reprocessing);
      }
    },
    120_000,
  );

  test("from daily counts alone", () => {
    const hospital = hospitalOf({ A: { uses: 3, daysAway: 2 } });
    const [shelves, [setType]] = [shelvesOf(hospital), hospital.setTypes];
    const [{ short }] = walkShelf([{ uses: shelves.usesOf(setType), rule: shelves.ruleOf(setType), stock: 9 }]);
    expect(short).toBe(dailyShortages(hospital.log[0].counts, 9, 2).reduce((a, b) => a + b));
    expect(short).toBeGreaterThan(0);
  });
});

describe("uses that lack a time", () => {
  const row = (start, minutes, fields) => ({
    set: "A",
    start: at(start),
    end: minutes && at(start) + minutes,
    ...fields,
  });
  const lengths = ({ start, end }) => Array.from(start, (minute, use) => end[use] - minute);

  test("no end takes the median length of the procedure, else of the set type", () => {
    const hospital = timedHospital([
      row("2026-01-05 08:00", 30, { procedure: "Short" }),
      row("2026-01-05 09:00", 200),
      row("2026-01-05 10:00", 300),
      row("2026-01-06 08:00", undefined, { procedure: "Short" }),
      row("2026-01-06 09:00", undefined, { procedure: "Other" }),
    ]);
    const uses = loggedUses(hospital)("A");
    expect(lengths(uses)).toEqual([30, 200, 300, 30, 200]);
    expect(timesKnown(uses)).toEqual({ uses: 5, withoutEnd: 2, withoutTimes: 0 });
  });

  test("no time takes its case's, else one of the other rows', and so does a daily count beyond the records", () => {
    const hospital = timedHospital([
      row("2026-01-05 08:00", 60),
      row("2026-01-06 14:00", 45, { set: "B", case: 0 }),
      { set: "A", day: monday + 1, case: 0 },
      { set: "A", day: monday + 2 },
    ]);
    const log = [
      { name: "A", days: Int32Array.of(0, 1, 2, 3).map((day) => monday + day), counts: Int32Array.of(1, 1, 1, 2) },
    ];
    const uses = loggedUses({ ...hospital, log })("A");
    expect(Array.from(uses.start, (start) => toMoment(start).slice(8))).toEqual([
      "05 08:00",
      "06 14:00",
      "07 08:00",
      "08 08:00",
      "08 08:00",
    ]);
    expect(lengths(uses)).toEqual([60, 45, 60, 60, 60]);
    expect(timesKnown(uses).withoutTimes).toBe(4);
  });
});
