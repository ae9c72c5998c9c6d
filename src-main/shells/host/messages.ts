import type { AppEvent, PackedReply } from "../../../src-shared/contract/bridge.ts";
import type { CallName } from "../../../src-shared/contract/calls.ts";

export interface WorkerSetup {
  dataDir: string;
  readerWorker: string;
}

export interface CallRequest {
  /** The host's own number for the call. `callId` is the window's, and is not trusted to be unique. */
  id: number;
  callId: string;
  name: CallName;
  input: unknown;
  /** Shared memory, since a thread that is busy in a loop reads no messages. Not zero once the call is cancelled. */
  cancelled: Int32Array;
}

export type ToWorker = ({ type: "call" } & CallRequest) | { type: "close" };
export type FromWorker = { type: "reply"; id: number; reply: PackedReply } | { type: "event"; event: AppEvent };
