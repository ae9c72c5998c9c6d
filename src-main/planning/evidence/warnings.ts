// A warning is raised only where it could change what is bought. Each check first runs a cheap screen over the
// counts, and solves again only if that fires.

import { toDay, weekdayNames } from "../../../src-shared/days.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { Warning } from "../../../src-shared/model/evidence.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { isRealLimit } from "../../demand/censoring.ts";
import { withSeries, type History, type Series } from "../../demand/history.ts";
import { profileOf } from "../../demand/profile.ts";
import { memoOn } from "../memo.ts";
import type { Limit } from "./limit.ts";
import { findOutlier, findTrend, type Outlier, type Trend } from "./patterns.ts";
import type { Recommendation } from "./ranges.ts";

/** A quarter, less a week for its holidays and ragged ends. */
const ENOUGH_WEEKS = 12;
/** The history's notice names every gap. Only this share of the period, or more, also puts the plan in doubt. */
const MUCH_MISSING = 0.15;
const FEWEST_LIMIT_DAYS = 5;
/** Shares of open days that emptied the shelf: enough to look into, and enough to say so whatever is found. */
const SOMETIMES = 0.05;
const OFTEN = 0.2;
const STEEP_RISE = 1.5;

export interface WarningRequest extends Recommendation {
  /** How the log stands to the sets owned. Null when they are not known. */
  limit: Limit | null;
  /** The recommendation allows for hidden demand already. */
  countsHidden?: boolean;
}

/** Warnings about the log as a whole. */
export function logWarnings(history: History): Warning[] {
  const warnings: Warning[] = [];
  if (history.period && isShort(history.days, history)) {
    const { days, cutOffAfter } = history;
    const why = cutOffAfter
      ? `as the log has no rows between ${cutOffAfter} and ${toDay(days[0])} and only its latest 52 weeks count. ` +
        `If a date is mistyped, correct it, or end the period on ${cutOffAfter}.`
      : "which may not include a busy spell. " +
        "Add at least three months, and a year if you can, before you buy or retire sets.";
    warnings.push({
      kind: "short-history",
      message: `The plan rests on only ${lengthOf(days, history)} of use, ${why}`,
    });
    // The same silence is what is missing from the period.
    if (cutOffAfter) return warnings;
  }
  const missing = sumOf(history.gaps, (gap) => gap.openDays);
  const missingShare = missing / (missing + history.days.length);
  if (missingShare >= MUCH_MISSING) {
    warnings.push({
      kind: "missing-weeks",
      message:
        `The plan has not seen ${Math.round(100 * missingShare)}% of its period, which may have held your busiest weeks. ` +
        "Import that time before you retire sets, or enter it as closed dates if you were closed.",
    });
  }
  return warnings;
}

/** These rest on the log alone, so they outlive a change of target or cost. */
const patternsOf = memoOn((history: History) =>
  memoOn((series: Series) => {
    const { name, days, counts } = series;
    const profile = profileOf(series, history.openDays);
    const [outlier, trend] = [findOutlier(series, profile), findTrend(series, profile)];
    return {
      outlier: outlier && {
        ...outlier,
        without: withSeries(history, { ...series, counts: counts.with(outlier.day, outlier.usual) }),
      },
      trend: trend && {
        ...trend,
        since: withSeries(history, { name, days: days.slice(trend.start), counts: counts.slice(trend.start) }),
      },
    };
  }),
);

/** Warnings about one set type, the most serious first. */
export function warningsFor(request: WarningRequest): Warning[] {
  const { history, name, limit } = request;
  if (!history.period) return [];
  const series = history.series(name);
  if (series.total === 0) {
    const message =
      `Not used from ${toDay(series.days[0])} to ${history.period.to}. ` +
      "Check whether it is kept for emergencies, or logged under another name, before you retire it.";
    return [{ kind: "never-used", message }];
  }

  const patterns = patternsOf(history)(series);
  const outlying = patterns.outlier && outlier(request, series, patterns.outlier);
  return [
    limit && impossibleLog(series, limit),
    limit && atLimit(request, series, limit),
    // One huge day makes its own quarter look busy: a single cause gets a single warning.
    outlying ?? (patterns.trend && trend(request, series, patterns.trend)),
    newSetType(history, series),
  ].filter((warning) => warning !== null);
}

