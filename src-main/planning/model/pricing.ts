import type { Protocol } from "../../../src-shared/model/scenario.ts";
import type { Assumptions } from "../../../src-shared/model/settings.ts";
import type { ShortagePricing } from "../../solver/chain/optimum.ts";

/** A protocol changes what a shortage costs, and nothing else. */
export function pricingOf(protocol: Protocol, cancelCost: number, settings: Assumptions): ShortagePricing {
  switch (protocol) {
    case "cancel":
      return { kind: "per-shortage", costs: [cancelCost] };
    case "borrow":
      return { kind: "per-shortage", costs: [settings.loanCost] };
    case "rush":
      return { kind: "reprocess", cancelCost, reprocessCost: settings.rushCost, turns: settings.rushTurns };
    case "flash":
      return { kind: "reprocess", cancelCost, reprocessCost: settings.flashCost, turns: settings.flashTurns };
  }
}

/** Under these, a day's cost is not so much per shortage, which is what a pair is solved with. */
export const reprocesses = (protocol: Protocol | null | undefined): boolean =>
  protocol === "rush" || protocol === "flash";
