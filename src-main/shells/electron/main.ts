/** The desktop app's main process. */
import { app, dialog, session } from "electron";
import { createHash } from "node:crypto";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { builtFile } from "../built-files.ts";
import { dataFolder, localAppData, thisMachine } from "../data-folder.ts";
import { startServiceHost } from "../host/service-host.ts";
import { rendererFiles } from "../renderer-files.ts";
import { connectWindow } from "./ipc.ts";
import { installMenus } from "./menus.ts";
import { recoverFromCrashes } from "./recovery.ts";
import { lockDownApp, lockDownSession } from "./security.ts";
import { bringForward, createWindow, showPage } from "./window.ts";

function dataFlag(): string | undefined {
  // Not strict, since Chromium's own switches are in the same list.
  const { data } = parseArgs({
    args: process.argv.slice(1),
    options: { data: { type: "string" } },
    strict: false,
  }).values;
  return typeof data === "boolean" ? "" : data;
}

/**
 * Chromium's own files stay out of the data folder, which users may share and Chromium may clean. The single-instance
 * lock lives among them, so a profile for each data folder gives each folder one window. The profile stays on this PC:
 * a lock on a network drive would keep the app from opening on any other.
 */
function useProfileFor(dataDir: string): void {
  if (app.commandLine.hasSwitch("user-data-dir")) return;
  const key = createHash("sha256").update(dataDir).digest("hex").slice(0, 12);
  const local = process.platform === "win32" ? localAppData(thisMachine()) : app.getPath("appData");
  const profile = join(local, "trayplan-window", key);
  mkdirSync(profile, { recursive: true });
  app.setPath("userData", profile);
}

async function start(): Promise<void> {
  const dataDir = dataFolder(dataFlag());
  app.setName("trayplan");
  useProfileFor(dataDir);
  if (!app.requestSingleInstanceLock()) {
    app.quit();
    return;
  }
  lockDownApp();

  // The installer leaves the workers outside the archive, beside the SQLite binding that they load.
  const host = startServiceHost(dataDir, builtFile(".").replace(/app\.asar(?=[\\/]dist$)/, "app.asar.unpacked"));
  app.on("window-all-closed", () => app.quit());
  app.on("will-quit", (event) => {
    event.preventDefault();
    void host.close().then(() => app.exit(0));
  });

  await app.whenReady();
  lockDownSession(session.defaultSession, rendererFiles(builtFile("renderer")));
  const window = createWindow();
  connectWindow(window, host, dataDir);
  installMenus(window, dataDir);
  recoverFromCrashes(window, host);
  app.on("second-instance", () => bringForward(window));
  showPage(window);
}

start().catch((error: unknown) => {
  dialog.showErrorBox("trayplan cannot start", error instanceof Error ? error.message : String(error));
  app.exit(1);
});
