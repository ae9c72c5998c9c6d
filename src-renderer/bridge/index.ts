import type { Bridge, PreloadBridge } from "../../src-shared/contract/bridge.ts";
import { bridgeGlobal } from "../../src-shared/contract/wire.ts";
import { browserBridge } from "./browser-bridge.ts";
import { desktopBridge } from "./desktop-bridge.ts";

/** Electron's preload has put its bridge on the window. In a browser there is none. */
const preload = (window as { [bridgeGlobal]?: PreloadBridge })[bridgeGlobal];

export const bridge: Bridge = preload ? desktopBridge(preload) : browserBridge();
