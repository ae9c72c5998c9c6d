// How one set type's log stands to the sets that were owned: when it reached them, and when it went past them.

import { findLimitDays, withHiddenDemand, type LimitDays } from "../../demand/censoring.ts";
import { shelfStock, type DatedStock } from "../../demand/dated-stock.ts";
import type { History, Series } from "../../demand/history.ts";
import type { Uses } from "../../demand/uses/uses.ts";
import type { ReturnRule } from "../shelf/return-rule.ts";
import { walkShelf } from "../shelf/walk-shelf.ts";
import { findLimitTimes, withHiddenUses } from "./hidden-hours.ts";

/** Loans, rushed sets and slips of the pen explain up to this share of uses that no set could have served. */
export const MOST_UNSERVED = 0.05;
const FEWEST_DAYS_OVER = 3;

export interface Limit extends LimitDays {
  /** The log went past the stock by more than a substitute's sets, or a quick turn now and then, can explain. */
  isImpossible: boolean;
  /** The series with its hidden demand; the same object where there is none. */
  wanted: () => Series;
}

interface Subject {
  history: History;
  name: string;
  stock: DatedStock;
  /** The usable sets of a substitute that covers this set type, which its logged uses may have drawn on. */
  borrowable: number;
}

const exceeds = ({ worst }: LimitDays, borrowable: number) => worst !== null && worst.sets > worst.stock + borrowable;

export function limitByTheDay({ history, name, stock, borrowable }: Subject, daysAway: number): Limit {
  const series = history.series(name);
  const found = findLimitDays(series, stock, daysAway);
  return {
    ...found,
    isImpossible: exceeds(found, borrowable),
    wanted: () => withHiddenDemand(series, history.openDays, stock, daysAway),
  };
}

/** A turnaround in hours is a usual figure, which a department beats when it must, so a few uses past the stock are possible. */
export function limitByTheHour({ history, name, stock, borrowable }: Subject, uses: Uses, rule: ReturnRule): Limit {
  const series = history.series(name);
  const found = findLimitTimes(series, uses, rule, stock);
  const { atLimit, overLimit, worst } = found;
  const unserved = () => walkShelf([{ uses, rule, ...shelfStock(stock) }])[0].short;
  const isOften = () => overLimit.length >= FEWEST_DAYS_OVER && unserved() > MOST_UNSERVED * series.total;
  return {
    atLimit,
    overLimit,
    worst,
    isImpossible: exceeds(found, borrowable) && isOften(),
    // Found again when asked for, as a limit is kept for every set type and its times are not worth the memory.
    wanted: () => withHiddenUses(series, history.openDays, findLimitTimes(series, uses, rule, stock)),
  };
}
