// What really changed for each set type, before anything is planned again.

import { toDay, toDayNumber, type Period } from "../../../src-shared/days.ts";
import { linkedPairs } from "../../../src-shared/links.ts";
import type { Reason } from "../../../src-shared/model/review.ts";
import type { CardLine } from "../../../src-shared/model/set-type.ts";
import { spanOf } from "../../demand/calendar.ts";
import { changedTerms } from "./changed-terms.ts";
import { cardChecksums, weeklyReader } from "./facts.ts";
import { believed, chanceOfCycles, chanceOfUse } from "./shifts.ts";
import type { InForce, Standing } from "./standing.ts";

const QUARTER_DAYS = 91;
const YEAR_DAYS = 364;
/** The latest quarter is a second look at the same log, so it must be this much surer than the whole. */
const SECOND_LOOK = 4;

/** A change that the log shows. */
export interface Shift {
  reason: Extract<Reason, { kind: "demand" | "scans" }>;
  /** The part of the log that shows it, and so the part to plan from. */
  period: Period;
  /** The weeks of it that the log has. */
  weeks: number;
}

export interface Finding extends Standing {
  under: InForce;
  shifts: Shift[];
  /** Changes that a user made. */
  edits: Reason[];
  /** Its substitute, where that one changed. */
  partner: Finding | null;
}

export const daysIn = ({ from, to }: Period): number => toDayNumber(to) - toDayNumber(from) + 1;

export const lastDays = (period: Period, days: number): Period =>
  daysIn(period) <= days ? period : { from: toDay(toDayNumber(period.to) - days + 1), to: period.to };

/** The log after an approved plan's period. The date of the approval plays no part: it may be long after both. */
export function periodSince({ approval, hospital: { log, settings } }: InForce): Period | null {
  const span = spanOf(log);
  if (!span) return null;
  const asked = settings.from === null ? span.first : Math.max(span.first, toDayNumber(settings.from));
  const first = Math.max(asked, toDayNumber(approval.period.to) + 1);
  const last = settings.to === null ? span.last : Math.min(span.last, toDayNumber(settings.to));
  return first <= last ? { from: toDay(first), to: toDay(last) } : null;
}

interface Candidate extends Shift {
  finding: Finding;
  chance: number;
}

/** For each set type, the likelier of a change over the whole time since and one in the latest quarter alone. */
function candidatesOf(under: InForce, findings: readonly Finding[]): Candidate[] {
  const since = periodSince(under);
  if (!since) return [];
  const looks = [{ period: lastDays(since, YEAR_DAYS), weight: 1 }];
  if (daysIn(since) > 1.5 * QUARTER_DAYS) looks.push({ period: lastDays(since, QUARTER_DAYS), weight: SECOND_LOOK });
  const readers = looks.map((look) => ({ ...look, weekly: weeklyReader(under.hospital, look.period) }));
  const likeliest = (some: Candidate[]) => some.toSorted((a, b) => a.chance - b.chance).slice(0, 1);
  const hours = ({ mean }: { mean: number }) => Math.exp(mean) / 60;

  return findings.flatMap((finding) => {
    const { setType, line } = finding;
    const inUse = readers.map(({ period, weight, weekly }): Candidate => {
      const after = weekly.use(setType);
      const reason = { kind: "demand", before: line.use.perWeek, after: after.perWeek, since: period.from } as const;
      return { finding, period, weeks: after.weeks, reason, chance: weight * chanceOfUse(line.use, after) };
    });
    const inScans = readers.flatMap(({ period, weight, weekly }): Candidate[] => {
      const after = weekly.cycles(setType);
      if (!line.cycles || !after) return [];
      const reason = { kind: "scans", before: hours(line.cycles), after: hours(after) } as const;
      return [{ finding, period, weeks: after.weeks, reason, chance: weight * chanceOfCycles(line.cycles, after) }];
    });
    return [...likeliest(inUse), ...likeliest(inScans)];
  });
}

export const hasChanged = ({ shifts, edits }: Finding): boolean => shifts.length + edits.length > 0;

export function findChanges(all: readonly InForce[], cards: readonly CardLine[]): Finding[] {
  const cardsOf = cardChecksums(cards);
  const { setTypes, settings } = all[0].hospital;
  const partners = new Map(
    linkedPairs(setTypes, settings).flatMap(([a, b]) => [[a.name, b.name] as const, [b.name, a.name] as const]),
  );
  const partnerOf = (name: string) => partners.get(name) ?? null;

  const byApproval = all.map((under) =>
    under.standings.map((standing): Finding => {
      const terms = changedTerms(under, standing, { partnerOf, cardsOf });
      const edits: Reason[] =
        standing.parts.length > 1
          ? [{ kind: "merged", names: standing.parts }]
          : terms.map((term) => ({ kind: "term", term }));
      return { ...standing, under, shifts: [], edits, partner: null };
    }),
  );
  const candidates = all.flatMap((under, place) => candidatesOf(under, byApproval[place]));
  for (const ofKind of Map.groupBy(candidates, ({ reason }) => reason.kind).values())
    for (const { finding, chance, ...shift } of believed(ofKind)) finding.shifts.push(shift);

  const findings = byApproval.flat();
  const changed = new Map(findings.filter(hasChanged).map((finding) => [finding.setType.name, finding]));
  return findings.map((finding) => ({
    ...finding,
    partner: changed.get(partnerOf(finding.setType.name) ?? "") ?? null,
  }));
}
