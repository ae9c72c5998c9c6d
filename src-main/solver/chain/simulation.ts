import { sumOf } from "../../../src-shared/sums.ts";
import { sampler, seededRandom } from "../random.ts";
import { excessOver, type Tails } from "./tails.ts";

/** Every run draws the same demands, so stocks are compared on common random numbers and an answer never changes. */
export const simulationSeed = 20_180_439;
export const batchCount = 32;
/** Student's t at 97.5%, for batchCount - 1 degrees of freedom. */
const studentT = 2.04;

/** The days in one batch: whole cycles, about 160,000 days in all. */
export const batchDays = (cycle: number): number => cycle * Math.ceil(5000 / cycle);

/**
 * The 95% half-width of a fill rate, by batch means. A run that sees next to no shortage proves little, so the
 * half-width is never below the "rule of three" for an event that was not seen.
 */
export function fillRateError(
  shortagesByBatch: Float64Array | Int32Array,
  daysPerBatch: number,
  meanDemand: number,
): number {
  if (meanDemand === 0) return 0;
  let total = 0;
  let squares = 0;
  for (const shortages of shortagesByBatch) total += shortages;
  for (const shortages of shortagesByBatch) squares += (shortages - total / batchCount) ** 2;
  const variance = squares / (batchCount - 1);
  return Math.max(studentT * Math.sqrt(variance / batchCount), 3 / batchCount) / (daysPerBatch * meanDemand);
}

/**
 * P(y_t = i) at [t * (stock + 1) + i], by simulation. Only the shelf is sampled: each day is charged its expected
 * shortage given the shelf, which has the same mean as counting shortages and far less noise.
 */
export function simulatedOpenings(
  days: readonly Tails[],
  stock: number,
  daysAway: number,
  check: () => void,
): { shares: Float64Array; error: number } {
  const cycle = days.length;
  const length = batchDays(cycle);
  const random = seededRandom(simulationSeed);
  const draws = days.map((day) => sampler(day.exactly, random));
  const shares = new Float64Array(cycle * (stock + 1));
  const shortagesByBatch = new Float64Array(batchCount);
  const away = new Int32Array(daysAway);
  let shelf = stock;
  let oldest = 0;

  function runBatch(): number {
    check();
    let shortages = 0;
    for (let step = 0, t = 0; step < length; step++) {
      shares[t * (stock + 1) + shelf]++;
      shortages += excessOver(days[t], shelf);
      const used = Math.min(draws[t](), shelf);
      shelf += away[oldest] - used;
      away[oldest] = used;
      if (++oldest === daysAway) oldest = 0;
      if (++t === cycle) t = 0;
    }
    return shortages;
  }

  // The first batch only forgets the full shelf.
  runBatch();
  shares.fill(0);
  for (let batch = 0; batch < batchCount; batch++) shortagesByBatch[batch] = runBatch();

  for (let i = 0; i < shares.length; i++) shares[i] /= (batchCount * length) / cycle;
  const meanDemand = sumOf(days, (day) => day.excess[0]) / cycle;
  return { shares, error: fillRateError(shortagesByBatch, length, meanDemand) };
}
