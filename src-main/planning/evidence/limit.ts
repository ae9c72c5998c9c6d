// How one set type's log stands to the sets that were owned: when it reached them, and when it went past them.

import type { Weekday } from "../../../src-shared/days.ts";
import { blindWeekdays, findLimitDays, withHiddenDemand, type LimitDays } from "../../demand/censoring.ts";
import { shelfStock, type DatedStock } from "../../demand/dated-stock.ts";
import { withSeries, type History, type Series } from "../../demand/history.ts";
import type { LoggedUses } from "../../demand/uses/logged.ts";
import type { ReturnRule } from "../shelf/return-rule.ts";
import { walkShelf } from "../shelf/walk-shelf.ts";
import { findLimitTimes, withHiddenUses } from "./hidden-hours.ts";

/** Loans, rushed sets and slips of the pen explain up to this share of uses that no set could have served. */
export const MOST_UNSERVED = 0.05;
const FEWEST_UNSERVED = 3;

export interface Limit extends LimitDays {
  /** The log went past the stock by more than a substitute's sets, or a quick turn now and then, can explain. */
  isImpossible: boolean;
  isByTheHour: boolean;
  /** The days of `atLimit` that had a use, and the weekdays on which that was nearly always so. */
  emptiedDays: number;
  blind: Weekday[];
  /** The history with its hidden demand, worked out once; the same object where there is none. */
  wanted: () => History;
}

interface Subject {
  history: History;
  name: string;
  stock: DatedStock;
  /** Other sets that its logged uses may have drawn on: a substitute's, and its own that are out of service today. */
  borrowable: number;
}

function limitFrom(subject: Subject, found: LimitDays, isOften: () => boolean, withHidden: () => Series): Limit {
  const { history, name, borrowable } = subject;
  const { atLimit, overLimit, worst } = found;
  const series = history.series(name);
  let wanted: History | undefined;
  const historyWith = (raised: Series) => (raised === series ? history : withSeries(history, raised));
  return {
    atLimit,
    overLimit,
    worst,
    isImpossible: worst !== null && worst.sets > worst.stock + borrowable && isOften(),
    isByTheHour: false,
    emptiedDays: atLimit.filter((day) => series.counts[day] > 0).length,
    blind: blindWeekdays(series, history.openDays, atLimit),
    wanted: () => (wanted ??= historyWith(withHidden())),
  };
}

export function limitByTheDay(subject: Subject, daysAway: number): Limit {
  const { history, name, stock } = subject;
  const series = history.series(name);
  const withHidden = () => withHiddenDemand(series, history.openDays, stock, daysAway);
  return limitFrom(subject, findLimitDays(series, stock, daysAway), () => true, withHidden);
}

/** A turnaround in hours is a usual figure, which a department beats when it must, so a few uses past the stock are possible. */
export function limitByTheHour(subject: Subject, uses: LoggedUses, rule: ReturnRule): Limit {
  const { history, name, stock } = subject;
  const series = history.series(name);
  // The times are found again if hidden demand is asked for: a limit is kept, and they are not worth the memory.
  const find = () => findLimitTimes(series, uses, rule, stock);
  const isOften = () => {
    const { stock: first, changes } = shelfStock(stock);
    const [{ short }] = walkShelf([{ uses, rule, stock: first + subject.borrowable, changes }]);
    return short >= FEWEST_UNSERVED && short > MOST_UNSERVED * series.total;
  };
  const withHidden = () => withHiddenUses(series, history.openDays, uses, find());
  return { ...limitFrom(subject, find(), isOften, withHidden), isByTheHour: true };
}
