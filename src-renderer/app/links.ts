import { screens, type Screen } from "../../src-shared/contract/bridge.ts";

export interface Route {
  screen: Screen | "set";
  /** The set type of `#/set/NAME`. Empty on other screens. */
  name: string;
  params: Partial<Record<string, string>>;
}

/** A parameter that is null, undefined or empty is left out. */
export type Params = Record<string, string | number | null | undefined>;

function query(params: Params): string {
  const given = Object.entries(params).filter(([, value]) => (value ?? "") !== "");
  return given.length === 0 ? "" : `?${new URLSearchParams(given.map(([key, value]) => [key, String(value)]))}`;
}

/** Addresses, for an `href` or for `navigate`. */
export const links = {
  /** `links.to("data", { tab: "sets" })` is `#/data?tab=sets`. */
  to: (screen: Screen, params: Params = {}) => `#/${screen}${query(params)}`,
  setType: (name: string, params: Params = {}) => `#/set/${encodeURIComponent(name.toWellFormed())}${query(params)}`,
};

/** An address that leads nowhere leads to the Overview. */
export function parseRoute(hash: string): Route {
  const [, first = "", rest = "", search = ""] = /^#\/([^/?]*)\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  const params = Object.fromEntries(new URLSearchParams(search));
  if (first === "set" && rest !== "") {
    try {
      return { screen: "set", name: decodeURIComponent(rest), params };
    } catch {
      return { screen: "set", name: rest, params };
    }
  }
  return { screen: screens.find((screen) => screen === first) ?? "overview", name: "", params };
}

/** The route's address with some parameters changed. */
export function withParams({ screen, name, params }: Route, changes: Params): string {
  const merged = { ...params, ...changes };
  return screen === "set" ? links.setType(name, merged) : links.to(screen, merged);
}
