import { limits } from "../../../src-shared/limits.ts";
import type { Figures } from "../../../src-shared/model/notice.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { Uses } from "./uses.ts";

/** A reversal is posted within this many days of its use. */
const MOST_DAYS_LATER = 31;

/** Takes each reversal from a use of its set type: of its own site and case if there is one, else the latest before it. */
export function netReversals(uses: Uses): Figures["reversals"] {
  const fields = ["day", "name", "quantity", "case", "start", "site", "print"] as const;
  const [days, names, quantities, cases, starts, sites, prints] = fields.map((field) => uses.column(field));
  const found = { rows: 0, unmatched: 0 };
  const reversed = new Set(names.filter((_, use) => quantities[use] < 0));
  if (reversed.size === 0) return found;
  const concerned = [...days.keys()].filter((use) => days[use] !== NONE && reversed.has(names[use]));
  concerned.sort((a, b) => days[a] - days[b] || starts[a] - starts[b] || prints[a] - prints[b]);
  const keyOf = (use: number, back = 0) => (days[use] - back) * limits.setTypes + names[use];
  const given = Map.groupBy(
    concerned.filter((use) => quantities[use] > 0),
    (use) => keyOf(use),
  );

  for (const reversal of concerned.filter((use) => quantities[use] < 0)) {
    const merit = (use: number) =>
      4 * Number(sites[use] === sites[reversal]) +
      2 * Number(cases[use] !== NONE && cases[use] === cases[reversal]) +
      Number(starts[use] <= starts[reversal]);
    for (let back = 0; back <= MOST_DAYS_LATER && quantities[reversal] < 0; back++) {
      for (const use of (given.get(keyOf(reversal, back)) ?? []).toReversed().sort((a, b) => merit(b) - merit(a))) {
        const taken = Math.min(quantities[use], -quantities[reversal]);
        quantities[use] -= taken;
        quantities[reversal] += taken;
      }
    }
    found.rows++;
    found.unmatched += Number(quantities[reversal] < 0);
    days[reversal] = NONE;
  }
  return found;
}
