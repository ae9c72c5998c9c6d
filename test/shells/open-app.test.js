// `trayplan` with no command, where a shell script stands in for Electron's binary.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/files.js";
import { scriptedBuild } from "./scripted-build.js";

let build;
beforeAll(() => void (build = scriptedBuild("trayplan", "cli")));
afterAll(() => build.remove());

function run(electronScript, ...flags) {
  const folder = scratchFolder();
  cpSync(build.dist, folder, { recursive: true, filter: (path) => !path.endsWith("node_modules") });
  const electron = join(folder, "node_modules/electron");
  mkdirSync(join(electron, "dist"), { recursive: true });
  writeFileSync(join(electron, "package.json"), "{}");
  if (electronScript) {
    writeFileSync(join(electron, "path.txt"), "electron");
    writeFileSync(join(electron, "dist/electron"), `#!/bin/sh\n${electronScript}`, { mode: 0o755 });
  }
  const args = [join(folder, "trayplan.cjs"), "--no-open", "--data", join(folder, "data"), ...flags];
  const child = spawn(process.execPath, args, { cwd: folder, env: { ...process.env, DISPLAY: "stand-in" } });
  onTestFinished(() => void child.kill());
  return { folder, child, notices: text(child.stderr), exit: once(child, "exit") };
}

async function noticesOfBrowserRun({ child, notices, exit }) {
  const [url] = await once(createInterface({ input: child.stdout }), "line");
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]+\/$/);
  expect((await fetch(url)).status).toBe(200);
  child.kill("SIGINT");
  expect(await exit).toEqual([0, null]);
  return notices;
}

describe.skipIf(process.platform === "win32")("opening the app", () => {
  test("Electron is started with the main bundle and the data folder", async () => {
    const { folder, exit, notices } = run('echo "$@" > arguments');
    expect([await exit, await notices]).toEqual([[0, null], ""]);
    expect(readFileSync(join(folder, "arguments"), "utf8")).toMatch(/electron-main\.cjs --data=.*data\n$/);
  });

  test("without Electron's binary, one line says why a browser is used", async () => {
    expect(await noticesOfBrowserRun(run(null))).toMatch(/^Electron's binary is missing.*in a browser instead\.\n$/);
  });

  test("an Electron that cannot start gives way to the browser", async () => {
    expect(await noticesOfBrowserRun(run("exit 1"))).toMatch(/^Electron could not start/);
  });

  test("--browser leaves Electron alone", async () => {
    expect(await noticesOfBrowserRun(run("echo started >&2", "--browser"))).toBe("");
  });
});
