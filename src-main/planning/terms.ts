import type { Weekday } from "../../src-shared/days.ts";
import type { SetType } from "../../src-shared/model/set-type.ts";
import type { Assumptions } from "../../src-shared/model/settings.ts";

/** The figures that one set type is planned with: its own where it has them, and otherwise the defaults. */
export interface Terms {
  owned: number | null;
  outOfService: number;
  /** Owned and not away for repair. */
  usable: number | null;
  /** The fewest usable sets to recommend. */
  minimum: number;
  target: number;
  daysAway: number;
  openDays: Weekday[];
  price: number | null;
  /** What owning one set costs. Null without a price. */
  ownershipPerYear: number | null;
  shortageCost: number;
  substitutionCost: number;
}

export function termsOf(setType: SetType, defaults: Assumptions): Terms {
  const { owned, price } = setType;
  const outOfService = Math.min(setType.outOfService ?? 0, owned ?? Infinity);
  const upkeep = setType.upkeepPerYear ?? defaults.upkeepPerYear;
  return {
    owned,
    outOfService,
    usable: owned === null ? null : owned - outOfService,
    // The default minimum keeps a set that is owned. It is no reason to buy one that nobody has.
    minimum: setType.minimum ?? (owned === 0 ? 0 : defaults.minimum),
    target: setType.target ?? defaults.target,
    daysAway: setType.daysAway ?? defaults.daysAway,
    openDays: setType.openDays ?? defaults.openDays,
    price,
    ownershipPerYear: price === null ? null : price / (setType.lifeYears ?? defaults.lifeYears) + upkeep,
    shortageCost: setType.shortageCost ?? defaults.shortageCost,
    substitutionCost: setType.substitutionCost ?? defaults.substitutionCost,
  };
}
