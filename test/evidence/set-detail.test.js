import { expect, test } from "vitest";
import { explainSetType } from "../../src-main/planning/evidence/set-detail.ts";
import { unwatched } from "../../src-shared/task.ts";
import { generate, hospitalOf, inHours, repeat, timedHospital, workday } from "./hospitals.js";

const lowest = (curve, cost) => curve.reduce((best, point) => (cost(point) < cost(best) ? point : best)).sets;

test("under the lowest cost, a linked set type's curve is lowest at its advice", async () => {
  const { log } = generate({ means: [2, 4] }, { setTypes: 2, weeks: 26 });
  const known = { "Set 1": { price: 2000, canCover: "Set 2" }, "Set 2": { price: 30_000 } };
  const hospital = hospitalOf(log, { objective: "cost" }, known);
  const details = await Promise.all(Object.keys(known).map((name) => explainSetType(hospital, name, unwatched)));
  for (const { plan, curve } of details) {
    expect(lowest(curve, (point) => point.totalPerYear)).toBe(plan.recommended);
    expect(curve.find(({ sets }) => sets === plan.recommended)).toMatchObject(plan.after);
  }
  // The lender's own costs alone would call for fewer.
  const [{ plan, curve }] = details;
  expect(lowest(curve, (point) => point.ownershipPerYear + point.shortageCostPerYear)).toBeLessThan(plan.recommended);
});

test("a Saturday's use is shown on Saturday by the hour, and with Monday by the day", async () => {
  const use = (day) => ({ set: "A", start: 1440 * day + 480, end: 1440 * day + 540 });
  const rows = [...repeat(20, (day) => use(workday(day))), use(workday(4) + 1)];
  const weekdaysWith = async (settings) =>
    (await explainSetType(timedHospital(rows, settings), "A", unwatched)).weekdays;
  expect((await weekdaysWith(inHours(4))).at(-1)).toEqual({ weekday: 5, mean: 0.25, busiest: 1 });
  expect((await weekdaysWith({})).at(0)).toEqual({ weekday: 0, mean: 1.25, busiest: 2 });
});
