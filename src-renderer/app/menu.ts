import { useEffect, useEffectEvent } from "react";
import type { MenuCommand } from "../../src-shared/contract/bridge.ts";

const claims: { command: MenuCommand; handle: () => void }[] = [];

/** While mounted, answers a menu command in place of the frame: Export then exports what is on screen. */
export function useMenuCommand(command: MenuCommand, handler: () => void, enabled = true): void {
  const handle = useEffectEvent(handler);
  useEffect(() => {
    if (!enabled) return undefined;
    const claim = { command, handle: () => handle() };
    claims.push(claim);
    return () => void claims.splice(claims.indexOf(claim), 1);
  }, [command, enabled]);
}

/** The newest handler that claims a command. */
export const claimOn = (command: MenuCommand) => claims.findLast((claim) => claim.command === command)?.handle;
