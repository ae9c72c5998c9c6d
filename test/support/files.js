import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

export const root = join(import.meta.dirname, "../..");

export const fixture = (...parts) => join(root, "test/fixtures", ...parts);

/** Public data that the project may not redistribute lies beside the checkout. Its tests skip where it is absent. */
export const outside = (...parts) => join(root, "../shared", ...parts);
export const hasOutside = (...parts) => existsSync(outside(...parts));

/** An empty folder that is removed when the calling test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "trayplan-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}
