import { expect, test } from "vitest";
import { lookAhead } from "../../src-main/planning/schedule/look-ahead.ts";
import { sampleHospital } from "../../src-main/sample/index.ts";
import { calendarOf } from "../../src-renderer/screens/schedule/weeks.ts";
import { createFormat } from "../../src-shared/format.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { unwatched } from "../../src-shared/task.ts";
import { scheduleHeadline } from "../../src-shared/wording/schedule.ts";

const sample = sampleHospital();
const hospital = { ...sample, settings: { ...defaultSettings, ...sample.settings, locale: "en-US" } };
const format = createFormat(hospital.settings);
const schedule = await lookAhead(hospital, sample.bookings, { from: "2026-12-23", today: "2026-12-21" }, unwatched);

test("the schedule is laid out in weeks, without the empty weekends", () => {
  const { weekdays, weeks } = calendarOf(schedule.days);
  expect(weekdays).toEqual([0, 1, 2, 3, 4]);
  expect(weeks.map((week) => week[0]?.date)).toEqual([undefined, "2026-12-28", "2027-01-04"]);
  const bookedSaturday = { date: "2027-01-09", open: false, booked: 1, cases: 0 };
  expect(calendarOf([...schedule.days, bookedSaturday]).weeks[2][5]).toBe(bookedSaturday);
});

test("it gives no all-clear while a set type is unchecked", () => {
  const clear = { ...schedule, days: [], shortages: [] };
  expect(scheduleHeadline(clear, format)).toBe("No booked day will be short.");
  expect(scheduleHeadline({ ...clear, uncounted: ["Hand"] }, format)).toContain("1 set type could not be checked");
});
