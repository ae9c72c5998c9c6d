import { useState } from "react";
import type { StockRange } from "../../../src-shared/model/evidence.ts";
import type { PlanBrief, BriefLine } from "../../../src-shared/model/plan-brief.ts";
import { useCall } from "../../data/index.ts";

type Ranges = ReadonlyMap<string, StockRange | undefined>;
const none: Ranges = new Map();

/**
 * The ranges of the set types in view, once the plan is `settled`. Each takes dozens of plans to find, so asking for
 * all of a large hospital's would keep the first ones waiting. Those of an older plan are never given.
 */
export function useRanges(plan: PlanBrief, settled: boolean, inView: readonly BriefLine[]) {
  const [known, setKnown] = useState({ plan, ranges: none });
  const ranges = known.plan === plan ? known.ranges : none;
  const names = inView.map(({ name }) => name).filter((name) => !ranges.has(name));
  const wanted = settled && names.length > 0;
  const call = useCall("plan.ranges", { names }, { enabled: wanted, keepPrevious: false });

  if (wanted && call.data && !call.busy) {
    const found = new Map(call.data.map((range) => [range.name, range]));
    setKnown({ plan, ranges: new Map([...ranges, ...names.map((name) => [name, found.get(name)] as const)]) });
  }
  return { ranges, call };
}
