import { readdirSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { limits } from "../../src-shared/limits.ts";
import { openApp } from "../service/support.js";
import { commandLine } from "../support/cli.js";
import { cardLines, caseLines, setLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";

const header = "Date,Set,Quantity";

test("kept cases give the plan that their files do, until they are dropped with their backups", () => {
  const cli = commandLine();
  const hospital = onSite({ weeks: 8, rooms: 3, setTypes: 12 });
  const files = [
    cli.file("cases.csv", caseLines(hospital)),
    "--cards",
    cli.file("cards.csv", cardLines(hospital)),
    "--sets",
    cli.file("sets.csv", setLines(hospital)),
  ];
  const byTheHour = ["recommend", "--turnaround-hours", "4"];
  cli.succeed(["import", ...files, "--keep-cases"]);
  const stored = cli.json(byTheHour);
  expect(stored.cases).not.toBeNull();
  expect(stored).toEqual(cli.json([...byTheHour, ...files]));

  const counts = cli.succeed(["read"]).stdout;
  expect(cli.succeed(["drop-cases"]).stderr).toMatch(/still be found in 1 backup:\n.*automatic\.sqlite/);
  expect(cli.succeed(["drop-cases", "--delete-backups"]).stderr).toMatch(/Deleted 1 backup/);
  expect(readdirSync(join(cli.dataDir, "backups"))).toEqual([expect.stringMatching(/manual/)]);
  expect([cli.succeed(["read"]).stdout, cli.json(["recommend"]).cases]).toEqual([counts, null]);
});

test("--replace period clears what a newer export lacks, and an undo names the backups", () => {
  const cli = commandLine();
  cli.succeed(["import", cli.file("a.csv", [header, "2026-02-02,Old,4", "2026-02-03,Old,4", "2026-02-04,Old,4"])]);
  const newer = cli.file("b.csv", [header, "2026-02-02,New,4", "2026-02-04,New,3"]);
  expect(cli.succeed(["import", newer, "--replace", "period"]).stderr).toMatch(
    /falls sharply on 1 day: 2026-02-03 \(4 to 0\)/,
  );
  expect(cli.succeed(["read"]).stdout).toBe("date,set,quantity\n2026-02-02,New,4\n2026-02-04,New,3\n");
  expect(cli.succeed(["undo", "2"]).stderr).toMatch(/still be found in 1 backup/);
  expect(cli.run(["import", newer, "--add", "--replace", "period"]).stderr).toMatch(/not both/);
});

test("a sets file for one run follows the stored merges, and stores nothing", async () => {
  const cli = commandLine();
  cli.succeed(["import", cli.file("log.csv", [header, "2026-02-02,Major,2", "2026-02-03,Majro,1"])]);
  const app = openApp(cli.dataDir);
  await app.call("merges.apply", { names: ["Majro"], into: "Major" });
  const { sets } = cli.json(["recommend", "--sets", cli.file("sets.csv", ["Set,Owned", "Major,4", "Majro,2"])]);
  expect(sets).toMatchObject([{ name: "Major", owned: 6 }]);
  expect([(await app.setType("Major")).owned, (await app.call("imports.list")).length]).toEqual([null, 1]);
});

test("a backup larger than any importable file restores, and no undo is promised over a damaged database", () => {
  const cli = commandLine();
  cli.succeed(["import", cli.file("log.csv", [header, "2026-02-02,Major,2"])]);
  cli.succeed(["backup", "copy.sqlite"]);
  expect(cli.succeed(["restore", "copy.sqlite"]).stderr).toMatch(/can be undone/);
  writeFileSync(join(cli.dataDir, "trayplan.sqlite"), "no longer a database");
  // SQLite reads no further than its header says, so the padding makes the file large and leaves it sound.
  truncateSync(join(cli.folder, "copy.sqlite"), limits.fileBytes + 4096);
  expect(cli.succeed(["restore", "copy.sqlite"]).stderr).toMatch(
    /damaged or missing, so this restore cannot be undone/,
  );
  expect(cli.succeed(["read"]).stdout).toContain("Major,2");
});

test("cases that were imported again as counts do not come back when their card changes", () => {
  const cli = commandLine();
  const cases = cli.file("cases.csv", [
    "Case ID,Start,End,Procedure",
    ...[5, 6, 7].map((day) => `${day},2026-01-0${day} 08:00,2026-01-0${day} 09:00,Knee`),
  ]);
  const card = (set) => ["--cards", cli.file(`${set}.csv`, ["Procedure,Set,Quantity", `Knee,${set},1`])];
  const sets = () => cli.succeed(["read"]).stdout.match(/Red|Blue/g);
  cli.succeed(["import", cases, ...card("Red"), "--keep-cases"]);
  cli.succeed(["import", cases, "--use-cards"]);
  cli.succeed(["import", ...card("Blue")]);
  expect(sets()).toEqual(["Red", "Red", "Red"]);
  cli.succeed(["undo", "2"]);
  expect(sets()).toEqual(["Blue", "Blue", "Blue"]);
});

test("a list of bookings that starts later says which earlier ones it leaves", () => {
  const cli = commandLine();
  const list = (...days) => [
    "import",
    "--replace",
    "period",
    "--bookings",
    cli.file("booked.csv", [header, ...days.map((day) => `2026-03-0${day},Major,2`)]),
  ];
  cli.succeed(list(2, 3, 4));
  expect(cli.succeed(list(3, 4)).stderr).toContain("starts on 2026-03-03, so it leaves 2 booked uses on earlier days");
});

test("the schedule gives a script its times as dates and clock times", () => {
  const cli = commandLine();
  const booked = cli.file("booked.csv", [
    "Start,End,Set",
    "2026-03-02 07:30,2026-03-02 08:30,Major",
    "2026-03-02 11:00,2026-03-02 12:00,Major",
  ]);
  const sets = cli.file("sets.csv", ["Set,Owned", "Major,1"]);
  const daily = cli.file("daily.csv", [header, "2026-02-02,Major,1"]);
  expect(
    cli.json([
      "schedule",
      daily,
      "--bookings",
      booked,
      "--sets",
      sets,
      "--start",
      "2026-03-02",
      "--turnaround-hours",
      "4",
    ]),
  ).toMatchObject({
    shortages: [{ set: "Major", short: 1, times: ["2026-03-02 11:00"] }],
    turns: [{ free: "2026-03-02 08:30", by: "2026-03-02 11:00", spare: -90 }],
  });
});

test("days whose cases are now all cancelled are part of an export's period, but a stray cancelled row lowers no day", () => {
  const cli = commandLine();
  const week = (status) => [5, 6, 7, 8, 9].map((day) => `2026-01-0${day},A,1,${day > 7 ? status : "Done"}`);
  const store = (...rows) =>
    cli.succeed(["import", cli.file("log.csv", [`${header},Status`, ...rows]), "--replace", "period"]);
  store("2025-12-10,A,28,Done", ...week("Done"));
  store("2025-12-10,A,1,Cancelled", ...week("Cancelled"));
  expect(cli.succeed(["read"]).stdout.match(/\d\d,A,\d+/g)).toEqual(["10,A,28", "05,A,1", "06,A,1", "07,A,1"]);
});
