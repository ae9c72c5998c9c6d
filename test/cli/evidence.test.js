import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { publicLogPath } from "../evidence/public-log.js";
import { opened } from "../reports/support.js";
import { commandLine } from "../support/cli.js";
import { hasOutside, outside } from "../support/files.js";
import { cardLines, caseLines, setLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";
import { plainReplay } from "../support/plain-shelf.js";

let cli;
beforeEach(() => void (cli = commandLine()));
const fourHours = ["--turnaround-hours", "4"];

describe("replay", () => {
  const site = onSite({ rooms: 4, setTypes: 8, weeks: 8, owns: 0.9 });
  const files = () => [
    cli.file("cases.csv", caseLines(site)),
    ...["--cards", cli.file("cards.csv", cardLines(site)), "--sets", cli.file("sets.csv", setLines(site))],
  ];

  test("gives each set type's shortages and the cases complete, as a plain replay does", () => {
    const plain = plainReplay(site.uses, new Map(site.setTypes.map(({ name, owned }) => [name, owned])), 4);
    const { sets, cases } = cli.json(["replay", ...files(), ...fourHours]);
    expect(cases).toMatchObject(plain.cases);
    expect(cases.complete).toBeLessThan(cases.total);
    for (const set of plain.sets) expect(sets).toContainEqual(expect.objectContaining(set));
  });

  test("says the same in words and in a workbook, and once that the log is contradicted", () => {
    const { stdout, stderr } = cli.succeed(["replay", ...files(), "--xlsx", "replay.xlsx"]);
    expect(stdout).toMatch(/the sets owned left [\d,]+ of [\d,]+ uses unserved.* cases had every set/);
    expect(stderr.match(/contradicts/g)).toHaveLength(1);
    expect(opened(readFileSync(join(cli.folder, "replay.xlsx"))).rows("Assumptions")).not.toEqual([]);
  });

  test("daily counts have no cases, no known shortages without counts, and no turnaround in hours", () => {
    const log = cli.file("log.csv", ["Date,Set,Quantity", "2026-03-02,Hip,2", "2026-03-03,Hip,2"]);
    expect(cli.json(["replay", log])).toMatchObject({
      sets: [{ name: "Hip", uses: 4, short: null }],
      cases: null,
      contradicted: false,
    });
    expect(cli.run(["replay", log, ...fourHours])).toMatchObject({ status: 1, stderr: expect.stringMatching(/times/) });
  });
});

test("a log that cannot show its hidden demand says so, and gets no figure", () => {
  const days = Array.from({ length: 182 }, (_, day) => new Date(Date.UTC(2026, 0, 5 + day)));
  const rows = days.filter((_, day) => day % 7 < 5).map((day) => `${day.toISOString().slice(0, 10)},Hip,3`);
  const [log, sets] = [
    cli.file("three.csv", ["Date,Set,Quantity", ...rows]),
    cli.file("six.csv", ["Set,Owned", "Hip,6"]),
  ];
  const { stdout, stderr } = cli.succeed(["recommend", log, "--sets", sets, "--hidden-demand", "--json"]);
  expect(JSON.parse(stdout).sets).toMatchObject([{ recommended: 6, hiddenDemand: false }]);
  expect(stderr).toMatch(/cannot show how much demand is hidden/);
});

test.skipIf(!hasOutside(...publicLogPath))("the backtest of the SINTEF log at 4 hours keeps its promise", () => {
  const columns = ["--start-column", "Arive at OR", "--end-column", "Depart from OR", "--set-column", "Surgery Team"];
  const result = cli.json(["backtest", outside(...publicLogPath), ...columns, ...fourHours, "--open-days", "mon-sun"]);
  const own = result.methods.find(({ method }) => method === result.estimate);
  expect(own).toMatchObject({ trials: 57, kept: true });
  expect(own.onTarget / own.trials).toBeGreaterThanOrEqual(7 / 8);
  expect(own.setsRatio).toBeLessThanOrEqual(1.15);
});
