// How much to mix a set type's days. The shorter the log, the more coincidences it has yet to show.

import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { History, Series } from "../history.ts";
import { temper } from "../fitting/spread.ts";
import { traitsOf } from "../fitting/traits.ts";
import { comingLevel } from "../fitting/weekday.ts";
import type { Mixing } from "./draw.ts";

/** With half a year of history, this share of the pairs of cases on a drawn day have never met. */
const NEW_PAIRS = 0.25;
const MOST_NEW_PAIRS = 0.45;
/** A set type with about so few cases is mixed well however long its log, or one freak day would set its stock. */
const FEW_CASES = 30;
/** With half a year of history, the variance of a day's use is raised by this share. With a whole year, not at all. */
const UNSURE_VARIANCE = 0.04;
const HALF_YEAR_WEEKS = 26;
/** Use that varies less than this, as a dispersion, is more and more set by a schedule, which has no coincidences. */
const SCHEDULED = 0.5;
/** A swing is never beyond three standard deviations, so up to here no week has a level below 0. */
const MOST_SWING = 1 / 3;

/** 1 for half a year. Beyond that it falls faster, as the log then also shows its seasons: a year counts a quarter. */
function shortnessOf(weeks: number): number {
  const ratio = HALF_YEAR_WEEKS / weeks;
  return Math.min(ratio, ratio ** 2);
}

/** For a series with at least one use. */
export function mixingOf(series: Series, history: History): Mixing {
  const hospital = history.pooled(0);
  const traits = hospital.traits.get(series) ?? traitsOf(series, history.openDays, 0);
  const { means } = traits.profile;
  const meanAtUse = sumOf(means, (mean) => mean ** 2) / sum(means);
  const dispersion = temper(traits.spread, true);
  const looseness = Math.min(1, dispersion);
  const shortness = shortnessOf(series.days.length / history.openDays.length);
  const unseen = Math.max(NEW_PAIRS * shortness, FEW_CASES / (FEW_CASES + traits.cases.total));
  const wanted = Math.min(MOST_NEW_PAIRS, unseen) * Math.min(1, dispersion / SCHEDULED);

  // Mixing pulls a day's use towards chance arrivals. Where use comes in bursts that would thin the very days that
  // empty a shelf, so the level swings by as much as gives them back, and no more is mixed than it can give back.
  const burstiness = Math.max(0, dispersion - 1) / meanAtUse;
  const newPairs = Math.min(wanted, MOST_SWING ** 2 / 2 / burstiness);
  const restored = newPairs * burstiness;
  const unsure = (UNSURE_VARIANCE * Math.max(0, shortness - shortnessOf(52))) / (1 - shortnessOf(52));
  // A resample stands for one possible truth, so it gets none of the room that is left for being wrong.
  const room = series.resampled ? 0 : (unsure * dispersion) / meanAtUse + hospital.seenDrift ** 2 * looseness;
  return {
    keep: Math.sqrt(1 - newPairs),
    // Drawing recent weeks more often already gives the recent level, so only a projected rise is added.
    level: comingLevel(traits, hospital, looseness) / traits.level,
    swing: Math.min(MOST_SWING, Math.sqrt(restored + room)),
    bursts: Math.max(0, 1 - 1 / dispersion),
  };
}
