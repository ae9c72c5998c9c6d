import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import * as XLSX from "xlsx";
import { commandLine } from "../support/cli.js";
import { cardLines, caseLines, setLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";

const generated = onSite({ rooms: 3, setTypes: 12, specialties: 3, weeks: 20, owns: null });
const [cases, cards, sets] = ["cases.csv", "cards.csv", "sets.csv"];
const byTheHour = ["--turnaround-hours", "4"];
const files = [cases, "--cards", cards, "--sets", sets, ...byTheHour];

let cli;
beforeEach(() => {
  cli = commandLine();
  cli.file(cases, caseLines(generated));
  cli.file(cards, cardLines(generated));
  cli.file(sets, setLines(generated));
  cli.file("counts.csv", ["Date,Set,Quantity", "2026-01-05,Hip,2"]);
});

test("moves needs no owned counts, and its swaps save as much in a scenario and in its workbook", () => {
  const { moves } = cli.json(["moves", ...files, "--xlsx", "moves.xlsx"]);
  const changes = moves.flatMap((move) => move.changes);
  expect(moves.length).toBeGreaterThan(0);
  for (const { block, from } of changes) {
    expect(generated.blocks).toContainEqual(expect.objectContaining({ surgeon: block, weekday: from }));
  }

  const { rows } = cli.json(["scenario", ...files, "--changes", "-"], { input: JSON.stringify({ moves: changes }) });
  const total = (items, field) => items.reduce((sum, item) => sum + item[field], 0);
  expect(total(rows, "priceChange")).toBe(-total(moves, "priceSaved"));

  const { Sheets } = XLSX.read(readFileSync(join(cli.folder, "moves.xlsx")));
  const lines = XLSX.utils.sheet_to_json(Sheets.Swaps, { header: 1 });
  const column = lines.find(([first]) => first === "Swap").indexOf("Price saved");
  expect(lines.filter(([first]) => typeof first === "number").map((line) => line[column])).toEqual(
    moves.map((move) => move.priceSaved),
  );
});

test("moves gives the same from the store as from files, and keeps to a pin", () => {
  const stored = ["--data", "stored"];
  cli.succeed(["import", cases, "--cards", cards, "--sets", sets, "--keep-cases", ...stored]);
  const { moves } = cli.json(["moves", ...byTheHour, ...stored, "--most", "1"]);
  expect(moves).toEqual(cli.json(["moves", ...files, "--most", "1"]).moves);

  const [{ block }] = moves[0].changes;
  const { stdout } = cli.succeed(["moves", ...byTheHour, ...stored, "--pin", block]);
  expect(stdout).toMatch(/swaps? of/);
  expect(stdout).not.toContain(`${block}'s`);
});

test.each([
  [1, ["counts.csv"], /Surgeon, Block or Room column/],
  [1, [cases, "--cards", cards], /no set type has a price.*--sets/],
  [1, [...files, "--pin", "Surgeon 99"], /no block of "Surgeon 99"/],
  [2, [...files, "--rule-out", "Surgeon 1"], /a name and weekdays/],
])("moves ends with %i for %j", (status, args, message) => {
  expect(cli.run(["moves", ...args])).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test("turnaround compares the hours that it is given, beside days", () => {
  const { totals } = cli.json(["turnaround", ...files, "--compare-hours", "8,2", "--compare", "1"]);
  expect(totals.map(({ turnaround, daysAway }) => [turnaround.hours, daysAway])).toEqual([
    [2, null],
    [8, null],
    [undefined, 1],
  ]);
  expect(totals[0].sets).toBeLessThan(totals[2].sets);
});
