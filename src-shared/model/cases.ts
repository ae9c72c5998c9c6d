import type { Weekday } from "../days.ts";

/** How some cases fare with some stocks. A case is complete when it finds every one of its sets. */
export interface CaseService {
  casesPerYear: number;
  /** The share of the cases that are complete. */
  complete: number;
  incompletePerYear: number;
  /** Each incomplete case is charged once, at the highest shortage cost among the sets that it lacks. */
  lostCostPerYear: number;
}

/** Some cases today and with the plan. */
export interface CaseFigures {
  /** Over the cases whose set types are all counted. Null when there is none. */
  known: { now: CaseService; after: CaseService } | null;
  /** Over all the cases, with the plan. */
  after: CaseService;
}

/** The lowest target that, given to every set type, completes as many cases as the plan aims for. */
export interface OneTarget {
  target: number;
  /** The price of all the stocks that it would need, and how much less the plan's stocks cost. */
  price: number;
  priceSaved: number;
}

export interface PlanCases extends CaseFigures {
  /** The share of cases whose service today is not known, as one of their set types is not counted. */
  uncountedShare: number;
  /** The share of the logged cases that are in no figure, as no card says which sets they take. */
  unseenShare: number;
  /** The share of the logged uses that belong to no case. */
  usesOutsideShare: number;
  /** Null except under a case target, and there too when a set type on which the two differ has no price. */
  oneTarget: OneTarget | null;
}

export interface CaseGroup extends CaseFigures {
  /** Null gathers the cases that have none. */
  name: string | null;
  /** The set types that these cases lack most often today, up to three. */
  lacking: { name: string; casesPerYear: number }[];
}

export const caseGroupings = ["specialty", "procedure", "surgeon", "block"] as const;
export type CaseGrouping = (typeof caseGroupings)[number];

/** Each list has the most incomplete cases first, and is empty when the data does not name its groups. */
export type CaseBreakdown = Record<CaseGrouping, CaseGroup[]>;

/** The cases that lack a set type today, and that the purchases complete. */
export interface Rescue {
  /** A case that lacks several of the set types bought is shared among them, so that lines add up. */
  casesPerYear: number;
  /** The commonest first, up to three of each. */
  procedures: { name: string; share: number }[];
  weekdays: { weekday: Weekday; share: number }[];
  /** The other set type bought that most of these cases lack too. */
  needsAlso: string | null;
}
