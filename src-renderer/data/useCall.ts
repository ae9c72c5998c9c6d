import { hashKey, keepPreviousData, useQuery } from "@tanstack/react-query";
import { use, useEffect, useSyncExternalStore } from "react";
import type { CallName, Input, Output } from "../../src-shared/contract/calls.ts";
import type { Progress } from "../../src-shared/task.ts";
import { queryClient, request, type CallError } from "./client.ts";
import { StatusContext } from "./useSettings.ts";

/** An answer from the service, or the wait for it. `Loaded` draws each of its states. */
export interface Call<Value> {
  /** Withheld once a call has failed or been cancelled, since the answer before it is of older data. */
  data: Value | undefined;
  error: CallError | null;
  /** The service is working. Any `data` is the previous answer. */
  busy: boolean;
  progress: Progress | null;
  /** When `data` arrived, in milliseconds. */
  answeredAt: number;
  cancel: () => void;
  retry: () => void;
}

export interface CallOptions {
  enabled?: boolean;
  /** Whether the answer to the previous input stays until the new one comes. It does by default. */
  keepPrevious?: boolean;
  /** The `answeredAt` of a call that this one completes. It is then asked again after that one, not alongside it. */
  after?: number;
}

/** Comparing one of these with the answer before it takes longer than drawing the rows in view again. */
const largeAnswers = ["plan.get", "plan.brief", "review.get"];

/** Quick work shows no progress, so until then no step of it is worth drawing a screen again. */
export const QUIET_MS = 250;

/** The calls under way. They are kept outside React because several components can wait on one call. */
const running = new Map<string, { stop: AbortController; progress: Progress | null }>();
const watchers = new Set<() => void>();

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

async function run<Name extends CallName>(key: string, name: Name, input: Input<Name>, abandoned: AbortSignal) {
  const entry = { stop: new AbortController(), progress: null as Progress | null };
  const startedAt = performance.now();
  running.set(key, entry);
  try {
    return await request(name, input, {
      signal: AbortSignal.any([abandoned, entry.stop.signal]),
      onProgress: (progress) => {
        if (performance.now() - startedAt < QUIET_MS) return;
        entry.progress = progress;
        for (const watcher of watchers) watcher();
      },
    });
  } finally {
    if (running.get(key) === entry) running.delete(key);
  }
}

/** Reads from the service, and again whenever stored data changes. A call that nobody waits for is cancelled. */
export function useCall<Name extends CallName>(
  name: Name,
  input: Input<Name>,
  { enabled = true, keepPrevious = true, after }: CallOptions = {},
): Call<Output<Name>> {
  // With the workspace in the key, the sample's numbers never stand in for the user's own, even for a moment.
  const queryKey = [name, input, use(StatusContext)?.workspace, after];
  const key = hashKey(queryKey);
  const query = useQuery<Output<Name>, CallError>({
    queryKey,
    queryFn: ({ signal }) => run(key, name, input, signal),
    enabled,
    structuralSharing: !largeAnswers.includes(name),
    meta: { follows: after !== undefined },
    ...(keepPrevious && { placeholderData: keepPreviousData }),
  });
  useEffect(() => {
    if (!enabled) void queryClient.cancelQueries({ type: "inactive", predicate: ({ queryHash }) => queryHash === key });
  }, [enabled, key]);
  const progress = useSyncExternalStore(watch, () => running.get(key)?.progress ?? null);
  const error = query.error && !query.isFetching ? query.error : null;
  // A component is drawn again only for what it has read. One that reads `data` alone rests if the answer is the same.
  return {
    data: error ? undefined : query.data,
    error,
    get busy() {
      return query.isFetching;
    },
    progress,
    get answeredAt() {
      return query.dataUpdatedAt;
    },
    cancel: () => running.get(key)?.stop.abort(),
    retry: () => void query.refetch(),
  };
}
