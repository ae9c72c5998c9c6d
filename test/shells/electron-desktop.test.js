// The built main and preload bundles against the test double. electron-smoke.test.js runs the real thing.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { afterAll, beforeAll, expect, test } from "vitest";
import { version } from "../../src-main/shells/version.ts";
import { screens } from "../../src-shared/contract/bridge.ts";
import { scratchFolder } from "../support/files.js";
import { desktop, launchOnDouble } from "./electron-launch.js";
import { scriptedBuild } from "./scripted-build.js";

let build;
beforeAll(() => void (build = scriptedBuild("electron-main", "preload")));
afterAll(() => build.remove());
const launch = (options) => launchOnDouble(build.dist, { home: scratchFolder(), ...options });
const menuItems = (seen) => seen.menu.flatMap(({ submenu }) => submenu ?? []);

test("calls, bytes and progress cross the bridge, and quitting closes the service first", async () => {
  const { bridge, events, seen, main } = await launch();
  const file = { name: "log.csv", bytes: new Uint8Array([0, 255]) };
  expect(await bridge.call("1", "echo", file)).toEqual({ ok: true, value: file });

  const unheard = [];
  bridge.subscribe((event) => unheard.push(event))();
  await bridge.call("2", "count", { total: 1 });
  expect(events).toEqual([{ type: "progress", callId: "2", progress: { label: "Counting", done: 1, total: 1 } }]);
  expect(unheard).toEqual([]);

  main.app.fire("window-all-closed");
  expect(seen.exitCode).toBeUndefined();
  await expect.poll(() => seen.exitCode).toBe(0);
});

test("a second instance quits, and brings the first one forward", async () => {
  const second = await launch({ hasLock: false });
  expect([second.seen.exitCode, second.seen.window]).toEqual([0, undefined]);

  const { seen, main } = await launch();
  seen.windowState.minimized = true;
  main.app.fire("second-instance");
  expect(seen.windowState).toMatchObject({ minimized: false, focused: true });
});

test("on Windows the profile, and the lock in it, stay on this PC", async () => {
  const home = scratchFolder();
  const { seen } = await launch({ home, platform: "win32" });
  expect(dirname(seen.paths.userData)).toBe(join(home, "local", "trayplan-window"));
});

test("the page learns how the system writes numbers and dates", async () => {
  expect((await launch()).bridge.systemLocale).toBe("de-CH");
});

test("the window shows when ready, where it was, unless that display is gone", async () => {
  const home = scratchFolder();
  const displays = [desktop, { ...desktop, x: 1920 }];
  const bounds = { x: 2000, y: 50, width: 1200, height: 800 };
  const first = await launch({ home, displays });
  expect(first.seen.windowState.shown).toBe(false);
  Object.assign(first.seen.windowState, { bounds, maximized: true });
  await first.quit();

  const second = await launch({ home, displays });
  second.seen.window.fire("ready-to-show");
  expect(second.seen.windowState).toMatchObject({ bounds, maximized: true, shown: true });
  await second.quit();

  const { seen } = await launch({ home });
  expect(seen.windowState.bounds).toEqual({ x: 260, y: 70, width: 1400, height: 900 });
});

test("a data folder that cannot be used is explained in a box", async () => {
  const { seen } = await launch({ args: ["--data"] });
  expect(seen).toMatchObject({
    exitCode: 1,
    errorBoxes: ["trayplan cannot start: --data needs the name of a folder."],
  });
});

test.each(["linux", "darwin"])("the menus on %s reach every screen and action", async (platform) => {
  const { seen, events } = await launch({ platform });
  const items = menuItems(seen);
  for (const item of items) item.click?.();
  await nextTurn();
  const expected = [
    ...screens.map((screen) => `go:${screen}`),
    "import",
    "export",
    "print",
    "backup",
    "restore",
    "sample",
  ];
  expect(new Set(events.map(({ command }) => command))).toEqual(new Set(expected));
  expect(seen.gesture).toBe(true);
  const shortcuts = items.flatMap(({ accelerator }) => accelerator ?? []);
  expect(shortcuts).toEqual([...new Set(shortcuts)]);
  expect(items.map(({ role }) => role)).toContain("quit");
  expect(items.map(({ role }) => role)).not.toContain("toggleDevTools");
});

