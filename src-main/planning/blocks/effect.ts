// What changes to blocks do to a plan. The same drawn weeks are ranked with and without them, and the difference is laid
// on the plan's own figures. So a set type that no changed block uses stays exactly as it is.
import type { Placed } from "../../../src-shared/block-places.ts";
import type { Service, SetPlan } from "../../../src-shared/model/plan.ts";
import type { Task } from "../../../src-shared/task.ts";
import { joinUses } from "../../demand/uses/uses.ts";
import { shortagesByStock } from "../../solver/shelf/ranks.ts";
import { stocksToday } from "../stocks/group.ts";
import { memoOn, Recent } from "../memo.ts";
import { setPlanOf } from "../stocks/set-plan.ts";
import { mapWatched } from "../watch.ts";
import {
  drawSet,
  rankDrawn,
  setHistoryOf,
  slotsOf,
  weekdaysOf,
  weeksFor,
  type Drawn,
  type SetHistory,
  type Slot,
} from "./draws.ts";
import { stockNeeded, type Subject, type Subjects } from "./subjects.ts";
import type { Timetable } from "./timetable.ts";

/** No swap is chosen on these draws. */
export const VALUING_SEED = 1;
const VALUING_USES = 20_000;
const FEWEST_WEEKS = 104;
/**
 * A set counts as saved only if the shortages without it stay within this share of what is allowed. Fresh draws still
 * come from the one log, whose luck flatters a swap that was chosen on it.
 */
const SAFELY = 0.8;

type Shelved = Pick<Subject, "history" | "rule" | "growth">;

/** Two set types that are drawn alike and placed alike have one key. */
export function keyOf({ history, rule, growth }: Shelved, slots: readonly Slot[]): string {
  const own = slots.flatMap(({ source, weekday }, slot) =>
    history.bySource.has(source) && weekday !== null ? [slot, source, weekday] : [],
  );
  return JSON.stringify([rule.turnaround, rule.leadMinutes, rule.openDays, growth, own]);
}

const shortagesKept = memoOn<SetHistory, Recent<Int32Array>>(() => new Recent(24));

/** The drawn uses that each stock leaves unserved, today and in these slots. */
function shortagesOf(timetable: Timetable, shelved: Shelved, slots: readonly Slot[]): [Int32Array, Int32Array] {
  const { history, rule, growth } = shelved;
  const weeks = weeksFor(VALUING_USES, history.usesPerWeek * Math.max(1, growth), FEWEST_WEEKS);
  const today = slots.map(({ source }, slot) => ({
    source,
    weekday: slot === source ? timetable.sources[source].weekday : null,
  }));
  let drawn: Drawn | undefined;
  const shortagesIn = (placing: readonly Slot[]) =>
    shortagesKept(history).get(keyOf(shelved, placing), () => {
      drawn ??= drawSet(timetable, history, slots, { seed: VALUING_SEED, weeks, growth });
      return shortagesByStock(rankDrawn(drawn, weekdaysOf(placing), rule).ranks);
    });
  return [shortagesIn(today), shortagesIn(slots)];
}

/** The stock, not a whole one, that is as short today as `stock` is after the change. Below 0 where none is. */
export function equivalentStock(before: Int32Array, after: Int32Array, stock: number): number {
  const short = after.at(stock) ?? 0;
  if (short === 0) return stock + before.length - after.length;
  if (short >= before[0]) return 1 - short / before[0];
  const above = before.findIndex((each) => each <= short);
  return above - (short - before[above]) / (before[above - 1] - before[above]);
}

interface Shift {
  before: Int32Array;
  after: Int32Array;
  /** The sets needed after the change, less those needed today. */
  change: number;
}

/** Service after the change, read from the plan's own curve at the equivalent stock. */
function shiftedService({ group, side, set, model }: Subject, shift: Shift, stocks: readonly number[], most = 1) {
  const at = (stock: number) => group.serviceAt(stocks.with(side, stock))[side];
  const own = at(stocks[side]);
  const place = equivalentStock(shift.before, shift.after, stocks[side]);
  const lower = Math.max(0, Math.floor(place));
  const [low, high] = [at(lower), place > lower ? at(lower + 1) : null];
  const read = (figure: (service: Service) => number) =>
    high ? figure(low) + (place - lower) * (figure(high) - figure(low)) : figure(low) * (1 - Math.min(0, place));

  const uses = (set.usesPerYear * shift.after[0]) / shift.before[0];
  const mapped = read((service) => service.shortagesPerYear);
  const shortagesPerYear = Math.min(mapped, most * uses);
  const scale = mapped === 0 ? Number(uses > 0) : shortagesPerYear / mapped;
  const shortageCostPerYear = scale * read((service) => service.shortageCostPerYear);
  const { ownershipPerYear } = model.terms;
  return {
    ...own,
    fillRate: uses === 0 ? 1 : 1 - shortagesPerYear / uses,
    shortagesPerYear,
    shortageCostPerYear,
    totalPerYear: ownershipPerYear === null ? null : (own.ownershipPerYear ?? 0) + shortageCostPerYear,
  } satisfies Service;
}

