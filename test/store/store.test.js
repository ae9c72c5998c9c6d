import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { failureOf } from "../../src-main/service/failure.ts";
import { saveCard } from "../../src-main/store/cards.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { migrations } from "../../src-main/store/migrations/index.ts";
import { restore } from "../../src-main/store/database/restore.ts";
import { updateSettings } from "../../src-main/store/settings.ts";
import { withDatabase } from "../../src-main/store/sql.ts";
import { saveUse } from "../../src-main/store/use/edits.ts";
import { fullLog, laterMigrations } from "./contents.js";
import { openData } from "./support.js";

const importInto = ({ store }, file) => store.transact((sql) => storeImport(sql, [file]));
const versionAt = (path) => withDatabase(path, (sql) => sql.pragma("user_version"));

test("the log keeps its identity for as long as its use is the same, whoever writes", async () => {
  const own = await openData();
  const other = await openData(own.folder);
  importInto(own, fullLog(3, 10, 1));
  const first = own.store.hospital();
  expect(own.store.hospital()).toBe(first);

  other.store.change((sql) => updateSettings(sql, { target: 0.9 }));
  importInto(own, fullLog(3, 10, 1));
  own.store.rehearse((sql) => storeImport(sql, [fullLog(3, 10, 2)]));
  expect(own.store.hospital().settings.target).toBe(0.9);
  expect(own.store.hospital().log).toBe(first.log);

  other.store.change((sql) => saveUse(sql, [{ date: "2025-01-06", set: "Set 1", quantity: 99 }]));
  expect(own.store.hospital().log.map((use, at) => use === first.log[at])).toEqual([true, false, true]);
  expect(first.log[1].counts[0]).not.toBe(99);
});

test("importing the same year again takes little room", async () => {
  const own = await openData();
  const pagesAfterImport = () => (importInto(own, fullLog(200, 365, 1)), own.store.sql.pragma("page_count"));
  const [once, twice] = [pagesAfterImport(), pagesAfterImport()];
  expect(twice / once).toBeLessThan(1.1);
});

test("the journal is one that is safe on a network drive, and commits are synced", async () => {
  const own = await openData();
  importInto(own, fullLog(1, 1, 1));
  expect([own.store.sql.pragma("journal_mode"), own.store.sql.pragma("synchronous")]).toEqual(["delete", 3]);
});

test("a full database is named as such, keeps its data, and works again with room", async () => {
  const own = await openData();
  importInto(own, fullLog(5, 10, 1));
  const before = [own.store.hospital().log, own.store.history(10)];
  own.store.sql.pragma(`max_page_count = ${own.store.sql.pragma("page_count") + 5}`);
  const error = await Promise.try(() => importInto(own, fullLog(100, 365, 2))).catch(failureOf);
  expect(error.message).toMatch(/disk is full/);
  expect([own.store.hospital().log, own.store.history(10)]).toEqual(before);
  own.store.sql.pragma("max_page_count = 100000");
  importInto(own, fullLog(100, 365, 2));
  expect(own.store.hospital().log).toHaveLength(100);
});

test("a restore never loses a change that slips in after its safety backup", async () => {
  const own = await openData();
  const other = await openData(own.folder);
  const bytes = readFileSync(own.backups.pathOf(await own.backUp("manual")));
  const backUp = own.backUp.bind(own);
  own.backUp = async (reason) => {
    own.backUp = backUp;
    const backup = await backUp(reason);
    importInto(other, fullLog(2, 2, 1));
    return backup;
  };
  await restore(own, { label: "the empty one", bytes });
  expect(own.store.hospital().log).toEqual([]);
  await restore(own, { label: "the undo", bytes: readFileSync(own.backups.pathOf(own.backups.list()[0])) });
  expect(own.store.hospital().log).toHaveLength(2);
});

describe("an upgrade", () => {
  async function oldData() {
    const own = await openData();
    importInto(own, fullLog(3, 10, 1));
    own.store.change((sql) => saveCard(sql, { procedure: "P" }, [{ set: "Set 1", quantity: 2 }]));
    const content = [own.store.hospital(), own.store.cards()];
    own.close();
    return { folder: own.folder, path: own.path, content };
  }

  test("backs up first, keeps all data, and still restores the older backup", async () => {
    const { folder, path, content } = await oldData();
    const own = await openData(folder, laterMigrations);
    expect([own.store.hospital(), own.store.cards()]).toEqual(content);
    expect(own.store.history(1)[0].summary).toMatch(/^Upgraded/);
    const [backup] = own.backups.list();
    expect([backup.reason, versionAt(own.backups.pathOf(backup))]).toEqual(["before-upgrade", migrations.length]);

    importInto(own, fullLog(3, 10, 2));
    await restore(own, { label: "the old one", bytes: readFileSync(own.backups.pathOf(backup)) });
    expect([own.store.hospital(), own.store.cards()]).toEqual(content);
    expect(versionAt(path)).toBe(laterMigrations.length);
  });

  test.each([
    ["fails", "SELECT * FROM nowhere"],
    ["breaks a reference", "DELETE FROM set_types"],
  ])("that %s is rolled back whole", async (_, statement) => {
    const { folder, path } = await oldData();
    const before = readFileSync(path);
    const own = await openData(folder, [
      ...laterMigrations,
      { name: "bad", apply: (sql) => sql.connection.exec(statement) },
    ]);
    expect(own.trouble.kind).toBe("unavailable");
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});