function impossibleLog(series: Series, { overLimit, worst, isImpossible }: Limit): Warning | null {
  if (!worst || !isImpossible) return null;
  const stock = worst.stock === 0 ? "no usable sets" : `only ${counted(worst.stock, "usable set")}`;
  return {
    kind: "impossible-log",
    message:
      `On ${counted(overLimit.length, "day")} the log shows more use than is possible with ${stock}: ` +
      `${toDay(series.days[worst.day])} took ${worst.sets}, counting any still away. ` +
      "Check the number owned and the turnaround, and whether sets were borrowed or rushed through.",
  };
}

function atLimit(request: WarningRequest, series: Series, limit: Limit): Warning | null {
  const { history, needed, restock, countsHidden } = request;
  const { emptiedDays: days, blind } = limit;
  const share = days / series.days.length;
  if (days < FEWEST_LIMIT_DAYS || share < SOMETIMES || !isRealLimit(limit)) return null;

  const taken = `The last set on the shelf was taken on ${days} of ${series.days.length} open days`;
  const ask = "Ask whether cases had to wait for this set.";
  if (blind.length > 0) {
    const when =
      blind.length === history.openDays.length
        ? ""
        : `, and on nearly every ${listed(
            blind.map((weekday) => weekdayNames[weekday]),
            7,
          )}`;
    const message = `${taken}${when}. Such a log cannot show how much demand is hidden, so none is added for those days. ${ask}`;
    return { kind: "at-limit", message, unmeasurable: true };
  }

  const wanted = countsHidden ? history : limit.wanted();
  const stock = wanted === history ? needed : restock(wanted);
  // A shelf that is empty for some hours hides far less than one that stays empty all day.
  if (!matters(stock - needed, needed) && (share < OFTEN || limit.isByTheHour)) return null;
  const advice = stock > needed ? `Allowing for hidden demand would add about ${counted(stock - needed, "set")}.` : ask;
  return { kind: "at-limit", message: `${taken}, and a log cannot show the cases that found none. ${advice}` };
}

function outlier(
  { needed, restock }: WarningRequest,
  series: Series,
  found: Outlier & { without: History },
): Warning | null {
  const saved = needed - restock(found.without);
  if (!matters(saved, needed)) return null;
  return {
    kind: "outlier",
    message:
      `One day stands out: ${series.counts[found.day]} uses on ${toDay(series.days[found.day])}. ` +
      `Without it you would need ${counted(saved, "set")} fewer. Check that entry.`,
  };
}

function trend({ needed, restock }: WarningRequest, series: Series, found: Trend & { since: History }): Warning | null {
  const rising = found.after > found.before;
  const sets = (rising ? 1 : -1) * (restock(found.since) - needed);
  // A steep rise is worth a word even when the plan still covers it, since the plan projects only a small one.
  if (!matters(sets, needed) && found.after < STEEP_RISE * found.before) return null;

  const lastUse = series.days[series.counts.findLastIndex((count) => count > 0)];
  const since =
    found.after === 0 ? `, after its last use on ${toDay(lastUse)}` : ` since ${toDay(series.days[found.start])}`;
  let advice = `Planning from that date would call for ${counted(sets, "set")} ${rising ? "more" : "fewer"}.`;
  if (sets <= 0) advice = "The plan covers this level, but would fall behind if the rise goes on.";
  if (found.after === 0)
    advice = "The plan still allows for its earlier use. Check whether it was replaced or renamed.";
  return {
    kind: "trend",
    message:
      `Use has ${rising ? "risen" : "fallen"} from about ${rate(found.before)} a week ` +
      `to ${rate(found.after)}${since}. ${advice}`,
  };
}

function newSetType(history: History, { days }: Series): Warning | null {
  if (days.length === history.days.length || !isShort(days, history)) return null;
  return {
    kind: "short-history",
    message:
      `First logged on ${toDay(days[0])}, so this rests on only ${lengthOf(days, history)} of use. ` +
      "Look again when it has three months.",
  };
}

/** At least one set, and at least a tenth of the stock. */
const matters = (sets: number, needed: number) => sets >= Math.max(1, needed / 10);

const isShort = (days: Int32Array, history: History) => days.length < ENOUGH_WEEKS * history.openDays.length;

function lengthOf(days: Int32Array, { openDays }: History): string {
  const weeks = Math.floor(days.length / openDays.length);
  return weeks < 2 ? counted(days.length, "open day") : counted(weeks, "week");
}

const rate = (uses: number) =>
  uses === 0 ? "none" : String(uses < 10 ? Number(uses.toPrecision(2)) : Math.round(uses));
