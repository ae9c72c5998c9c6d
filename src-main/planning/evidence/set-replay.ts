import { toDay, toDayNumber, type Day } from "../../../src-shared/days.ts";
import { dayOf, timeOf } from "../../../src-shared/minutes.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Replay, TimedReplay } from "../../../src-shared/model/set-detail.ts";
import { NONE, noRecords } from "../../../src-shared/model/use-records.ts";
import type { Task } from "../../../src-shared/task.ts";
import { fewestServing } from "../../solver/shelf/ranks.ts";
import { NOBODY } from "../../solver/shelf/walk.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { rankUses } from "../shelf/walk-shelf.ts";
import { solveOne } from "../stocks/solve.ts";
import { daysToShow, pictureOf } from "./day-picture.ts";
import { walkLog, type WalkedLog } from "./walk-log.ts";

const MOST_SHORT_USES = 2000;

export interface ReplayRequest {
  name: string;
  sets: number;
  /** Holds a substitute at the number owned, and not at its recommended stock. */
  partnerAsOwned: boolean;
  /** A day to draw, beside the typical and the hardest. */
  day?: Day;
}

function shortDaysOf({ walked }: WalkedLog): Replay["shortDays"] {
  const days = new Map<number, { uses: number; onShelf: number; short: number }>();
  walked.need.forEach((need, use) => {
    const day = days.get(dayOf(need)) ?? { uses: 0, onShelf: 0, short: 0 };
    days.set(dayOf(need), day);
    day.uses++;
    day.onShelf = Math.max(day.onShelf, walked.onShelf[use]);
    if (walked.servedBy[use] === NOBODY) day.short++;
  });
  return [...days].filter(([, { short }]) => short > 0).map(([day, counts]) => ({ date: toDay(day), ...counts }));
}

/**
 * Plays the plan's period again with some number of sets. With the number owned and `partnerAsOwned`, that is the past
 * as it was: each day has the sets that were owned then.
 */
export async function replaySetType(hospital: Hospital, request: ReplayRequest, task: Task): Promise<Replay> {
  const { name, sets, partnerAsOwned } = request;
  const { group, side } = await solveOne(hospital, name, task);
  const shelves = shelvesOf(hospital);
  const { owned, outOfService } = group.models[side].terms;
  const stocks = group.models.map(({ setType }, each) => {
    const asOwned = partnerAsOwned && (each !== side || sets === owned);
    const steady = each === side ? Math.max(0, sets - outOfService) : group.stocks[each];
    return (asOwned ? shelves.ownedOf(setType) : null) ?? { stock: steady };
  });
  // Two that are too busy to be planned together come as groups of one, and are replayed apart too.
  const members = group.models.map(({ setType }) => setType);
  const logs = walkLog(shelves, members, stocks);
  const { uses, rule, walked, changes = [] } = logs[side];

  const records = hospital.detail?.uses ?? noRecords;
  const procedureOf = (use: number) =>
    uses.row[use] === NONE ? null : (records.names.procedure[records.procedure[uses.row[use]]] ?? null);
  const short = [...walked.servedBy.keys()].filter((use) => walked.servedBy[use] === NOBODY);
  const named = short.flatMap((use) => procedureOf(use) ?? []);

  function timed(): TimedReplay {
    const { typical, hardest } = daysToShow(logs[side]);
    const shortByHour = Array.from({ length: 24 }, () => 0);
    for (const use of short) shortByHour[Math.floor(timeOf(walked.need[use]) / 60)]++;
    return {
      shortUses: short.slice(-MOST_SHORT_USES).map((use) => ({
        at: walked.need[use],
        procedure: procedureOf(use),
        nextBack: walked.after[use] === NOBODY ? null : logs[walked.afterSide[use]].walked.back[walked.after[use]],
      })),
      shortByHour,
      typicalDay: pictureOf(logs, side, typical),
      hardestDay: pictureOf(logs, side, hardest),
      chosenDay: request.day === undefined ? null : pictureOf(logs, side, toDayNumber(request.day)),
    };
  }

  const count = uses.start.length;
  return {
    sets,
    uses: count,
    shortages: short.length,
    covered: walked.borrowed,
    fillRate: count === 0 ? 1 : 1 - short.length / count,
    shortDays: shortDaysOf(logs[side]),
    dated: changes.some(({ at }) => at > walked.need[0]),
    neverShort: fewestServing(rankUses(uses, rule), 1) + outOfService,
    procedures: Array.from(
      Map.groupBy(named, (procedure) => procedure),
      ([procedure, { length }]) => ({ procedure, short: length }),
    ).sort((a, b) => b.short - a.short),
    timed: rule.turnaround.kind === "days" || count === 0 ? null : timed(),
  };
}
