import type { OutputFile } from "../model/export.ts";
import type { Settings } from "../model/settings.ts";
import type { Progress } from "../task.ts";
import type { CallName, Input, Output } from "./calls.ts";

/** Every message is fit to show. `refused` is bad input; `failed` is a fault of the program or the machine. */
export interface Failure {
  kind: "refused" | "cancelled" | "failed";
  message: string;
}

export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; error: Failure };

/** A reply on its way to the page. A value travels as bytes, so that no thread or process between has to rebuild it. */
export type PackedReply = Uint8Array<ArrayBuffer> | Reply<never>;

export const screens = [
  "overview",
  "recommendations",
  "scenarios",
  "budget",
  "schedule",
  "backtest",
  "data",
  "settings",
  "help",
] as const;
export type Screen = (typeof screens)[number];

export type MenuCommand = `go:${Screen}` | "import" | "export" | "print" | "backup" | "restore" | "sample" | "about";

/** What a window hears without asking. */
export type AppEvent =
  | { type: "progress"; callId: string; progress: Progress }
  /** Stored data changed, through this window or another process. */
  | { type: "changed" }
  /** The service or the window died and was started again. */
  | { type: "restarted"; message: string }
  | { type: "menu"; command: MenuCommand };

/** `saved` is false when the user closed the dialog. `place` is null where the browser chooses it. */
export type Saved = Reply<{ saved: boolean; place: string | null }>;

/** All that the renderer can do beyond drawing. Each shell provides one. */
export interface Bridge {
  shell: "electron" | "browser";
  /** How this computer writes numbers and dates, such as `de-CH`. It need not be the language of its menus. */
  systemLocale: string;
  /** Never rejects. The caller makes up `callId`, to follow the call's progress or cancel it. */
  call: <Name extends CallName>(callId: string, name: Name, input: Input<Name>) => Promise<Reply<Output<Name>>>;
  cancel: (callId: string) => void;
  /** Returns the function that stops listening. */
  subscribe: (listener: (event: AppEvent) => void) => () => void;
  saveFile: (file: OutputFile) => Promise<Saved>;
  /** Saves the page as it would print. A browser opens its print dialog, where "Save as PDF" is a printer. */
  savePdf: (name: string, paper: Settings["paper"]) => Promise<Saved>;
  print: (paper: Settings["paper"]) => Promise<Reply<null>>;
}

/** What Electron's preload gives the page. */
export interface PreloadBridge extends Omit<Bridge, "call"> {
  call: (callId: string, name: string, input: unknown) => Promise<PackedReply>;
}
