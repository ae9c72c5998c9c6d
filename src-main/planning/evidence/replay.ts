import { toDay } from "../../../src-shared/days.ts";
import { startOf } from "../../../src-shared/minutes.ts";
import type { LogReplay } from "../../../src-shared/model/evidence.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { caseKeysOf, NONE, noRecords } from "../../../src-shared/model/use-records.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { countBefore } from "../../demand/calendar.ts";
import { NOBODY } from "../../solver/shelf/walk.ts";
import { shelvesOf } from "../shelf/shelves.ts";
import { mapWatched } from "../watch.ts";
import { timeNotices, unknownNotices, withoutCardNotices } from "./replay-notices.ts";
import { chosenSpan, ENDLESS, limitOf, sharingShelves, walkLog } from "./walk-log.ts";

/** No turnaround keeps a set away for longer than this many days. */
const WARM_UP_DAYS = 14;

/** What became of a case. Of its uses' fates, the highest counts. */
const Fate = { unseen: 0, complete: 1, short: 2, unknown: 3 } as const;

/**
 * Plays the log again with the sets that were owned on each day: the whole log, unless the settings choose dates. It
 * starts from full shelves or, with `warm`, from what the days before had left on them.
 */
export async function replayLog(hospital: Hospital, task: Task, { warm = false } = {}): Promise<LogReplay> {
  const span = chosenSpan(hospital);
  if (!span) throw new Refusal("There is no use to replay. Import a usage log, or widen the period.");
  const shelves = shelvesOf(hospital);
  const start = startOf(span.first);
  const walkedSpan = { ...span, first: span.first - (warm ? WARM_UP_DAYS : 0) };
  const fates = new Uint8Array(caseKeysOf(hospital.detail?.uses ?? noRecords));

  function replayTogether(members: SetType[]): LogReplay["sets"] {
    const limits = members.map((setType) => limitOf(hospital, shelves, setType));
    const stocks = limits.map((limit) => limit ?? { stock: ENDLESS });
    return walkLog(shelves, members, stocks, walkedSpan).map(({ uses, walked }, side) => {
      // What a substitute with an unknown stock would have lent or borrowed is unknown too.
      const mayHaveLent = members.length > 1 && members[side].canCover !== null;
      const isKnown = limits.every(Boolean) || (limits[side] !== null && !mayHaveLent && walked.borrowed === 0);
      const line = { name: members[side].name, uses: 0, short: 0, covered: 0 };
      for (let use = countBefore(uses.start, start); use < uses.start.length; use++) {
        const server = walked.servedBy[use];
        line.uses++;
        if (server === NOBODY) line.short++;
        else if (server !== side) line.covered++;
        const key = uses.case[use];
        const fate = !isKnown ? Fate.unknown : server === NOBODY ? Fate.short : Fate.complete;
        if (key !== NONE && fate > fates[key]) fates[key] = fate;
      }
      return isKnown ? line : { ...line, short: null, covered: null };
    });
  }

  const lines = await mapWatched(sharingShelves(hospital), "Replaying the log", task, (members) =>
    replayTogether(members),
  );
  const sets = lines.flat().sort((a, b) => compareNames(a.name, b.name));
  const known = sets.filter(({ short }) => short !== null);
  return {
    period: { from: toDay(span.first), to: toDay(span.last) },
    sets,
    known:
      known.length === 0 ? null : { uses: sumOf(known, ({ uses }) => uses), short: sumOf(known, ({ short }) => short) },
    cases: casesOf(fates),
    notices: [...unknownNotices(sets), ...timeNotices(hospital, shelves, span), ...withoutCardNotices(hospital, span)],
  };
}

function casesOf(fates: Uint8Array): LogReplay["cases"] {
  const counts = Object.values(Fate).map(() => 0);
  for (const fate of fates) counts[fate]++;
  const total = fates.length - counts[Fate.unseen];
  return total === 0 ? null : { total, complete: counts[Fate.complete], unknown: counts[Fate.unknown] };
}
