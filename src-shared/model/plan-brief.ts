// The plan as two screens need it. It crosses to the window after every change of the target, so it is kept small.

import type { Warning, WarningKind } from "./evidence.ts";
import type { Plan, Service, SetPlan } from "./plan.ts";

const lineFields = [
  "name",
  "specialty",
  "status",
  "ownership",
  "owned",
  "onOrder",
  "recommended",
  "toBuy",
  "toBuyWithSpares",
  "spare",
  "price",
  "purchaseCost",
  "idleValue",
  "usesPerYear",
  "busiestDay",
  "decidedBy",
  "target",
  "partner",
  "provisional",
] as const;

export type BriefService = Pick<Service, "fillRate" | "shortagesPerYear" | "error">;

/** A `SetPlan` is one too, so that paper can share the screens' functions. */
export interface BriefLine extends Pick<SetPlan, (typeof lineFields)[number]> {
  now: BriefService | null;
  after: BriefService;
  warnings: Pick<Warning, "kind">[];
}

export interface PlanBrief extends Omit<Plan, "sets" | "pairs"> {
  sets: BriefLine[];
}

type PackedService = [fillRate: number, shortagesPerYear: number, error: number | null];

/** Lines as arrays, since the names of their fields would be most of the message. */
export interface PackedBrief extends Omit<PlanBrief, "sets"> {
  lines: [values: unknown[], now: PackedService | null, after: PackedService, warnings: WarningKind[]][];
}

const packService = ({ fillRate, shortagesPerYear, error }: Service): PackedService => [
  fillRate,
  shortagesPerYear,
  error,
];
const unpackService = ([fillRate, shortagesPerYear, error]: PackedService) => ({ fillRate, shortagesPerYear, error });

export const packBrief = ({ sets, pairs, ...rest }: Plan): PackedBrief => ({
  ...rest,
  lines: sets.map((set) => [
    lineFields.map((field) => set[field]),
    set.now && packService(set.now),
    packService(set.after),
    set.warnings.map(({ kind }) => kind),
  ]),
});

export const unpackBrief = ({ lines, ...rest }: PackedBrief): PlanBrief => ({
  ...rest,
  sets: lines.map(([values, now, after, kinds]) => {
    const line: Record<string, unknown> = {
      now: now && unpackService(now),
      after: unpackService(after),
      warnings: kinds.map((kind) => ({ kind })),
    };
    lineFields.forEach((field, at) => (line[field] = values[at]));
    return line as unknown as BriefLine;
  }),
});
