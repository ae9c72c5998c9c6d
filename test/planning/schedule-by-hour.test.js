import { expect, test } from "vitest";
import { lookAhead } from "../../src-main/planning/schedule/look-ahead.ts";
import { applyCards } from "../../src-shared/cards.ts";
import { toDay, toDayNumber } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { parseClock, startOf, toMoment } from "../../src-shared/minutes.ts";
import { blankSetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { dailyCountsOf, recordsOf } from "../../src-shared/model/use-records.ts";
import { unwatched } from "../../src-shared/task.ts";
import { scheduleHeadline } from "../../src-shared/wording/schedule.ts";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";

const monday = toDayNumber("2026-03-02");
const at = (day, clock) => startOf(monday + day) + parseClock(clock);
const cards = [
  { procedure: "Knee", set: "Power", quantity: 1 },
  { procedure: "Knee", set: "Femoral", quantity: 1 },
  { procedure: "Hip", set: "Power", quantity: 1 },
  { procedure: "Revision", set: "Femoral", quantity: 1 },
];

/** Cases are `[day, start, end, procedure, surgeon]`. */
function check(owned, cases, { settings, lines = cards, ...rest } = {}) {
  const records = recordsOf(
    cases.map(([day, start, end, procedure, surgeon], key) => ({
      start: at(day, start),
      end: at(day, end),
      procedure,
      surgeon,
      case: key,
    })),
  );
  const detail = { ...applyCards(records, lines), cycles: [] };
  const hospital = {
    settings: { ...defaultSettings, turnaround: { kind: "hours", hours: 4 }, ...settings },
    setTypes: Object.entries(owned).map(([name, count]) => ({ ...blankSetType(name), owned: count })),
    log: [],
    ...rest,
  };
  return lookAhead(hospital, dailyCountsOf(detail.uses), { from: null, today: toDay(monday), detail }, unwatched);
}

const morning = [
  [0, "07:30", "08:30", "Hip", "Surgeon 1"],
  [0, "11:00", "12:00", "Hip", "Surgeon 2"],
];
const turnsIn = ({ turns }) => turns.map(({ free, by, spare }) => [toMoment(free), toMoment(by), spare]);

test("it names the case that will lack a set, and the set to rush for it", async () => {
  const schedule = await check({ Power: 1 }, morning);
  expect(schedule.incompleteCases).toMatchObject([
    {
      start: at(0, "11:00"),
      surgeon: "Surgeon 2",
      lacks: [{ set: "Power", short: 1, nextBack: at(0, "12:30") }],
      rush: true,
    },
  ]);
  expect(turnsIn(schedule)).toEqual([["2026-03-02 08:30", "2026-03-02 11:00", -90]]);
});

test("no rush or move is suggested that would take a later case's set", async () => {
  const schedule = await check({ Power: 1 }, [...morning, [0, "13:00", "14:00", "Hip", "Surgeon 1"]]);
  expect(schedule.incompleteCases).toMatchObject([{ start: at(0, "11:00"), rush: false, move: null }]);
  expect(turnsIn(schedule)).toEqual([["2026-03-02 08:30", "2026-03-02 13:00", 30]]);
});

test("a case is not moved to a day on which another of its sets is taken", async () => {
  const cases = [
    [0, "07:30", "09:00", "Hip"],
    [0, "08:00", "10:00", "Knee"],
    [1, "08:00", "10:00", "Revision"],
    [2, "15:00", "16:00", "Revision"],
  ];
  for (const settings of [{}, { turnaround: null, daysAway: 0 }]) {
    const { incompleteCases, shortages } = await check(
      { Power: 1, Femoral: 1 },
      [...cases, [3, "07:30", "08:00", "Other"]],
      { settings },
    );
    const day = toDay(monday + (settings.turnaround === null ? 3 : 2));
    expect(incompleteCases).toMatchObject([{ procedure: "Knee", move: { date: day } }]);
    expect(shortages).toMatchObject([{ set: "Power", moveTo: day }]);
  }
});

test("cases with no card, or with a set type that is not counted, get no all-clear", async () => {
  const schedule = await check({ Power: 5, Femoral: null }, [
    [0, "07:30", "09:00", "Hip"],
    [1, "07:30", "09:00", "Knee"],
    [2, "07:30", "09:00", "Port"],
  ]);
  expect(schedule.cases).toEqual({ total: 3, incomplete: 0, withoutCard: 1, uncounted: 1, procedures: ["Port"] });
  expect(schedule.days.map(({ unchecked }) => unchecked)).toEqual([false, true, true]);
  expect(scheduleHeadline(schedule, createFormat(defaultSettings))).toBe(
    "No shortage was found, but 2 cases could not be checked.",
  );
});

test("a held set is back when its case ends", async () => {
  const cases = [
    [0, "07:30", "09:00", "Hip"],
    [0, "09:30", "11:00", "Hip"],
  ];
  const short = async (line) => (await check({ Power: 1 }, cases, { lines: [{ ...cards[2], ...line }] })).short;
  expect([await short({}), await short({ hold: true }), await short({ hold: true, opened: 0.8 })]).toEqual([1, 0, 1]);
});

test("an order counts from its date, and one that is overdue or undated does not", async () => {
  const cases = [0, 0, 1, 1].map((day) => [day, "07:30", "09:00", "Hip"]);
  const shortDays = async (expected) => {
    const { shortages } = await check({ Power: 1 }, cases, { orders: [{ set: "Power", quantity: 1, expected }] });
    return shortages.map(({ date }) => toDayNumber(date) - monday);
  };
  expect(await shortDays(toDay(monday + 1))).toEqual([0]);
  expect([await shortDays(null), await shortDays(toDay(monday - 1))]).toEqual([
    [0, 1],
    [0, 1],
  ]);
});

test.each([1, 2, 3])("on generated hospital %i it agrees with a plain replay, and every move works", async (seed) => {
  const made = onSite({ seed, rooms: 4, setTypes: 20, weeks: 3, owns: 0.9 });
  const { uses, log, detail } = made;
  const hospital = { ...made.hospital(), log: [], detail: undefined };
  const schedule = await lookAhead(hospital, log, { from: null, today: "2025-01-01", detail }, unwatched);
  const stocks = new Map(made.setTypes.map(({ name, owned }) => [name, owned]));
  const incomplete = (records) => {
    const { total, complete } = plainReplay(records, stocks, 4).cases;
    return total - complete;
  };
  expect(schedule.cases).toMatchObject({ total: made.cases.day.length, incomplete: incomplete(uses) });

  const movable = schedule.incompleteCases.filter(({ move }) => move !== null);
  expect(movable.length).toBeGreaterThan(3);
  for (const taken of [...movable.map((one) => [one]), movable]) {
    const shiftOf = (row) => {
      const found = taken.find(
        ({ start, surgeon }) => start === uses.start[row] && surgeon === uses.names.surgeon[uses.surgeon[row]],
      );
      return found ? found.move.start - found.start : 0;
    };
    const shift = (column) => column.map((minute, row) => minute + shiftOf(row));
    expect(incomplete({ ...uses, start: shift(uses.start), end: shift(uses.end) })).toBeLessThanOrEqual(
      schedule.cases.incomplete - taken.length,
    );
  }
});
