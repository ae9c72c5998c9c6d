import fc from "fast-check";
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { copyFileSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { tablesOf, verify } from "../../src-main/store/database/format.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { OwnData } from "../../src-main/store/database/own-data.ts";
import { withDatabase } from "../../src-main/store/sql.ts";
import { fixture, scratchFolder } from "../support/files.js";
import { fullLog, laterMigrations } from "./contents.js";
import { openData } from "./support.js";

// KILLS=150 vitest run test/store/kills.test.js is the full run. The seed fixes how far into its job each process is
// killed; the scheduler adds its own chance.
const KILLS = Number(process.env.KILLS ?? 15);
const jobs = ["import", "upgrade", "migration", "backup", "restore"];
const childScript = join(import.meta.dirname, "child.js");

let originals;
const original = (name) => join(originals, name, "trayplan.sqlite");

beforeAll(async () => {
  originals = mkdtempSync(join(tmpdir(), "trayplan-"));
  for (const [name, file] of Object.entries({ start: fullLog(300, 365, 1), other: fullLog(400, 365, 3, "Other") })) {
    const own = new OwnData(join(originals, name));
    await own.open();
    own.store.transact((sql) => storeImport(sql, [file]));
    own.close();
  }
  // The first release's fixture, with enough set types that its upgrade takes a while to write.
  mkdirSync(join(originals, "first-format"));
  copyFileSync(fixture("formats", "1.sqlite"), original("first-format"));
  withDatabase(original("first-format"), (sql) =>
    sql.run(`WITH RECURSIVE numbers (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM numbers WHERE n < 3000)
      INSERT INTO set_types (key, name, by_hand, owned, price) SELECT 'set ' || n, 'Set ' || n, 1, n % 9, n FROM numbers`),
  );
});
afterAll(() => rmSync(originals, { recursive: true }));

/** `upgrade` takes the first format to today's, and `migration` takes today's to a later one. */
const startOf = (job) => original(job === "upgrade" ? "first-format" : "start");

function freshFolder(job) {
  const folder = scratchFolder();
  copyFileSync(startOf(job), join(folder, "trayplan.sqlite"));
  mkdirSync(join(folder, "backups"));
  return folder;
}

function start(job, folder, { argument = original("other"), wrapper = [] } = {}) {
  const [command, ...rest] = [...wrapper, process.execPath, childScript, job, folder, argument];
  const child = spawn(command, rest, { stdio: ["ignore", "pipe", "inherit"] });
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  const ended = once(child, "close").then(([, signal]) => ({ signal, lastLine: output.trim().split("\n").at(-1) }));
  return { child, ready: once(child.stdout, "data"), ended };
}

/** A digest of every row of a database that passes the full check, without the times at which things were done. */
const digestOf = (path) =>
  withDatabase(path, (sql) => {
    const hash = createHash("sha256").update(String(verify(sql, laterMigrations, "full")));
    for (const table of tablesOf(sql))
      for (const row of sql.all(`SELECT * FROM ${table}`))
        for (const [column, value] of Object.entries(row))
          if (column !== "at" && column !== "undo_backup") hash.update(Buffer.isBuffer(value) ? value : `${value};`);
    return hash.digest("hex");
  });

/** The database's digest, once every backup has been found to hold the starting state. */
function stateOf(job, folder) {
  const own = new OwnData(folder);
  const backups = own.backups.list();
  for (const backup of backups) expect(digestOf(own.backups.pathOf(backup))).toBe(digestOf(startOf(job)));
  return { digest: digestOf(own.path), backups: backups.length };
}

/** Whether the job's own file is being written: the database, or for a backup its copy. */
const isWriting = (job, folder) =>
  job === "backup"
    ? readdirSync(join(folder, "backups")).some((name) => name.startsWith("unfinished-"))
    : existsSync(join(folder, "trayplan.sqlite-journal"));

/** Timers are too coarse for a write of a few milliseconds, so this spins. Returns how long it took. */
function spinUntil(isReached, mostMs) {
  const from = performance.now();
  while (!isReached() && performance.now() - from < mostMs);
  return performance.now() - from;
}

test.each(jobs)("a kill during %s leaves the old state or the new one, whole", { timeout: 900_000 }, async (job) => {
  const old = digestOf(startOf(job));
  const rehearsal = freshFolder(job);
  const whole = start(job, rehearsal);
  await whole.ready;
  const startedAt = performance.now();
  spinUntil(() => isWriting(job, rehearsal), 3000);
  let writeMs = spinUntil(() => !isWriting(job, rehearsal), 3000);
  expect((await whole.ended).lastLine).toBe("done");
  let jobMs = performance.now() - startedAt;
  const finished = stateOf(job, rehearsal);
  expect(finished).not.toEqual({ digest: old, backups: 0 });

  const tally = { kills: 0, midWrite: 0, midCommit: 0, old: 0, new: 0 };
  const shares = fc.sample(fc.noBias(fc.nat(1000)), 20 * KILLS).map((share) => share / 1000);
  for (const [attempt, share] of shares.entries()) {
    if (tally.kills >= KILLS / jobs.length && tally.midWrite > 0) break;
    const folder = freshFolder(job);
    const changedAt = () => statSync(join(folder, "trayplan.sqlite")).mtimeMs;
    const copiedAt = changedAt();
    const { child, ready, ended } = start(job, folder);
    await ready;
    // By turns: during the write, as the database's own pages are overwritten, and at any moment of the job.
    const aim = ["write", job === "backup" ? "write" : "pages", "anywhere"][attempt % 3];
    if (aim === "write") spinUntil(() => isWriting(job, folder), 2 * jobMs);
    if (aim === "pages") spinUntil(() => changedAt() !== copiedAt, 10_000);
    spinUntil(() => false, share * { write: writeMs, pages: 2, anywhere: jobMs }[aim]);
    child.kill("SIGKILL");
    const { signal, lastLine } = await ended;
    if (signal !== "SIGKILL" || lastLine !== "ready") {
      expect(stateOf(job, folder)).toEqual(finished);
      [writeMs, jobMs] = [0.8 * writeMs, 0.8 * jobMs];
      continue;
    }

    tally.kills++;
    if (isWriting(job, folder)) tally.midWrite++;
    if (isWriting(job, folder) && changedAt() !== copiedAt) tally.midCommit++;
    const { digest, backups } = stateOf(job, folder);
    expect([old, finished.digest]).toContain(digest);
    if (digest !== old) expect(backups).toBe(finished.backups);
    tally[digest === finished.digest && backups === finished.backups ? "new" : "old"]++;
    expect((await openData(folder, laterMigrations)).trouble).toBeNull();
  }
  if (process.env.KILLS) console.log(job, tally);
  expect(tally.kills).toBeGreaterThanOrEqual(KILLS / jobs.length);
  expect(tally.midWrite).toBeGreaterThan(0);
});

// The limit on file size is a share of the starting database. All of it lets a backup through, and stops any growth.
test.skipIf(process.platform === "win32").each([
  ["import", 1],
  ["upgrade", 1],
  ["migration", 1],
  ["backup", 0.5],
  ["restore", 0.5],
])("a disk that fills during %s leaves the old state, and says why", async (job, share) => {
  const folder = freshFolder(job);
  const bytes = withDatabase(startOf(job), (sql) => sql.pragma("page_count") * sql.pragma("page_size"));
  const wrapper = ["sh", "-c", `ulimit -f ${Math.ceil((share * bytes) / 512) + 16} && exec "$@"`, "sh"];
  expect((await start(job, folder, { wrapper }).ended).lastLine).toMatch(/disk (is|may be) full/);
  expect(stateOf(job, folder).digest).toBe(digestOf(startOf(job)));
  expect(readdirSync(folder, { recursive: true }).filter((name) => name.includes("unfinished"))).toEqual([]);
});

test("processes that start on an empty folder and import at once lose nothing, and a reader sees whole imports", async () => {
  const folder = scratchFolder();
  const writers = [1, 2].map(() => start("addRepeatedly", folder, { argument: "10" }));
  await Promise.race(writers.map(({ ready }) => ready));
  const { store } = await openData(folder);
  const usesOf = (log) => log.flatMap(({ counts }) => [...counts]).reduce((sum, count) => sum + count, 0);
  const usesEach = usesOf(fullLog(20, 30, 1).log);
  const seen = [];
  const reading = setInterval(() => seen.push(usesOf(store.hospital().log) % usesEach), 10);
  const endings = await Promise.all(writers.map(({ ended }) => ended));
  clearInterval(reading);
  expect(endings.map(({ lastLine }) => lastLine)).toEqual(["done", "done"]);
  expect(new Set(seen)).toEqual(new Set([0]));
  expect([usesOf(store.hospital().log), store.imports().length]).toEqual([20 * usesEach, 20]);
});
