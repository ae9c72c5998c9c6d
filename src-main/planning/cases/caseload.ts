import type { CaseService } from "../../../src-shared/model/cases.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Service } from "../../../src-shared/model/plan.ts";
import { NONE, type NamedColumn } from "../../../src-shared/model/use-records.ts";
import { lackingCases, queueOf, type Lacking, type Queue } from "../../solver/cases/queues.ts";
import type { Group } from "../stocks/group.ts";
import { drawnCases, type DrawnCases } from "../hours/drawn-cases.ts";
import { memoOn, Recent } from "../memo.ts";
import type { Supposing } from "../model/set-model.ts";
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

/** `serviceOf` gives null for a set type whose service is not known. No case is taken to lack that one. */
export function lackingWith(
  caseload: Caseload,
  groups: readonly Group[],
  serviceOf: (group: number, side: number) => Pick<Service, "fillRate"> | null,
): Lacking {
  const stocked = groups.flatMap(({ sets }, group) =>
    sets.map(({ name, shortageCost }, side) => ({
      queue: caseload.queueOf(name),
      fillRate: serviceOf(group, side)?.fillRate ?? 1,
      worth: shortageCost,
    })),
  );
  return lackingCases(caseload.count, stocked);
}

/** Some of the cases, in parts. */
export interface Division {
  /** The cases in each part. */
  sizes: readonly number[];
  /** `NONE` for a case that is in no part. */
  partOf: (ofCase: number) => number;
}

export function divide({ count }: Caseload, parts: number, partOf: Division["partOf"]): Division {
  const sizes = new Array<number>(parts).fill(0);
  for (let ofCase = 0; ofCase < count; ofCase++) {
    const part = partOf(ofCase);
    if (part !== NONE) sizes[part]++;
  }
  return { sizes, partOf };
}

export const everyCase = ({ count }: Caseload): Division => ({ sizes: [count], partOf: () => 0 });

const knownOf = memoOn<Caseload["queueOf"], Recent<Division>>(() => new Recent(2));

/** One part, of the cases whose service today is known, as all their set types are counted. */
export function knownCases(caseload: Caseload, groups: readonly Group[]): Division {
  const uncounted = groups.flatMap(({ sets }) => sets.flatMap(({ name, now }) => (now ? [] : name)));
  return knownOf(caseload.queueOf).get(JSON.stringify(uncounted), () => {
    const parts = new Int8Array(caseload.count);
    for (const name of uncounted) for (const ofCase of caseload.queueOf(name)) parts[ofCase] = NONE;
    return divide(caseload, 1, (ofCase) => parts[ofCase]);
  });
}

/** Null for an empty part. */
export function caseServices(
  { years }: Caseload,
  lacking: Lacking,
  { sizes, partOf }: Division,
): (CaseService | null)[] {
  const [incomplete, lost] = [new Float64Array(sizes.length), new Float64Array(sizes.length)];
  lacking.cases.forEach((ofCase, place) => {
    const part = partOf(ofCase);
    if (part === NONE) return;
    incomplete[part] += lacking.chances[place];
    lost[part] += lacking.costs[place];
  });
  return sizes.map((size, part) =>
    size === 0
      ? null
      : {
          casesPerYear: size / years,
          complete: 1 - incomplete[part] / size,
          incompletePerYear: incomplete[part] / years,
          lostCostPerYear: lost[part] / years,
        },
  );
}
