// The installers here are stand-ins, which download nothing.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { downloadElectron, electronBinary } from "../../src-main/shells/electron-binary.ts";
import { scratchFolder } from "../support/files.js";

function packageWith(installer) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "install.js"), installer);
  return folder;
}

test("the binary is found once the installer has put it there", async () => {
  const folder = packageWith(`
    const fs = require("node:fs");
    process.chdir(__dirname);
    fs.mkdirSync("dist");
    fs.writeFileSync("dist/electron", "");
    fs.writeFileSync("path.txt", "electron");`);
  expect(electronBinary(folder)).toBeNull();
  await downloadElectron(folder);
  expect(electronBinary(folder)).toBe(join(folder, "dist", "electron"));
});

test("an installer that receives nothing is stopped", async () => {
  const folder = packageWith("setInterval(() => {}, 1000);");
  await downloadElectron(folder, 100);
  expect(electronBinary(folder)).toBeNull();
});
