import { spawn } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { sumOf } from "../../src-shared/sums.ts";

/** The folder of the `electron` package, which only a checkout has. Loading the package would start a download. */
export function electronPackage(): string | null {
  try {
    return dirname(createRequire(import.meta.filename).resolve("electron/package.json"));
  } catch {
    return null;
  }
}

export function electronBinary(packageDir: string): string | null {
  const pointer = join(packageDir, "path.txt");
  if (!existsSync(pointer)) return null;
  const binary = join(packageDir, "dist", readFileSync(pointer, "utf8"));
  return existsSync(binary) ? binary : null;
}

function bytesIn(path: string): number {
  try {
    const entry = statSync(path);
    return entry.isFile() ? entry.size : sumOf(readdirSync(path), (name) => bytesIn(join(path, name)));
  } catch {
    // The installer moves its files while they are being counted.
    return 0;
  }
}

/**
 * Runs Electron's own installer. A firewall that drops packets would hold it for minutes, so it gets a temporary
 * folder of its own and is stopped when neither that folder nor the unpacked one has changed for `patienceMs`.
 */
export async function downloadElectron(packageDir: string, patienceMs = 8000): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "trayplan-electron-"));
  const installer = spawn(process.execPath, [join(packageDir, "install.js")], {
    stdio: "ignore",
    env: { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch },
  });
  let seen = 0;
  const watch = setInterval(() => {
    const size = bytesIn(scratch) + bytesIn(join(packageDir, "dist"));
    if (size === seen) installer.kill();
    seen = size;
  }, patienceMs);
  await new Promise((resolve) => installer.on("exit", resolve).on("error", resolve));
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
