import type { CaseService } from "../../../src-shared/model/cases.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Service } from "../../../src-shared/model/plan.ts";
import { NONE, type NamedColumn } from "../../../src-shared/model/use-records.ts";
import { lackingCases, queueOf, type Queue } from "../../solver/cases/queues.ts";
import type { Group } from "../group.ts";
import { drawnCases, type DrawnCases } from "../hours/drawn-cases.ts";
import { memoOn } from "../memo.ts";
import type { Supposing } from "../set-model.ts";
import { coverageOf, type Coverage } from "./coverage.ts";

/**
 * The cases of some drawn years. A set type's own service says how many of its uses go short, and these say which. So
 * complete cases always agree with uses served, whatever estimate, turnaround or substitute lies behind those.
 */
export interface Caseload extends Coverage, Pick<DrawnCases, "count" | "years" | "weekday"> {
  queueOf: (name: string) => Queue;
  /** The names of a column of the log, and a case's place among them. */
  namesOf: (column: NamedColumn) => readonly string[];
  placeOf: (column: NamedColumn, ofCase: number) => number;
}

const queuesOf = memoOn((drawn: DrawnCases) => {
  const queues = new Map<string, Queue>();
  return (name: string): Queue => {
    let queue = queues.get(name);
    if (!queue) {
      const uses = drawn.usesOf(name);
      queues.set(name, (queue = queueOf(uses.case, uses.rank)));
    }
    return queue;
  };
});

/** Null when the period that is planned from has no cases. */
export function caseloadOf(hospital: Hospital, supposing: Supposing, groups: readonly Group[]): Caseload | null {
  const { detail, log } = hospital;
  const period = groups[0]?.models[0].history.period;
  const drawn = detail && period ? drawnCases(hospital, supposing) : null;
  if (!detail || !period || !drawn || drawn.count === 0) return null;
  return {
    ...coverageOf(log, detail, period),
    count: drawn.count,
    years: drawn.years,
    weekday: drawn.weekday,
    queueOf: queuesOf(drawn),
    namesOf: (column) => detail.uses.names[column],
    placeOf: (column, ofCase) => detail.uses[column][drawn.row[ofCase]] ?? NONE,
  };
}

/** For each drawn case, the chance that it lacks a set, and what that costs. */
export type Fates = ReturnType<typeof lackingCases>;

/** `serviceOf` gives null for a set type whose service is not known. No case is taken to lack that one. */
export function fatesOf(
  caseload: Caseload,
  groups: readonly Group[],
  serviceOf: (group: number, side: number) => Pick<Service, "fillRate"> | null,
): Fates {
  const stocked = groups.flatMap(({ sets }, group) =>
    sets.map(({ name, shortageCost }, side) => ({
      queue: caseload.queueOf(name),
      fillRate: serviceOf(group, side)?.fillRate ?? 1,
      worth: shortageCost,
    })),
  );
  return lackingCases(caseload.count, stocked);
}

/** 1 for each case whose service today is known, as all its set types are counted. */
export function knownCases(caseload: Caseload, groups: readonly Group[]): Uint8Array {
  const known = new Uint8Array(caseload.count).fill(1);
  for (const { name, now } of groups.flatMap(({ sets }) => sets)) {
    if (now === null) for (const ofCase of caseload.queueOf(name)) known[ofCase] = 0;
  }
  return known;
}

/** Adds up the cases of each of `parts` parts. `partOf` gives a negative number for a case that is in none. */
export function caseServices(
  { count, years }: Caseload,
  { lacking, cost }: Fates,
  parts: number,
  partOf: (ofCase: number) => number,
): (CaseService | null)[] {
  const [cases, incomplete, lost] = [0, 1, 2].map(() => new Float64Array(parts));
  for (let ofCase = 0; ofCase < count; ofCase++) {
    const part = partOf(ofCase);
    if (part < 0) continue;
    cases[part]++;
    incomplete[part] += lacking[ofCase];
    lost[part] += cost[ofCase];
  }
  return Array.from(cases, (all, part) =>
    all === 0
      ? null
      : {
          casesPerYear: all / years,
          complete: 1 - incomplete[part] / all,
          incompletePerYear: incomplete[part] / years,
          lostCostPerYear: lost[part] / years,
        },
  );
}
