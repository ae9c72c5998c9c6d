// The slow, obvious shelf that plans by the hour are judged by. It shares no code with the product's.
import { rowsBy } from "../../src-shared/model/use-records.ts";

/** Each set type's rows in the order that they are served. Every row must have times, and a quantity of 1. */
function queues(uses) {
  const inOrder = (a, b) => uses.start[a] - uses.start[b] || uses.end[a] - uses.end[b];
  return rowsBy(uses, "set").map((rows, set) => [uses.names.set[set], [...rows].sort(inOrder)]);
}

function unserved(uses, rows, stock, hours) {
  let out = [];
  return rows.filter((row) => {
    out = out.filter((back) => back > uses.start[row]);
    if (out.length >= stock) return true;
    out.push(uses.end[row] + 60 * hours);
    return false;
  });
}

/** For each set type, the fewest sets that serve that share of these uses. */
export function fewestFor(uses, target, hours) {
  return new Map(
    queues(uses).map(([name, rows]) => {
      let stock = 0;
      while (unserved(uses, rows, stock, hours).length > (1 - target) * rows.length + 1e-9) stock++;
      return [name, stock];
    }),
  );
}

/** What a stock of each set type, in a map by name, makes of these uses. */
export function plainReplay(uses, stocks, hours) {
  const incomplete = new Set();
  const sets = queues(uses).map(([name, rows]) => {
    const short = unserved(uses, rows, stocks.get(name) ?? 0, hours);
    for (const row of short) incomplete.add(uses.case[row]);
    return { name, uses: rows.length, short: short.length };
  });
  const total = new Set(uses.case).size;
  return {
    sets,
    fillRate: 1 - sets.reduce((sum, { short }) => sum + short, 0) / uses.day.length,
    cases: { total, complete: total - incomplete.size },
    casesComplete: 1 - incomplete.size / total,
  };
}
