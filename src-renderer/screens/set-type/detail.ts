import type { Format } from "../../../src-shared/format.ts";
import type { PairMap, Service, SetPlan } from "../../../src-shared/model/plan.ts";
import type { Replay, SetDetail } from "../../../src-shared/model/set-detail.ts";
import type { AssumptionLine } from "../../../src-shared/wording/assumptions.ts";
import { turnaroundOfLine } from "../../../src-shared/wording/set-type.ts";

/** The figures that this set type was planned with, whether its own or the defaults. Those that do nothing are left out. */
export function assumptionsOf(set: SetPlan, format: Format): AssumptionLine[] {
  const lines: [string, string | false][] = [
    ["Owned", set.owned === null ? "Not counted" : format.whole(set.owned)],
    ["Out of service", set.outOfService > 0 && format.whole(set.outOfService)],
    ["Uses a year", format.events(set.usesPerYear)],
    ["Service target", showsTarget(set.decidedBy) && format.percent(set.target)],
    ["Turnaround", turnaroundOfLine(set, format)],
    ["Price", set.price === null ? "Not known" : format.price(set.price)],
    ["Cost of a shortage", format.price(set.shortageCost)],
    ["Minimum", (set.minimum !== 1 || set.decidedBy === "minimum") && format.whole(set.minimum)],
  ];
  return lines.flatMap(([label, text]) => (text === false ? [] : { label, text }));
}

/** Marks today's stock and the recommended one on a chart against stock. */
export function stockGuides({ owned, recommended }: Pick<SetPlan, "owned" | "recommended">) {
  const label = owned === recommended ? "Owned and recommended" : "Recommended";
  return [
    { axis: "x", at: recommended, label, tone: "accent" } as const,
    ...(owned === null || owned === recommended ? [] : [{ axis: "x", at: owned, label: "Owned" } as const]),
  ];
}

/** The stocks that the replay offers. Where a partner's stock moves, today and the plan differ even at one number. */
export function replayMarks({ owned, recommended, ownership }: SetPlan, partnerMoves: boolean) {
  const today = ownership === "loaner" || ownership === "consigned" ? "At hand" : "Owned";
  if (owned === recommended && !partnerMoves) return [{ at: owned, label: `${today} and recommended`, asOwned: true }];
  return [
    ...(owned === null ? [] : [{ at: owned, label: today, asOwned: true }]),
    { at: recommended, label: "Recommended", asOwned: false },
  ].sort((a, b) => a.at - b.at);
}

/** The stocks worth a look: those far below both today's and the recommended would only flatten the rest. */
export function nearbyStocks({ plan: { owned, recommended }, curve }: Pick<SetDetail, "plan" | "curve">): Service[] {
  const lowest = curve.findIndex(({ sets }) => sets >= Math.min(owned ?? recommended, recommended));
  return curve.slice(Math.max(0, lowest - 2));
}

/** The stock with the lowest total cost, if the curve shows that one more would cost more. */
export function cheapestStock(curve: readonly Service[]): Service | null {
  const costs = curve.map(({ totalPerYear }) => totalPerYear ?? Infinity);
  const at = costs.indexOf(Math.min(...costs));
  const flanked = curve[at + 1]?.sets === curve[at].sets + 1 && curve[at - 1]?.sets === curve[at].sets - 1;
  return flanked ? curve[at] : null;
}

/** A target that did not settle the number would only distract from what did. */
export const showsTarget = (decidedBy: SetPlan["decidedBy"]): boolean => decidedBy !== "cost" && decidedBy !== "cases";

/** The service axis starts just under the stocks that matter, so that the differences near 100% can be seen. */
export function serviceAxis({ now, after, target, decidedBy }: SetPlan) {
  const gap = 1 - Math.min(now?.fillRate ?? 1, after.fillRate, showsTarget(decidedBy) ? target : 1);
  const span = [0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.25, 0.5].find((one) => one >= 2 * gap) ?? 1;
  return { min: 1 - span, max: 1, step: span / 5 };
}

/** Where the cost axis ends: a stock far too small costs so much that it would flatten the rest. */
export function costCeiling({ plan, curve }: Pick<SetDetail, "plan" | "curve">): number | undefined {
  const wanted =
    1.5 * Math.max(plan.now?.totalPerYear ?? 0, plan.after.totalPerYear ?? 0, curve.at(-1)?.totalPerYear ?? 0);
  if (wanted === 0 || curve.every(({ totalPerYear }) => (totalPerYear ?? 0) <= wanted)) return undefined;
  const step = 10 ** Math.floor(Math.log10(wanted));
  return step * ([1, 2, 3, 4, 5, 6, 8].find((steps) => steps * step >= wanted) ?? 10);
}

/** The slider reaches a stock that is never short, once a replay has said which that is. */
export const mostToReplay = ({ owned, recommended }: SetPlan, replay?: Pick<Replay, "neverShort">): number =>
  Math.max(owned ?? 0, recommended + 2, replay?.neverShort ?? 0);

/** Each day's use, split into what a stock would have served and what it would not. */
export function replayedDays(history: SetDetail["history"], shortDays: Replay["shortDays"]) {
  const shortOn = new Map(shortDays.map(({ date, short }) => [date, short]));
  return history.map(({ date, uses }) => {
    const short = shortOn.get(date) ?? 0;
    return { date, uses, served: uses - short, short };
  });
}

/**
 * Each cell of a pair's map, with how good it is from 0 to 1: by its cost under the cost objective, and otherwise by
 * whether it meets both targets. Service is that of the worse-served set type.
 */
export function shadedCells({ pair, sets, cells }: PairMap) {
  const costs = cells.flat().flatMap(({ totalPerYear }) => totalPerYear ?? []);
  const byCost = pair.objective === "cost" && costs.length > 0;
  const cheapest = Math.min(...costs);
  const isAt = ([first, second]: (number | null)[], row: number, column: number) =>
    sets[0][row] === first && sets[1][column] === second;
  return cells.map((cellsOfRow, row) =>
    cellsOfRow.map((cell, column) => ({
      ...cell,
      service: Math.min(...cell.fillRate),
      // A cost half as much again as the cheapest gets no shade.
      shade: byCost
        ? Math.max(0, 1 - 2 * ((cell.totalPerYear ?? Infinity) / cheapest - 1)) || 0
        : Number(cell.meetsTargets),
      recommended: isAt(pair.recommended, row, column),
      today: isAt(pair.owned, row, column),
      apart: isAt(pair.apart, row, column),
    })),
  );
}
