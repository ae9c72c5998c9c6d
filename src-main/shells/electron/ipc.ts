import { ipcMain, type BrowserWindow, type IpcMainEvent, type IpcMainInvokeEvent } from "electron";
import type { AppEvent, PackedReply, Reply } from "../../../src-shared/contract/bridge.ts";
import { channels, failed, isCallId, refused } from "../../../src-shared/contract/wire.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { ServiceHost } from "../host/service-host.ts";
import { windowOutput } from "./output.ts";
import { isOwnPage } from "./security.ts";

const papers: Record<Settings["paper"], true> = { Letter: true, A4: true };
const isPaper = (value: unknown): value is Settings["paper"] =>
  typeof value === "string" && Object.hasOwn(papers, value);
const isName = (value: unknown): value is string => typeof value === "string" && value.length <= 500;
const malformed = refused("The request could not be read.");

export function sendEvent(window: BrowserWindow, event: AppEvent): void {
  if (window.isDestroyed() || window.webContents.isDestroyed() || window.webContents.isCrashed()) return;
  window.webContents.send(channels.event, event);
}

/** Answers the preload's messages. Each is checked for its sender here, and a call's input again by the service. */
export function connectWindow(window: BrowserWindow, host: ServiceHost, dataDir: string): void {
  const contents = window.webContents;
  const output = windowOutput(window, dataDir);

  const isTrusted = ({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent) =>
    sender === contents && senderFrame !== null && senderFrame.parent === null && isOwnPage(senderFrame.url);

  function answer(channel: string, respond: (...args: unknown[]) => Reply | Promise<Reply | PackedReply>): void {
    ipcMain.handle(channel, async (event, ...args: unknown[]) => {
      if (!isTrusted(event)) return refused("Only trayplan's own window may ask for this.");
      try {
        return await respond(...args);
      } catch (error) {
        if (error instanceof Refusal) return refused(error.message);
        console.error(error);
        return failed("That could not be done. Your saved data is safe. Try again.");
      }
    });
  }

  answer(channels.call, (callId, name, input) =>
    isCallId(callId) && isName(name) ? host.call(callId, name, input) : malformed,
  );
  answer(channels.saveFile, (name, bytes) =>
    isName(name) && bytes instanceof Uint8Array ? output.saveFile({ name, bytes }) : malformed,
  );
  answer(channels.savePdf, (name, paper) => (isName(name) && isPaper(paper) ? output.savePdf(name, paper) : malformed));
  answer(channels.print, (paper) => (isPaper(paper) ? output.print(paper) : malformed));
  ipcMain.on(channels.cancel, (event, callId: unknown) => {
    if (isTrusted(event) && isCallId(callId)) host.cancel(callId);
  });

  host.subscribe((event) => sendEvent(window, event));
}
