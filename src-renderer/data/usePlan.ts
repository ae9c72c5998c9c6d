import type { Plan } from "../../src-shared/model/plan.ts";
import { useCall, type Call } from "./useCall.ts";

export interface PlanCall extends Call<Plan> {
  /** The wait for linked pairs, while `data` still has them planned apart. Otherwise null. */
  pairs: Call<Plan> | null;
}

/** The plan, at once. Linked pairs take longer to solve, so they follow. */
export function usePlan(): PlanCall {
  const quick = useCall("plan.get", { quick: true });
  const provisional = quick.data?.complete === false;
  const full = useCall(
    "plan.get",
    { quick: false },
    { enabled: provisional && !quick.busy, after: quick.answeredAt, keepPrevious: false },
  );
  if (!provisional) return { ...quick, pairs: null };
  return full.data ? { ...quick, data: full.data, pairs: null } : { ...quick, pairs: full };
}
