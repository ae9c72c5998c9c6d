import * as z from "zod";
import * as field from "./fields.ts";
import { timedTurnaround } from "./turnaround.ts";

/** A consigned or loaner set type is the vendor's: it serves cases, but is never bought. */
export const ownership = z.enum(["owned", "consigned", "loaner"], { error: "must be owned, consigned or loaner" });
export type Ownership = z.infer<typeof ownership>;

/** What is known of a set type beside its use. Null is "not known" or, where the settings have one, "the default". */
export const setType = z.strictObject({
  name: field.name,
  specialty: field.name.nullable(),
  owned: field.stock.nullable(),
  /** Owned, but away for repair. */
  outOfService: field.stock.nullable(),
  /** The fewest usable sets to recommend. */
  minimum: field.stock.nullable(),
  price: field.money.nullable(),
  lifeYears: field.lifeYears.nullable(),
  upkeepPerYear: field.money.nullable(),
  shortageCost: field.money.nullable(),
  target: field.target.nullable(),
  daysAway: field.daysAway.nullable(),
  openDays: field.openDays.nullable(),
  /** The set type that this one's leftovers can stand in for. */
  canCover: field.name.nullable(),
  /** The cost of each use that this set type covers. */
  substitutionCost: field.money.nullable(),
  /** Comes before `daysAway`. */
  turnaround: timedTurnaround.nullable(),
  ownership: ownership.nullable(),
  /** What the vendor charges for each use of a consigned or loaner set. */
  loanFee: field.money.nullable(),
});
export type SetType = z.infer<typeof setType>;

/** A change to the named set type. A field that is left out keeps its value. */
export const setTypeChange = setType.partial().required({ name: true });
export type SetTypeChange = z.infer<typeof setTypeChange>;

/** The headings of the sets file, in its order. Screens and messages use the same words. */
export const setTypeLabels: Record<keyof SetType, string> = {
  name: "Set",
  owned: "Owned",
  price: "Price",
  lifeYears: "Life (years)",
  shortageCost: "Shortage cost",
  target: "Target",
  minimum: "Minimum",
  outOfService: "Out of service",
  daysAway: "Days away",
  specialty: "Specialty",
  canCover: "Can cover",
  substitutionCost: "Substitution cost",
  upkeepPerYear: "Upkeep per year",
  openDays: "Open days",
  turnaround: "Turnaround (hours)",
  ownership: "Ownership",
  loanFee: "Loan fee",
};

export const blankSetType = (name: string): SetType => ({
  name,
  specialty: null,
  owned: null,
  outOfService: null,
  minimum: null,
  price: null,
  lifeYears: null,
  upkeepPerYear: null,
  shortageCost: null,
  target: null,
  daysAway: null,
  openDays: null,
  canCover: null,
  substitutionCost: null,
  turnaround: null,
  ownership: null,
  loanFee: null,
});

/** One line of a preference card: a procedure takes so many sets of a type. */
export const cardLine = z.strictObject({
  procedure: field.name,
  set: field.name,
  quantity: field.uses,
  /** Left out on the procedure's general card. */
  surgeon: field.name.optional(),
  /** Picked for every case, but opened only sometimes. */
  hold: z.boolean().optional(),
  /** The share of cases that open a held set. Left out, it comes back unopened. */
  opened: field.numberBetween(0, 1).optional(),
});
export type CardLine = z.infer<typeof cardLine>;
