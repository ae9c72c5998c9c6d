// Did the promise hold? The log since the approval, walked through the shelf.

import { toDay, toDayNumber, type Period } from "../../../src-shared/days.ts";
import type { LogReplay } from "../../../src-shared/model/evidence.ts";
import type { CountChange, Hospital } from "../../../src-shared/model/hospital.ts";
import type { Outcome, PromiseKept } from "../../../src-shared/model/review.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { replayLog } from "../evidence/replay.ts";
import { within } from "./facts.ts";
import { daysIn, lastDays, type Finding } from "./findings.ts";
import type { InForce } from "./standing.ts";

const MONTH_DAYS = 30;
const MOST_SHORTFALLS = 5;

/**
 * Whether so many misses are more than a promise of that share allows for. Shortages come in runs, so their variance is
 * taken to be three times their mean, and three standard deviations are allowed.
 */
function isBeyondChance(missed: number, total: number, promised: number): boolean {
  const expected = total * (1 - promised);
  return missed > expected + 3 * Math.sqrt(3 * Math.max(1, expected));
}

const share = (missed: number, total: number) => (total === 0 ? 1 : 1 - missed / total);

function casesOf({ cases }: LogReplay): { total: number; missed: number } | null {
  const total = cases ? cases.total - cases.unknown : 0;
  return cases && total > 0 ? { total, missed: total - cases.complete } : null;
}

/** A stock that was changed by a later approval holds from the end of that one's period, and not before. */
function amendments(main: InForce, findings: readonly Finding[]): CountChange[] {
  return findings.flatMap(({ setType: { name }, line, under }) => {
    const change = line.stock - (main.stockOf(name) ?? line.stock);
    const date = toDay(toDayNumber(under.approval.period.to) + 1);
    return change !== 0 && under.approval.id > main.approval.id ? { set: name, date, change } : [];
  });
}

/** The hospital with the approved stocks in place of the counts of some set types. */
function stocked(main: InForce, replaced: readonly Finding[]): Hospital {
  const { setTypes, countChanges = [] } = main.hospital;
  const stocks = new Map(replaced.map(({ setType, line }) => [setType.name, line.stock]));
  return {
    ...main.hospital,
    setTypes: setTypes.map((each) => (stocks.has(each.name) ? { ...each, owned: stocks.get(each.name) ?? 0 } : each)),
    countChanges: [...countChanges.filter(({ set }) => !stocks.has(set)), ...amendments(main, replaced)].sort((a, b) =>
      a.date.localeCompare(b.date),
    ),
  };
}

/** `findings` are of every approval in force, and `main` is the one whose period and assumptions are used. */
export async function promiseKept(main: InForce, findings: readonly Finding[], period: Period, task: Task) {
  const promised = findings.filter(({ line }) => line.approved);
  const uncounted = promised.filter(({ setType }) => setType.owned === null);
  const approved = new Map(promised.map(({ setType, line }) => [setType.name, line]));
  const asOwned = stocked(main, uncounted);
  const replay = (subject: Hospital, over = period) => replayLog(within(subject, over), task, { warm: true });
  const [real, ideal] = [await replay(asOwned), await replay(stocked(main, promised))];

  const linesOf = ({ sets }: LogReplay) =>
    sets.flatMap(({ name, uses, short }) => {
      const line = approved.get(name);
      return line && short !== null ? { name, uses, short, promised: line.fillRate } : [];
    });
  const servedIn = (walked: LogReplay) => {
    const lines = linesOf(walked);
    return { total: sumOf(lines, ({ uses }) => uses), missed: sumOf(lines, ({ short }) => short) };
  };
  const { total, missed } = servedIn(real);
  if (total === 0) return null;

  // The promise is the one that the plan made, weighted by the use that it expected.
  const expected = sumOf([...approved.values()], (line) => line.usesPerYear);
  const expectedShort = sumOf([...approved.values()], (line) => line.usesPerYear * (1 - line.fillRate));
  const uses: Outcome = {
    total,
    missed,
    promised: share(expectedShort, expected),
    achieved: share(missed, total),
    withApproved: share(servedIn(ideal).missed, servedIn(ideal).total),
  };
  const [realCases, idealCases] = [casesOf(real), casesOf(ideal)];
  const cases: Outcome | null = realCases && {
    ...realCases,
    promised: main.approval.baseline.casesComplete,
    achieved: share(realCases.missed, realCases.total),
    withApproved: share(idealCases?.missed ?? 0, realCases.total),
  };
  const holds = (figure: "achieved" | "withApproved") =>
    [uses, ...(cases ? [cases] : [])].every(
      ({ [figure]: achieved, total: all, promised: promise }) =>
        promise === null || !isBeyondChance((1 - achieved) * all, all, promise),
    );

  async function lately() {
    const month = lastDays(period, MONTH_DAYS);
    const walked = await replay(asOwned, month);
    const [served, complete] = [servedIn(walked), casesOf(walked)];
    return {
      period: month,
      uses: share(served.missed, served.total),
      cases: complete && share(complete.missed, complete.total),
    };
  }

  return {
    period,
    verdict: holds("achieved") ? "held" : holds("withApproved") ? "undelivered" : "missed",
    uses,
    cases,
    lately: daysIn(period) > 1.5 * MONTH_DAYS ? await lately() : null,
    uncounted: uncounted.length,
    shortfalls: linesOf(real)
      .filter((line) => isBeyondChance(line.short, line.uses, line.promised))
      .sort((a, b) => b.short - a.short)
      .slice(0, MOST_SHORTFALLS),
  } satisfies PromiseKept;
}
