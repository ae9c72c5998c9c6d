import fs from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { writeOutput } from "../../src-main/shells/write-file.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { scratchFolder } from "../support/files.js";

const bytes = Buffer.from("new");
function oldFile() {
  const folder = scratchFolder();
  const path = join(folder, "plan.xlsx");
  fs.writeFileSync(path, "old");
  return { folder, path };
}
const contents = (folder) => fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]);
const systemError = (code, syscall) => Object.assign(new Error(code), { code, syscall });
afterEach(() => vi.restoreAllMocks());

test("a file is replaced, and nothing else is left", () => {
  const { folder, path } = oldFile();
  writeOutput(path, bytes);
  expect(contents(folder)).toEqual([["plan.xlsx", "new"]]);
});

test.skipIf(process.platform === "win32")("a link stays a link, and a private file private", () => {
  const { folder, path } = oldFile();
  fs.chmodSync(path, 0o600);
  fs.symlinkSync(path, join(folder, "link.xlsx"));
  writeOutput(join(folder, "link.xlsx"), bytes);
  expect([fs.readFileSync(path, "utf8"), fs.statSync(path).mode & 0o777]).toEqual(["new", 0o600]);
});

test("a missing folder, and a folder in the file's place, are refused", () => {
  const { folder, path } = oldFile();
  expect(() => writeOutput(join(folder, "gone", "plan.xlsx"), bytes)).toThrow(/gone.*its folder does not exist/);
  expect(() => writeOutput(join(path, "plan.xlsx"), bytes)).toThrow(/its folder does not exist/);
  expect(() => writeOutput(folder, bytes)).toThrow(Refusal);
});

test("a disk that fills up halfway leaves the old file", () => {
  const { folder, path } = oldFile();
  const write = fs.writeFileSync;
  vi.spyOn(fs, "writeFileSync").mockImplementation((draft) => {
    write(draft, "n");
    throw systemError("ENOSPC", "write");
  });
  expect(() => writeOutput(path, bytes)).toThrow(/the disk is full/);
  expect(contents(folder)).toEqual([["plan.xlsx", "old"]]);
});

test.each(["EBUSY", "EPERM"])("a file that Windows has locked (%s) is left as it is", (code) => {
  const { folder, path } = oldFile();
  vi.spyOn(fs, "renameSync").mockImplementation(() => {
    throw systemError(code, "rename");
  });
  expect(() => writeOutput(path, bytes)).toThrow(/open in another program, such as Excel/);
  expect(contents(folder)).toEqual([["plan.xlsx", "old"]]);
});