test("About gives the version and the data folder, and can copy them", async () => {
  const folder = join(scratchFolder(), "Sterile processing");
  const { seen, answers } = await launch({ args: ["--lang=de", `--data=${folder}`] });
  answers.button = 1;
  menuItems(seen)
    .find(({ label }) => label === "About trayplan")
    .click();
  await nextTurn();
  expect(seen.boxes).toMatchObject([{ message: `trayplan ${version}`, detail: expect.stringContaining(folder) }]);
  expect(seen.clipboard).toContain(folder);
});

test("a field has a context menu, and the bare page has none", async () => {
  const { seen } = await launch();
  const editFlags = { canCut: false, canCopy: false, canPaste: true };
  seen.window.webContents.fire("context-menu", {}, { isEditable: false, selectionText: "", editFlags });
  expect(seen.popup).toBeUndefined();
  seen.window.webContents.fire("context-menu", {}, { isEditable: true, selectionText: "", editFlags });
  expect(seen.popup).toContainEqual({ role: "paste", enabled: true });
});

test("a file is saved only where the user says", async () => {
  const home = scratchFolder();
  const { bridge, seen, answers } = await launch({ home });
  const file = { name: '../Hip 3/4" set.xlsx', bytes: new Uint8Array([80, 75]) };
  expect((await bridge.saveFile(file)).value).toEqual({ saved: false, place: null });
  expect(seen.saveDialogs[0].defaultPath).toBe(join(home, "documents", "-Hip 3-4- set.xlsx"));

  answers.savePath = join(home, "plan.xlsx");
  expect((await bridge.saveFile(file)).value).toEqual({ saved: true, place: answers.savePath });
  expect(readFileSync(answers.savePath, "utf8")).toBe("PK");

  answers.savePath = join(home, "gone", "plan.xlsx");
  expect((await bridge.saveFile(file)).error).toEqual({ kind: "refused", message: expect.stringMatching(/not exist/) });
  expect(seen.saveDialogs[2].defaultPath).toBe(join(home, "-Hip 3-4- set.xlsx"));
});

test("a PDF follows the page's own rules, and a cancelled print is no failure", async () => {
  const { bridge, seen, answers } = await launch();
  answers.savePath = join(scratchFolder(), "plan.pdf");
  await bridge.savePdf("Plan", "A4");
  expect(readFileSync(answers.savePath, "utf8")).toBe("%PDF");
  expect(seen.pdfOptions).toMatchObject({ pageSize: "A4", preferCSSPageSize: true, printBackground: true });
  expect(seen.saveDialogs[0].filters).toEqual([{ name: "PDF document", extensions: ["pdf"] }]);

  answers.printFailure = "Print job canceled";
  expect((await bridge.print("Letter")).ok).toBe(true);
  answers.printFailure = "Print job failed";
  expect((await bridge.print("Letter")).error.message).toMatch(/Nothing was printed/);
});

test("a crashed page is opened again with a word of explanation, but not for ever", async () => {
  const { seen, bridge } = await launch();
  const crash = () => {
    seen.window.webContents.fire("render-process-gone", {}, { reason: "oom" });
    return nextTurn();
  };
  const orphan = bridge.call("1", "spin", {});
  await crash();
  expect((await orphan).error.kind).toBe("cancelled");
  expect(seen).toMatchObject({ reloads: 1, boxes: [{ message: expect.stringMatching(/opened again/) }] });

  await crash();
  await crash();
  expect([seen.loads.length, seen.errorBoxes]).toEqual([3, []]);
  await crash();
  expect([seen.errorBoxes.length, seen.window.isDestroyed()]).toEqual([1, true]);
});

test("a frozen page is opened again only if the user asks", async () => {
  const { seen, answers } = await launch();
  seen.window.webContents.fire("unresponsive");
  await nextTurn();
  await nextTurn();
  expect(seen.reloads).toBeUndefined();
  answers.button = 1;
  seen.window.webContents.fire("unresponsive");
  await expect.poll(() => seen.reloads).toBe(1);
});
