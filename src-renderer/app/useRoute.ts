import { useMemo, useSyncExternalStore } from "react";
import { links, parseRoute, withParams, type Params, type Route } from "./links.ts";

function watchHash(onChange: () => void) {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(watchHash, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

let cameFrom = links.to("recommendations");
addEventListener("hashchange", ({ oldURL }) => {
  const left = URL.parse(oldURL)?.hash;
  if (left !== undefined && parseRoute(left).screen !== "set") cameFrom = left || links.to("overview");
});

/** The address of the screen from which a set type was opened, with its filters. The desktop window has no Back button. */
export const lastListAddress = (): string => cameFrom;

/** Goes to an address from `links`. */
export function navigate(href: string): void {
  location.hash = href;
}

/** Keeps a screen's tab, search or filter in its address, so that Back returns to it. It adds no step to go back through. */
export function setParams(changes: Params): void {
  history.replaceState(null, "", withParams(parseRoute(location.hash), changes));
  dispatchEvent(new HashChangeEvent("hashchange"));
}
