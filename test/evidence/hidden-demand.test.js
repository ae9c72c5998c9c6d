import { describe, expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { toDay } from "../../src-shared/days.ts";
import { unwatched } from "../../src-shared/task.ts";
import { generate, hospitalOf, inHours, repeat, served, timedHospital, workday, workdayUse } from "./hospitals.js";
import { hiddenByTheHour } from "./measures.js";

const lineOf = async (hospital) => (await planHospital(hospital, {}, unwatched)).sets[0];
const withHidden = (hospital) => ({ ...hospital, settings: { ...hospital.settings, hiddenDemand: true } });

/** Counting hidden demand changes nothing, and the warning says why. */
async function expectNoFigure(hospital, pattern) {
  const [plain, counted] = [await lineOf(hospital), await lineOf(withHidden(hospital))];
  expect(counted).toMatchObject({ recommended: plain.recommended, hiddenDemand: false });
  for (const { warnings } of [plain, counted]) {
    expect(warnings).toEqual([{ kind: "at-limit", message: expect.stringMatching(pattern), unmeasurable: true }]);
    expect(warnings[0].message).not.toMatch(/would add/);
  }
  return counted;
}

describe("a log that cannot show how much is hidden gets no figure", () => {
  const logOf = (count) => [workdayUse("A", repeat(260, count))];

  test("3 uses every day, with 6 owned", async () => {
    const hospital = hospitalOf(
      logOf(() => 3),
      {},
      { A: { owned: 6 } },
    );
    expect(await expectNoFigure(hospital, /259 of 260 open days\. Such a log cannot show how much/)).toMatchObject({
      recommended: 6,
    });
  });

  test("the same, but for a few quiet days", async () => {
    await expectNoFigure(
      hospitalOf(
        logOf((day) => (day % 47 === 9 ? 0 : 3)),
        {},
        { A: { owned: 6 } },
      ),
      /cannot show/,
    );
  });

  test("a block that takes every set each Tuesday", async () => {
    await expectNoFigure(
      hospitalOf(
        logOf((day) => (day % 5 === 1 ? 4 : 0)),
        {},
        { A: { owned: 4 } },
      ),
      /every Tuesday/,
    );
  });

  test("by the hour, both sets taken every morning", async () => {
    const use = (day, hour) => ({ set: "A", start: 1440 * day + 60 * hour, end: 1440 * day + 60 * hour + 90 });
    const rows = repeat(130, (day) => [use(workday(day), 7), use(workday(day), 8)]).flat();
    await expectNoFigure(timedHospital(rows, inHours(4), { A: { owned: 2 } }), /cannot show how much/);
  });
});

test("the limit is the stock of the day, so sets bought since do not hide it", async () => {
  const [{ demands }] = generate({ means: [4, 4], blocks: 0 }, { setTypes: 1, weeks: 52 }).types;
  const log = [workdayUse("A", served(demands, 8))];
  const today = withHidden(hospitalOf(log, {}, { A: { owned: 14 } }));
  const then = await lineOf(withHidden(hospitalOf(log, {}, { A: { owned: 8 } })));
  const dated = await lineOf({ ...today, countChanges: [{ set: "A", date: toDay(workday(260)), change: 6 }] });
  expect(dated).toMatchObject({ recommended: then.recommended, hiddenDemand: true });
  expect((await lineOf(today)).recommended).toBeLessThan(dated.recommended);
});

test("by the hour, most of the uses that found no set are recovered, and no more", async () => {
  const { plainUses, censoredUses, plainSets, censoredSets } = await hiddenByTheHour(0.7, { rooms: 6, setTypes: 12 });
  expect(plainUses).toBeLessThan(0.95);
  expect(1 - censoredUses).toBeLessThan((1 - plainUses) / 2);
  expect(censoredUses).toBeLessThan(1.02);
  expect(plainSets).toBeLessThan(0.85);
  expect(Math.abs(censoredSets - 1)).toBeLessThan(0.12);
});
