import type { Day, Period } from "../days.ts";
import type { PlanCases } from "./cases.ts";
import type { Contradiction, Warning } from "./evidence.ts";
import type { Objective } from "./fields.ts";
import type { Ownership } from "./set-type.ts";
import type { Settings } from "./settings.ts";
import type { Turnaround } from "./turnaround.ts";

/** What owning a number of sets buys and costs. */
export interface Service {
  /** Sets owned, those out of service included. */
  sets: number;
  /** The share of uses served. */
  fillRate: number;
  shortageFreeDays: number;
  shortagesPerYear: number;
  /** What the shortages cost, and any borrowing from a substitute. */
  shortageCostPerYear: number;
  /** Price spread over life, plus upkeep. Null without a price, as is the total. */
  ownershipPerYear: number | null;
  totalPerYear: number | null;
  /** Null when exact. When simulated, the fill rate is right to within this, 19 times in 20. */
  error: number | null;
}

/** `review` is a set type with no use in the period; `unknown` is one whose owned count is not known. */
export type SetStatus = "short" | "right" | "spare" | "review" | "unknown";

/** The costs of one shortage at which today's stock is the cheapest. Null is an open end. */
export interface ImpliedCost {
  low: number | null;
  high: number | null;
  /** Set when the whole range lies far from the hospital's typical one. */
  outlier: "high" | "low" | null;
}

export interface SetPlan {
  name: string;
  specialty: string | null;
  status: SetStatus;
  owned: number | null;
  /** Sets to own, those out of service included. */
  recommended: number;
  /** At the recommended stock. */
  fillRate: number;
  shortageFreeDays: number;
  /** Null when its owned count is not known, or that of the set type that it is linked with. */
  now: Service | null;
  after: Service;
  /** Both are 0 when the owned count is not known, and for the vendor's sets. What is on order is not asked for again. */
  toBuy: number;
  spare: number;
  onOrder: number;
  ownership: Ownership;
  price: number | null;
  /** The price of the sets to buy, and of the spare ones. Null without a price. */
  purchaseCost: number | null;
  idleValue: number | null;
  usesPerYear: number;
  busiestDay: number;
  /** What settled the number. */
  decidedBy: Objective | "minimum";
  target: number;
  shortageCost: number;
  /** Says nothing when it is planned by the hour. */
  daysAway: number;
  /** The one that it is planned with. */
  turnaround: Turnaround;
  /** The hours given or, where they vary, their median: for runs, from leaving to being back. Null by the day. */
  turnaroundHours: number | null;
  /** Of a measured turnaround: the hours within which 9 in 10 are back, and the set type's own cycles behind it. */
  slowTurnaroundHours: number | null;
  measuredCycles: number | null;
  minimum: number;
  outOfService: number;
  /** The set type that it is planned together with. */
  partner: string | null;
  /** The sets to buy for as long as the partner's spare sets are kept. Null unless that is fewer than `toBuy`. */
  toBuyWithSpares: number | null;
  /** Linked, but so far planned alone. */
  provisional: boolean;
  /** Null without a price, an owned count or any use, and for a linked set type. */
  impliedCost: ImpliedCost | null;
  /** Days on which it ran out were read as "at least this many were wanted". */
  hiddenDemand: boolean;
  warnings: Warning[];
}

export type Both<T> = [T, T];

/** Two linked set types, planned together. */
export interface PairPlan {
  names: Both<string>;
  /** Whether each one's leftovers serve the other. */
  covers: Both<boolean>;
  owned: Both<number | null>;
  recommended: Both<number>;
  /** What each would need with no link. */
  apart: Both<number>;
  /** Uses of each one's sets for the other. */
  lentPerYear: Both<number>;
  setsSaved: number;
  /** The price of the sets saved, and the fall in the total yearly cost. Null without both prices. */
  priceSaved: number | null;
  savedPerYear: number | null;
  objective: Objective;
  /** As in `Service`. */
  error: number | null;
}

/** Service over many set types. */
export interface OverallService {
  sets: number;
  fillRate: number;
  shortagesPerYear: number;
  shortageCostPerYear: number;
  /** Over the priced set types. */
  ownershipPerYear: number;
}

export interface PlanTotals {
  setTypes: number;
  byStatus: Record<SetStatus, number>;
  withWarnings: number;
  usesPerYear: number;
  toBuy: number;
  onOrder: number;
  spare: number;
  /** Over the priced set types. */
  purchaseCost: number;
  idleValue: number;
  /** Set types with sets to buy and no price: `purchaseCost` leaves them out. */
  unpricedToBuy: number;
  /** Over the set types whose owned count is known, today and with the plan. Null when there is none. */
  known: { now: OverallService; after: OverallService } | null;
  /** Over every set type, with the plan. */
  after: OverallService;
}

/** Screen, paper, workbook and command line are four views of this. */
export interface Plan {
  /** In order of name. */
  sets: SetPlan[];
  pairs: PairPlan[];
  totals: PlanTotals;
  /** The part of the log that was used. Null when there is no use to plan from: `sets` is then empty. */
  period: Period | null;
  openDaysCounted: number;
  settings: Settings;
  /** The typical cost of a shortage that today's stocks imply. */
  typicalImpliedCost: number | null;
  /** False while some set types are provisional. */
  complete: boolean;
  /** Whether the sets owned could not have served the log under the turnaround assumed, and if so, the facts. */
  contradicted: boolean;
  contradiction: Contradiction | null;
  /** Null when the data has no cases. */
  cases: PlanCases | null;
  notices: string[];
  warnings: Warning[];
}

/** Use per week of one specialty, over the plan's period. */
export interface SpecialtyTrend {
  /** Null gathers the set types that have none. */
  specialty: string | null;
  /** One figure for each of `Trends.weeks`. */
  uses: number[];
  /** The later half against the earlier, per open day: 0.1 is a tenth more. Null when there is too little to say. */
  change: number | null;
}

export interface Trends {
  /** The Monday of each whole week. */
  weeks: Day[];
  /** Busiest first. */
  specialties: SpecialtyTrend[];
}

/** Cost and service over both stocks of a pair. */
export interface PairMap {
  pair: PairPlan;
  /** The stocks along each side. */
  sets: Both<number[]>;
  /** `cells[i][j]` is for `sets[0][i]` and `sets[1][j]`. */
  cells: { fillRate: Both<number>; meetsTargets: boolean; totalPerYear: number | null }[][];
}

/** What the data says about how sets can be planned. */
export interface Measured {
  /** Whether any use has a time of day. */
  hasTimes: boolean;
  /** The hospital's turnaround by its scans: the median, and the hours within which 9 in 10 are back. */
  measured: { cycles: number; medianHours: number; slowHours: number } | null;
}
