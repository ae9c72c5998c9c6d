import { useMemo, useSyncExternalStore } from "react";
import { parseRoute, withParams, type Params, type Route } from "./links.ts";

function watchHash(onChange: () => void) {
  addEventListener("hashchange", onChange);
  return () => removeEventListener("hashchange", onChange);
}

export function useRoute(): Route {
  const hash = useSyncExternalStore(watchHash, () => location.hash);
  return useMemo(() => parseRoute(hash), [hash]);
}

/** Goes to an address from `links`. */
export function navigate(href: string): void {
  location.hash = href;
}

/** Keeps a screen's tab, search or filter in its address, so that Back returns to it. It adds no step to go back through. */
export function setParams(changes: Params): void {
  history.replaceState(null, "", withParams(parseRoute(location.hash), changes));
  dispatchEvent(new HashChangeEvent("hashchange"));
}
