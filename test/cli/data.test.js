import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { opened } from "../reports/support.js";
import { commandLine } from "../support/cli.js";

const header = "Date,Set,Quantity";
const stored = (cli) => cli.succeed(["read"]).stdout.trim().split("\n").slice(1);

test("read sums each day and set type, drops zeros and keeps a formula as text", () => {
  const cli = commandLine();
  const log = cli.file("a.csv", [
    header,
    "2026-02-03,Hip,1",
    "2026-02-03,Hip,2",
    "2026-02-02,=1+1,1",
    "2026-02-04,Hip,0",
  ]);
  expect(cli.succeed(["read", log]).stdout).toBe("date,set,quantity\n2026-02-02,'=1+1,1\n2026-02-03,Hip,3\n");
});

test("a second import replaces the days that it has, --add sums, and each can be undone", () => {
  const cli = commandLine();
  const first = cli.file("a.csv", [header, "2026-02-02,Hip,1", "2026-02-03,Hip,2", "2026-02-03,Eye,4"]);
  const second = cli.file("b.csv", [header, "2026-02-03,hip,5"]);
  cli.succeed(["import", first]);
  expect(cli.succeed(["import", second]).stderr).toMatch(/replace/i);
  expect(stored(cli)).toEqual(["2026-02-02,Hip,1", "2026-02-03,Eye,4", "2026-02-03,Hip,5"]);
  cli.succeed(["import", second, "--add"]);
  expect(stored(cli)).toContain("2026-02-03,Hip,10");
  cli.succeed(["undo", "3"]);
  expect(stored(cli)).toContain("2026-02-03,Hip,5");
  expect(cli.succeed(["imports"]).stdout).toMatch(/^ +3 .*\(undone\)$/m);
});

test("an import is all or nothing", () => {
  const cli = commandLine();
  const good = cli.file("good.csv", [header, "2026-02-02,Hip,1"]);
  const twin = cli.file("twin.csv", [header, "2026-02-02,Hip,2"]);
  const bad = cli.file("bad.csv", [header, "2026-02-03,Hip,2", "2026-02-04,Hip,many", "2026-02-05,Hip,1"]);
  expect(cli.run(["import", good, twin])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/good.csv.*twin.csv/),
  });
  expect(cli.run(["import", good, bad])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/bad.csv.*row 3/is),
  });
  expect(stored(cli)).toEqual([]);
  cli.succeed(["import", good, bad, "--skip-bad-rows"]);
  expect(stored(cli)).toHaveLength(3);
});

test("a backup restores, into another folder too, and any other file is refused", () => {
  const cli = commandLine();
  const log = cli.file("a.csv", [header, "2026-02-02,Hip,1"]);
  cli.succeed(["import", log]);
  cli.succeed(["backup", "copy.db"]);
  cli.succeed(["import", log, "--add"]);
  expect(cli.run(["restore", log]).status).toBe(1);
  expect(stored(cli)).toEqual(["2026-02-02,Hip,2"]);
  cli.succeed(["restore", "copy.db"]);
  expect(stored(cli)).toEqual(["2026-02-02,Hip,1"]);
  cli.succeed(["--data", "elsewhere", "restore", "copy.db"]);
  expect(cli.succeed(["read", "--data", "elsewhere"]).stdout).toContain("2026-02-02,Hip,1");
});

test("an output never replaces a file that is being read, or the stored data", () => {
  const cli = commandLine();
  const log = cli.file("log.csv", [header, "2026-02-02,Hip,1"]);
  const sets = cli.file("sets.csv", ["Set,Owned", "Hip,3"]);
  const database = join(cli.dataDir, "trayplan.sqlite");
  cli.succeed(["import", log]);
  const contents = () => [join(cli.folder, log), join(cli.folder, sets)].map((path) => readFileSync(path, "utf8"));
  const before = contents();
  for (const [args, cause] of [
    [["recommend", log, "--xlsx", join(cli.folder, log)], "one of the files being read"],
    [["turnaround", "--sets", sets, "--xlsx", `./${sets}`], "one of the files being read"],
    [["recommend", "--xlsx", database], "the stored data itself"],
    [["backup", database], "the stored data itself"],
  ]) {
    expect(cli.run(args)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  }
  expect(contents()).toEqual(before);
  expect(stored(cli)).toEqual(["2026-02-02,Hip,1"]);
});

test("a total that leaves out a set type with no price says so", () => {
  const cli = commandLine();
  const log = cli.file("log.csv", [header, "2026-02-02,Hip,1", "2026-02-02,Eye,1"]);
  const total = (eye) => {
    const sets = cli.file("sets.csv", ["Set,Owned,Price", "Hip,0,100", eye]);
    return /To buy: \d+ \((.*?)\$/.exec(cli.succeed(["recommend", log, "--sets", sets]).stdout)[1];
  };
  expect([total("Eye,0,"), total("Eye,0,50")]).toEqual(["at least ", ""]);
});

test.each([
  [["turnaround"], "Turnaround", "Prices and costs leave out 1 set type with no price."],
  [["scenario", "--changes", "same.json"], "Comparison", "Prices and costs leave out 1 set type with no price."],
  [["protocols"], "Protocols", "planned for its lowest total cost"],
])("%j says what its figures leave out, in the terminal and in the workbook", (command, sheet, note) => {
  const cli = commandLine();
  const log = cli.file("log.csv", [header, "2026-02-02,Hip,1", "2026-02-02,Eye,1"]);
  const sets = cli.file("sets.csv", ["Set,Owned,Price", "Hip,0,100", "Eye,0,"]);
  cli.file("same.json", ['{ "name": "As today" }']);
  expect(cli.succeed([...command, log, "--sets", sets, "--xlsx", "book.xlsx"]).stdout).toContain(note);
  expect(opened(readFileSync(join(cli.folder, "book.xlsx"))).text(sheet)).toContain(note);
});

test("--last-date leaves out later use, and says so", () => {
  const cli = commandLine();
  const log = cli.file("log.csv", [header, "2026-02-02,Hip,1", "2062-02-03,Hip,1"]);
  const { stdout, stderr } = cli.succeed(["read", log, "--last-date", "2026-02-02"]);
  expect(stdout.trim().split(/\r?\n/)).toEqual(["date,set,quantity", "2026-02-02,Hip,1"]);
  expect(stderr).toContain("Left out 1 row: dated after 2026-02-02.");
});

test("a flag that would be ignored or misread is refused", () => {
  const cli = commandLine();
  const log = cli.file("log.csv", [header, "2026-02-02,Hip,1"]);
  cli.succeed(["import", log]);
  expect(cli.run(["recommend", "--last-date", "2026-02-01"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("give --to"),
  });
  expect(cli.run(["recommend", "--budget", "50.000"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("thousands"),
  });
  cli.succeed(["recommend", "--shortage-cost", "1500.50"]);
});
