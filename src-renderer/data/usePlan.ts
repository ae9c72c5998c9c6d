import { useMemo } from "react";
import { unpackBrief, type PackedBrief, type PlanBrief } from "../../src-shared/model/plan-brief.ts";
import type { Plan } from "../../src-shared/model/plan.ts";
import { useCall, type Call } from "./useCall.ts";

export interface PlanCall<Value = Plan> extends Call<Value> {
  /** The wait for linked pairs, while `data` still has them planned apart. Otherwise null. */
  pairs: Call<unknown> | null;
}

/** The answer, at once. Linked pairs take longer to solve, so they follow. */
function useQuickThenFull<Name extends "plan.get" | "plan.brief">(name: Name, enabled = true) {
  const quick = useCall<"plan.get" | "plan.brief">(name, { quick: true }, { enabled });
  const provisional = quick.data?.complete === false;
  const full = useCall<"plan.get" | "plan.brief">(
    name,
    { quick: false },
    { enabled: enabled && provisional && !quick.busy, after: quick.answeredAt, keepPrevious: false },
  );
  const data = provisional && full.data ? full.data : quick.data;
  const pairs = provisional && !full.data ? full : null;
  return { ...quick, data, pairs } as PlanCall<Name extends "plan.get" ? Plan : PackedBrief>;
}

export const usePlan = (): PlanCall => useQuickThenFull("plan.get");

/** The plan without what only one set type's own screen shows. It is far quicker to fetch. */
export function useBrief(enabled = true): PlanCall<PlanBrief> {
  const { data: packed, ...call } = useQuickThenFull("plan.brief", enabled);
  const data = useMemo(() => packed && unpackBrief(packed), [packed]);
  return { ...call, data };
}
