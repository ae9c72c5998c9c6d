import { weekdayOf } from "../../src-shared/days.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { meanOf, varianceOf, type Distribution } from "../solver/distribution.ts";
import type { JointDistribution } from "../solver/pair/joint.ts";
import type { History } from "./history.ts";

/** A tail this thin is moved onto the last count kept. */
const THIN_TAIL = 1e-11;
/** The log of the odds ratio at which the two demands move as one, for every practical purpose. */
const STRONGEST = 14;
const FEWEST_DAYS = 10;

/**
 * Two set types' demand on each open day of the week. Each keeps its own estimate as its marginal; a Plackett copula
 * ties them as closely as the log does. That copula has a closed form, so the marginals come out exact.
 */
export function jointDemand(
  history: History,
  names: [string, string],
  cycles: [Distribution[], Distribution[]],
): JointDistribution[] {
  const byWeekday = cycles.some((cycle) => cycle.some((day) => day !== cycle[0]));
  const pairs = cycles[0].slice(0, byWeekday ? undefined : 1).map((day, position) => [day, cycles[1][position]]);
  const margins = pairs.map((pair) => pair.map(cumulative));

  const spread = sumOf(pairs, ([first, second]) => Math.sqrt(varianceOf(first) * varianceOf(second)));
  const used = pairs.some((pair) => pair.every((day) => meanOf(day) > 0));
  const oddsRatio = fitOddsRatio(margins, used ? spread * loggedCorrelation(history, names, byWeekday) : 0);

  const joints = margins.map(([first, second]) => join(first, second, oddsRatio));
  return cycles[0].map((_, position) => joints[byWeekday ? position : 0]);
}

/** On the days that both count. Where the estimates differ by weekday, sharing a busy weekday is already in them. */
function loggedCorrelation(history: History, names: [string, string], byWeekday: boolean): number {
  const both = names.map((name) => history.series(name));
  const length = Math.min(...both.map((series) => series.days.length));
  if (length < FEWEST_DAYS) return 0;
  const [first, second] = both.map((series) => series.counts.subarray(-length));
  const groups = Array.from({ length: 7 }, () => ({ n: 0, x: 0, y: 0, xx: 0, yy: 0, xy: 0 }));
  history.days.subarray(-length).forEach((day, index) => {
    const group = groups[byWeekday ? weekdayOf(day) : 0];
    group.n++;
    group.x += first[index];
    group.y += second[index];
    group.xx += first[index] ** 2;
    group.yy += second[index] ** 2;
    group.xy += first[index] * second[index];
  });
  let covariance = 0;
  let spread = 0;
  for (const { n, x, y, xx, yy, xy } of groups) {
    if (n === 0) continue;
    covariance += xy - (x * y) / n;
    spread += Math.sqrt((xx - (x * x) / n) * (yy - (y * y) / n));
  }
  return spread > 0 ? covariance / spread : 0;
}

/** The odds ratio that gives this covariance, summed over the week. Covariance rises with it, so bisection finds it. */
function fitOddsRatio(margins: Float64Array[][], covariance: number): number {
  if (covariance === 0) return 1;
  let [low, high] = [-STRONGEST, STRONGEST];
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    const oddsRatio = Math.exp(middle);
    let found = 0;
    // Hoeffding's identity: the covariance is the summed excess of the joint distribution function.
    for (const [first, second] of margins) {
      for (const u of first) for (const v of second) found += plackett(u, v, oddsRatio) - u * v;
    }
    if (found < covariance) low = middle;
    else high = middle;
  }
  return Math.exp((low + high) / 2);
}

function plackett(u: number, v: number, oddsRatio: number): number {
  if (u === 0 || v === 0 || u === 1 || v === 1) return u * v;
  const excess = oddsRatio - 1;
  const s = 1 + excess * (u + v);
  // Each form avoids subtracting nearly equal numbers on its own side.
  const square =
    excess > 0
      ? 1 + 2 * excess * (u + v - 2 * u * v) + (excess * (u - v)) ** 2
      : s * s - 4 * oddsRatio * excess * u * v;
  return s > 0 ? (2 * oddsRatio * u * v) / (s + Math.sqrt(square)) : (s - Math.sqrt(square)) / (2 * excess);
}

function cumulative(day: Distribution): Float64Array {
  let last = day.length - 1;
  for (let tail = day[last]; last > 0 && tail < THIN_TAIL; tail += day[last]) last--;
  let sum = 0;
  return day.slice(0, last + 1).map((chance, count) => (count === last ? 1 : Math.min(1, (sum += chance))));
}

function join(first: Float64Array, second: Float64Array, oddsRatio: number): JointDistribution {
  const [rows, columns] = [first.length, second.length];
  const atMost = (row: number, column: number) =>
    row < 0 || column < 0 ? 0 : plackett(first[row], second[column], oddsRatio);
  const p = new Float64Array(rows * columns);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const inRow = atMost(row, column) - atMost(row - 1, column);
      p[row * columns + column] = Math.max(0, inRow - (atMost(row, column - 1) - atMost(row - 1, column - 1)));
    }
  }
  return { rows, columns, p };
}
