// The sentences about the sample hospital's plan and scenarios, held against its real results.
import { describe, expect, test } from "vitest";
import { planHospital } from "../../src-main/planning/plan.ts";
import { compareScenario } from "../../src-main/planning/scenarios/compare.ts";
import { compareProtocols } from "../../src-main/planning/scenarios/protocols.ts";
import { compareTurnaround } from "../../src-main/planning/scenarios/turnaround.ts";
import { sampleHospital } from "../../src-main/sample/index.ts";
import { newChanges, problemWith, toDraft, toScenario } from "../../src-renderer/screens/scenarios/draft.ts";
import { createFormat } from "../../src-shared/format.ts";
import { scenario } from "../../src-shared/model/scenario.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { unwatched } from "../../src-shared/task.ts";
import { scenarioFigures, scenarioHeadline } from "../../src-shared/wording/comparison.ts";
import { cheapestProtocol } from "../../src-shared/wording/protocols.ts";
import { turnaroundSentence } from "../../src-shared/wording/turnaround.ts";

const sample = sampleHospital();
const hospital = { ...sample, settings: { ...defaultSettings, ...sample.settings, locale: "en-US" } };
const format = createFormat(hospital.settings);

test("most of the sample's set types are right, some short and some idle", async () => {
  const plan = await planHospital(hospital, {}, unwatched);
  const { right, short, spare, review } = plan.totals.byStatus;
  expect(right).toBeGreaterThan(plan.totals.setTypes / 2);
  expect(Math.min(short, spare)).toBeGreaterThan(10);
  expect(review).toBeGreaterThan(0);
});

describe("scenarios", () => {
  test("a saved one comes back from the editor unchanged", () => {
    const everything = scenario.parse({
      ...sample.scenarios[0],
      blocks: sample.scenarios[1].blocks,
      daysAway: [{ scope: { kind: "set", name: "set:Hand" }, days: 2 }],
      links: [
        { set: "Hand", canCover: "Hernia", substitutionCost: 5 },
        { set: "Plastic Major", canCover: null },
      ],
      protocol: "rush",
      objective: "cost",
      target: 0.997,
    });
    for (const saved of [...sample.scenarios, everything]) expect(toScenario(toDraft(saved))).toEqual(saved);
  });

  test.each([
    [[{ ...newChanges.growth, percent: null }], /percentage/],
    [[{ ...newChanges.growth, percent: -100 }], /percentage/],
    [[newChanges.growth, newChanges.growth], /already sets this/],
    [[newChanges.block], /Add the set types/],
    [[{ ...newChanges.link, set: "Hand", canCover: "Hand" }], /different/],
    [[{ ...newChanges.link, set: "Hand", canCover: "Hernia", substitutionCost: -1 }], /cost/],
    [[{ kind: "target", target: 1.01 }], /at most 100%/],
  ])("an unfinished change is named and not planned: %j", (changes, problem) => {
    expect(problemWith(changes, changes.length - 1)).toMatch(problem);
    expect(toScenario({ name: "", years: 0, changes })).toBeNull();
  });

  test("the sentence gives the figures, and each row of them adds up", async () => {
    const comparison = await compareScenario(hospital, sample.scenarios[1], unwatched);
    const { today, result } = comparison;
    expect(scenarioHeadline(comparison, format)).toBe(
      `You would need ${result.sets} sets, ${result.sets - today.sets} more than in today's plan.`,
    );
    const number = (text) => Number(text.replace("−", "-").replace(/[^\d.-]/g, ""));
    const figures = scenarioFigures(comparison, format);
    expect(figures).toHaveLength(9);
    for (const row of figures) expect(number(row.today) + number(row.change)).toBeCloseTo(number(row.scenario), 6);
  });

  test("sterilizing on site lowers the stock, as a protocol and as a turnaround", async () => {
    const protocols = await compareProtocols(hospital, null, unwatched);
    const [cancel, , rush, flash] = protocols.totals;
    expect(rush.sets).toBeLessThan(cancel.sets);
    expect(flash.totalPerYear).toBeLessThan(cheapestProtocol(protocols).totalPerYear);

    const turnaround = await compareTurnaround(hospital, { set: null, daysAway: [0, 1] }, unwatched);
    const [onSite, outsourced] = turnaround.totals;
    expect(turnaroundSentence(turnaround, format)).toContain(
      `takes ${onSite.sets} sets, ${outsourced.sets - onSite.sets} fewer`,
    );
  });

  test("the error of a simulation is rounded up", () => {
    expect(simulationNote([null, { error: null }], format)).toEqual([]);
    expect(simulationNote([{ error: 0.0001 }, { error: 0.00031 }], format)[0]).toContain("±0.04%");
  });
});