function shiftedPlan(subject: Subject, shift: Shift): SetPlan {
  const { group, side, set, model } = subject;
  const isUsed = shift.after[0] > 0 || set.partner !== null;
  const fewest = Math.max(model.terms.minimum, Math.min(group.stocks[side], Number(isUsed)));
  const stock = isUsed ? Math.max(fewest, group.stocks[side] + shift.change) : fewest;
  // The draws have shown that the new stock keeps within what is allowed, which a reading of the curve can just miss.
  const most = Math.max(subject.allowed(), 1 - set.after.fillRate);
  return {
    ...setPlanOf(model, {
      now: set.now && shiftedService(subject, shift, stocksToday(group)),
      after: shiftedService(subject, shift, group.stocks.with(side, stock), most),
      decidedBy: set.decidedBy,
      partner: set.partner,
    }),
    usesPerYear: (set.usesPerYear * shift.after[0]) / shift.before[0],
  };
}

function shiftOf(timetable: Timetable, shelved: Shelved, slots: readonly Slot[], allowed: number, minimum: number) {
  const [before, after] = shortagesOf(timetable, shelved, slots);
  const today = stockNeeded(before, allowed, minimum);
  const rise = stockNeeded(after, allowed, minimum) - today;
  const change = rise >= 0 ? rise : Math.min(0, stockNeeded(after, SAFELY * allowed, minimum) - today);
  return { before, after, change };
}

const pooledHistory = memoOn((timetable: Timetable) =>
  memoOn((one: SetHistory) => memoOn((other: SetHistory) => setHistoryOf(timetable, joinUses(one.uses, other.uses)))),
);

/** Substitutes already share their peaks, so a pair saves no more than it would as one set type. */
function limitToPool(timetable: Timetable, [one, other]: Subject[], slots: readonly Slot[], shifts: (Shift | null)[]) {
  const history = pooledHistory(timetable)(one.history)(other.history);
  const pooled = shiftOf(timetable, { ...one, history }, slots, Math.min(one.allowed(), other.allowed()), 0);
  const changed = shifts.filter((shift) => shift !== null).sort((a, b) => a.change - b.change);
  let excess = Math.min(0, pooled.change) - changed.reduce((total, { change }) => total + change, 0);
  for (const shift of changed) {
    const back = Math.max(0, Math.min(excess, -shift.change));
    shift.change += back;
    excess -= back;
  }
}

/** The sources whose use the changes move, add or take away. */
export const changedSources = ({ sources }: Timetable, slots: readonly Slot[]): number[] =>
  slots.flatMap(({ source, weekday }, slot) =>
    slot !== source || weekday !== sources[source].weekday ? [source] : [],
  );

/** The plan's lines with the blocks in these places, in the order of the subjects. */
export async function linesAfter(all: Subjects, placed: readonly Placed[], task: Task): Promise<SetPlan[]> {
  const { timetable, subjects } = all;
  const slots = slotsOf(timetable, placed);
  const sources = changedSources(timetable, slots);
  const isTouched = ({ history }: Subject) => sources.some((source) => history.bySource.has(source));
  const groups = [...Map.groupBy(subjects, ({ group }) => group).values()].filter((members) => members.some(isTouched));
  const changed = await mapWatched(groups, "Moving blocks", task, (members) => {
    const shifts = members.map((subject) =>
      isTouched(subject) ? shiftOf(timetable, subject, slots, subject.allowed(), subject.model.terms.minimum) : null,
    );
    if (members.length === 2) limitToPool(timetable, members, slots, shifts);
    return members.map((subject, side) => {
      const shift = shifts[side];
      return [subject, shift && shift.before[0] > 0 ? shiftedPlan(subject, shift) : subject.set] as const;
    });
  });
  const lines = new Map(changed.flat());
  return subjects.map((subject) => lines.get(subject) ?? subject.set);
}
