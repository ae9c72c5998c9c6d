import type { StockRange } from "../../../src-shared/model/evidence.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { positionsOf, weekOf } from "../../demand/calendar.ts";
import { withSeries, type History, type Series } from "../../demand/history.ts";
import { seededRandom } from "../../solver/random.ts";

/** 79 resamples cut the line into 80 equally likely parts. Dropping 4 at each end leaves 90%. */
const RESAMPLES = 79;
const DROPPED = 4;
const CONFIDENCE = 1 - (2 * DROPPED) / (RESAMPLES + 1);
/** A week is redrawn from a stretch of this many around it, so that a trend survives the resampling. */
const NEARBY_WEEKS = 17;
/** From this many weeks, a range that is as wide as its stock is doubled. */
const DOUBLING_WEEKS = 4;
/** A plan reads no further back than this, so more history cannot help one that has it. */
const FULL_WEEKS = 50;

/** One set type's recommendation, as the evidence for it is asked about. */
export interface Recommendation {
  history: History;
  name: string;
  /** The stock chosen from `history`, before the minimum and the sets out of service. */
  needed: number;
  /** The stock that would be chosen from an altered history. */
  restock: (history: History) => number;
}

export function stockRange({ history, name, needed, restock }: Recommendation, check?: () => void): StockRange {
  const series = history.series(name);
  const weeks = series.days.length / history.openDays.length;
  // A handful of weeks may all have been quiet: the next falls between the extremes of n with this chance.
  const confidence = Math.max(0, Math.min(CONFIDENCE, (weeks - 1) / (weeks + 1)));
  if (series.total === 0) return { low: needed, high: needed, confidence, moreHistoryWouldHelp: weeks < FULL_WEEKS };

  const resample = resampler(series, history, seededRandom(seedOf(name)));
  const stocks = Int32Array.from({ length: RESAMPLES }, () => {
    check?.();
    return restock(withSeries(history, resample()));
  }).sort();
  const low = Math.min(needed, stocks[DROPPED - 1]);
  const high = upperEnd(stocks, needed, weeks);
  // Two neighbouring answers stay possible however long the log, when the best stock is near a tie.
  return { low, high, confidence, moreHistoryWouldHelp: weeks < 4 || (weeks < FULL_WEEKS && high - low > 1) };
}

/**
 * A redrawn log holds no day busier than the log's busiest, and a short log of erratic use has seldom seen its worst,
 * so the answers reach too little upwards. Their upper half is therefore set on the recommendation, which allows for a
 * spread that the log has not shown. Then it is lengthened, the more so the wider the answers and the shorter the log.
 */
function upperEnd(stocks: Int32Array, needed: number, weeks: number): number {
  const [bottom, middle, top] = [stocks[DROPPED - 1], stocks[RESAMPLES >> 1], stocks[RESAMPLES - DROPPED]];
  const width = top - bottom;
  const unseen = width * Math.min(1, width / Math.max(1, middle)) * Math.min(1, Math.sqrt(DOUBLING_WEEKS / weeks));
  return Math.max(middle, needed) + (top - middle) + Math.floor(unseen);
}

/** Draws whole weeks, so that each keeps its own run of busy and quiet days. */
function resampler(series: Series, { openDays }: History, random: () => number): () => Omit<Series, "total"> {
  const positions = positionsOf(series.days, openDays);
  const weeks: Int32Array[] = [];
  series.days.forEach((day, index) => {
    if (index === 0 || weekOf(day) !== weekOf(series.days[index - 1])) {
      weeks.push(new Int32Array(openDays.length).fill(-1));
    }
    weeks[weeks.length - 1][positions[index]] = index;
  });
  const reach = Math.min(weeks.length, NEARBY_WEEKS);

  // Reflecting at the ends gives every week the same chance of being drawn.
  const drawNear = (week: number) => {
    if (weeks.length === reach) return weeks[Math.floor(random() * reach)];
    const drawn = week + Math.floor(random() * reach) - (reach >> 1);
    return weeks[drawn < 0 ? -1 - drawn : Math.min(drawn, 2 * weeks.length - 1 - drawn)];
  };

  return () => {
    const picks = new Int32Array(series.days.length);
    const counts = new Int32Array(series.days.length);
    weeks.forEach((own, week) => {
      const drawn = drawNear(week);
      for (let position = 0; position < own.length; position++) {
        const day = own[position];
        if (day < 0) continue;
        // The drawn week may lack this weekday, for a closed date. The day then stands for itself.
        picks[day] = drawn[position] < 0 ? day : drawn[position];
        counts[day] = series.counts[picks[day]];
      }
    });
    return { name: series.name, days: series.days, counts, resampled: { from: series, picks } };
  };
}

/** From the name alone, so that the same weeks are drawn when other set types come and go. */
function seedOf(name: string): number {
  const key = nameKey(name);
  let seed = 0;
  for (let index = 0; index < key.length; index++) seed = (Math.imul(seed, 31) + key.charCodeAt(index)) | 0;
  return seed;
}
