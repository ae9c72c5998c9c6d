import { app, clipboard, dialog, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from "electron";
import { screens, type MenuCommand, type Screen } from "../../../src-shared/contract/bridge.ts";
import { version } from "../version.ts";
import { sendEvent } from "./ipc.ts";

const screenLabels: Record<Screen, string> = {
  overview: "Overview",
  recommendations: "Recommendations",
  scenarios: "Scenarios",
  budget: "Budget",
  schedule: "Schedule",
  backtest: "Backtest",
  data: "Data",
  settings: "Settings",
  help: "Help",
};

const separator: Item = { type: "separator" };
const when = (condition: boolean, ...items: Item[]) => (condition ? items : []);

async function showAbout(window: BrowserWindow, dataDir: string): Promise<void> {
  const message = `trayplan ${version}`;
  const detail = `Data folder: ${dataDir}\nElectron ${process.versions.electron}\n\ntrayplan uses no network and keeps no patient data.`;
  const { response } = await dialog.showMessageBox(window, {
    type: "info",
    title: "About trayplan",
    message,
    detail,
    buttons: ["Close", "Copy"],
    cancelId: 0,
    noLink: true,
  });
  if (response === 1) await clipboard.writeText(`${message}\n${detail}`);
}

async function sendCommand(window: BrowserWindow, command: MenuCommand): Promise<void> {
  // A page may open a file chooser only just after a gesture, and Chromium does not count a menu choice as one.
  await window.webContents.executeJavaScript("undefined", true).catch(() => undefined);
  sendEvent(window, { type: "menu", command });
}

function menuBar(window: BrowserWindow, dataDir: string): Item[] {
  const isMac = process.platform === "darwin";
  const item = (label: string, command: MenuCommand, accelerator?: string): Item => ({
    label,
    accelerator,
    click: () => void sendCommand(window, command),
  });
  const about: Item = { label: "About trayplan", click: () => void showAbout(window, dataDir) };
  const settings = item("Settings…", "go:settings", "CmdOrCtrl+,");

  return [
    ...when(isMac, {
      label: "trayplan",
      submenu: [
        about,
        separator,
        settings,
        separator,
        { role: "hide" },
        { role: "hideOthers" },
        separator,
        { role: "quit" },
      ],
    }),
    {
      label: "&File",
      submenu: [
        item("&Import…", "import", "CmdOrCtrl+O"),
        item("&Export to Excel…", "export", "CmdOrCtrl+E"),
        item("&Print…", "print", "CmdOrCtrl+P"),
        separator,
        item("&Back Up…", "backup"),
        item("&Restore…", "restore"),
        separator,
        ...when(!isMac, settings, separator),
        { role: isMac ? "close" : "quit" },
      ],
    },
    { role: "editMenu" },
    {
      label: "&View",
      submenu: [
        ...screens.map((screen, index) => item(screenLabels[screen], `go:${screen}`, `CmdOrCtrl+${index + 1}`)),
        separator,
        { role: "zoomIn", accelerator: "CmdOrCtrl+=" },
        { role: "zoomOut" },
        { role: "resetZoom" },
        { role: "togglefullscreen" },
        separator,
        { role: "reload" },
        ...when(!app.isPackaged, { role: "toggleDevTools" }),
      ],
    },
    ...when(isMac, { role: "windowMenu" }),
    {
      label: "&Help",
      role: "help",
      submenu: [
        item("trayplan &Help", "go:help", "F1"),
        item("Explore the &Sample Hospital", "sample"),
        ...when(!isMac, separator, about),
      ],
    },
  ];
}

export function installMenus(window: BrowserWindow, dataDir: string): void {
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuBar(window, dataDir)));

  window.webContents.on("context-menu", (_event, { isEditable, selectionText, editFlags }) => {
    if (!isEditable && selectionText === "") return;
    Menu.buildFromTemplate([
      ...when(isEditable, { role: "cut", enabled: editFlags.canCut }),
      { role: "copy", enabled: editFlags.canCopy },
      ...when(isEditable, { role: "paste", enabled: editFlags.canPaste }, separator, { role: "selectAll" }),
    ]).popup({ window });
  });
}
