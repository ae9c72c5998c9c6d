// The renderer's bridge in real Chromium, against the real browser shell and a scripted service.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serveBrowserShell } from "../../src-main/shells/browser/server.ts";
import { startServiceHost } from "../../src-main/shells/host/service-host.ts";
import { rendererFiles } from "../../src-main/shells/renderer-files.ts";
import { launchChromium } from "../support/chromium.js";
import { scriptedBuild } from "./scripted-build.js";

let build, host, shell, browser, page;
const serve = () => serveBrowserShell(host, rendererFiles(join(build.dist, "renderer")));
beforeAll(async () => {
  build = scriptedBuild();
  host = startServiceHost("unused", build.dist);
  [shell, browser] = await Promise.all([serve(), launchChromium()]);
  page = await browser.newPage();
  await page.goto(shell.url);
});
afterAll(async () => {
  await browser.close();
  await shell.close();
  await host.close();
  build.remove();
});

test("bytes go there and back unchanged, also after a reload on another screen", async () => {
  await page.goto(`${shell.url}#/budget`);
  await page.reload();
  const result = await page.evaluate(async () => {
    const bytes = Uint8Array.from({ length: 3_000_000 }, (_, index) => index % 251);
    const { value } = await window.bridge.call("1", "echo", { name: "Größe.xlsx", bytes });
    return [value.name, value.bytes.length, value.bytes.every((byte, index) => byte === bytes[index])];
  });
  expect(result).toEqual(["Größe.xlsx", 3_000_000, true]);
});

test("a slow call is answered", async () => {
  expect(await page.evaluate(() => window.bridge.call("1", "wait", { ms: 500 }))).toEqual({
    ok: true,
    value: "waited",
  });
});

test("with more calls running than the browser has connections, progress and cancellation get through", async () => {
  const kinds = await page.evaluate(async () => {
    const ids = Array.from({ length: 10 }, (_, index) => `call ${index}`);
    const started = new Set();
    const stop = window.bridge.subscribe(({ callId }) => {
      if (started.add(callId).size === ids.length) ids.forEach(window.bridge.cancel);
    });
    const replies = await Promise.all(ids.map((id) => window.bridge.call(id, "labour", {})));
    stop();
    return replies.map(({ error }) => error.kind);
  });
  expect(kinds).toEqual(Array(10).fill("cancelled"));
});

test("a cancellation that overtakes its call still counts", async () => {
  const reply = await page.evaluate(() => {
    const running = window.bridge.call("big", "spin", { bytes: new Uint8Array(20_000_000) });
    window.bridge.cancel("big");
    return running;
  });
  expect(reply.error.kind).toBe("cancelled");
});

test("a saved file is downloaded under its name", async () => {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.evaluate(() => window.bridge.saveFile({ name: "Plan.xlsx", bytes: new Uint8Array([80, 75]) })),
  ]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual(["Plan.xlsx", "PK"]);
});

test("the page's policy stops an inline script", async () => {
  const ran = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
    return window.ran === true;
  });
  expect(ran).toBe(false);
});

test("a lost server gives a plain failure", async () => {
  const doomed = await serve();
  await page.goto(doomed.url);
  await page.evaluate(() => void (window.running = window.bridge.call("1", "labour", {})));
  await doomed.close();
  const { error } = await page.evaluate(() => window.running);
  expect(error).toEqual({ kind: "failed", message: expect.stringMatching(/no longer running/) });
});
