import { listed, type Format } from "../format.ts";
import type { StockRange, WarningKind } from "../model/evidence.ts";
import type { SetPlan } from "../model/plan.ts";
import type { Replay } from "../model/set-detail.ts";
import { rangeText } from "./set-type.ts";

/** The most serious first. */
export const warningLabels: Record<WarningKind, string> = {
  "impossible-log": "More use than the stock allows",
  "at-limit": "Often at its limit",
  outlier: "One day drives the answer",
  trend: "Strong trend",
  "short-history": "Short history",
  "missing-weeks": "Missing weeks",
  "never-used": "Not used",
};

/** Goes with a list of purchases: one line for each kind of warning that any of them has. */
export function purchaseDoubts(sets: readonly Pick<SetPlan, "name" | "warnings">[], mostNamed = 5): string[] {
  const doubts = sets.flatMap(({ name, warnings }) => warnings.map(({ kind }) => ({ kind, name })));
  return Array.from(
    Map.groupBy(doubts, ({ kind }) => kind),
    ([kind, some]) =>
      `To check before buying (${warningLabels[kind].toLowerCase()}): ${listed(
        some.map(({ name }) => name),
        mostNamed,
      )}.`,
  );
}

export const hiddenDemandNote =
  "Hidden demand is counted. A log cannot show the cases that found no set, so the days on which every set was " +
  "in use are read as days on which more may have been wanted.";

/** How sure the recommendation is, and whether waiting for more of the log would make it surer. */
export function rangeSentence(range: StockRange, format: Format): string {
  const chance = `${format.percent(Math.floor(range.confidence * 100 + 1e-7) / 100)} confidence`;
  const where =
    range.low === range.high
      ? `The answer stays at ${rangeText(range, format)} when the weeks of the log are drawn afresh (${chance}).`
      : `The best number lies from ${rangeText(range, format)} (${chance}).`;
  const could = range.low === range.high ? "could still change" : "could change";
  const more = range.moreHistoryWouldHelp ? could : "is unlikely to change";
  return `${where} More history ${more} the answer.`;
}

/** "With 7 sets you would have been short on 12 days: 15 of 640 uses unserved, 97.6% served." */
export function replaySentence({ sets, uses, shortages, fillRate, shortDays }: Replay, format: Format): string {
  const having = `With ${format.count(sets, "set")}`;
  if (uses === 0) return "There is no use in this period to replay.";
  if (shortages === 0) return `${having} you would never have been short, in ${format.count(uses, "use")}.`;
  return (
    `${having} you would have been short on ${format.count(shortDays.length, "day")}: ` +
    `${format.whole(shortages)} of ${format.count(uses, "use")} unserved, ${format.service(fillRate)} served.`
  );
}

/** Why a replay can be spotless with a stock that the plan calls short. */
export function replayCaveat({ status, owned }: Pick<SetPlan, "status" | "owned">, replay: Replay): string | null {
  if (status !== "short" || replay.sets !== owned || replay.shortages > 0 || replay.uses === 0) return null;
  return "That is to be expected: a log holds only the cases that found a set, so it fits the sets you own.";
}
