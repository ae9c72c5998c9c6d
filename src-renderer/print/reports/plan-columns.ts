import type { Format } from "../../../src-shared/format.ts";
import type { Service, SetPlan } from "../../../src-shared/model/plan.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { buyingOf, costNow, toBuyNow } from "../../../src-shared/to-buy.ts";
import { buyRemark } from "../../../src-shared/wording/overview.ts";
import type { PaperColumn } from "../paper/PaperTable.tsx";

/** Every column that a printed plan can have, with totals over `totalled` where that has any lines. */
export function paperColumns(totalled: readonly SetPlan[], format: Format) {
  const total = (text: string) => (totalled.length > 0 ? text : undefined);
  const count = (heading: string, of: (set: SetPlan) => number | null): PaperColumn<SetPlan> => ({
    heading,
    cell: (set) => (of(set) === null ? null : format.whole(of(set) ?? 0)),
    total: total(format.whole(sumOf(totalled, of))),
  });
  // A set type with no use serves all of nothing, which is not a service level.
  const served = (heading: string, of: (set: SetPlan) => Service | null): PaperColumn<SetPlan> => ({
    heading,
    cell: (set) => (of(set) && set.usesPerYear > 0 ? format.service(of(set)?.fillRate ?? 0, set.target) : null),
  });
  const buying = buyingOf(totalled);
  const money = format.moneyFor(totalled.map((set) => costNow(set) ?? 0));
  const buyText = (set: SetPlan) => {
    const remark = buyRemark(set, format);
    if (toBuyNow(set) === 0) return remark ?? "";
    return format.whole(toBuyNow(set)) + (remark ? ` (${remark})` : "");
  };
  return {
    name: { heading: "Set type", kind: "text", cell: (set) => set.name, total: total("Total") },
    buy: { heading: "Buy", cell: buyText, total: total(format.whole(buying.sets)) },
    cost: {
      heading: "Cost to buy",
      cell: (set) => toBuyNow(set) > 0 && (set.price === null ? "no price" : money(costNow(set) ?? 0)),
      total: total(money(buying.cost)),
    },
    owned: count("Owned", (set) => set.owned),
    toOwn: count("To own", (set) => set.recommended),
    spare: count("Spare", (set) => set.spare),
    uses: count("Uses a year", (set) => set.usesPerYear),
    idle: { heading: "Idle value", cell: ({ idleValue }) => (idleValue === null ? null : format.money(idleValue)) },
    shortages: { heading: "Shortages a year", cell: ({ now }) => now && format.events(now.shortagesPerYear) },
    now: served("Served now", (set) => set.now),
    after: served("Served after", (set) => set.after),
  } satisfies Record<string, PaperColumn<SetPlan>>;
}
