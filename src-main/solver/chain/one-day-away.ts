import type { Tails } from "./tails.ts";

/** Long-run figures per open day. */
export interface Shortfall {
  shortagePerDay: number;
  shortDays: number;
}

/**
 * One day away, exactly, in O(days * stock): Proposition 1, extended to a cycle of days.
 *
 * Tomorrow opens with fewer than j sets exactly when today uses at least m = S + 1 - j, so with h_t(j) = P(y_t >= j)
 *
 *     h_{t+1}(j) = 1 - G_t(m) h_t(m).
 *
 * This links j only with m. Followed through time it is one thread of linear steps that swaps j and m every day and
 * repeats after an even number of days; its fixed point is the long run. With a one-day cycle that is the closed form
 *
 *     h(j) = F(S - j) / (F(S - j) + G(S + 1 - j) F(j - 1)).
 *
 * `fewer`, if given, receives P(y_t < j) at [t * (stock + 1) + j].
 */
export function oneDayAway(days: readonly Tails[], stock: number, fewer?: Float64Array): Shortfall {
  const cycle = days.length;
  const isOdd = cycle % 2 === 1;
  const steps = isOdd ? 2 * cycle : cycle;
  // In an odd cycle the thread from j comes round to m, so half of the threads cover every level.
  const threads = isOdd ? Math.ceil(stock / 2) : stock;
  let shortages = 0;
  let shortDays = 0;

  for (let j = 1; j <= threads; j++) {
    const m = stock + 1 - j;

    // With c = 1 - h, two days take c to G(m) F(j - 1) + G(m) G(j) c. Over the whole thread c goes to
    // gained + (1 - leaked) c, and both terms are built without a subtraction, which keeps the far tails.
    let gained = 0;
    let leaked = 0;
    for (let step = 0, t = 0; step < steps; step += 2) {
      const today = days[t];
      if (++t === cycle) t = 0;
      const tomorrow = days[t];
      if (++t === cycle) t = 0;
      const a = j < today.end ? j : today.end;
      const b = m < tomorrow.end ? m : tomorrow.end;
      const reaches = today.atLeast[a];
      const misses = today.below[a];
      gained = tomorrow.atLeast[b] * (misses + reaches * gained);
      leaked = tomorrow.below[b] + tomorrow.atLeast[b] * (misses + reaches * leaked);
    }

    // When demand is never low nothing leaks, and the shelf alternates for ever from its full start.
    let c = leaked > 0 ? gained / leaked : isOdd ? 0.5 : 0;
    let h = 1 - c;
    // The middle level of an odd stock is its own partner, and would be met twice.
    const visits = isOdd && j === m ? cycle : steps;
    for (let step = 0, t = 0, level = j; step < visits; step++) {
      const day = days[t];
      const k = level < day.end ? level : day.end;
      const reaches = day.atLeast[k];
      // E[(D - y)+] is the sum over k of P(D >= k) P(y < k), and P(D > y) that of P(D = k) P(y < k).
      shortages += reaches * c;
      shortDays += day.exactly[k] * c;
      if (fewer) fewer[t * (stock + 1) + level] = c;
      const nextH = day.below[k] + reaches * c;
      c = reaches * h;
      h = nextH;
      level = stock + 1 - level;
      if (++t === cycle) t = 0;
    }
  }

  // Above the stock, P(y < k) is 1.
  for (const day of days) {
    if (stock >= day.end) continue;
    shortages += day.excess[stock];
    shortDays += day.atLeast[stock + 1];
  }
  return { shortagePerDay: shortages / cycle, shortDays: shortDays / cycle };
}

/** P(y_t = i) at [t * (stock + 1) + i]. */
export function oneDayOpenings(days: readonly Tails[], stock: number): Float64Array {
  const shares = new Float64Array(days.length * (stock + 1));
  oneDayAway(days, stock, shares);
  for (let start = 0; start < shares.length; start += stock + 1) {
    for (let i = 0; i <= stock; i++) {
      shares[start + i] = Math.max(0, (i < stock ? shares[start + i + 1] : 1) - shares[start + i]);
    }
  }
  return shares;
}
