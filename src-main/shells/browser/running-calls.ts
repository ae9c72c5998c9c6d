import type { PackedReply } from "../../../src-shared/contract/bridge.ts";
import { failed } from "../../../src-shared/contract/wire.ts";
import type { ServiceHost } from "../host/service-host.ts";

const holdMs = 200;
/** A page that was closed never comes for its reply. One behind a print dialog comes late. */
const keepReplyMs = 15 * 60_000;

/** Calls whose replies have not been collected. Both methods give null, after a moment, for one that is still running. */
export function runningCalls(host: ServiceHost) {
  const replies = new Map<string, Promise<PackedReply>>();

  async function collect(ticket: string): Promise<PackedReply | null> {
    const coming = replies.get(ticket);
    if (!coming) return failed("The answer was lost. Try again.");
    let timer: NodeJS.Timeout | undefined;
    const reply = await Promise.race([
      coming,
      new Promise<null>((resolve) => (timer = setTimeout(resolve, holdMs, null))),
    ]);
    clearTimeout(timer);
    if (reply) replies.delete(ticket);
    return reply;
  }

  function start(ticket: string, callId: string, name: string, input: unknown): Promise<PackedReply | null> {
    const coming = host.call(callId, name, input);
    replies.set(ticket, coming);
    void coming.then(() => expire(replies, ticket));
    return collect(ticket);
  }

  return { start, collect };
}

/** Stands apart so that its timer does not keep the call's input, which may be a large file, in memory. */
function expire(replies: Map<string, unknown>, ticket: string): void {
  setTimeout(() => replies.delete(ticket), keepReplyMs).unref();
}
