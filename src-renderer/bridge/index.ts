import type { Bridge } from "../../src-shared/contract/bridge.ts";
import { bridgeGlobal } from "../../src-shared/contract/wire.ts";
import { browserBridge } from "./browser-bridge.ts";

/** Electron's preload has put its bridge on the window. In a browser there is none. */
export const bridge: Bridge = (window as { [bridgeGlobal]?: Bridge })[bridgeGlobal] ?? browserBridge();
