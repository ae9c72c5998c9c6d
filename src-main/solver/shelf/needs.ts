/** Uses as a shelf sees them: when each needs a set, and when that set is back. A set is back after it was needed. */
export interface Needs {
  need: Int32Array;
  back: Int32Array;
}

/** Later than any need, and small enough for the engine to keep as a whole number. */
export const NEVER = 2 ** 30 - 1;

/** Longer runs of uses with one moment of need are left to the built-in sort. */
const SHORT_RUN = 24;

/** The order in which uses are served: by need, then by earliest return, then as given. Needs must not decrease. */
export function servingOrder({ need, back }: Needs): Int32Array {
  const order = new Int32Array(need.length);
  for (let first = 0, end = 0; first < need.length; first = end) {
    let isSorted = true;
    for (order[end] = end++; end < need.length && need[end] === need[first]; end++) {
      order[end] = end;
      if (back[end] < back[end - 1]) isSorted = false;
    }
    if (isSorted) continue;
    if (end - first > SHORT_RUN) {
      order.subarray(first, end).sort((a, b) => back[a] - back[b] || a - b);
      continue;
    }
    for (let use = first + 1; use < end; use++) {
      let place = use;
      for (; place > first && back[order[place - 1]] > back[use]; place--) order[place] = order[place - 1];
      order[place] = use;
    }
  }
  return order;
}
