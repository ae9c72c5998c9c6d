/** Runs sandboxed, before the page. The page gets the bridge and nothing of Electron, not even an IPC event. */
import { contextBridge, ipcRenderer } from "electron";
import type { AppEvent, PreloadBridge, Reply } from "../../../src-shared/contract/bridge.ts";
import { bridgeGlobal, channels, failed, localeArgument } from "../../../src-shared/contract/wire.ts";

async function ask<Answer>(channel: string, ...args: unknown[]): Promise<Answer | Reply<never>> {
  try {
    return (await ipcRenderer.invoke(channel, ...args)) as Answer;
  } catch {
    return failed("The request could not be sent. Your saved data is safe. Try again.");
  }
}

const listeners = new Set<(event: AppEvent) => void>();
ipcRenderer.on(channels.event, (_ipcEvent, event: AppEvent) => listeners.forEach((listener) => listener(event)));

const bridge: PreloadBridge = {
  shell: "electron",
  systemLocale:
    process.argv.find((argument) => argument.startsWith(localeArgument))?.slice(localeArgument.length) ?? "",
  call: (callId, name, input) => ask(channels.call, callId, name, input),
  cancel: (callId) => ipcRenderer.send(channels.cancel, callId),
  subscribe(listener) {
    listeners.add(listener);
    return () => listeners.delete(listener);
  },
  saveFile: ({ name, bytes }) => ask(channels.saveFile, name, bytes),
  savePdf: (name, paper) => ask(channels.savePdf, name, paper),
  print: (paper) => ask(channels.print, paper),
};

contextBridge.exposeInMainWorld(bridgeGlobal, bridge);
