import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { limits } from "../../../src-shared/limits.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { InputFile } from "../../service/scripting/index.ts";

const causes: Record<string, string | undefined> = {
  ENOENT: "there is no such file.",
  ENOTDIR: "there is no such file.",
  EISDIR: "it is a folder, not a file.",
  EACCES: "you may not read it.",
  EPERM: "you may not read it.",
  EBUSY: "it is open in another program, such as Excel. Close it there and try again.",
};

const STANDARD_INPUT = 0;

const nameOf = (path: string) => (path === "-" ? "Standard input" : path);

/** `-` is standard input. */
export function readBytes(
  path: string,
  mostBytes: number = limits.fileBytes,
  advice = "Split it into smaller files.",
): Uint8Array {
  try {
    if (path === "-") return readFileSync(STANDARD_INPUT);
    if (statSync(path).size <= mostBytes) return readFileSync(path);
  } catch (error) {
    const { code = "unknown" } = error as NodeJS.ErrnoException;
    throw new Refusal(
      `${nameOf(path)} could not be read: ${causes[code] ?? `the system reported an error (${code}).`}`,
    );
  }
  throw new Refusal(`${path} is larger than the limit of ${Math.round(mostBytes / 2 ** 20)} MB. ${advice}`);
}

export const inputFile = (path: string): InputFile => ({ name: basename(nameOf(path)), bytes: () => readBytes(path) });

/** A backup is not parsed, so the limit on imported files does not apply to it. */
export const backupFile = (path: string) => ({
  name: basename(nameOf(path)),
  bytes: readBytes(path, limits.backupBytes, "With trayplan closed, copy it over trayplan.sqlite in the data folder."),
});

export function readJson(path: string): unknown {
  const bytes = readBytes(path);
  // Windows PowerShell writes UTF-16 when it redirects to a file.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch (error) {
    // The parser's own message can quote the file, which may not be the file that was meant.
    const place = /line \d+ column \d+/.exec((error as Error).message)?.[0];
    throw new Refusal(`${nameOf(path)} is not valid JSON${place ? `, at ${place}` : ""}.`);
  }
}
