import { varianceOf, withMoments, type Distribution } from "../../solver/distribution.ts";

/**
 * Like `withMoments`, but a variance below the mean is met exactly, as far as whole numbers allow. Rounding a
 * binomial's trials up would turn "2 a day, nearly always" into 3 trials and a third of days with 3.
 */
export function withExactMoments(mean: number, variance: number): Distribution {
  const p = withMoments(mean, variance);
  if (variance >= mean) return p;
  const below = Math.floor(mean);
  const fraction = mean - below;
  const least = fraction * (1 - fraction);
  const found = varianceOf(p);
  if (found - Math.max(least, variance) < 1e-9) return p;

  // The narrowest distribution with this mean sits on the two nearest counts. Mix in just enough of it.
  const kept = Math.max(0, variance - least) / (found - least);
  for (let count = 0; count < p.length; count++) p[count] *= kept;
  p[below] += (1 - kept) * (1 - fraction);
  if (fraction > 0) p[below + 1] += (1 - kept) * fraction;
  return p;
}
