import type { Estimate, Objective } from "../model/fields.ts";
import type { SetStatus } from "../model/plan.ts";
import type { Protocol } from "../model/scenario.ts";
import type { Ownership } from "../model/set-type.ts";

export const statusLabels: Record<SetStatus, string> = {
  short: "Short",
  right: "Right",
  spare: "Spare",
  review: "Not used",
  unknown: "Not counted",
};

export const ownershipLabels: Record<Ownership, string> = { owned: "Owned", consigned: "Consigned", loaner: "Loaner" };

export const objectiveLabels: Record<Objective, string> = {
  service: "Meet a service target",
  cases: "Meet a case target",
  cost: "Lowest total cost",
};

export const estimateLabels: Record<Estimate, string> = {
  weekday: "Weekday pattern",
  observed: "All days alike, as observed",
  poisson: "All days alike, at random",
};

export const protocolLabels: Record<Protocol, string> = {
  cancel: "Cancel or postpone",
  borrow: "Borrow or rent",
  rush: "Rush cycle on site",
  flash: "Immediate-use (flash) sterilization",
};

/** What a protocol's yearly events are called. */
export const protocolEvents: Record<Protocol, string> = {
  cancel: "cases cancelled or postponed",
  borrow: "loans",
  rush: "rush cycles",
  flash: "immediate-use cycles",
};

/** Goes wherever immediate-use sterilization appears: on screen, on paper and in workbooks. */
export const flashWarning =
  "Immediate-use (flash) sterilization must not be used for convenience, or to make up for owning too few sets: " +
  "both The Joint Commission and AORN say so. It is shown for comparison only and never feeds the purchase list.";

export const syntheticLabel = "Synthetic sample data: generated, not from a real hospital.";

export const daysAwayLabel = (days: number): string =>
  days === 0 ? "0 days (on site, overnight)" : days === 1 ? "1 day (outsourced)" : `${days} days`;
