// Real Electron. Skipped where its binary is absent. TRAYPLAN_ELECTRON names a packaged app to run instead.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { electronBinary, electronPackage } from "../../src-main/shells/electron-binary.ts";
import { unpackReply } from "../../src-shared/contract/wire.ts";
import { builtApp } from "../support/app.js";
import { scratchFolder } from "../support/files.js";

const packaged = process.env.TRAYPLAN_ELECTRON;
const binary = packaged ?? electronBinary(electronPackage());
const hasDisplay = process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
const patiently = { timeout: 60_000 };

/** The fuses close Node's inspector, so the test drives the window through Chromium's debugging port. */
function debuggerAddress(child) {
  const said = [];
  return new Promise((resolve, reject) => {
    createInterface({ input: child.stderr }).on("line", (line) => {
      said.push(line);
      const address = /ws:\/\/127\.0\.0\.1:\S+/.exec(line);
      if (address) resolve(address[0]);
    });
    child.on("error", reject).on("exit", () => reject(new Error(`Electron ended early:\n${said.join("\n")}`)));
  });
}

test.skipIf(!packaged && !(binary && hasDisplay))("Electron draws the app, and imports and plans a log", async () => {
  const folder = scratchFolder();
  const args = [
    ...(packaged ? [] : [join(builtApp, "electron-main.cjs")]),
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    `--data=${join(folder, "data")}`,
    `--user-data-dir=${join(folder, "profile")}`,
  ];
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const app = spawn(binary, [...args, "--remote-debugging-port=0"], { env, stdio: ["ignore", "ignore", "pipe"] });
  const ended = once(app, "exit");
  onTestFinished(async () => {
    app.kill();
    await ended;
  });

  const browser = await chromium.connectOverCDP(await debuggerAddress(app));
  const findPage = () =>
    browser
      .contexts()[0]
      .pages()
      .find((page) => page.url().startsWith("trayplan://app/"));
  await expect.poll(findPage, patiently).toBeDefined();
  const page = findPage();
  await page.getByRole("heading").first().waitFor(patiently);
  const globals = await page.evaluate(() => [window.trayplan.shell, typeof require, typeof process]);
  expect(globals).toEqual(["electron", "undefined", "undefined"]);

  async function call(name, input) {
    const packed = await page.evaluate((args) => window.trayplan.call(...args), [name, name, input]);
    const reply = unpackReply(packed);
    expect(reply.error).toBeUndefined();
    return reply.value;
  }
  const bytes = new TextEncoder().encode("date,set,quantity\n2026-02-02,Major basic,2\n2026-02-03,Major basic,3\n");
  const { fileId } = await call("imports.open", { name: "log.csv", bytes });
  await call("imports.commit", { files: [{ fileId, options: {} }] });
  const plan = await call("plan.get", {});
  expect(plan.sets.map(({ name }) => name)).toEqual(["Major basic"]);

  expect(await once(spawn(binary, args, { env, stdio: "ignore" }), "exit"), "a second instance").toEqual([0, null]);
  await page.evaluate(() => void setTimeout(() => window.close()));
  expect(await ended).toEqual([0, null]);
  expect(existsSync(join(folder, "data"))).toBe(true);
});
