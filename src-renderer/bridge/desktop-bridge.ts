import type { Bridge, PreloadBridge } from "../../src-shared/contract/bridge.ts";
import { unpackReply } from "../../src-shared/contract/wire.ts";

/** Replies are unpacked on the page's side, since Electron copies an object out of the preload field by field. */
export function desktopBridge(preload: PreloadBridge): Bridge {
  const call = (callId: string, name: string, input: unknown) => preload.call(callId, name, input).then(unpackReply);
  return { ...preload, call: call as Bridge["call"] };
}
