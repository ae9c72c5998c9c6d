import type { AppEvent, Bridge, Saved } from "../../src-shared/contract/bridge.ts";
import { routes } from "../../src-shared/contract/wire.ts";
import type { OutputFile } from "../../src-shared/model/export.ts";
import { httpCalls } from "./http-calls.ts";

const handedToBrowser: Saved = { ok: true, value: { saved: true, place: null } };

/** A hidden tab gives up its stream, or six open tabs would use all of the browser's connections. */
function listenWhileVisible(emit: (event: AppEvent) => void): void {
  let stream: EventSource | null = null;
  const follow = () => {
    stream?.close();
    stream = document.hidden ? null : new EventSource(routes.events);
    stream?.addEventListener("message", ({ data }: MessageEvent<string>) => emit(JSON.parse(data) as AppEvent));
  };
  follow();
  document.addEventListener("visibilitychange", () => {
    follow();
    // Whatever happened meanwhile went unheard.
    if (!document.hidden) emit({ type: "changed" });
  });
}

function download({ name, bytes }: OutputFile): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A browser suggests the page's title as the name of the PDF. */
function printAs(fileName: string): void {
  const { title } = document;
  document.title = fileName.replace(/\.pdf$/i, "");
  window.print();
  document.title = title;
}

export function browserBridge(): Bridge {
  const { call, cancel } = httpCalls(location.href);
  const listeners = new Set<(event: AppEvent) => void>();
  listenWhileVisible((event) => listeners.forEach((listener) => listener(event)));

  return {
    shell: "browser",
    systemLocale: navigator.language,
    call: call as Bridge["call"],
    cancel,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    saveFile(file) {
      download(file);
      return Promise.resolve(handedToBrowser);
    },
    savePdf(name) {
      printAs(name);
      // The browser does not tell whether its dialog saved anything, so nothing is claimed.
      return Promise.resolve({ ok: true, value: { saved: false, place: null } });
    },
    print() {
      window.print();
      return Promise.resolve({ ok: true, value: null });
    },
  };
}
