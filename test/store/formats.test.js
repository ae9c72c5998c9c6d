import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { migrations } from "../../src-main/store/migrations/index.ts";
import { tablesOf } from "../../src-main/store/database/format.ts";
import { withDatabase } from "../../src-main/store/sql.ts";
import { openApp } from "../service/support.js";
import { fixture, scratchFolder } from "../support/files.js";
import { contentOf } from "./format-fixture.js";

test.each(migrations.map((_, at) => at + 1))(
  "format %i opens, restores and undoes with all its data",
  async (version) => {
    const source = fixture("formats", `${version}.sqlite`);
    const expected = JSON.parse(readFileSync(fixture("formats", `${version}.json`), "utf8"));
    const folder = scratchFolder();
    const path = join(folder, "trayplan.sqlite");
    copyFileSync(source, path);
    withDatabase(path, (sql) => {
      expect(sql.pragma("user_version")).toBe(version);
      expect(tablesOf(sql).filter((table) => sql.all(`SELECT 1 FROM ${table}`).length === 0)).toEqual([]);
    });

    const restored = openApp();
    await restored.call("backups.restoreFile", { name: "old.sqlite", bytes: readFileSync(source) });
    for (const { call } of [openApp(folder), restored]) {
      expect(await call("history.list")).toEqual(expect.arrayContaining(expected.history));
      expect(await contentOf(call)).toMatchObject(expected.content);
      for (const { id } of expected.content["imports.list"]) await call("imports.undo", { id });
      expect(await contentOf(call)).toMatchObject(expected.afterUndo);
    }
  },
);

// The fixture is a backup that the first release wrote, and its plans are that release's own.
test("a store and a backup of the first release give the same plan, also after an import is undone", async () => {
  const source = fixture("formats", "1-with-plan.sqlite");
  const { plan, withoutLastImport } = JSON.parse(readFileSync(fixture("formats", "1-with-plan.json"), "utf8"));
  const alike = (lines) => lines.map((line) => ({ ...line, fillRate: expect.closeTo(line.fillRate, 9) }));
  const [opened, restored] = [openApp(), openApp()];
  copyFileSync(source, join(opened.dataDir, "trayplan.sqlite"));
  await restored.call("backups.restoreFile", { name: "old.sqlite", bytes: readFileSync(source) });
  for (const { call } of [opened, restored]) {
    expect((await call("plan.get")).sets).toMatchObject(alike(plan));
    await call("imports.undo", { id: 3 });
    expect((await call("plan.get")).sets).toMatchObject(alike(withoutLastImport));
  }
});
