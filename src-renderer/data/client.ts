import { QueryClient } from "@tanstack/react-query";
import type { Failure, Reply } from "../../src-shared/contract/bridge.ts";
import type { CallName, Input, Output } from "../../src-shared/contract/calls.ts";
import type { Progress } from "../../src-shared/task.ts";
import { bridge } from "../bridge/index.ts";

/** A call that did not succeed. Its message is fit to show. */
export class CallError extends Error {
  readonly kind: Failure["kind"];

  constructor({ kind, message }: Failure) {
    super(message);
    this.kind = kind;
  }
}

/** The value of a reply, or its failure thrown. */
export function unwrap<Value>(reply: Reply<Value>): Value {
  if (!reply.ok) throw new CallError(reply.error);
  return reply.value;
}

export interface CallControls {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

const windowId = Math.random().toString(36).slice(2, 10);
let callsMade = 0;

/** One call to the service. Screens use `useCall` to read and `useAction` to change. */
export async function request<Name extends CallName>(
  name: Name,
  input: Input<Name>,
  { signal, onProgress }: CallControls = {},
): Promise<Output<Name>> {
  const callId = `${windowId}-${++callsMade}`;
  const cancel = () => bridge.cancel(callId);
  const stopListening = bridge.subscribe((event) => {
    if (event.type === "progress" && event.callId === callId) onProgress?.(event.progress);
  });
  signal?.addEventListener("abort", cancel);
  try {
    return unwrap(await bridge.call(callId, name, input));
  } finally {
    signal?.removeEventListener("abort", cancel);
    stopListening();
  }
}

// An answer holds until the service says that the data changed. "always", because the computer may well be offline.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { staleTime: Infinity, retry: false, networkMode: "always", refetchOnWindowFocus: false },
    mutations: { networkMode: "always" },
  },
});

/** Asks again for all that is on screen, and forgets the rest, so that no screen opens on old numbers. */
export async function refreshAll(): Promise<void> {
  queryClient.removeQueries({ predicate: (query) => query.getObserversCount() === 0 });
  // A first answer that is still on its way may predate the change, and invalidating alone would wait for it.
  await queryClient.cancelQueries();
  await queryClient.invalidateQueries({ predicate: ({ meta }) => !meta?.follows });
}
