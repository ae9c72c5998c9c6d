import type { Distribution } from "../distribution.ts";

/** One day's demand for two set types, as p[d1 * columns + d2] = P(D1 = d1, D2 = d2). */
export interface JointDistribution {
  rows: number;
  columns: number;
  p: Float64Array;
}

export function independent(a: Distribution, b: Distribution): JointDistribution {
  const p = new Float64Array(a.length * b.length);
  for (let d1 = 0; d1 < a.length; d1++) {
    for (let d2 = 0; d2 < b.length; d2++) p[d1 * b.length + d2] = a[d1] * b[d2];
  }
  return { rows: a.length, columns: b.length, p };
}

export function marginals({ rows, columns, p }: JointDistribution): [Distribution, Distribution] {
  const first = new Float64Array(rows);
  const second = new Float64Array(columns);
  for (let d1 = 0; d1 < rows; d1++) {
    for (let d2 = 0; d2 < columns; d2++) {
      first[d1] += p[d1 * columns + d2];
      second[d2] += p[d1 * columns + d2];
    }
  }
  return [first, second];
}

/** The distribution of D1 + D2. */
export function pooled({ rows, columns, p }: JointDistribution): Distribution {
  const sum = new Float64Array(rows + columns - 1);
  for (let d1 = 0; d1 < rows; d1++) {
    for (let d2 = 0; d2 < columns; d2++) sum[d1 + d2] += p[d1 * columns + d2];
  }
  return sum;
}
