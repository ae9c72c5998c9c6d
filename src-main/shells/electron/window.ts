import { app, BrowserWindow, nativeTheme, screen } from "electron";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { localeArgument } from "../../../src-shared/contract/wire.ts";
import { builtFile } from "../built-files.ts";
import { placeWindow, smallestSize, type Placement } from "./placement.ts";
import { pageUrl } from "./security.ts";

const placementFile = () => join(app.getPath("userData"), "window.json");

function recallPlacement(): unknown {
  try {
    return JSON.parse(readFileSync(placementFile(), "utf8"));
  } catch {
    return null;
  }
}

function rememberPlacement(window: BrowserWindow): void {
  const placement: Placement = { bounds: window.getNormalBounds(), maximized: window.isMaximized() };
  try {
    writeFileSync(placementFile(), JSON.stringify(placement));
  } catch {
    // Not worth a word to someone who is closing the app: the window opens in its usual place.
  }
}

/** The window stays hidden until its page has something to show. */
export function createWindow(): BrowserWindow {
  const workAreas = screen.getAllDisplays().map(({ workArea }) => workArea);
  const { bounds, maximized } = placeWindow(recallPlacement(), workAreas, screen.getPrimaryDisplay().workArea);
  const window = new BrowserWindow({
    ...bounds,
    minWidth: Math.min(smallestSize.width, bounds.width),
    minHeight: Math.min(smallestSize.height, bounds.height),
    title: "trayplan",
    show: false,
    // The colours of the page, so that resizing shows no flash.
    backgroundColor: nativeTheme.shouldUseDarkColors ? "#10151d" : "#f4f6f9",
    webPreferences: {
      preload: builtFile("preload.cjs"),
      additionalArguments: [localeArgument + app.getSystemLocale()],
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      webviewTag: false,
      spellcheck: false,
      devTools: !app.isPackaged,
    },
  });

  let revealed = false;
  const reveal = () => {
    if (revealed) return;
    revealed = true;
    if (maximized) window.maximize();
    window.show();
  };
  window.once("ready-to-show", reveal);
  // Some Linux desktops never paint a hidden window. A page that fails to load must not leave it hidden either.
  window.webContents.once("did-stop-loading", reveal);
  window.on("close", () => rememberPlacement(window));
  return window;
}

/** Loads the first screen. */
export function showPage(window: BrowserWindow): void {
  // Also rejects when the page moves to another screen while it loads, which is no fault.
  window.loadURL(pageUrl).catch((error: unknown) => console.error("The page did not finish loading:", error));
}

export function bringForward(window: BrowserWindow): void {
  if (window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
