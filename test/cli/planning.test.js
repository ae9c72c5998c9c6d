import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as XLSX from "xlsx";
import { toDay } from "../../src-shared/days.ts";
import { flashWarning } from "../../src-shared/wording/labels.ts";
import { named, weekdayUse } from "../planning/hospitals.js";
import { commandLine } from "../support/cli.js";
import { fixture, hasOutside, outside } from "../support/files.js";

function withFiles() {
  const cli = commandLine();
  const rows = [weekdayUse("Major", 3, 40), weekdayUse("Minor", 2, 40), weekdayUse("Eye", 1, 40)].flatMap(
    ({ name, days, counts }) => [...days].map((day, index) => `${toDay(day)},${name},${counts[index]}`),
  );
  const log = cli.file("log.csv", ["Date,Set,Quantity", ...rows]);
  const sets = cli.file("sets.csv", [
    "Set,Owned,Price,Target,Can cover",
    'major,7,"$4,200.00",,Minor',
    "Minor,4,3000,,",
    "Eye,2,1000,95%,",
    "Trauma,2,9000,,",
  ]);
  return { cli, log, files: [log, "--sets", sets] };
}

const firstSheet = (cli, name) => {
  const book = XLSX.read(readFileSync(join(cli.folder, name)));
  const sheet = book.Sheets[book.SheetNames[0]];
  // A contradicted plan says so above the headings.
  const headings = XLSX.utils.sheet_to_json(sheet, { header: 1 }).findIndex((row) => row.length > 1);
  return XLSX.utils.sheet_to_json(sheet, { range: headings });
};

describe("recommend", () => {
  test("plans a bare log, with no ranges, and stores nothing", () => {
    const { cli, log } = withFiles();
    const { sets } = cli.json(["recommend", log]);
    expect(sets.map(({ name, owned }) => [name, owned])).toEqual([
      ["Eye", null],
      ["Major", null],
      ["Minor", null],
    ]);
    for (const set of sets) {
      expect(set.fillRate).toBeGreaterThanOrEqual(0.99);
      expect(set.shortageFreeDays).toBeGreaterThan(0.9);
      expect(set).not.toHaveProperty("range");
      expect(set).not.toHaveProperty("buy");
    }
    expect(existsSync(cli.dataDir)).toBe(false);
  });

  test("each planning flag moves the stock the way that it should", () => {
    const { cli, log } = withFiles();
    const major = (...flags) => named(cli.json(["recommend", log, ...flags]).sets, "Major").recommended;
    const usual = major();
    expect(major("--target", "90")).toBeLessThan(usual);
    expect(major("--days-away", "0")).toBeLessThan(usual);
    expect(major("--growth", "50%")).toBeGreaterThan(usual);
    expect(major("--open-days", "mon,thu")).toBeGreaterThan(usual);
    const { period, settings } = cli.json([
      "recommend",
      log,
      "--from",
      "2026-02-02",
      "--to",
      "2026-04-30",
      "--target",
      "99.9",
    ]);
    expect(period).toEqual({ from: "2026-02-02", to: "2026-04-30" });
    expect(settings.target).toBe(0.999);
  });

  test("uses the sets file, spends a budget, gives ranges, and writes the same to a workbook", () => {
    const { cli, files } = withFiles();
    const { sets, pairs, budget } = cli.json([
      "recommend",
      ...files,
      "--budget",
      "9000",
      "--ranges",
      "--xlsx",
      "plan.xlsx",
    ]);
    expect(pairs).toHaveLength(1);
    expect(named(sets, "Eye")).toMatchObject({ owned: 2, target: 0.95 });
    expect(named(sets, "Trauma")).toMatchObject({ status: "review", buy: 0 });
    expect(sets.reduce((sum, { buy, price }) => sum + buy * price, 0)).toBe(budget.spent);
    const unbought = sets.filter(({ buy, toBuy }) => buy < toBuy).map(({ price }) => price);
    expect(9000 - budget.spent).toSatisfy((left) => left >= 0 && left < Math.min(...unbought));
    expect(sets.every(({ range, recommended }) => range.low <= recommended && recommended <= range.high)).toBe(true);
    expect(firstSheet(cli, "plan.xlsx").map((row) => row.Recommended)).toEqual(sets.map((set) => set.recommended));
  });

  test("says in its text what the plan rests on, and keeps a budget's figures apart from the plan's", () => {
    const { cli, log, files } = withFiles();
    const request = ["recommend", ...files, "--growth", "12.5", "--budget", "1000", "--ranges"];
    const { sets, budget } = cli.json(request);
    const { stdout } = cli.succeed(request);
    expect(stdout).toContain("Planned for a target of 99% and 1 day away");
    expect(stdout).toContain("Use is taken to grow by 12.5%.");
    expect(stdout).toContain("at least 90% confidence");
    const planned = sets.reduce((sum, { recommended }) => sum + recommended, 0);
    expect(stdout).toMatch(new RegExp(`With ${planned + 1} sets, .* The total to own is 1 more`));
    const served = (Math.floor(1000 * budget.purchases[0].after.fillRate) / 10).toFixed(1);
    expect(stdout).toMatch(new RegExp(`^Eye .* 1 +${served}%  Short$`, "m"));
    expect(cli.succeed(["recommend", log, "--budget", "1000"]).stdout).toContain("A budget needs the number owned");
  });

  test("gives the same plan from the store as from the files", () => {
    const { cli, files } = withFiles();
    const figures = ({ sets }) => sets.map(({ recommended, now, after }) => ({ recommended, now, after }));
    const direct = cli.json(["recommend", ...files]);
    cli.succeed(["import", ...files]);
    expect(figures(cli.json(["recommend"]))).toEqual(figures(direct));
    expect(cli.succeed(["recommend"]).stdout).toMatch(/^Trauma +2 +1 .* Not used$/m);
  });

  test.skipIf(!hasOutside("logs"))("plans the six teams of a real log", () => {
    const cli = commandLine();
    const log = [
      outside("logs/sintef-surgery-2006-2008.xls"),
      "--date-column",
      "Arive at OR",
      "--set-column",
      "Surgery Team",
    ];
    cli.succeed(["recommend", ...log, "--xlsx", "plan.xlsx"]);
    expect(firstSheet(cli, "plan.xlsx")).toHaveLength(6);
    const rows = cli
      .succeed(["read", ...log])
      .stdout.trim()
      .split("\n")
      .slice(1);
    expect(rows.reduce((sum, row) => sum + Number(row.split(",")[2]), 0)).toBe(11_390);
  });

  test.skipIf(!hasOutside("logs"))("plans a case log through preference cards", () => {
    const cards = fixture("imports/or-cards.csv");
    const { sets } = commandLine().json(["recommend", outside("logs/or-utilization-2022q1.csv"), "--cards", cards]);
    expect(sets.length).toBeGreaterThan(5);
    expect(sets.every((set) => set.recommended > 0 && set.fillRate >= 0.99)).toBe(true);
  });
});

