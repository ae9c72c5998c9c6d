// The built main and preload bundles against the test double. electron-smoke.test.js runs the real thing.
import { afterAll, beforeAll, expect, test } from "vitest";
import { channels } from "../../src-shared/contract/wire.ts";
import { scratchFolder } from "../support/files.js";
import { launchOnDouble } from "./electron-launch.js";
import { scriptedBuild } from "./scripted-build.js";

let build;
beforeAll(() => void (build = scriptedBuild("electron-main", "preload")));
afterAll(() => build.remove());
const launch = () => launchOnDouble(build.dist, { home: scratchFolder() });

test("the window is sandboxed and isolated, and the page gets the bridge alone", async () => {
  const { seen, page } = await launch();
  expect(seen.windowOptions.webPreferences).toEqual({
    preload: expect.stringMatching(/preload\.cjs$/),
    additionalArguments: ["--system-locale=de-CH"],
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webviewTag: false,
    spellcheck: false,
    devTools: false,
  });
  expect(Object.keys(page)).toEqual(["trayplan"]);
  expect(Object.keys(page.trayplan).sort().join(" ")).toBe(
    "call cancel print saveFile savePdf shell subscribe systemLocale",
  );
});

test("the app's scheme serves the renderer's files under a strict policy, and nothing else", async () => {
  const { seen } = await launch();
  expect(seen.schemes).toEqual([
    { scheme: seen.session.scheme, privileges: expect.objectContaining({ standard: true }) },
  ]);
  const get = (url) => seen.session.serve({ url, method: "GET" });

  const page = get(seen.loads[0]);
  expect(await page.text()).toContain('<div id="root">');
  expect(page.headers.get("content-security-policy")).toContain("default-src 'none'; script-src 'self';");
  expect(get("trayplan://app/#/budget").status).toBe(200);
  expect(get("trayplan://app/main.js").headers.get("content-type")).toMatch(/^text\/javascript/);
  for (const path of ["app/../preload.cjs", "app/%2e%2e%2fpreload.cjs", "app/..\\preload.cjs", "other/main.js"]) {
    expect(get(`trayplan://${path}`).status, path).toBe(404);
  }
});

test("every request beyond the app's own files is cancelled", async () => {
  const { seen, main } = await launch();
  const isCancelled = (url) =>
    new Promise((resolve) => seen.session.beforeRequest({ url }, (to) => resolve(to.cancel)));
  for (const url of [
    "https://example.invalid/",
    "ws://example.invalid/",
    "file:///notes.txt",
    "trayplan://app.invalid/",
  ]) {
    expect(await isCancelled(url), url).toBe(true);
  }
  expect(await isCancelled("trayplan://app/main.css")).toBe(false);
  expect(seen.switches).toEqual({ "no-proxy-server": true, "host-resolver-rules": "MAP * ~NOTFOUND" });
  expect(seen.session).toMatchObject({ spellchecks: false, languages: [] });
  expect(main.session.defaultSession.fire("will-download")).toBe(true);
});

test("the page cannot navigate away, open a window, attach a webview or gain a permission", async () => {
  const { seen } = await launch();
  const contents = seen.window.webContents;
  for (const url of ["https://example.invalid/", "file:///log.xlsx", "trayplan://app/icon.svg"]) {
    expect(contents.fire("will-navigate", { url }), url).toBe(true);
  }
  expect(contents.fire("will-navigate", { url: "trayplan://app/#/data" })).toBe(false);
  expect(contents.fire("will-attach-webview")).toBe(true);
  expect(seen.openWindow({ url: "trayplan://app/" })).toEqual({ action: "deny" });
  for (const permission of ["media", "geolocation", "notifications", "clipboard-read", "openExternal", "fileSystem"]) {
    expect(await new Promise((resolve) => seen.session.requestPermission(contents, permission, resolve))).toBe(false);
    expect(seen.session.checkPermission(contents, permission)).toBe(false);
  }
  expect(seen.session.checkDevice({ deviceType: "usb" })).toBe(false);
});

test("a message from any other sender is refused", async () => {
  const { seen, invokeAs, ownSender, main, bridge } = await launch();
  const own = ownSender();
  const strangers = [
    { ...own, sender: {} },
    { ...own, senderFrame: null },
    { ...own, senderFrame: { url: "https://example.invalid/", parent: null } },
    { ...own, senderFrame: { url: own.senderFrame.url, parent: own.senderFrame } },
  ];
  const messages = [
    [channels.call, "1", "echo", {}],
    [channels.saveFile, "plan.xlsx", new Uint8Array(1)],
    [channels.savePdf, "plan", "A4"],
    [channels.print, "A4"],
  ];
  let ended = false;
  const running = bridge.call("long", "labour", {}).finally(() => (ended = true));
  for (const stranger of strangers) {
    for (const message of messages) expect((await invokeAs(stranger, ...message)).error.message).toMatch(/own window/);
    main.ipcMain.fire(channels.cancel, stranger, "long");
  }
  await bridge.call("later", "wait", { ms: 50 });
  expect([ended, seen.saveDialogs, seen.printOptions]).toEqual([false, [], undefined]);
  bridge.cancel("long");
  expect((await running).error.kind).toBe("cancelled");
});

test("arguments of the wrong shape are refused", async () => {
  const { bridge, seen } = await launch();
  const replies = await Promise.all([
    bridge.call(7, "echo", {}),
    bridge.call("1", { name: "echo" }, {}),
    bridge.saveFile({ name: "plan.xlsx", bytes: "text" }),
    bridge.saveFile({ name: null, bytes: new Uint8Array(1) }),
    bridge.savePdf("plan", "toString"),
    bridge.print({ silent: true }),
  ]);
  expect(replies.map(({ error }) => error.kind)).toEqual(Array(6).fill("refused"));
  expect(seen.saveDialogs).toEqual([]);
  expect((await bridge.call("1", "echo", { uncloneable() {} })).error.kind).toBe("failed");
});
