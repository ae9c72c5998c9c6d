import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

/**
 * The part of a request's path after the token, or null where the request is not from the app's own page.
 * The token is in the path, not in a cookie: a browser sends a host's cookies to all of its ports.
 */
export function admittedPath({ method, url = "", headers }: IncomingMessage, address: URL): string | null {
  // Another name for this address means that some site has pointed its own name at it.
  if (headers.host !== address.host) return null;
  // Browsers name the origin of every POST, but not of a page's own GET.
  if (headers.origin === undefined ? method !== "GET" : headers.origin !== address.origin) return null;

  const expected = Buffer.from(address.pathname);
  const given = Buffer.from(url).subarray(0, expected.length);
  if (given.length !== expected.length || !timingSafeEqual(given, expected)) return null;
  return url.slice(expected.length).split("?", 1)[0];
}
