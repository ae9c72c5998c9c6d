import type { Weekday } from "../../../src-shared/days.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import type { Assumptions } from "../../../src-shared/model/settings.ts";

/** The figures that one set type is planned with: its own where it has them, and otherwise the defaults. */
export interface Terms {
  owned: number | null;
  outOfService: number;
  /** Owned and not away for repair. */
  usable: number | null;
  /** The fewest usable sets to recommend. */
  minimum: number;
  /** Under a case target, the floor for every set type. */
  target: number;
  daysAway: number;
  openDays: Weekday[];
  /** A price of 0 is no price: nobody gives sets away, and no stock of a free one would be the cheapest. */
  price: number | null;
  /** The vendor's sets serve cases, but are never bought. */
  isVendors: boolean;
  /** What owning one set costs. Null without a price, and for the vendor's. */
  ownershipPerYear: number | null;
  shortageCost: number;
  substitutionCost: number;
}

export function termsOf(setType: SetType, defaults: Assumptions): Terms {
  const { owned } = setType;
  const price = setType.price === 0 ? null : setType.price;
  const isVendors = (setType.ownership ?? "owned") !== "owned";
  const outOfService = Math.min(setType.outOfService ?? 0, owned ?? Infinity);
  const upkeep = setType.upkeepPerYear ?? defaults.upkeepPerYear;
  return {
    owned,
    outOfService,
    usable: owned === null ? null : owned - outOfService,
    // The default minimum keeps a set that is owned. It is no reason to buy one that nobody has.
    minimum: setType.minimum ?? (owned === 0 ? 0 : defaults.minimum),
    target: setType.target ?? (defaults.objective === "cases" ? defaults.caseFloor : defaults.target),
    daysAway: setType.daysAway ?? defaults.daysAway,
    openDays: setType.openDays ?? defaults.openDays,
    price,
    isVendors,
    ownershipPerYear: price === null || isVendors ? null : price / (setType.lifeYears ?? defaults.lifeYears) + upkeep,
    shortageCost: setType.shortageCost ?? defaults.shortageCost,
    substitutionCost: setType.substitutionCost ?? defaults.substitutionCost,
  };
}
