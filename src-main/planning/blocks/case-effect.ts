// What changes to blocks do to complete cases, on drawn weeks that all set types share.
import type { Placed } from "../../../src-shared/block-places.ts";
import type { CaseShares } from "../../../src-shared/model/blocks.ts";
import type { PlanCases } from "../../../src-shared/model/cases.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import { NONE } from "../../../src-shared/model/use-records.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { countBefore } from "../../demand/calendar.ts";
import { memoOn, Recent } from "../memo.ts";
import { mapWatched } from "../watch.ts";
import { drawSet, MOST_WEEKS, rankDrawn, slotsOf, weekdaysOf, weeksFor, type SetHistory, type Slot } from "./draws.ts";
import { keyOf, VALUING_SEED } from "./effect.ts";
import type { Subject, Subjects } from "./subjects.ts";
import type { Timetable } from "./timetable.ts";
import { talliesOf } from "./week.ts";

const DRAWN_USES = 200_000;

/** For each drawn use of a case: a number that only that drawn case has, and the use's rank. */
interface RankedCases {
  cases: Float64Array;
  ranks: Int32Array;
}

const rankedKept = memoOn<SetHistory, Recent<RankedCases>>(() => new Recent(4));

function rankedCases(timetable: Timetable, subject: Subject, slots: readonly Slot[], weeks: number): RankedCases {
  const { history, rule, growth } = subject;
  return rankedKept(history).get(`${weeks} ${keyOf(subject, slots)}`, () => {
    const set = drawSet(timetable, history, slots, { seed: VALUING_SEED, weeks, growth });
    const { drawn, ranks } = rankDrawn(set, weekdaysOf(slots), rule);
    const cases = new Float64Array(drawn.length);
    drawn.forEach((place, use) => {
      const key = history.uses.case[set.use[place]];
      const week = countBefore(set.weekStarts, place + 1) - 1;
      cases[use] = key === NONE ? NONE : (key * MOST_WEEKS + week) * 2 ** 16 + set.slot[place];
    });
    return { cases, ranks };
  });
}

interface Incomplete {
  /** The shares of the drawn cases that lack a set: with the sets owned, and with those recommended. */
  owned: number;
  planned: number;
}

/** `lines` has one for each subject. A set type that is not counted is never short of the sets owned. */
async function incompleteWith(all: Subjects, placed: readonly Placed[], lines: readonly SetPlan[], task: Task) {
  const { timetable, subjects } = all;
  const slots = slotsOf(timetable, placed);
  const { bySource } = talliesOf(timetable);
  const weeks = weeksFor(
    DRAWN_USES,
    sumOf(subjects, ({ history }) => history.usesPerWeek),
    26,
    260,
  );
  const [owned, planned] = [new Set<number>(), new Set<number>()];
  await mapWatched([...subjects.entries()], "Counting complete cases", task, ([index, subject]) => {
    const { cases, ranks } = rankedCases(timetable, subject, slots, weeks);
    const { usable, outOfService } = subject.model.terms;
    const stock = lines[index].recommended - outOfService;
    ranks.forEach((rank, use) => {
      if (rank > stock && cases[use] !== NONE) planned.add(cases[use]);
      if (rank > (usable ?? rank) && cases[use] !== NONE) owned.add(cases[use]);
    });
  });
  const casesPerWeek = sumOf(slots, ({ source, weekday }) =>
    weekday === null ? 0 : bySource[source].cases / (timetable.sources[source].dates.length || 1),
  );
  const drawn = weeks * casesPerWeek || 1;
  return { owned: owned.size / drawn, planned: planned.size / drawn } satisfies Incomplete;
}

export const sharesOf = ({ known, after }: PlanCases): CaseShares => ({
  owned: known?.now.complete ?? null,
  planned: after.complete,
});

/**
 * The plan's shares of complete cases, after the changes. Its incomplete cases rise or fall as the drawn ones do, so with
 * no change they are the plan's own.
 */
export async function casesAfter(
  all: Subjects,
  today: CaseShares,
  { placed, lines }: { placed: readonly Placed[]; lines: readonly SetPlan[] },
  task: Task,
): Promise<CaseShares> {
  const linesToday = all.subjects.map(({ set }) => set);
  const before = await incompleteWith(all, [], linesToday, task);
  const after = await incompleteWith(all, placed, lines, task);
  const scaled = (complete: number, side: "owned" | "planned") => {
    const [incomplete, from, to] = [1 - complete, before[side], after[side]];
    // Where the draws have far fewer incomplete cases than the plan, a ratio of them would blow up.
    const change = to < from ? incomplete * (to / from - 1) : (to - from) * Math.min(2, incomplete / from || 1);
    return Math.max(0, complete - change);
  };
  return {
    owned: today.owned === null ? null : scaled(today.owned, "owned"),
    planned: scaled(today.planned, "planned"),
  };
}
