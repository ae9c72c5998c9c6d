// The launcher before a stand-in command line. test/packaging/install.check.js runs it on a real Node 20.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { buildApp } from "../support/app.js";
import { scratchFolder } from "../support/files.js";

/** The arguments that start the launcher on a Node that claims to be 22.13, the last with too old a Node-API. */
function onOldNode(cli, { hasNewNode = true } = {}) {
  const folder = buildApp(scratchFolder(), ["trayplan"]);
  rmSync(join(folder, "node_modules"));
  writeFileSync(join(folder, "cli.cjs"), cli);
  const disguise = `Object.defineProperties(process.versions, { node: { value: "22.13.1" }, napi: { value: "9" } }); process.execPath = "old";`;
  writeFileSync(join(folder, "old.cjs"), disguise);
  if (hasNewNode) {
    mkdirSync(join(folder, "node_modules/node/bin"), { recursive: true });
    symlinkSync(process.execPath, join(folder, "node_modules/node/bin/node"));
  }
  return ["--require", join(folder, "old.cjs"), join(folder, "trayplan.cjs")];
}

describe.skipIf(process.platform === "win32")("on an old Node", () => {
  test("the newer Node gets the arguments and the streams, and gives the exit code", () => {
    const args = onOldNode(`
      console.log(JSON.stringify([process.versions.node, process.argv.slice(2), require("fs").readFileSync(0, "utf8")]));
      console.error("notice");
      process.exitCode = 2;`);
    const { stdout, stderr, status } = spawnSync(process.execPath, [...args, "model", "a b"], { input: "[]" });
    expect(JSON.parse(stdout)).toEqual([process.versions.node, ["model", "a b"], "[]"]);
    expect([String(stderr), status]).toEqual(["notice\n", 2]);
  });

  test.each([
    ["handles", 'process.on("SIGTERM", () => process.exit(7));', [7, null]],
    ["dies of", "", [null, "SIGTERM"]],
  ])("a signal reaches a program that %s it", async (_how, handler, ending) => {
    const child = spawn(process.execPath, onOldNode(`${handler} console.log("up"); setTimeout(() => {}, 60000);`));
    await once(child.stdout, "data");
    child.kill("SIGTERM");
    expect(await once(child, "close")).toEqual(ending);
  });

  test("the program ends when the launcher is killed outright", async () => {
    const cli = `process.on("SIGTERM", () => process.exit(console.log("told"))); console.log("up"); setTimeout(() => {}, 60000);`;
    const child = spawn(process.execPath, onOldNode(cli));
    await once(child.stdout, "data");
    child.kill("SIGKILL");
    expect(await text(child.stdout)).toBe("told\n");
  });

  test.each([
    ["is busy", 'console.log("up"); for (;;);'],
    ["is busy and would handle the signal", 'process.on("SIGTERM", () => {}); console.log("up"); for (;;);'],
  ])("a program that %s ends with its launcher too", async (_how, cli) => {
    const child = spawn(process.execPath, onOldNode(cli));
    await once(child.stdout, "data");
    child.kill("SIGKILL");
    // The stream ends only when the last process that holds it has.
    expect(await text(child.stdout)).toBe("");
  });

  test("with no newer Node at hand, it says what is needed", () => {
    const { stderr, status } = spawnSync(process.execPath, onOldNode("", { hasNewNode: false }), { encoding: "utf8" });
    expect([stderr, status]).toEqual([expect.stringMatching(/^trayplan needs Node 24, or 22.14/), 1]);
  });
});
