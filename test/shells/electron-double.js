// A strict stand-in for the `electron` module. It is not Electron: it shows that the bundles use the API as it is
// documented, and nothing about drawing, sandboxing or real dialogs. Any member or event not written here throws.
import { EventEmitter } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";

function strict(name, members) {
  return new Proxy(members, {
    get(target, key) {
      if (typeof key === "symbol" || key === "then" || key in target) return target[key];
      throw new Error(`${name}.${key} is not in the test double.`);
    },
  });
}

function emitting(name, eventNames, members) {
  const events = new EventEmitter();
  const listen = (how) => (event, listener) => {
    if (!eventNames.includes(event)) throw new Error(`${name} has no event "${event}" in the test double.`);
    events[how](event, listener);
  };
  /** Emits with an event object first, and tells whether a listener prevented the default. */
  const fire = (event, details, ...rest) => {
    let prevented = false;
    events.emit(event, { ...details, preventDefault: () => (prevented = true) }, ...rest);
    return prevented;
  };
  return strict(name, Object.assign(members, { on: listen("on"), once: listen("once"), fire }));
}

/** `seen` records what the app did. `answers` holds what the user will choose in the next dialogs. */
export function electronDouble({ home, packaged = true, hasLock = true, displays }) {
  const seen = { switches: {}, paths: {}, boxes: [], errorBoxes: [], saveDialogs: [], loads: [], session: {} };
  const answers = { savePath: null, button: 0, printFailure: null };
  const handlers = new Map();
  let ready = false;

  const onlyWhen =
    (wanted, name, act) =>
    (...args) => {
      if (ready !== wanted) throw new Error(`${name} cannot be used ${ready ? "after" : "before"} the app is ready.`);
      return act(...args);
    };
  const keep = (record, key) => (value) => void (record[key] = value);

  const app = emitting("app", ["window-all-closed", "will-quit", "second-instance", "web-contents-created"], {
    isPackaged: packaged,
    setName: keep(seen, "name"),
    getPath: (name) => seen.paths[name] ?? join(home, name),
    setPath: onlyWhen(false, "app.setPath", (name, path) => {
      if (!existsSync(path)) throw new Error("app.setPath needs a folder that exists.");
      seen.paths[name] = path;
    }),
    commandLine: strict("app.commandLine", {
      hasSwitch: () => false,
      appendSwitch: onlyWhen(false, "appendSwitch", (name, value = true) => (seen.switches[name] = value)),
    }),
    getSystemLocale: onlyWhen(true, "app.getSystemLocale", () => "de-CH"),
    requestSingleInstanceLock: () => hasLock,
    whenReady: () => new Promise((resolve) => setImmediate(() => resolve(void (ready = true)))),
    quit() {
      if (seen.window && !seen.window.isDestroyed()) seen.window.destroyByUser();
      if (!app.fire("will-quit")) seen.exitCode = 0;
    },
    exit: keep(seen, "exitCode"),
  });

  const ipcMain = emitting("ipcMain", ["trayplan:cancel"], {
    handle(channel, handler) {
      if (handlers.has(channel)) throw new Error(`A second handler for ${channel}.`);
      handlers.set(channel, handler);
    },
  });
  const ownSender = () => ({ sender: seen.window.webContents, senderFrame: { url: seen.loads.at(-1), parent: null } });
  const invokeAs = async (sender, channel, ...args) =>
    structuredClone(await handlers.get(channel)(sender, ...structuredClone(args)));
  const ipcRenderer = emitting("ipcRenderer", ["trayplan:event"], {
    invoke: (...args) => invokeAs(ownSender(), ...args),
    send: (channel, ...args) => void ipcMain.fire(channel, ownSender(), ...structuredClone(args)),
  });

  function createContents() {
    const events = ["will-attach-webview", "will-navigate", "did-stop-loading", "context-menu"];
    return emitting("webContents", [...events, "render-process-gone", "unresponsive", "responsive"], {
      isDestroyed: () => false,
      isCrashed: () => false,
      setWindowOpenHandler: keep(seen, "openWindow"),
      send: (channel, message) => ipcRenderer.fire(channel, {}, structuredClone(message)),
      reload: () => (seen.reloads = (seen.reloads ?? 0) + 1),
      forcefullyCrashRenderer: () => seen.window.webContents.fire("render-process-gone", {}, { reason: "killed" }),
      executeJavaScript: async (_code, gesture) => keep(seen, "gesture")(gesture),
      async printToPDF(options) {
        seen.pdfOptions = options;
        return Buffer.from("%PDF");
      },
      print(options, done) {
        seen.printOptions = options;
        done(answers.printFailure === null, answers.printFailure ?? "");
      },
    });
  }

  function BrowserWindow(options) {
    if (!ready) throw new Error("A window cannot be made before the app is ready.");
    const { x, y, width, height } = options;
    const state = { bounds: { x, y, width, height }, shown: options.show, maximized: false, minimized: false };
    const window = emitting("BrowserWindow", ["ready-to-show", "close"], {
      webContents: createContents(),
      loadURL: async (url) => void seen.loads.push(url),
      show: () => (state.shown = true),
      focus: () => (state.focused = true),
      maximize: () => (state.maximized = true),
      restore: () => (state.minimized = false),
      isMaximized: () => state.maximized,
      isMinimized: () => state.minimized,
      isDestroyed: () => state.destroyed === true,
      getNormalBounds: () => state.bounds,
      destroyByUser() {
        window.fire("close");
        state.destroyed = true;
      },
    });
    Object.assign(seen, { window, windowOptions: options, windowState: state });
    app.fire("web-contents-created", {}, window.webContents);
    return window;
  }

  const defaultSession = emitting("session", ["will-download"], {
    protocol: strict("session.protocol", { handle: (scheme, serve) => Object.assign(seen.session, { scheme, serve }) }),
    webRequest: strict("webRequest", { onBeforeRequest: keep(seen.session, "beforeRequest") }),
    setPermissionRequestHandler: keep(seen.session, "requestPermission"),
    setPermissionCheckHandler: keep(seen.session, "checkPermission"),
    setDevicePermissionHandler: keep(seen.session, "checkDevice"),
    setSpellCheckerEnabled: keep(seen.session, "spellchecks"),
    setSpellCheckerLanguages: keep(seen.session, "languages"),
  });
  const session = Object.defineProperty({}, "defaultSession", { get: onlyWhen(true, "session", () => defaultSession) });

  const main = strict("electron", {
    app,
    ipcMain,
    BrowserWindow,
    session: strict("session", session),
    protocol: strict("protocol", { registerSchemesAsPrivileged: onlyWhen(false, "schemes", keep(seen, "schemes")) }),
    screen: strict("screen", {
      getAllDisplays: onlyWhen(true, "screen", () => displays.map((workArea) => ({ workArea }))),
      getPrimaryDisplay: onlyWhen(true, "screen", () => ({ workArea: displays[0] })),
    }),
    nativeTheme: strict("nativeTheme", { shouldUseDarkColors: false }),
    clipboard: strict("clipboard", { writeText: keep(seen, "clipboard") }),
    Menu: strict("Menu", {
      buildFromTemplate: (items) => ({ items, popup: () => (seen.popup = items) }),
      setApplicationMenu: onlyWhen(true, "Menu", ({ items }) => (seen.menu = items)),
    }),
    dialog: strict("dialog", {
      showErrorBox: (title, message) => seen.errorBoxes.push(`${title}: ${message}`),
      showMessageBox: onlyWhen(true, "showMessageBox", async (_window, options) => {
        seen.boxes.push(options);
        return { response: answers.button };
      }),
      showSaveDialog: onlyWhen(true, "showSaveDialog", async (_window, options) => {
        seen.saveDialogs.push(options);
        return { canceled: answers.savePath === null, filePath: answers.savePath ?? "" };
      }),
    }),
  });

  const page = {};
  const contextBridge = strict("contextBridge", { exposeInMainWorld: (name, api) => (page[name] = api) });
  const preload = strict("electron", { ipcRenderer, contextBridge });
  return { main, preload, page, seen, answers, ownSender, invokeAs };
}
