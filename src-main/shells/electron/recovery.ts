import { app, dialog, type BrowserWindow } from "electron";
import type { ServiceHost } from "../host/service-host.ts";
import { showPage } from "./window.ts";

const mostCrashes = 3;
const crashesCountForMs = 60_000;
const dataIsSafe = "Your saved data is safe.";

/** A window that dies or freezes cannot speak for itself, so these are native dialogs. */
export function recoverFromCrashes(window: BrowserWindow, host: ServiceHost): void {
  const contents = window.webContents;
  let crashes: number[] = [];
  let asking: AbortController | null = null;

  function recover(): void {
    if (window.isDestroyed()) return;
    crashes = [...crashes.filter((at) => Date.now() - at < crashesCountForMs), Date.now()];
    if (crashes.length > mostCrashes) {
      dialog.showErrorBox(
        "trayplan's window keeps stopping",
        `${dataIsSafe} Restart the computer, or reinstall trayplan.`,
      );
      app.quit();
      return;
    }
    // A second crash suggests that the screen itself is the cause.
    if (crashes.length === 1) contents.reload();
    else showPage(window);
    void dialog.showMessageBox(window, {
      type: "warning",
      message: "trayplan's window stopped and was opened again.",
      detail: `${dataIsSafe} Check the last thing that you did.`,
    });
  }

  async function offerReload(): Promise<void> {
    if (asking) return;
    asking = new AbortController();
    const { response } = await dialog.showMessageBox(window, {
      type: "warning",
      message: "trayplan's window is not responding.",
      detail: dataIsSafe,
      buttons: ["Wait", "Open it again"],
      cancelId: 0,
      signal: asking.signal,
    });
    asking = null;
    if (response === 1 && !window.isDestroyed()) contents.forcefullyCrashRenderer();
  }

  contents.on("render-process-gone", (_event, { reason }) => {
    if (reason === "clean-exit") return;
    host.cancelAll();
    // Chromium is still taking the old page down while it reports this.
    setImmediate(recover);
  });
  contents.on("unresponsive", () => void offerReload());
  contents.on("responsive", () => asking?.abort());
}
