// Files that are easily misread, each through the command line. `expected.json` holds the right result of each.
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { commandLine } from "../support/cli.js";
import { fixture } from "../support/files.js";
import { sorted } from "./support.js";

const expected = JSON.parse(readFileSync(fixture("misreads/expected.json"), "utf8"));

test.each(Object.entries(expected))("%s", (name, { args = ["read", name], rows, owned, notice, never }) => {
  const paths = args.map((arg) => (/\.(csv|xlsx)$/.test(arg) ? fixture("misreads", arg) : arg));
  const { status, stdout, stderr } = commandLine().run(paths);
  if (never) {
    expect(stdout + stderr).not.toMatch(new RegExp(never, "i"));
    return expect(stderr).toMatch(/patient data/);
  }
  expect(status, stderr).toBe(0);
  if (notice) expect(stderr).toMatch(new RegExp(notice, "i"));
  if (owned)
    expect(Object.fromEntries(JSON.parse(stdout).sets.map((set) => [set.name, set.owned]))).toMatchObject(owned);
  if (!rows) return;
  const printed = Papa.parse(stdout.trim()).data.slice(1);
  expect(sorted(printed.map((row) => row.slice(0, rows[0].length)))).toEqual(
    sorted(rows.map((row) => row.map(String))),
  );
});
