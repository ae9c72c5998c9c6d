import Database from "better-sqlite3";
import { copyFileSync, existsSync, readFileSync, readdirSync, readlinkSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { draftIn } from "../../src-main/store/database/files.ts";
import { fixture, scratchFolder } from "../support/files.js";
import { log, openApp } from "./support.js";

const databaseOf = ({ dataDir }) => join(dataDir, "trayplan.sqlite");
const rewrite = (path, change) => writeFileSync(path, change(readFileSync(path)));
const setAside = ({ dataDir }) =>
  readdirSync(join(dataDir, "damaged")).map((name) => readFileSync(join(dataDir, "damaged", name)));

function withSqlite(path, statements) {
  const database = new Database(path).unsafeMode();
  database.exec(statements);
  database.close();
  return readFileSync(path);
}

/** An app with one import, and so with one automatic backup. */
async function appWithData() {
  const app = openApp();
  await app.store({ "a.csv": log("2026-02-02,A,1") });
  return app;
}

describe("a restore", () => {
  test("brings back the backup, shows in another process, and can be undone", async () => {
    const app = await appWithData();
    const backup = await app.call("backups.create");
    await app.enter("2026-02-02", "B", 2);
    const other = openApp(app.dataDir);
    expect(await other.names()).toEqual(["A", "B"]);

    await app.call("backups.restore", { id: backup.id });
    expect([await app.use(), await other.use()]).toEqual([["2026-02-02,A,1"], ["2026-02-02,A,1"]]);
    const { undoRestore } = await other.call("app.status");
    expect(undoRestore.reason).toBe("before-restore");
    await other.call("backups.restore", { id: undoRestore.id, undo: true });
    expect(await app.use()).toEqual(["2026-02-02,A,1", "2026-02-02,B,2"]);
    expect((await app.call("app.status")).undoRestore).toBeNull();

    await app.call("backups.restore", { id: undoRestore.id });
    await app.call("imports.undo", { id: 1 });
    expect(await app.names()).toEqual(["B"]);
    expect((await app.call("app.status")).undoRestore).toBeNull();
  });

  test("works where the clock is days ahead of the file server's, and clears away only an old draft", async () => {
    const app = await appWithData();
    const backup = await app.call("backups.create");
    await app.enter("2026-02-02", "B", 2);
    const drafts = () => readdirSync(app.dataDir).filter((name) => name.startsWith("unfinished"));
    writeFileSync(draftIn(app.dataDir), "left by a kill");
    await app.call("backups.create");
    expect(drafts()).toHaveLength(1);

    vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 3 * 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    await app.call("backups.restore", { id: backup.id });
    expect([await app.use(), drafts()]).toEqual([["2026-02-02,A,1"], []]);
  });

  test("refuses what is foreign, damaged or newer, and changes nothing", async () => {
    const app = await appWithData();
    const { bytes } = await app.call("backups.export");
    const altered = (statements, start = bytes) => {
      const path = join(scratchFolder(), "copy");
      writeFileSync(path, start);
      return withSqlite(path, statements);
    };
    const before = [readFileSync(databaseOf(app)), await app.call("backups.list")];
    for (const [content, message] of [
      [Buffer.alloc(0), /not a trayplan backup/],
      [log("2026-02-02,A,1"), /not a trayplan backup/],
      [altered("CREATE TABLE t (x)", ""), /not a trayplan backup/],
      [bytes.subarray(0, bytes.length / 2), /damaged/],
      [altered("DROP TABLE merges"), /damaged/],
      [altered("UPDATE count_differences SET series = x'0102030405'"), /damaged/],
      [altered("PRAGMA user_version = 999"), /newer version/],
    ])
      expect(await app.refusal("backups.restoreFile", { name: "b.sqlite", bytes: content })).toMatch(message);
    expect(await app.refusal("backups.restore", { id: "../trayplan.sqlite" })).toMatch(/no longer/);
    expect(readFileSync(databaseOf(app)).equals(before[0])).toBe(true);
    expect(await app.call("backups.list")).toEqual(before[1]);
    expect(readdirSync(app.dataDir)).toEqual(["backups", "trayplan.sqlite"]);
  });

  test("cures damage that nobody had noticed", async () => {
    const app = await appWithData();
    const [{ id }] = await app.call("backups.list");
    withSqlite(databaseOf(app), "UPDATE count_differences SET series = x'0102030405'");
    await app.call("backups.restore", { id });
    expect(await app.use()).toEqual(["2026-02-02,A,1"]);
    expect(setAside(app)).toHaveLength(1);
  });
});

describe("automatic backups", () => {
  test("follow an edit within the hour, and do not repeat while nothing changes", async () => {
    vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
    onTestFinished(() => vi.useRealTimers());
    const app = await appWithData();
    const countAfter = async (minutes) => {
      vi.setSystemTime(Date.now() + minutes * 60_000);
      vi.advanceTimersByTime(60_000);
      const isAtWork = () => readdirSync(join(app.dataDir, "backups")).some((name) => name.startsWith("unfinished"));
      await new Promise((resolve) => setTimeout(resolve, 200));
      await vi.waitFor(() => expect(isAtWork()).toBe(false), 20_000);
      return (await app.call("backups.list")).length;
    };
    expect(await countAfter(5)).toBe(1);
    await app.enter("2026-02-03", "A", 1);
    expect(await countAfter(5)).toBe(1);
    expect(await countAfter(60)).toBe(2);
    expect(await countAfter(600)).toBe(2);
  });

  test("that fail do not fail the import", async () => {
    const app = openApp();
    await app.call("app.status");
    writeFileSync(join(app.dataDir, "backups"), "");
    const { notices } = await app.store({ "a.csv": log("2026-02-02,A,1") });
    expect(notices).toEqual([expect.stringMatching(/import is stored, but the automatic backup/)]);
  });
});

describe("a damaged database", () => {
  test.each([
    ["an overwritten header", (path) => rewrite(path, (bytes) => bytes.fill(7, 0, 100))],
    ["overwritten pages", (path) => rewrite(path, (bytes) => bytes.fill(7, 8192, 30_000))],
    ["a lost half", (path) => rewrite(path, (bytes) => bytes.subarray(0, bytes.length / 2))],
    ["no bytes at all", (path) => writeFileSync(path, "")],
    ["altered counts", (path) => withSqlite(path, "UPDATE daily_counts SET series = x'0102030405'")],
    [
      "a garbled reference",
      (path) =>
        writeFileSync(
          path,
          readFileSync(path, "latin1").replaceAll("REFERENCES imports", "REFERENCES impor4s"),
          "latin1",
        ),
    ],
    ["a missing table", (path) => withSqlite(path, "DROP TABLE cards")],
  ])("with %s is set aside, and the last good backup offered, also after a restart", async (_, damage) => {
    const first = await appWithData();
    const [good] = await first.call("backups.list");
    const bad = await first.call("backups.create");
    first.close();
    rewrite(join(first.dataDir, "backups", bad.id), (bytes) => bytes.fill(7, 8192));
    damage(databaseOf(first));
    const damaged = readFileSync(databaseOf(first));

    expect(await openApp(first.dataDir).refusal("use.list")).toMatch(/damaged.*set aside.*last good backup/);
    const app = openApp(first.dataDir);
    expect((await app.call("app.status")).trouble).toMatchObject({ kind: "damaged", lastGoodBackup: good });
    expect(await app.refusal("backups.create")).toMatch(/damaged/);
    await app.call("backups.restore", { id: good.id });
    expect(await app.use()).toEqual(["2026-02-02,A,1"]);
    expect(setAside(app).map((bytes) => bytes.equals(damaged))).toEqual([true]);
  });

  test("is found while the app is open, and starting afresh keeps it", async () => {
    const app = await appWithData();
    expect(await app.refusal("app.startAfresh")).toMatch(/sound/);
    withSqlite(databaseOf(app), "UPDATE daily_counts SET series = x'0102030405'");
    app.events.length = 0;
    expect(await app.refusal("use.list")).toMatch(/damaged/);
    expect(app.events).toContainEqual({ type: "changed" });
    await app.call("app.startAfresh");
    expect(await app.call("app.status")).toMatchObject({ trouble: null, uses: 0 });
    expect([setAside(app).length, (await app.call("backups.list")).length]).toEqual([1, 1]);
  });

  test("that has gone missing is not replaced by an empty one", async () => {
    const app = await appWithData();
    app.close();
    rmSync(databaseOf(app));
    const { trouble } = await openApp(app.dataDir).call("app.status");
    expect(trouble).toMatchObject({
      message: expect.stringMatching(/missing/),
      lastGoodBackup: { reason: "automatic" },
    });
  });
});

test("a database from a newer version is refused, byte for byte untouched", async () => {
  const running = await appWithData();
  const [{ id }] = await running.call("backups.list");
  const bytes = withSqlite(
    databaseOf(running),
    `PRAGMA user_version = 999; PRAGMA writable_schema = ON;
     UPDATE sqlite_schema SET sql = sql || ' WITH FUTURE SYNTAX' WHERE name = 'merges'`,
  );
  for (const app of [running, openApp(running.dataDir)]) {
    expect(await app.refusal("settings.update", { target: 0.9 })).toMatch(/newer version/);
    expect((await app.call("app.status")).trouble.kind).toBe("newer");
    expect(await app.refusal("backups.restore", { id })).toMatch(/newer version/);
    expect(await app.refusal("app.startAfresh")).toMatch(/newer version/);
  }
  expect(readFileSync(databaseOf(running)).equals(bytes)).toBe(true);
  expect(readdirSync(running.dataDir)).toEqual(["backups", "trayplan.sqlite"]);
});

test("a restore can be undone after later changes, and backups say what they hold", async () => {
  const app = await appWithData();
  const first = await app.call("backups.create");
  await app.enter("2026-02-09", "A", 5);
  await app.call("backups.create");
  expect((await app.call("backups.list")).slice(0, 2).map(({ holds }) => holds)).toMatchObject([
    {
      lastChange: expect.stringMatching(/^Changed the use/),
      period: { to: "2026-02-09" },
      setTypes: 1,
      hasCases: false,
    },
    { lastChange: expect.stringMatching(/^Imported/), period: { to: "2026-02-02" } },
  ]);

  await app.call("backups.restore", { id: first.id });
  await app.call("settings.update", { theme: "dark" });
  const { lastRestore, undoRestore } = await openApp(app.dataDir).call("app.status");
  expect([lastRestore.changesSince, undoRestore]).toEqual([1, null]);
  await app.call("backups.restore", { id: lastRestore.backup.id, undo: true });
  expect([await app.use(), (await app.call("app.status")).lastRestore]).toEqual([
    ["2026-02-02,A,1", "2026-02-09,A,5"],
    null,
  ]);
});

test.each(["1.sqlite", "2.sqlite"])(
  "a copy of %s can be taken where nothing can be written to the backups folder",
  async (name) => {
    const app = openApp();
    copyFileSync(fixture("formats", name), databaseOf(app));
    writeFileSync(join(app.dataDir, "backups"), "");
    const elsewhere = openApp();
    await elsewhere.call("backups.restoreFile", await app.call("backups.export"));
    expect(await elsewhere.names()).toContain("Major");
  },
);

// Windows cannot move a file that is open. Only Linux shows which are.
test.runIf(process.platform === "linux")("a damaged database is no longer open once it is set aside", async () => {
  const first = await appWithData();
  first.close();
  rewrite(databaseOf(first), (bytes) => bytes.fill(7, 0, 100));
  expect((await openApp(first.dataDir).call("app.status")).trouble.kind).toBe("damaged");
  const open = readdirSync("/proc/self/fd")
    .map((name) => join("/proc/self/fd", name))
    .filter(existsSync);
  expect(open.map((path) => readlinkSync(path)).filter((path) => path.startsWith(first.dataDir))).toEqual([]);
});
