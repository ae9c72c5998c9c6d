import fc from "fast-check";
import { expect, test } from "vitest";
import { lookAhead } from "../../src-main/planning/schedule/look-ahead.ts";
import { toDay, toDayNumber, weekdayOf } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { unwatched } from "../../src-shared/task.ts";
import { scheduleDetail } from "../../src-shared/wording/schedule.ts";
import { hospitalOf, monday } from "./hospitals.js";

const booked = (name, counts, first = monday) => ({
  name,
  days: Int32Array.from(counts, (_, day) => first + day),
  counts: Int32Array.from(counts),
});
const check = (hospital, bookings, today = "2026-01-01") =>
  lookAhead(hospital, bookings, { from: null, today }, unwatched);

/** Follows every single set: it is back on the day after its days away, counted in open days. */
function replayBySet(types, demands, closed) {
  const isOpen = (day) => weekdayOf(day) < 5 && !closed.includes(day);
  const nextOpen = (day) => (isOpen(day) ? day : nextOpen(day + 1));
  const backOn = (day, daysAway) => (daysAway < 0 ? day : backOn(nextOpen(day) + 1, daysAway - 1));
  const readyOn = types.map(({ owned }) => Array(owned).fill(-Infinity));
  const take = (side, day, wanted) => {
    readyOn[side] = readyOn[side].map((ready) =>
      ready <= day && wanted > 0 && wanted-- ? backOn(day, types[side].daysAway) : ready,
    );
    return wanted;
  };
  return demands[0].flatMap((_, step) => {
    const day = monday + step;
    const unserved = demands.map((counts, side) => take(side, day, counts[step]));
    return unserved
      .map((wanted, side) => [toDay(day), "AB"[side], types[1 - side].covers ? take(1 - side, day, wanted) : wanted])
      .filter(([, , short]) => short > 0);
  });
}

test("the schedule is a day-by-day replay, and each move that it suggests works", async () => {
  const type = fc.record({ owned: fc.nat(7), daysAway: fc.nat(3), covers: fc.boolean() });
  const counts = fc.array(fc.oneof(fc.constant(0), fc.nat(5)), { minLength: 18, maxLength: 18 });
  const closedDays = fc.uniqueArray(fc.integer({ min: monday, max: monday + 17 }), { maxLength: 3 });
  let moves = 0;
  const property = fc.asyncProperty(
    fc.tuple(type, type),
    fc.tuple(counts, counts),
    closedDays,
    async (types, demands, closed) => {
      const [A, B] = types.map(({ covers, ...fields }, side) => ({ ...fields, canCover: covers ? "BA"[side] : null }));
      const hospital = hospitalOf({ A, B }, { closedDates: closed.map(toDay) });
      const { shortages, short } = await check(hospital, [booked("A", demands[0]), booked("B", demands[1])]);
      expect(shortages.map(({ date, set, short }) => [date, set, short])).toEqual(replayBySet(types, demands, closed));

      const movable = shortages.filter(({ moveTo }) => moveTo !== null);
      moves += movable.length;
      for (const taken of [...movable.map((one) => [one]), movable]) {
        const moved = structuredClone(demands);
        for (const { set, date, moveTo, short } of taken) {
          moved["AB".indexOf(set)][toDayNumber(date) - monday] -= short;
          moved["AB".indexOf(set)][toDayNumber(moveTo) - monday] += short;
        }
        const left = replayBySet(types, moved, closed).reduce((sum, [, , count]) => sum + count, 0);
        expect(left).toBeLessThanOrEqual(taken.reduce((rest, shortage) => rest - shortage.short, short));
      }
    },
  );
  await fc.assert(property, { numRuns: 200 });
  expect(moves).toBeGreaterThan(50);
});

test("sets used on the log's last day are still away on the first booked day", async () => {
  const hospital = hospitalOf({ A: { uses: () => 2, owned: 4, outOfService: 1 }, B: {} });
  const nextMonday = monday + 26 * 7;
  const schedule = await check(hospital, [booked("A", [3, 0, 0], nextMonday), booked("B", [1], nextMonday)]);
  expect(schedule.shortages).toEqual([
    {
      date: toDay(nextMonday),
      set: "A",
      booked: 3,
      onShelf: 1,
      covered: 0,
      substitute: null,
      short: 2,
      moveTo: toDay(nextMonday + 1),
      rush: 1,
    },
  ]);
  expect(schedule).toMatchObject({ booked: 4, short: 2, uncounted: ["B"], unchecked: 1 });
  expect(scheduleDetail(schedule, createFormat(hospital.settings))).toContain("Of the 3 that could be checked, 2 will");
});

test("an empty day between busy ones may be a holiday: it is asked about, and no case is moved to it", async () => {
  const hospital = hospitalOf({ A: { owned: 12, daysAway: 0 } });
  const fortnight = (first, second) => check(hospital, [booked("A", [...first, 0, 0, ...second])]);
  const holiday = await fortnight([12, 14, 0, 10, 10], [10, 10, 10, 10, 10]);
  expect(holiday.likelyClosed).toEqual([toDay(monday + 2)]);
  expect(holiday.shortages).toMatchObject([{ moveTo: toDay(monday + 3) }]);

  const neverOnWednesdays = await fortnight([12, 14, 0, 10, 10], [10, 10, 0, 10, 10]);
  const thinlyBooked = await fortnight([12, 14, 0, 2, 1], [1, 0, 1, 0, 1]);
  expect([neverOnWednesdays.likelyClosed, thinlyBooked.likelyClosed]).toEqual([[], []]);
});

test("the check starts today, and says so when every booking is past", async () => {
  const hospital = hospitalOf({ A: { owned: 3 } });
  const bookings = [booked("A", [9, 2, 2, 0])];
  const fromWednesday = await check(hospital, bookings, toDay(monday + 2));
  expect(fromWednesday.shortages).toMatchObject([{ date: toDay(monday + 2), onShelf: 1, short: 1 }]);
  const late = await check(hospital, bookings, "2027-01-01");
  expect(late.period.from).toBe(toDay(monday));
  expect(late.notices[0]).toMatch(/in the past/);
});

test("a start that no file leads up to is pointed out, unless every set is back overnight", async () => {
  const nextMonday = monday + 26 * 7;
  const notices = async (daysAway, first, today) =>
    (await check(hospitalOf({ A: { uses: () => 1, owned: 3, daysAway } }), [booked("A", [1, 1, 1], first)], today))
      .notices;
  const blind = [expect.stringContaining("still at the sterilizer")];
  expect(await notices(1, nextMonday)).toEqual([]);
  expect(await notices(1, nextMonday + 1)).toEqual(blind);
  expect(await notices(0, nextMonday + 1)).toEqual([]);
  expect(await notices(1, nextMonday + 1, toDay(nextMonday + 2))).toEqual([]);
  expect(await notices(2, nextMonday + 1, toDay(nextMonday + 2))).toEqual(blind);
});
