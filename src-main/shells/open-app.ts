import { spawn } from "node:child_process";
import { runBrowserShell } from "./browser/run.ts";
import { builtFile } from "./built-files.ts";
import { dataFolder } from "./data-folder.ts";
import { downloadElectron, electronBinary, electronPackage } from "./electron-binary.ts";

export interface OpenOptions {
  /** Left out, the usual data folder. */
  dataDir?: string;
  browser: boolean;
  /** Whether the browser shell also opens a browser. */
  open: boolean;
}

/** A failure this early means that Electron cannot run here, as when Linux denies it a sandbox. */
const startsWithinMs = 5000;

const hasDesktop = () => process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Only for a person at a terminal who wants a window: never for a script or a test. */
function mayDownload(open: boolean): boolean {
  const { CI, VITEST, ELECTRON_SKIP_BINARY_DOWNLOAD } = process.env;
  return open && process.stderr.isTTY && hasDesktop() && !CI && !VITEST && !ELECTRON_SKIP_BINARY_DOWNLOAD;
}

/** Resolves when Electron ends, with whether it had started. */
function runElectron(binary: string, dataDir: string): Promise<boolean> {
  const startedAt = Date.now();
  // Some editors' terminals set this, and it would turn Electron into plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env;
  const child = spawn(binary, [builtFile("electron-main.cjs"), `--data=${dataDir}`], { stdio: "inherit", env });
  const stop = () => child.kill();
  process.on("SIGINT", stop).on("SIGTERM", stop);
  return new Promise<boolean>((resolve) => {
    child.on("error", () => resolve(false));
    child.on("exit", (code) => {
      const crashed = code !== 0 && !child.killed;
      const started = !crashed || Date.now() - startedAt > startsWithinMs;
      if (crashed && started) process.exitCode = 1;
      resolve(started);
    });
  }).finally(() => process.off("SIGINT", stop).off("SIGTERM", stop));
}

/** Runs the desktop app to its end and gives null, or gives the reason why it cannot run. */
async function runDesktopApp(dataDir: string, open: boolean): Promise<string | null> {
  const packageDir = electronPackage();
  if (packageDir === null) return "This installation has no Electron";
  let binary = electronBinary(packageDir);
  if (binary === null) {
    if (!mayDownload(open)) return 'Electron\'s binary is missing ("npx install-electron" fetches it)';
    console.error("Downloading Electron, once…");
    await downloadElectron(packageDir);
    binary = electronBinary(packageDir);
    if (binary === null) return "Electron's binary could not be downloaded";
  }
  if (!hasDesktop()) return "Electron has no display to use";
  return (await runElectron(binary, dataDir)) ? null : "Electron could not start";
}

/** Opens the app, in Electron where possible. Resolves when the app has been closed. */
export async function openApp({ dataDir, browser, open }: OpenOptions): Promise<void> {
  const folder = dataFolder(dataDir);
  if (!browser) {
    const obstacle = await runDesktopApp(folder, open);
    if (obstacle === null) return;
    console.error(`${obstacle}, so trayplan opens in a browser instead.`);
  }
  await runBrowserShell(folder, open);
}
