import type { Reply } from "../../src-shared/contract/bridge.ts";
import * as wire from "../../src-shared/contract/wire.ts";
import { sumOf } from "../../src-shared/sums.ts";

const BLOB_FROM_BYTES = 100_000;

const serverLost = wire.failed(
  "trayplan is no longer running behind this page. Your saved data is safe. Start trayplan again to go on.",
);

/** Calls to the browser shell whose page is at `pageUrl`. */
export function httpCalls(pageUrl: string) {
  const running = new Set<{ callId: string; cancelled: boolean }>();

  /** Null means that the call is still running. */
  async function post(route: string, message: wire.Message): Promise<Reply | null> {
    try {
      const parts = wire.encodeRequest(message);
      const size = sumOf(parts, (part) => part.length);
      if (size > wire.mostBytesOn(route)) return wire.tooLargeFor(route);
      const url = new URL(route, pageUrl);
      const response = await fetch(url, {
        method: "POST",
        // A blob spares a large file a copy, but takes longer to set off.
        body: size > BLOB_FROM_BYTES ? new Blob(parts as Uint8Array<ArrayBuffer>[]) : wire.joined(parts),
        // A browser supplies the origin itself, though under the page's "no-referrer" some would send "null".
        referrerPolicy: "same-origin",
        headers: { Origin: url.origin },
      });
      const data = new Uint8Array(await response.arrayBuffer());
      if (response.status === wire.stillRunning) return null;
      return response.ok ? wire.decodeReply(data) : serverLost;
    } catch {
      return serverLost;
    }
  }

  const sendCancel = (callId: string) => post(wire.routes.cancel, { head: { callId } });

  async function call(callId: string, name: string, input: unknown): Promise<Reply> {
    const ticket = crypto.randomUUID();
    const state = { callId, cancelled: false };
    running.add(state);
    let reply = await post(wire.routeOf(name), { head: { ticket, callId, name }, body: input });
    // A cancellation can overtake a call that carries a large file, and then finds nothing to cancel.
    if (reply === null && state.cancelled) await sendCancel(callId);
    while (reply === null) reply = await post(wire.routes.reply, { head: { ticket } });
    running.delete(state);
    return reply;
  }

  function cancel(callId: string): void {
    const matching = [...running].filter((state) => state.callId === callId);
    for (const state of matching) state.cancelled = true;
    if (matching.length > 0) void sendCancel(callId);
  }

  return { call, cancel };
}
