import type { Format } from "../../../src-shared/format.ts";
import type { ImpliedCost, SetPlan } from "../../../src-shared/model/plan.ts";
import { hugeCost } from "../../../src-shared/wording/set-type.ts";

export type Weighed = SetPlan & { impliedCost: ImpliedCost; owned: number };

/** The middle of a range on a scale of powers of ten. An open end counts as the other. */
export function middleOf({ low, high }: ImpliedCost): number | null {
  const [from, to] = [low ?? high, high ?? low];
  return from === null || to === null ? null : Math.sqrt(from * to);
}

/** The set types that have an implied cost: those far below the rest, those far above, and then the others. */
export function weighedSets(sets: readonly SetPlan[]): Weighed[] {
  const rank = ({ impliedCost }: Weighed) => ["low", "high", null].indexOf(impliedCost.outlier);
  const middle = ({ impliedCost }: Weighed) => middleOf(impliedCost) ?? hugeCost;
  return sets
    .filter((set): set is Weighed => set.impliedCost !== null && set.owned !== null)
    .sort((a, b) => rank(a) - rank(b) || (a.impliedCost.outlier === "high" ? -1 : 1) * (middle(a) - middle(b)));
}

/** The scale runs this many powers of ten either side of its centre. */
const DECADES = 3;

/** Where a cost falls on the scale, from 0 to 1. */
export const placeOf = (cost: number, centre: number): number =>
  Math.min(1, Math.max(0, 0.5 + Math.log10(cost / centre) / (2 * DECADES)));

/** "$410 to $1,150", "At most $90". */
export function impliedRangeText({ low, high }: ImpliedCost, format: Format): string {
  const money = (cost: number) => (cost >= 1e6 ? format.shortMoney(cost) : format.roughMoney(cost));
  if (low === null) return high === null ? "Any cost" : `At most ${money(high)}`;
  if (low >= hugeCost) return "No likely cost";
  if (high === null || high >= hugeCost) return `At least ${money(low)}`;
  return money(low) === money(high) ? `About ${money(low)}` : `${money(low)} to ${money(high)}`;
}

export function impliedSummary(sets: readonly Weighed[], typical: number | null, format: Format): string {
  if (typical === null) return "There is too little here to say what is typical, so no set type is marked.";
  const usual = `Your stocks typically act as if a shortage costs ${format.roughMoney(typical)}.`;
  const [low, high] = ["low", "high"].map((side) => sets.filter((set) => set.impliedCost.outlier === side).length);
  if (low + high === 0) return `${usual} No set type is far from that.`;
  const stocked = (count: number, size: string) =>
    count === 0 ? [] : `${format.count(count, "set type is", "set types are")} stocked as if it cost far ${size}`;
  return `${usual} ${[stocked(low, "less"), stocked(high, "more")].flat().join(", and ")}.`;
}
