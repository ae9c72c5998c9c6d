import { describe, expect, test } from "vitest";
import {
  comingFigure,
  idleFigure,
  mostAtRisk,
  mostIdle,
  nextSteps,
  sparkPoints,
  spendFigure,
  warningCounts,
} from "../../src-shared/wording/digest.ts";
import { planConsequence, planHeadline } from "../../src-shared/wording/overview.ts";
import { advice, consequence, keepSparesNote } from "../../src-shared/wording/set-type.ts";
import { format, planOf, setPlan } from "./plans.js";

const knee = setPlan("Knee", { owned: 3, price: 1000, shortages: [30, 4] });
const hip = setPlan("Hip", { owned: 4, shortages: [50, 6] });
const eye = setPlan("Eye", { owned: 8, price: 200, shortages: [0, 9] });
const says = (plan) => `${planHeadline(plan, format)} ${planConsequence(plan, format)}`;

describe("the plan in a sentence", () => {
  test("credits the purchases with the short set types' shortages alone", () => {
    expect(says(planOf(knee, eye))).toBe(
      "1 of 2 set types is short. It runs short about 30 times a year; with 2 more sets for $2,000, about 4 times a year.",
    );
  });

  test("says when a price is missing from the sum", () => {
    expect(says(planOf(knee, hip))).toContain("80 times a year; with 3 more sets for at least $2,000, about 10 times");
    expect(says(planOf(hip))).not.toContain("$");
  });

  test("gives a bare log a plan", () => {
    expect(says(planOf(setPlan("A"), setPlan("B")))).toBe(
      "Own 10 sets across 2 set types. That serves 99.6% of uses, and you run short about 8 times a year in all.",
    );
  });

  test("does not vouch for set types that were not counted", () => {
    expect(planHeadline(planOf(eye), format)).toBe("No set type is short.");
    expect(planHeadline(planOf(eye, setPlan("A")), format)).toBe("No counted set type is short.");
    expect(planHeadline(planOf(knee, eye, setPlan("A")), format)).toBe("1 of 2 counted set types is short.");
  });
});

describe("a linked set type", () => {
  const linked = (name, partner, terms) => setPlan(name, { partner, toBuyWithSpares: null, ...terms });
  const chole = linked("Chole", "General", { owned: 8, recommended: 1, shortages: [0.5, 5] });
  const general = (owned) => linked("General", "Chole", { owned, recommended: 18 });
  const pair = { names: ["Chole", "General"], owned: [null, null], recommended: [1, 18] };

  test("is never advised without its partner's stock", () => {
    expect(consequence(chole, format, pair)).toBe(
      "With 8 you run short about once in 2 years; with 1, and 18 of General, about 5 times a year.",
    );
    expect(advice(chole, format)).toContain("with 1, and the recommended number of General,");
    expect(consequence(general(null), format, pair)).toBe(
      "With 18, and 1 of Chole, you run short about 4 times a year.",
    );
  });

  test("at the right stock still runs short while its partner is", () => {
    expect(
      consequence(linked("Chole", "General", { owned: 1, recommended: 1, shortages: [60, 2] }), format, pair),
    ).toBe("Today you run short about 60 times a year; with 1, and 18 of General, about twice a year.");
  });

  test("keeps its spare sets until the partner's are there, even with the partner filtered out", () => {
    const keep = ["Keep the spare sets of Chole until you own 18 of General."];
    const notes = [14, null, 18].map((owned) => keepSparesNote([chole, general(owned), eye], format, [chole, eye]));
    expect(notes).toEqual([keep, keep, []]);
  });
});

describe("figures", () => {
  test("money is marked as incomplete or unknown, never passed off as a total", () => {
    expect(spendFigure(planOf(knee, eye), format)).toEqual({ value: "$2,000", note: "2 sets to buy" });
    expect(spendFigure(planOf(knee, hip), format).value).toBe("$2,000+");
    expect(spendFigure(planOf(hip), format).value).toBe("No prices");
    expect(spendFigure(planOf(eye), format)).toEqual({ value: "$0", note: "Nothing to buy" });
    expect(idleFigure(planOf(knee, eye), format)).toEqual({ value: "$600", note: "3 spare sets" });
  });

  test("coming shortages tell none from not known", () => {
    const days = [0, 2, 1].map((short, at) => ({ date: `2026-03-0${at + 2}`, short }));
    const schedule = { period: { from: "2026-03-02", to: "2026-03-04" }, days, short: 3, uncounted: [] };
    expect(comingFigure(schedule, format)).toEqual({ value: "3", note: "On 2 days, from Mar 3, 2026" });
    expect(comingFigure({ ...schedule, short: 0 }, format).note).toBe("None up to Mar 4, 2026");
    expect(comingFigure({ ...schedule, short: 0, uncounted: ["A"] }, format).note).toMatch(/1 booked set type not/);
    expect(comingFigure(null, format).value).toBe("–");
  });
});

test("the shortlists put the worst first", () => {
  const ear = setPlan("Ear", { owned: 6, price: 900 });
  expect(mostAtRisk([eye, knee, hip])).toEqual([hip, knee]);
  expect(mostIdle([eye, knee, ear])).toEqual([ear, eye]);
});

test("warnings are counted by kind, the most serious first", () => {
  const warned = (...kinds) => setPlan("A", { warnings: kinds.map((kind) => ({ kind })) });
  expect(warningCounts([warned("trend"), warned("trend", "impossible-log"), warned()])).toEqual([
    { kind: "impossible-log", count: 1 },
    { kind: "trend", count: 2 },
  ]);
});

test("the next steps name only what is missing", () => {
  const steps = (sets, booked) => nextSteps(sets, { booked }, format);
  expect(steps([setPlan("A")], null).map((step) => step.missing)).toEqual(["owned", "price", "specialty", "bookings"]);
  const sets = [knee, hip].map((set) => ({ ...set, specialty: "Orthopedics" }));
  expect(steps(sets, {})).toMatchObject([{ missing: "price", gain: expect.stringContaining("1 set type.") }]);
});

test("a sparkline starts at zero", () => {
  expect(sparkPoints([10, 5, 0], 100, 20)).toBe("0.0,0.0 50.0,10.0 100.0,20.0");
  expect(sparkPoints([0], 100, 20)).toBe("0.0,20.0");
});
