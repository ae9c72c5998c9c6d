import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sumOf } from "../../src-shared/sums.ts";
import { opened } from "../reports/support.js";
import { commandLine } from "../support/cli.js";
import { cardLines, caseLines, setLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";

const generated = onSite({ rooms: 3, setTypes: 12, weeks: 26, owns: 0.96 });
const setTypes = generated.setTypes.map((setType) => ({ ...setType, price: setType.price + 0.35 }));

function filesIn(cli) {
  const [cards, sets] = [cli.file("cards.csv", cardLines(generated)), cli.file("sets.csv", setLines({ setTypes }))];
  return [cli.file("cases.csv", caseLines(generated)), "--cards", cards, "--sets", sets];
}

test("the request's text, JSON and workbook agree to the cent", () => {
  const cli = commandLine();
  const request = ["budget", ...filesIn(cli), "--turnaround-hours", "4", "--case-target", "99", "--budget", "30000"];
  const { spent, purchases, subtotals, cases } = cli.json(request);
  for (const parts of [purchases, subtotals])
    expect(sumOf(parts, ({ cost }) => Math.round(100 * cost)) / 100).toBe(spent);
  expect(spent).toSatisfy((amount) => amount > 20_000 && amount <= 30_000);
  expect(cases.after.complete).toBeGreaterThan(cases.before.complete);

  const { stdout } = cli.succeed([...request, "--xlsx", "request.xlsx"]);
  const total = stdout.split("\n").find((line) => line.startsWith("Total"));
  expect(total).toContain(spent.toLocaleString("en-US", { style: "currency", currency: "USD" }));
  expect(stdout).toContain(purchases[0].reason);
  const book = opened(readFileSync(join(cli.folder, "request.xlsx")));
  expect(book.rows("Budget").at(-1)).toMatchObject({ Set: "Total", Cost: spent });
  expect(book.text("Benefit")).toContain("Net present value");
});

test("planned by the day, the same log is contradicted, and nothing is claimed in money", () => {
  const cli = commandLine();
  const { stdout } = cli.succeed(["budget", ...filesIn(cli), "--xlsx", "request.xlsx"]);
  const book = opened(readFileSync(join(cli.folder, "request.xlsx")));
  for (const text of [stdout, book.names.map(book.text).join("\n")]) {
    expect(text).toContain("No avoided cost or payback is claimed");
    expect(text).not.toMatch(/is worth|pay for themselves|present value/);
  }
});
