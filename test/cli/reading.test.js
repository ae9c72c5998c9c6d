import { expect, test } from "vitest";
import { commandLine } from "../support/cli.js";

test.each([
  ["1", "2"],
  ["2", "1"],
])("two surgeons of one case share its sets, with surgeon %s first", (...surgeons) => {
  const cli = commandLine();
  const cards = cli.file("cards.csv", [
    "Procedure,Set,Quantity,Surgeon",
    "Knee,Red,1,Surgeon 1",
    "Knee,Blue,1,Surgeon 1",
    "Knee,Blue,2,Surgeon 2",
  ]);
  const rows = surgeons.map((surgeon) => `C901,2026-02-16 11:00,2026-02-16 11:45,Knee,Surgeon ${surgeon}`);
  const cases = cli.file("cases.csv", ["Case ID,Start,End,Procedure,Surgeon", ...rows]);
  expect(cli.succeed(["read", cases, "--cards", cards]).stdout).toBe(
    "date,set,quantity\n2026-02-16,Blue,2\n2026-02-16,Red,1\n",
  );
});

test("a 12-hour clock with no AM or PM is pointed out, and a night on a 24-hour clock is not", () => {
  const cli = commandLine();
  const notices = (...times) =>
    cli.succeed([
      "read",
      cli.file("log.csv", ["Date,Start,End,Set", ...times.map((pair) => `2026-02-17,${pair},Major`)]),
    ]).stderr;
  expect(notices("8:00,9:15", "11:30,1:15", "2:00,3:30")).toMatch(/1 row runs from the morning into the next day/);
  expect(notices("8:00,9:15", "23:30,1:15")).not.toMatch(/next day/);
});

test("a loaner's barcode is not counted among the copies owned", () => {
  const cli = commandLine();
  const log = cli.file("log.csv", ["Date,Set", "2026-02-16,Lap"]);
  const sets = cli.file("sets.csv", ["Barcode,Set,Ownership", "T001,Lap,Owned", "T002,Lap,Loaner"]);
  expect(cli.run(["recommend", log, "--sets", sets])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/row 3: "Lap" has copies of different ownership/),
  });
});
