import type { Weekday } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { BlockChange } from "../../../src-shared/model/block-changes.ts";
import type { Objective } from "../../../src-shared/model/fields.ts";
import { scenario, type Protocol, type Scenario, type Scope } from "../../../src-shared/model/scenario.ts";
import type { DepartmentHours, TimedTurnaround } from "../../../src-shared/model/turnaround.ts";

/** One change as it is being typed. Null is a field that is still empty. */
export type Change =
  | { kind: "growth"; scope: Scope; percent: number | null }
  | { kind: "block"; weekday: Weekday; uses: { set: string; quantity: number | null }[] }
  | { kind: "moves"; moves: BlockChange[] }
  | { kind: "turnaround"; scope: Scope; turnaround: TimedTurnaround | null; daysAway: number | null }
  | { kind: "department"; hours: DepartmentHours | "always" }
  | { kind: "link"; set: string | null; canCover: string | null; substitutionCost: number | null }
  | { kind: "unlink"; set: string | null }
  | { kind: "protocol"; protocol: Protocol }
  | { kind: "objective"; objective: Objective }
  | { kind: "target"; target: number | null }
  | { kind: "caseTarget"; target: number | null };

export type ChangeOf<Kind extends Change["kind"]> = Extract<Change, { kind: Kind }>;

export interface Draft {
  name: string;
  /** For how many years the growth repeats. 0 is once. */
  years: number;
  changes: Change[];
  /** What the saved scenario had lost when it was opened. Saving it again forgets that. */
  lost?: string[];
}

export const emptyDraft: Draft = { name: "", years: 0, changes: [] };

export const changeTitles: Record<Change["kind"], string> = {
  growth: "More or less use",
  block: "A new weekly block",
  moves: "Move, swap, end or copy blocks",
  turnaround: "Turnaround",
  department: "The department's hours",
  link: "One set type covers another",
  unlink: "Stop a set type covering",
  protocol: "How shortages are handled",
  objective: "Goal",
  target: "Service target",
  caseTarget: "Case target",
};

export const newChanges: { [Kind in Change["kind"]]: ChangeOf<Kind> } = {
  growth: { kind: "growth", scope: { kind: "all" }, percent: 10 },
  block: { kind: "block", weekday: 0, uses: [] },
  moves: { kind: "moves", moves: [] },
  turnaround: { kind: "turnaround", scope: { kind: "all" }, turnaround: null, daysAway: 0 },
  department: { kind: "department", hours: { opens: 7 * 60, closes: 23 * 60 } },
  link: { kind: "link", set: null, canCover: null, substitutionCost: null },
  unlink: { kind: "unlink", set: null },
  protocol: { kind: "protocol", protocol: "borrow" },
  objective: { kind: "objective", objective: "cost" },
  target: { kind: "target", target: 0.995 },
  caseTarget: { kind: "caseTarget", target: 0.99 },
};

const onceOnly: Change["kind"][] = ["moves", "department", "protocol", "objective", "target", "caseTarget"];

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
  if (change.kind === "growth" || change.kind === "turnaround") return `${change.kind} ${scopeValue(change.scope)}`;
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
    case "moves":
      return change.moves.length === 0 ? "Move a block on the week's grid." : null;
    case "department":
      return change.hours !== "always" && change.hours.opens === change.hours.closes
        ? "It cannot open and close at the same time."
        : null;
    case "link":
      if (change.set === null || change.canCover === null) return "Choose both set types.";
      if (change.set === change.canCover) return "Choose two different set types.";
      return within(change.substitutionCost ?? 0, 0, limits.money) ? null : "Enter a cost of 0 or more.";
    case "unlink":
      return change.set === null ? "Choose a set type." : null;
    case "target":
    case "caseTarget":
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
    moves: all("moves").at(0)?.moves,
    daysAway: all("turnaround").flatMap(({ scope, turnaround, daysAway }) =>
      turnaround ? [] : { scope, days: daysAway },
    ),
    turnarounds: all("turnaround").flatMap(({ scope, turnaround }) => (turnaround ? { scope, turnaround } : [])),
    departmentHours: all("department").at(0)?.hours,
    links: [
      ...all("link").map(({ set, canCover, substitutionCost }) => ({ set, canCover, substitutionCost })),
      ...all("unlink").map(({ set }) => ({ set, canCover: null })),
    ],
    protocol: all("protocol").at(0)?.protocol,
    objective: all("objective").at(0)?.objective,
    target: all("target").at(0)?.target,
    caseTarget: all("caseTarget").at(0)?.target,
  });
  return parsed.data ?? null;
}

export function toDraft(saved: Scenario): Draft {
  const changes: Change[] = [
    ...saved.growth.map((growth) => ({ kind: "growth" as const, ...growth })),
    ...saved.blocks.map((block) => ({ kind: "block" as const, ...block })),
    ...saved.daysAway.map(({ scope, days }): Change => ({
      kind: "turnaround",
      scope,
      turnaround: null,
      daysAway: days,
    })),
    ...saved.turnarounds.map((timed): Change => ({ kind: "turnaround", ...timed, daysAway: null })),
    ...saved.links.map((link): Change =>
      link.canCover === null ? { kind: "unlink", set: link.set } : { kind: "link", ...link },
    ),
  ];
  if (saved.moves.length > 0) changes.unshift({ kind: "moves", moves: saved.moves });
  if (saved.departmentHours) changes.push({ kind: "department", hours: saved.departmentHours });
  if (saved.protocol) changes.push({ kind: "protocol", protocol: saved.protocol });
  if (saved.objective) changes.push({ kind: "objective", objective: saved.objective });
  if (saved.target !== null) changes.push({ kind: "target", target: saved.target });
  if (saved.caseTarget !== null) changes.push({ kind: "caseTarget", target: saved.caseTarget });
  return { name: saved.name, years: saved.years, changes, lost: saved.lost };
}

/** Whether the draft says just what the saved scenario says. */
export function isSaved(draft: Draft, saved: Scenario): boolean {
  const ready = toScenario(draft);
  return ready !== null && JSON.stringify(ready) === JSON.stringify(toScenario(toDraft(saved)));
}

/** Null when the draft is not about blocks at all. */
export const movesOf = (draft: Draft | null): BlockChange[] | null =>
  draft?.changes.find((change) => change.kind === "moves")?.moves ?? null;

export const withMoves = (draft: Draft, moves: BlockChange[]): Draft => ({
  ...draft,
  changes: draft.changes.map((change) => (change.kind === "moves" ? { ...change, moves } : change)),
});
