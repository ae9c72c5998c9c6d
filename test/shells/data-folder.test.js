import { writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { configuredFolder, dataFolder, machineConfigFile, userDataFolder } from "../../src-main/shells/data-folder.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { scratchFolder } from "../support/files.js";

const windows = {
  platform: "win32",
  home: "C:\\Users\\spd",
  env: { ProgramData: "D:\\ProgramData", LOCALAPPDATA: "C:\\Users\\spd\\AppData\\Local", APPDATA: "\\\\files\\spd" },
};
function configured(content) {
  const file = join(scratchFolder(), "config.json");
  if (content !== undefined) writeFileSync(file, content);
  return configuredFolder(file, windows);
}
afterEach(() => vi.unstubAllEnvs());

test("the flag comes before the variable, and an empty flag is refused", () => {
  vi.stubEnv("TRAYPLAN_DATA", "from-variable");
  expect([dataFolder("from-flag"), dataFolder()]).toEqual([resolve("from-flag"), resolve("from-variable")]);
  expect(() => dataFolder("")).toThrow(Refusal);
});

test.each([
  [windows, "C:\\Users\\spd\\AppData\\Local\\trayplan", "D:\\ProgramData\\trayplan\\config.json"],
  [
    { platform: "darwin", home: "/Users/spd", env: {} },
    "/Users/spd/Library/Application Support/trayplan",
    "/Library/Application Support/trayplan/config.json",
  ],
  [{ platform: "linux", home: "/home/spd", env: {} }, "/home/spd/.local/share/trayplan", "/etc/trayplan/config.json"],
])("the usual places on $platform", (machine, folder, config) => {
  expect([userDataFolder(machine), machineConfigFile(machine)]).toEqual([folder, config]);
});

test("the machine's config file is read as Notepad or PowerShell saves it", () => {
  const json = JSON.stringify({ dataFolder: "%ProgramData%\\trayplan\\data" });
  for (const content of [json, `\ufeff${json}`, Buffer.from(`\ufeff${json}`, "utf16le")]) {
    expect(configured(content)).toBe("D:\\ProgramData\\trayplan\\data");
  }
  expect(configured(undefined)).toBeNull();
});

test.each([
  [String.raw`{"dataFolder": "D:\Data"}`, /each backslash twice/],
  // Valid JSON, in which \t is a tab.
  [String.raw`{"dataFolder": "D:\\Data\trayplan"}`, /each backslash twice/],
  ['{"datafolder": "D:/Data"}', /no "dataFolder"/],
  ["null", /no "dataFolder"/],
  ['{"dataFolder": "data"}', /not a full path/],
  ['{"dataFolder": "%NOWHERE%/data"}', /%NOWHERE% is not set/],
])("a faulty config file is refused, not passed over: %s", (content, why) => {
  expect(() => configured(content)).toThrow(why);
});
