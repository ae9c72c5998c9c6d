import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { failureOf } from "../../src-main/service/index.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { Cancelled } from "../../src-shared/task.ts";
import { scratchFolder } from "../support/files.js";
import { log, openApp } from "./support.js";

describe("the service", () => {
  test("touches no file before the first call, and then starts empty", async () => {
    const dataDir = join(scratchFolder(), "data");
    const app = openApp(dataDir);
    expect(existsSync(dataDir)).toBe(false);
    expect(await app.call("app.status")).toEqual({
      version: "1.2.3",
      dataFolder: dataDir,
      workspace: "own",
      trouble: null,
      period: null,
      uses: 0,
      setTypes: 0,
      procedures: 0,
      booked: null,
      undoRestore: null,
      lastRestore: null,
      keepCases: null,
      kept: null,
    });
    expect(readdirSync(dataDir)).toEqual(["trayplan.sqlite"]);
  });

  test("refuses unknown calls and bad input, and any call once closed", async () => {
    const app = openApp();
    for (const name of ["nope", "constructor", "__proto__", 7]) expect(await app.refusal(name)).toMatch(/not know/);
    expect(await app.refusal("settings.update", { target: 2 })).toBe("Target must be above 0% and at most 100%.");
    expect(await app.refusal("use.list", null)).toMatch(/not valid/);
    app.close();
    expect(await app.refusal("app.status")).toMatch(/closing/);
  });

  test.each([
    [new Refusal("No."), "refused", /^No\.$/],
    [new Cancelled(), "cancelled", /Cancelled/],
    [Object.assign(new Error(), { code: "SQLITE_FULL" }), "failed", /disk is full/],
    [Object.assign(new Error(), { code: "SQLITE_BUSY" }), "failed", /Another program/],
    [Object.assign(new Error(), { code: "SQLITE_READONLY_DIRECTORY" }), "failed", /read-only/],
    [new TypeError("x is null\n    at file.ts:1"), "failed", /^trayplan met an unexpected problem \(x is null\)\.$/],
    [undefined, "failed", /unexpected problem\.$/],
  ])("words %s plainly", (error, kind, message) => {
    expect(failureOf(error)).toEqual({ kind, message: expect.stringMatching(message) });
  });

  test("tells of its own changes at once and of another's soon, but not of reads or refusals", async () => {
    const app = openApp();
    await app.call("use.list");
    await app.refusal("setTypes.remove", { names: ["Nothing"] });
    expect(app.events).toEqual([]);
    await app.save({ name: "A" });
    expect(app.events).toEqual([{ type: "changed" }]);

    await openApp(app.dataDir).enter("2026-02-02", "A", 3);
    await vi.waitFor(() => expect(app.events).toHaveLength(2), 10_000);
    expect(await app.use()).toEqual(["2026-02-02,A,3"]);
  });

  test("reports a data folder that cannot be used", async () => {
    const file = join(scratchFolder(), "file");
    writeFileSync(file, "");
    const app = openApp(file);
    expect((await app.call("app.status")).trouble).toMatchObject({ kind: "unavailable" });
    expect(await app.call("settings.get")).toEqual(defaultSettings);
    expect(await app.refusal("use.list")).toContain(file);
  });
});

describe("the sample hospital", () => {
  test("is kept apart, remembered across a restart, and reset on request", async () => {
    const first = openApp();
    await first.save({ name: "Mine" });
    await first.call("app.openWorkspace", { workspace: "sample" });
    await first.save({ name: "Scribble" });
    first.close();

    expect(await openApp(first.dataDir, { workspace: "own" }).names()).toEqual(["Mine"]);
    const app = openApp(first.dataDir);
    const status = await app.call("app.status");
    expect(status.workspace).toBe("sample");
    expect(Math.min(status.uses, status.setTypes, status.procedures)).toBeGreaterThan(10);
    expect(status.booked).not.toBeNull();
    expect(await app.names()).toContain("Scribble");
    await app.call("app.openWorkspace", { workspace: "sample", reset: true });
    expect(await app.names()).toHaveLength(status.setTypes - 1);

    await app.call("app.openWorkspace", { workspace: "own", reset: true });
    expect(await openApp(first.dataDir).names()).toEqual(["Mine"]);
  });

  test("stays open until an import is stored, and never takes in a file", async () => {
    const app = openApp();
    await app.call("app.openWorkspace", { workspace: "sample" });
    const files = await app.hold({ "real.csv": log("2026-02-02,Real,1") });
    expect(await app.call("imports.preview", { files })).toMatchObject({ storedSetTypes: 0, keepsCases: null });
    expect((await app.call("app.status")).workspace).toBe("sample");
    await app.call("imports.commit", { files });
    expect(await app.names()).toEqual(["Real"]);
    await app.call("app.openWorkspace", { workspace: "sample" });
    expect(await app.names()).not.toContain("Real");
  });

  test("on site has kept cases, and is remembered apart from the other", async () => {
    const app = openApp();
    await app.call("app.openWorkspace", { workspace: "on-site-sample" });
    const status = await openApp(app.dataDir).call("app.status");
    expect(status).toMatchObject({ workspace: "on-site-sample", kept: { hasTimes: true } });
    expect(Math.min(status.kept.cases, status.kept.cycles)).toBeGreaterThan(1000);
    expect((await app.call("cards.missing")).procedures).not.toEqual([]);
    await app.call("app.openWorkspace", { workspace: "sample" });
    expect(await app.call("app.status")).toMatchObject({ workspace: "sample", kept: null });
  });

  test("is not what a backup holds, and is made again when damaged", async () => {
    const app = openApp();
    await app.save({ name: "Mine" });
    await app.call("app.openWorkspace", { workspace: "sample" });
    const other = openApp();
    await other.call("backups.restoreFile", await app.call("backups.export"));
    expect(await other.names()).toEqual(["Mine"]);

    app.close();
    writeFileSync(join(app.dataDir, "sample.sqlite"), "rubbish".repeat(1000));
    expect(await openApp(app.dataDir).call("app.status")).toMatchObject({ workspace: "sample", trouble: null });
  });
});
