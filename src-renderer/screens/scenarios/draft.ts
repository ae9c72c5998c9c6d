import type { Weekday } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { Objective } from "../../../src-shared/model/fields.ts";
import { scenario, type Protocol, type Scenario, type Scope } from "../../../src-shared/model/scenario.ts";

/** One change as it is being typed. Null is a field that is still empty. */
export type Change =
  | { kind: "growth"; scope: Scope; percent: number | null }
  | { kind: "block"; weekday: Weekday; uses: { set: string; quantity: number | null }[] }
  | { kind: "daysAway"; scope: Scope; days: number }
  | { kind: "link"; set: string | null; canCover: string | null; substitutionCost: number | null }
  | { kind: "unlink"; set: string | null }
  | { kind: "protocol"; protocol: Protocol }
  | { kind: "objective"; objective: Objective }
  | { kind: "target"; target: number | null };

export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;

export interface Draft {
  name: string;
  /** For how many years the growth repeats. 0 is once. */
  years: number;
  changes: Change[];
}

export const emptyDraft: Draft = { name: "", years: 0, changes: [] };

export const changeTitles: Record<Change["kind"], string> = {
  growth: "More or less use",
  block: "A new weekly block",
  daysAway: "Days away",
  link: "One set type covers another",
  unlink: "Stop a set type covering",
  protocol: "How shortages are handled",
  objective: "Goal",
  target: "Service target",
};

export const newChanges: { [Kind in Change["kind"]]: ChangeOf<Kind> } = {
  growth: { kind: "growth", scope: { kind: "all" }, percent: 10 },
  block: { kind: "block", weekday: 0, uses: [] },
  daysAway: { kind: "daysAway", scope: { kind: "all" }, days: 0 },
  link: { kind: "link", set: null, canCover: null, substitutionCost: null },
  unlink: { kind: "unlink", set: null },
  protocol: { kind: "protocol", protocol: "borrow" },
  objective: { kind: "objective", objective: "cost" },
  target: { kind: "target", target: 0.995 },
};

const onceOnly: Change["kind"][] = ["protocol", "objective", "target"];

export const canAdd = ({ changes }: Draft, kind: Change["kind"]): boolean =>
  !onceOnly.includes(kind) || changes.every((change) => change.kind !== kind);

/** A scope as the value of a drop-down list, and back. */
export const scopeValue = (scope: Scope): string => (scope.kind === "all" ? "all" : `${scope.kind}:${scope.name}`);

export function scopeFrom(value: string): Scope {
  const kind = (["specialty", "set"] as const).find((prefix) => value.startsWith(`${prefix}:`));
  return kind ? { kind, name: value.slice(kind.length + 1) } : { kind: "all" };
}

/** What a change is about. Two changes about the same thing contradict each other. */
function subject(change: Change): string | null {
  if (change.kind === "growth" || change.kind === "daysAway") return `${change.kind} ${scopeValue(change.scope)}`;
  return (change.kind === "link" || change.kind === "unlink") && change.set !== null ? `link ${change.set}` : null;
}

const within = (value: number | null, least: number, most: number) => value !== null && value >= least && value <= most;

/** What must be put right before the change at `index` can be planned. Null when it is ready. */
export function problemWith(changes: readonly Change[], index: number): string | null {
  const change = changes[index];
  if (subject(change) !== null && changes.slice(0, index).some((earlier) => subject(earlier) === subject(change))) {
    return "A change above already sets this. Choose another set type, or remove one of the two.";
  }
  switch (change.kind) {
    case "growth":
      return within(change.percent, -99, 1000) ? null : "Enter a percentage from -99 to 1,000.";
    case "block":
      if (change.uses.length === 0) return "Add the set types that the block uses.";
      return change.uses.every(({ quantity }) => within(quantity, 0, 500))
        ? null
        : "Enter from 0 to 500 uses for each.";
    case "link":
      if (change.set === null || change.canCover === null) return "Choose both set types.";
      if (change.set === change.canCover) return "Choose two different set types.";
      return within(change.substitutionCost ?? 0, 0, limits.money) ? null : "Enter a cost of 0 or more.";
    case "unlink":
      return change.set === null ? "Choose a set type." : null;
    case "target":
      return within(change.target, Number.MIN_VALUE, 1) ? null : "Enter a target above 0% and at most 100%.";
    default:
      return null;
  }
}

/** The scenario to plan. Null while the draft has no change, or one that is not ready. */
export function toScenario({ name, years, changes }: Draft): Scenario | null {
  if (changes.length === 0 || changes.some((_, index) => problemWith(changes, index))) return null;
  const all = <Kind extends Change["kind"]>(kind: Kind) =>
    changes.filter((change): change is ChangeOf<Kind> => change.kind === kind);
  const parsed = scenario.safeParse({
    name: name.trim() || undefined,
    years: all("growth").length > 0 ? years : 0,
    growth: all("growth").map(({ scope, percent }) => ({ scope, percent })),
    blocks: all("block").map(({ weekday, uses }) => ({ weekday, uses })),
    daysAway: all("daysAway").map(({ scope, days }) => ({ scope, days })),
    links: [
      ...all("link").map(({ set, canCover, substitutionCost }) => ({ set, canCover, substitutionCost })),
      ...all("unlink").map(({ set }) => ({ set, canCover: null })),
    ],
    protocol: all("protocol").at(0)?.protocol,
    objective: all("objective").at(0)?.objective,
    target: all("target").at(0)?.target,
  });
  return parsed.data ?? null;
}

export function toDraft(saved: Scenario): Draft {
  const changes: Change[] = [
    ...saved.growth.map((growth) => ({ kind: "growth" as const, ...growth })),
    ...saved.blocks.map((block) => ({ kind: "block" as const, ...block })),
    ...saved.daysAway.map((daysAway) => ({ kind: "daysAway" as const, ...daysAway })),
    ...saved.links.map((link): Change =>
      link.canCover === null ? { kind: "unlink", set: link.set } : { kind: "link", ...link },
    ),
  ];
  if (saved.protocol) changes.push({ kind: "protocol", protocol: saved.protocol });
  if (saved.objective) changes.push({ kind: "objective", objective: saved.objective });
  if (saved.target !== null) changes.push({ kind: "target", target: saved.target });
  return { name: saved.name, years: saved.years, changes };
}

/** Whether the draft says just what the saved scenario says. */
export function isSaved(draft: Draft, saved: Scenario): boolean {
  return JSON.stringify(toScenario(draft)) === JSON.stringify(toScenario(toDraft(saved)));
}
