/** How calls travel between a window and its shell. Free of zod, since the preload and the bridges load it. */
import { limits } from "../limits.ts";
import { sumOf } from "../sums.ts";
import type { PackedReply, Reply } from "./bridge.ts";

export const refused = (message: string): Reply<never> => ({ ok: false, error: { kind: "refused", message } });
export const failed = (message: string): Reply<never> => ({ ok: false, error: { kind: "failed", message } });
export const cancelledReply: Reply<never> = { ok: false, error: { kind: "cancelled", message: "Cancelled." } };

export const isCallId = (value: unknown): value is string => typeof value === "string" && value.length <= 200;

/** Electron's IPC channels. */
export const channels = {
  call: "trayplan:call",
  cancel: "trayplan:cancel",
  event: "trayplan:event",
  saveFile: "trayplan:save-file",
  savePdf: "trayplan:save-pdf",
  print: "trayplan:print",
} as const;

/** The name under which Electron's preload gives the page its bridge. */
export const bridgeGlobal = "trayplan";

/**
 * The browser shell's addresses, relative to the page. A browser opens only six connections to a server, so none is
 * held for long: `call` answers with `stillRunning` after a moment, and the page then asks `reply` until it has one.
 */
export const routes = {
  call: "api/call",
  restore: "api/restore",
  reply: "api/reply",
  cancel: "api/cancel",
  events: "api/events",
} as const;
export const stillRunning = 202;

/** The largest file, and room for the text around it. */
export const largestMessageBytes = limits.fileBytes + 1024 * 1024;

/** A backup may be far larger than any file to import, so its call goes by a route with a limit of its own. */
export const routeOf = (callName: string): string =>
  callName === "backups.restoreFile" ? routes.restore : routes.call;
const extraBytesOn = (route: string) => (route === routes.restore ? limits.backupBytes - limits.fileBytes : 0);
export const mostBytesOn = (route: string): number => largestMessageBytes + extraBytesOn(route);
export const tooLargeFor = (route: string) =>
  refused(`The file is larger than ${(limits.fileBytes + extraBytesOn(route)) / 1024 / 1024} MB, which is the limit.`);

/** `body` is a call's input or its output. Either may have binary `bytes` at its top. */
export interface Message {
  head: Record<string, unknown>;
  body?: unknown;
}

const prefixBytes = 5;
const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

/** The parts of a message: the JSON's length, whether bytes follow it, the JSON, and the bytes as they are. */
function encode({ head, body }: Message, replacer?: (key: string, value: unknown) => unknown): Uint8Array[] {
  const binary = isRecord(body) && body.bytes instanceof Uint8Array ? body.bytes : null;
  const text = JSON.stringify({ head, body: binary ? { ...(body as object), bytes: undefined } : body }, replacer);
  const json = new TextEncoder().encode(text);
  const prefix = new Uint8Array(prefixBytes);
  new DataView(prefix.buffer).setUint32(0, json.length);
  prefix[4] = binary ? 1 : 0;
  return binary ? [prefix, json, binary] : [prefix, json];
}

/** JSON would turn NaN into null, which often means "remove". As text it is refused, as it is in Electron. */
export const encodeRequest = (message: Message): Uint8Array[] =>
  encode(message, (_key, value) => (typeof value === "number" && !Number.isFinite(value) ? String(value) : value));

export const encodeReply = (reply: Reply): Uint8Array<ArrayBuffer> =>
  joined(encode(reply.ok ? { head: { ok: true }, body: reply.value } : { head: reply }));

export function joined(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(sumOf(parts, ({ length }) => length));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Throws on anything that is not a whole message. */
export function decodeMessage(data: Uint8Array): Message {
  const jsonEnd = prefixBytes + new DataView(data.buffer, data.byteOffset, data.length).getUint32(0);
  const message: unknown = JSON.parse(new TextDecoder().decode(data.subarray(prefixBytes, jsonEnd)));
  if (jsonEnd > data.length || !isRecord(message) || !isRecord(message.head)) throw new Error("Not a message.");
  // A copy, so that the file has a buffer to itself.
  if (data[4] === 1 && isRecord(message.body)) message.body.bytes = new Uint8Array(data.subarray(jsonEnd));
  return { head: message.head, body: message.body };
}

export function decodeReply(data: Uint8Array): Reply {
  const { head, body } = decodeMessage(data);
  return head.ok === true ? { ok: true, value: body } : (head as Reply);
}

export const packReply = (reply: Reply): PackedReply => (reply.ok ? encodeReply(reply) : reply);

export const unpackReply = (packed: PackedReply): Reply => ("ok" in packed ? packed : decodeReply(packed));

/** The argument by which the main process tells the preload the system's locale, which follows it. */
export const localeArgument = "--system-locale=";
