import { counted, listed, type Format } from "../format.ts";
import type { StockRange, WarningKind } from "../model/evidence.ts";
import type { SetPlan } from "../model/plan.ts";
import { rangeText } from "./set-type.ts";

export { replayCaveat, replaySentence } from "./replay.ts";

/** The most serious first. */
export const warningLabels: Record<WarningKind, string> = {
  "impossible-log": "More use than the stock allows",
  "partial-count": "Counted only in part",
  "at-limit": "Often at its limit",
  outlier: "One day drives the answer",
  trend: "Strong trend",
  "short-history": "Short history",
  "missing-weeks": "Missing weeks",
  "never-used": "Not used",
};

/** What to make of a warning that holds for several set types, each of which has its own particulars. */
const warningsOfMany: Record<WarningKind, string> = {
  "impossible-log": "show more use than their stock allows. Check their counts and their turnaround",
  "partial-count": "were merged with set types that are not counted, so more may be owned. Count them again",
  "at-limit":
    "often had their last set taken, and a log cannot show the cases that found none, so demand may be hidden",
  outlier: "have one day that drives their number. Check those entries",
  trend: "have a strong trend in their use",
  "short-history": "have under three months of use to plan from",
  "missing-weeks": "have weeks missing",
  "never-used": "were not used. Check whether they are kept for emergencies before you retire them",
};

export interface GroupedWarning {
  kind: WarningKind;
  names: string[];
  /** The warning itself for one set type. For several, what they share, with their number and the first few names. */
  message: string;
}

/** Each kind of warning once, the most serious first. */
export function groupWarnings(sets: readonly Pick<SetPlan, "name" | "warnings">[], mostNamed = 4): GroupedWarning[] {
  const all = sets.flatMap(({ name, warnings }) => warnings.map((warning) => ({ ...warning, name })));
  const order = Object.keys(warningLabels);
  return Array.from(
    Map.groupBy(all, ({ kind }) => kind),
    ([kind, some]) => {
      const names = some.map(({ name }) => name);
      const quoted = listed(
        names.map((name) => `"${name}"`),
        mostNamed,
      );
      const message =
        some.length === 1
          ? `${quoted}: ${some[0].message}`
          : `${counted(some.length, "set type")} ${warningsOfMany[kind]}: ${quoted}.`;
      return { kind, names, message };
    },
  ).sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind));
}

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

/** A range that holds the best number less often than not says nothing, and is not shown. */
export const isTelling = ({ confidence }: Pick<StockRange, "confidence">): boolean => confidence >= 0.5;

const confidenceText = (confidence: number, format: Format) =>
  `at least ${format.percent(Math.floor(confidence * 100 + 1e-7) / 100)} confidence`;

/** How sure the recommendation is, and whether waiting for more of the log would make it surer. */
export function rangeSentence(range: StockRange, format: Format): string {
  const { low, high, moreHistoryWouldHelp } = range;
  if (!isTelling(range)) return "The log is too short to say how far off this may be. Look again in a month.";
  const chance = confidenceText(range.confidence, format);
  if (high - low > 1) {
    const why = moreHistoryWouldHelp ? "A longer log would narrow that." : "Use varies too much to narrow that.";
    return `The best number lies from ${rangeText(range, format)} (${chance}). ${why}`;
  }
  const where =
    low === high ? "This number is firm" : `It is a close call between ${format.whole(low)} and ${format.whole(high)}`;
  return `${where} (${chance}).${moreHistoryWouldHelp ? " A longer log could still change it." : ""}`;
}

/** Goes under a column of ranges, which shows only those that are telling. */
export function rangesNote(ranges: readonly StockRange[], format: Format): string[] {
  const telling = ranges.filter(isTelling);
  const least = telling.reduce((lowest, { confidence }) => Math.min(lowest, confidence), 1);
  const untold = format.count(ranges.length - telling.length, "set type");
  return [
    ...(telling.length > 0 ? [`Each range holds the best number with ${confidenceText(least, format)}.`] : []),
    ...(telling.length < ranges.length ? [`The log is too short to give a range for ${untold}.`] : []),
  ];
}