test("every analysis prints text and JSON, and writes a workbook", () => {
  const { cli, files } = withFiles();
  const changes = cli.file("flash.json", [JSON.stringify({ protocol: "flash" })]);
  const bookings = cli.file("booked.csv", ["Date,Set,Quantity", "2099-01-05,Eye,3"]);
  const commands = [
    [["explain", "--set", "minor"], /covers Minor about/, (json) => json.pairMap.cells.length > 3],
    [["backtest"], /Busiest two days running/, (json) => json.trials.length === 3],
    [["protocols"], flashWarning, (json) => json.totals.length === 4 && json.flashWarning === flashWarning],
    [["scenario", "--changes", changes], flashWarning, (json) => json.result.toBuy === null],
    [
      ["turnaround", "--compare", "0,1"],
      /on site overnight takes/,
      (json) => json.totals[0].sets < json.totals[1].sets,
    ],
    [["schedule", "--bookings", bookings], /Eye +3 +2 +1 +Borrow 1/, (json) => json.short === 1],
  ];
  for (const [command, text, holds] of commands) {
    expect(cli.succeed([...command, ...files, "--xlsx", "out.xlsx"]).stdout).toMatch(text);
    expect(firstSheet(cli, "out.xlsx").length).toBeGreaterThan(0);
    expect(cli.json([...command, ...files])).toSatisfy(holds);
  }
});

test("model answers requests from standard input", () => {
  const [{ request, answer }] = JSON.parse(readFileSync(fixture("reference/single.json"), "utf8"));
  const { stdout } = commandLine().succeed(["model", "-"], { input: JSON.stringify([request]) });
  expect(JSON.parse(stdout)).toMatchObject([answer]);
});

test.each([
  [2, ["recomend"], /unknown command 'recomend'/],
  [2, ["recommend", "log.csv", "--target", "high"], /plain number/],
  [2, ["recommend", "log.csv", "--objective", "best"], /service, cost/],
  [2, ["recommend", "log.csv", "--from", "2026-02-30"], /year-month-day/],
  [2, ["import"], /name a file/],
  [1, ["recommend", "log.csv", "--target", "0.99"], /write --target 99/],
  [1, ["recommend", "log.csv", "--target", "100"], /target of 100%/],
  [1, ["recommend", "log.csv", "--target", "101"], /Target must be above 0% and at most 100%/],
  [1, ["recommend", "log.csv", "--days-away", "6"], /Days away must be a whole number from 0 to 5/],
  [1, ["recommend", "log.csv", "--budget", "-5"], /Budget must not be negative/],
  [1, ["recommend", "log.csv", "--from", "2026-05-01", "--to", "2026-04-01"], /after its end/],
  [1, ["recommend", "log.csv", "--from", "2031-01-01"], /no open day in the period/],
  [1, ["recommend", "log.csv", "--xlsx", "nowhere/plan.xlsx"], /folder does not exist/],
  [1, ["recommend", "absent.csv"], /absent.csv could not be read: there is no such file/],
  [1, ["recommend"], /No use is stored yet/],
  [1, ["protocols", "log.csv"], /no set type has a price/],
  [1, ["model", "log.csv"], /log.csv is not valid JSON/],
])("exit code %i for %j", (code, args, message) => {
  const { status, stdout, stderr } = withFiles().cli.run(args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect({ status, stdout }).toEqual({ status: code, stdout: "" });
});
