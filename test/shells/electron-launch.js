import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { compileFunction, runInNewContext } from "node:vm";
import { expect, onTestFinished, vi } from "vitest";
import { desktopBridge } from "../../src-renderer/bridge/desktop-bridge.ts";
import { electronDouble } from "./electron-double.js";

export const desktop = { x: 0, y: 0, width: 1920, height: 1040 };

/** Runs a build's main and preload bundles against the test double, until the calling test ends. */
export async function launchOnDouble(dist, { home, args = ["--data", join(home, "data")], ...machine }) {
  const double = electronDouble({ home, displays: [desktop], ...machine });
  const { seen } = double;

  const file = join(dist, "electron-main.cjs");
  const load = (name) => (name === "electron" ? double.main : createRequire(file)(name));
  const fakeProcess = Object.create(process, {
    argv: { value: ["trayplan", ...args] },
    env: { value: { ...process.env, LOCALAPPDATA: join(home, "local") } },
    platform: { value: machine.platform ?? process.platform },
  });
  const names = ["require", "process", "__filename", "__dirname"];
  compileFunction(readFileSync(file, "utf8"), names, { filename: file })(load, fakeProcess, file, dirname(file));
  await vi.waitUntil(() => seen.loads.length > 0 || seen.exitCode !== undefined, { interval: 5, timeout: 30_000 });

  async function quit() {
    if (seen.exitCode === undefined) double.main.app.quit();
    await vi.waitUntil(() => seen.exitCode !== undefined, { interval: 5, timeout: 30_000 });
  }
  onTestFinished(quit);
  if (!seen.window) return { ...double, quit };
  expect(seen.errorBoxes).toEqual([]);

  // A sandboxed preload has none of Node's globals but a small `process`, and can load little but `electron`.
  runInNewContext(readFileSync(seen.windowOptions.webPreferences.preload, "utf8"), {
    process: { argv: ["trayplan", ...seen.windowOptions.webPreferences.additionalArguments] },
    require(name) {
      if (name !== "electron") throw new Error(`A sandboxed preload cannot load ${name}.`);
      return double.preload;
    },
  });
  const bridge = desktopBridge(double.page.trayplan);
  const events = [];
  bridge.subscribe((event) => events.push(event));
  return { ...double, bridge, events, quit };
}
