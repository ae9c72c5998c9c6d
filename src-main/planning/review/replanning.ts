// Plans again only the set types that changed, each from the part of the log that shows its change.

import { toDayNumber, type Period } from "../../../src-shared/days.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import type { Task } from "../../../src-shared/task.ts";
import { spanOf } from "../../demand/calendar.ts";
import { narrowedTo, solveHospital } from "../stocks/solve.ts";
import { within } from "./facts.ts";
import { hasChanged, type Finding } from "./findings.ts";
import type { InForce } from "./standing.ts";

/** Some set types, and the hospital that they are planned again in. Approving their changes approves this plan. */
export interface Replanning {
  hospital: Hospital;
  names: string[];
}

export const shiftsOf = ({ shifts, partner }: Finding) => (shifts.length > 0 ? shifts : (partner?.shifts ?? []));

/**
 * A change made by a user is planned on the approved period, so that the newer log's noise has no part in the new
 * number. Null is the latest log, for when that period is no longer stored.
 */
function periodFor(finding: Finding): Period | null {
  const latest = shiftsOf(finding).toSorted((a, b) => b.period.from.localeCompare(a.period.from));
  if (latest.length > 0) return latest[0].period;
  const { approval, hospital } = finding.under;
  const span = spanOf(hospital.log);
  const [first, last] = [approval.period.from, approval.period.to].map(toDayNumber);
  const middle = (first + last) / 2;
  return span && span.first <= middle && span.last >= middle ? approval.period : null;
}

/** A turnaround that was typed in hours is taken to have changed in step with the scans. */
function asScanned({ setType, shifts, under }: Finding): SetType {
  const scans = shifts.find(({ reason }) => reason.kind === "scans")?.reason;
  const turnaround = turnaroundOf(setType, under.hospital.settings);
  if (!scans || turnaround.kind !== "hours") return setType;
  const quarters = Math.round((4 * turnaround.hours * scans.after) / scans.before);
  return { ...setType, turnaround: { kind: "hours", hours: quarters / 4 } };
}

export function replanningsOf(findings: readonly Finding[], latest: InForce, unplanned: readonly SetType[]) {
  const changed = findings.filter((finding) => hasChanged(finding) || finding.partner !== null);
  const scanned = new Map(changed.map((finding) => [finding.setType.name, asScanned(finding)]));
  const periods = new Map(changed.map((finding) => [finding, periodFor(finding)]));
  const groups = Map.groupBy(changed, (one) => JSON.stringify([one.under.approval.id, periods.get(one)]));
  const replannings = Array.from(groups.values(), (group): Replanning => {
    const [{ hospital }, period] = [group[0].under, periods.get(group[0])];
    const setTypes = hospital.setTypes.map((setType) => scanned.get(setType.name) ?? setType);
    return {
      hospital: { ...(period ? within(hospital, period) : hospital), setTypes },
      names: group.map(({ setType }) => setType.name),
    };
  });
  if (unplanned.length > 0) replannings.push({ hospital: latest.hospital, names: unplanned.map(({ name }) => name) });
  return replannings;
}

export async function replan(replannings: readonly Replanning[], task: Task): Promise<Map<string, SetPlan>> {
  const lines = new Map<string, SetPlan>();
  for (const { hospital, names } of replannings) {
    const wanted = new Set(names);
    const some = hospital.setTypes.filter(({ name }) => wanted.has(name));
    const { groups } = await solveHospital(narrowedTo(hospital, some), {}, task);
    for (const set of groups.flatMap(({ sets }) => sets)) if (wanted.has(set.name)) lines.set(set.name, set);
  }
  return lines;
}
