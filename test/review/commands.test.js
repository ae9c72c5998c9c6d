import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, utils } from "xlsx";
import { named } from "../planning/hospitals.js";
import { commandLine } from "../support/cli.js";
import { setLines, useLines } from "../support/on-site-files.js";
import { onSite } from "../support/on-site.js";

const RISING = "Synthetic set 5";
const hospital = onSite({ seed: 2, rooms: 4, setTypes: 12, weeks: 26, owns: 0.97 });
const later = hospital.later(0.5, { factors: { [RISING]: 2 } });
const byTheHour = ["--turnaround-hours", "4"];
const moved = ({ sets }) => sets.filter(({ action }) => action !== "keep").map(({ name, action }) => [name, action]);

test("review with nothing approved says how to approve", () => {
  const { status, stderr } = commandLine().run(["review"]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("trayplan approve")]);
});

test("from approval through order, receipt and a new import to the review, each in a process of its own", () => {
  const cli = commandLine();
  const sets = cli.file("sets.csv", setLines(hospital));
  cli.succeed(["import", cli.file("first.csv", useLines(hospital)), "--sets", sets, "--keep-cases"]);
  const plan = cli.json(["recommend", ...byTheHour]);
  expect(cli.succeed(["approve", ...byTheHour, "--note", "Board"]).stdout).toContain(
    `${plan.totals.toBuy} sets to buy`,
  );

  const { orders } = cli.json(["orders", "add", "--date", "2025-07-05", "--expected", "2025-07-07"]);
  expect(cli.json(["recommend", ...byTheHour]).totals).toMatchObject({ toBuy: 0, onOrder: plan.totals.toBuy });
  cli.succeed(["orders", "receive", ...orders.map(({ id }) => String(id)), "--date", "2025-07-07"]);
  cli.succeed(["import", cli.file("second.csv", useLines(later)), "--keep-cases"]);

  // The flag given to `approve` goes on holding.
  const review = cli.json(["review", "--xlsx", "report.xlsx"]);
  expect(moved(review)).toEqual([[RISING, "buy"]]);
  expect(named(review.sets, orders[0].set).owned).toBe(named(plan.sets, orders[0].set).recommended);
  expect(review.promise.cases.total).toBe(new Set(later.uses.case).size);
  expect(review.promise.shortfalls.map(({ name }) => name)).toEqual([RISING]);
  const report = read(readFileSync(join(cli.folder, "report.xlsx"))).Sheets["Monthly report"];
  expect(utils.sheet_to_csv(report)).toContain(named(review.sets, RISING).reason);

  cli.succeed(["approve", "--changes"]);
  expect(moved(cli.json(["review"]))).toEqual([]);
  expect(cli.json(["orders", "add"]).orders).toMatchObject([
    { set: RISING, quantity: named(review.sets, RISING).toBuy },
  ]);
  expect(cli.json(["approvals", "1"]).plan.totals).toEqual(plan.totals);
  cli.succeed(["withdraw"]);
  expect(cli.json(["approvals"]).approvals.map(({ withdrawn }) => withdrawn)).toEqual([true, false]);
});

test("a plan approved from files is reviewed from the later file alone, and a flag is a change", () => {
  const cli = commandLine();
  const [first, second] = [cli.file("first.csv", useLines(hospital)), cli.file("second.csv", useLines(later))];
  cli.succeed(["approve", first, "--sets", cli.file("sets.csv", setLines(hospital)), "--target", "95", ...byTheHour]);
  expect(moved(cli.json(["review", second]))).toEqual([[RISING, "buy"]]);
  const stricter = cli.json(["review", first, "--target", "99"]).sets.filter(({ action }) => action === "buy");
  expect(new Set(stricter.map(({ reason }) => reason))).toEqual(new Set(["The target changed."]));
});
