import type { VendorSet } from "../../../src-shared/model/budget.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import type { Group } from "../stocks/group.ts";
import { termsOf } from "../model/terms.ts";

/** The loaner and consigned set types in use, the highest fees first. */
export function vendorSetsOf(groups: readonly Group[], settings: Settings): VendorSet[] {
  const lines = groups.flatMap(({ sets, models }) =>
    sets.flatMap(({ name, owned, recommended, usesPerYear, price }, side): VendorSet | [] => {
      const { setType, curve } = models[side];
      const { ownership, loanFee } = setType;
      if (ownership === null || ownership === "owned" || usesPerYear === 0) return [];
      const fee = loanFee ?? settings.loanCost;
      return {
        name,
        ownership,
        atHand: owned,
        recommended,
        fee,
        isFeeAssumed: loanFee === null,
        feesPerYear: fee * usesPerYear,
        feesAvoidedPerYear: fee * usesPerYear * curve.service(1).fillRate,
        price,
        ownershipPerYear: termsOf({ ...setType, ownership: "owned" }, settings).ownershipPerYear,
      };
    }),
  );
  return lines.sort((a, b) => b.feesPerYear - a.feesPerYear);
}
