import { describe, expect, test } from "vitest";
import { sourceRequest } from "../../src-main/shells/cli/options.ts";
import { clockRange, listOf, run } from "../../src-main/shells/cli/values.ts";
import { commandLine } from "../support/cli.js";
import { cardLines, caseLines, scanLines, setLines, useLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";

const site = onSite({ rooms: 4, setTypes: 10, weeks: 20 });
const fourHours = ["--turnaround-hours", "4"];
const figuresOf = ({ sets }) => sets.map(({ name, recommended, fillRate }) => [name, recommended, fillRate]);

describe("the flags of a plan by the hour", () => {
  const overridesOf = (flags) => sourceRequest([], flags).overrides;
  const runs = (text) => ({ runs: listOf(run)(text) });
  const department = (text) => ({ departmentHours: clockRange(text) });

  test.each([
    [{}, {}],
    [{ daysAway: 0 }, { daysAway: 0, turnaround: null }],
    [
      { daysAway: 0, turnaroundHours: 3.5 },
      { daysAway: 0, turnaround: { kind: "hours", hours: 3.5 } },
    ],
    [
      { turnaroundHours: "measured", leadMinutes: 20 },
      { turnaround: { kind: "measured" }, leadMinutes: 20 },
    ],
    [department("7:00-19:30"), { departmentHours: { opens: 420, closes: 1170 } }],
    [runs("17:30+13"), { turnaround: { kind: "runs", runs: [{ leaves: 1050, hours: 13 }] } }],
    [{ caseTarget: 99.9 }, { objective: "cases", caseTarget: 0.999 }],
  ])("%j sets %j", (flags, settings) => {
    expect(overridesOf(flags)).toEqual(settings);
  });

  test.each([
    [{ turnaroundHours: -1 }, /--turnaround-hours must be a number from 0 to 336/],
    [department("07:00-25:00"), /--department-hours has 25:00/],
    [department("07:00-07:00"), /--department-hours must not open and close at the same time/],
    [department("24:00-00:00"), /--department-hours must be at least an hour/],
    [runs("11:60+6"), /--runs has 11:60/],
    [runs("11:00+6,17:30+0"), /run at 17:30 in --runs must be more than 0/],
    [runs("11:00+6,11:00+8"), /--runs must not include two runs that leave at the same time/],
    [{ ...runs("11:00+6"), turnaroundHours: 4 }, /Give only one/],
    [{ caseTarget: 0.99 }, /--case-target is in percent/],
    [{ caseTarget: 99, objective: "cost" }, /cannot go with --objective cost/],
  ])("%j is refused by name", (flags, message) => {
    expect(() => overridesOf(flags)).toThrow(message);
  });
});

describe("recommend", () => {
  test("is contradicted by the day and not by the hour, and says so first", () => {
    const cli = commandLine();
    const files = [cli.file("uses.csv", useLines(site)), "--sets", cli.file("sets.csv", setLines(site))];
    const { stdout, stderr } = cli.succeed(["recommend", ...files, "--lead-minutes", "5", "--json"]);
    const byTheDay = JSON.parse(stdout);
    expect(byTheDay.contradicted).toBe(true);
    expect(byTheDay.sets[0].turnaroundHours).toBe(null);
    expect(stderr).toMatch(/contradicts this plan[^]*--lead-minutes has no effect[^]*has times of day/);
    const byTheHour = cli.json(["recommend", ...files, ...fourHours]);
    expect(byTheHour.contradicted).toBe(false);
    expect(byTheHour.sets[0].turnaroundHours).toBe(4);
    expect(byTheHour.cases.after.complete).toBeGreaterThan(0.97);
    expect(byTheHour.totals.after.sets).toBeLessThan(0.8 * byTheDay.totals.after.sets);
  });

  test("gives the same plan from uses, from cases with cards, and from the store", () => {
    const cli = commandLine();
    const cases = [cli.file("cases.csv", caseLines(site)), "--cards", cli.file("cards.csv", cardLines(site))];
    const expected = figuresOf(cli.json(["recommend", cli.file("uses.csv", useLines(site)), ...fourHours]));
    expect(figuresOf(cli.json(["recommend", ...cases, ...fourHours]))).toEqual(expected);
    cli.succeed(["import", ...cases, "--keep-cases"]);
    expect(figuresOf(cli.json(["recommend", ...fourHours]))).toEqual(expected);
  });

  test("measures a scan log's median within a tenth of the truth", () => {
    const cli = commandLine();
    const scans = cli.file("scans.csv", scanLines(site, { medianHours: 6 }));
    const { sets } = cli.json(["recommend", scans, "--turnaround-hours", "measured"]);
    expect(sets).toHaveLength(site.log.length);
    for (const { turnaroundHours } of sets) expect(Math.abs(turnaroundHours / 6 - 1)).toBeLessThan(0.1);
  });

  test("refuses hours for a log with dates only", () => {
    const cli = commandLine();
    const { status, stderr } = cli.run(["recommend", cli.file("log.csv", ["Date,Set", "2026-01-05,A"]), ...fourHours]);
    expect(status).toBe(1);
    expect(stderr).toMatch(/dates only.*--days-away 0/);
  });
});
