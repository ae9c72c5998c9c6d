import { Refusal } from "../../src-shared/refusal.ts";

/** One day's demand D, as p[k] = P(D = k). */
export type Distribution = Float64Array;

/** An endless upper tail is cut where less than this chance remains. */
const upperTailCut = 1e-13;
/** The lower tail takes no extra room, so it is kept far longer: it decides how a short stock settles. */
const lowerTailCut = 1e-30;
const longestDistribution = 2_000_000;

export function meanOf(p: Distribution): number {
  let mean = 0;
  for (let k = 1; k < p.length; k++) mean += k * p[k];
  return mean;
}

export function varianceOf(p: Distribution): number {
  const mean = meanOf(p);
  let variance = 0;
  for (let k = 0; k < p.length; k++) variance += (k - mean) ** 2 * p[k];
  return variance;
}

/** The highest count that can occur. */
export function highestOf(p: Distribution): number {
  let highest = p.length - 1;
  while (highest > 0 && p[highest] === 0) highest--;
  return highest;
}

/** Whether the highest count is so unlikely that it marks where an endless tail was cut, and not a true ceiling. */
export const hasOpenTail = (p: Distribution): boolean => p[highestOf(p)] < 1e-11;

export function certain(count: number): Distribution {
  const p = new Float64Array(count + 1);
  p[count] = 1;
  return p;
}

/** The sum of two independent demands. */
export function convolve(a: Distribution, b: Distribution): Distribution {
  const sum = new Float64Array(a.length + b.length - 1);
  const lowest = b.findIndex((chance) => chance > 0);
  for (let i = 0; i < a.length; i++) {
    const chance = a[i];
    if (chance === 0) continue;
    for (let j = lowest; j < b.length; j++) sum[i + j] += chance * b[j];
  }
  return sum;
}

export const poisson = (mean: number): Distribution => withMoments(mean, mean);

/**
 * Binomial, Poisson or negative binomial, as the variance is below, at or above the mean. The mean is kept. A binomial
 * needs a whole number of trials: it is rounded up, so the variance errs on the wide side.
 */
export function withMoments(mean: number, variance: number): Distribution {
  if (!(mean >= 0 && variance >= 0 && Number.isFinite(mean + variance))) {
    throw new RangeError(`No demand has mean ${mean} and variance ${variance}.`);
  }
  if (mean === 0) return certain(0);
  if (mean > longestDistribution) throw tooWide(mean);
  if (variance >= mean * (1 - 1e-9)) return katzFamily(mean, Math.max(0, 1 - mean / variance), Infinity);
  const trials = Math.max(1, Math.ceil(mean), Math.ceil(mean ** 2 / (mean - variance) - 1e-9));
  return trials === mean ? certain(trials) : katzFamily(mean, -mean / (trials - mean), trials);
}

/**
 * All three distributions obey p[k+1] / p[k] = (a + b k) / (k + 1) with a = mean (1 - b). Working outwards from the
 * mode keeps every weight at or below 1, where starting from p[0] would underflow at a mean of about 750.
 */
function katzFamily(mean: number, b: number, ceiling: number): Distribution {
  const a = mean * (1 - b);
  const ratio = (k: number) => (a + b * k) / (k + 1);
  const mode = Math.min(ceiling, Math.max(0, Math.floor((a - b) / (1 - b))));

  const fromMode = [1];
  let total = 1;
  for (let k = mode, weight = 1; k < ceiling; k++) {
    weight *= ratio(k);
    fromMode.push(weight);
    total += weight;
    // What remains is below a geometric series with the highest ratio still to come.
    if (weight < upperTailCut * Math.min(1, mean) * total * (1 - Math.max(b, ratio(k + 1)))) break;
    if (k > longestDistribution) throw tooWide(mean);
  }

  const p = new Float64Array(mode + fromMode.length);
  p.set(fromMode, mode);
  for (let k = mode - 1; k >= 0 && p[k + 1] > lowerTailCut; k--) {
    p[k] = p[k + 1] / ratio(k);
    total += p[k];
  }
  for (let k = 0; k < p.length; k++) p[k] /= total;
  return p;
}

const tooWide = (mean: number) =>
  new Refusal(`Use that averages ${mean.toPrecision(3)} a day is too large or too erratic to plan for.`);
