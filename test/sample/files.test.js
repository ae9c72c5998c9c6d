import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { read, utils } from "xlsx";
import { syntheticLabel } from "../../src-shared/wording/labels.ts";
import { root, scratchFolder } from "../support/files.js";

/** Every cell of every workbook in a folder. The bytes themselves may differ between two runs. */
function cellsIn(folder) {
  const cells = (name) =>
    Object.entries(read(readFileSync(join(folder, name)), { dense: true }).Sheets).map(([sheetName, sheet]) => [
      sheetName,
      utils.sheet_to_csv(sheet, { rawNumbers: true }),
    ]);
  const workbooks = readdirSync(folder).filter((name) => name.endsWith(".xlsx"));
  return Object.fromEntries(workbooks.map((name) => [name, cells(name)]));
}

test("the shipped workbooks hold what `npm run sample` writes", () => {
  const fresh = scratchFolder();
  execFileSync(process.execPath, [join(root, "scripts/sample.js"), fresh]);
  for (const [folder, files] of Object.entries({ sample: 8, templates: 4 })) {
    const shipped = cellsIn(join(root, "assets", folder));
    expect(Object.keys(shipped)).toHaveLength(files);
    expect(shipped).toEqual(cellsIn(join(fresh, folder)));
  }
});

test("every sample workbook says that it is synthetic, in its name and inside", () => {
  for (const [name, sheets] of Object.entries(cellsIn(join(root, "assets/sample")))) {
    expect(name).toMatch(/^synthetic-/);
    expect(sheets.flat().join()).toContain(syntheticLabel);
  }
});
