// Finds the swaps that look best, on draws that never value them.
import type { Placed } from "../../../src-shared/block-places.ts";
import type { Weekday } from "../../../src-shared/days.ts";
import { sum, sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { shortagesByStock } from "../../solver/shelf/ranks.ts";
import { mapWatched } from "../watch.ts";
import { drawSet, firstWeeks, rankDrawn, slotsOf, weekdaysOf, weeksFor, type Drawing, type Drawn } from "./draws.ts";
import { priceOf, stockNeeded, type Subject, type Subjects } from "./subjects.ts";

const CHOOSING_SEED = 2;
const CHOOSING_USES = 3000;
/** The quick estimate tries every block on every weekday, so it makes do with the first of the drawn weeks. */
const ESTIMATING_SHARE = 0.3;
/** How many of the swaps that a quick estimate favours are ranked in full. */
const SHORTLIST = 50;
const RESAMPLES = 8;
/** How surely a shortage above what is allowed asks for one more set. At twice as much, the odds are 2 to this power. */
const SHARPNESS = 3;
/** A set that is already owned is worth this much of its price to free: it need not be replaced. */
const OWNED_WEIGHT = 0.05;

/** Two blocks that change weekdays. */
export type Swap = readonly [number, number];

/** One set type in the search. */
interface Member {
  subject: Subject;
  drawn: Drawn;
  weeks: number;
  /** Without a price of its own it can only count against a swap, at the typical price. */
  isPriced: boolean;
  /** What the set numbered `stock + 1` weighs. */
  weightOf: (stock: number) => number;
  /** The mean uses a week of each block that takes it. */
  loads: Map<number, number>;
  cost: number;
  /** `gains[7 * block + weekday]`: what moving that block alone would take off the cost. Null once out of date. */
  gains: Map<number, number> | null;
}

/**
 * The price of the stock needed, with each set counted by how surely it is needed. Whole sets would favour the swap
 * whose draws happen to tip a few set types just under their targets.
 */
function costOf({ subject, weightOf }: Pick<Member, "subject" | "weightOf">, drawn: Drawn, weekdays: Int8Array) {
  const shortages = shortagesByStock(rankDrawn(drawn, weekdays, subject.rule).ranks);
  const allowed = Math.max(0.5, subject.allowed() * shortages[0]);
  let cost = 0;
  for (let stock = subject.model.terms.minimum; stock < shortages.length; stock++) {
    cost += weightOf(stock) / (1 + (allowed / shortages[stock]) ** SHARPNESS);
  }
  return cost;
}

const counted = ({ isPriced }: Member, gain: number) => (isPriced ? gain : Math.min(0, gain));

function swapped(weekdays: Int8Array, [one, other]: Swap): Int8Array {
  return weekdays.with(one, weekdays[other]).with(other, weekdays[one]);
}

/** `byPurchases` puts the sets still to be bought first. */
export async function createSearch({ timetable, subjects }: Subjects, byPurchases: boolean, task: Task) {
  const slots = slotsOf(timetable);
  let weekdays = weekdaysOf(slots);
  const blockDays = [...new Set(weekdays.subarray(0, timetable.blockCount))];
  const prices = subjects.flatMap(({ model }) => priceOf(model) ?? []).sort((a, b) => a - b);
  const draw = ({ history }: Subject, drawing: Drawing) => drawSet(timetable, history, slots, drawing);

  const inBlocks = subjects.filter(({ history }) => [...history.bySource.keys()].some((s) => s < timetable.blockCount));
  const members = await mapWatched(inBlocks, "Drawing the blocks' days", task, (subject): Member => {
    const { history, model, group, side } = subject;
    const weeks = weeksFor(CHOOSING_USES, history.usesPerWeek, 40, 520);
    const drawn = draw(subject, { seed: CHOOSING_SEED, weeks });
    const price = priceOf(model) ?? prices[prices.length >> 1];
    const shortages = shortagesByStock(rankDrawn(drawn, weekdays, subject.rule).ranks);
    const margin = group.stocks[side] - stockNeeded(shortages, subject.allowed(), model.terms.minimum);
    const toBuyFrom = byPurchases ? (model.terms.usable ?? Infinity) + model.onOrder - margin : 0;
    const weightOf = (stock: number) => (stock >= toBuyFrom ? price : OWNED_WEIGHT * price);
    const loads = new Map<number, number>();
    for (const slot of drawn.slot) if (slot < timetable.blockCount) loads.set(slot, (loads.get(slot) ?? 0) + 1 / weeks);
    const cost = costOf({ subject, weightOf }, drawn, weekdays);
    return { subject, drawn, weeks, isPriced: priceOf(model) !== null, weightOf, loads, cost, gains: null };
  });

  const ofBlock = Array.from({ length: timetable.blockCount }, (): Member[] => []);
  for (const member of members) for (const block of member.loads.keys()) ofBlock[block].push(member);
  const touchedBy = ([one, other]: Swap) => [...new Set([...ofBlock[one], ...ofBlock[other]])];

  function gainsOf(member: Member, movable: (block: number, to: Weekday) => boolean): Map<number, number> {
    const gains = new Map<number, number>();
    const drawn = firstWeeks(member.drawn, Math.ceil(ESTIMATING_SHARE * member.weeks));
    const cost = costOf(member, drawn, weekdays);
    for (const block of member.loads.keys()) {
      task.check();
      for (const to of blockDays.filter((day) => day !== weekdays[block] && movable(block, day))) {
        gains.set(7 * block + to, counted(member, cost - costOf(member, drawn, weekdays.with(block, to))));
      }
    }
    return gains;
  }

  /** Where both blocks take a set type, only the difference between their loads changes weekdays. */
  function estimate(block: number, other: number): number {
    return sumOf(ofBlock[block], ({ loads, gains }) => {
      const moved = 1 - (loads.get(other) ?? 0) / (loads.get(block) ?? 1);
      return moved > 0 ? moved * (gains?.get(7 * block + weekdays[other]) ?? 0) : 0;
    });
  }

  const gainOf = (swap: Swap) =>
    sumOf(touchedBy(swap), (member) =>
      counted(member, member.cost - costOf(member, member.drawn, swapped(weekdays, swap))),
    );

  return {
    /** The cost that the gains are part of. */
    cost: () => sumOf(members, (member) => (member.isPriced ? member.cost : 0)),

    /** The most promising of the swaps, best first. A block that `movable` refuses once, it must refuse from then on. */
    async best(swaps: readonly Swap[], movable: (block: number, to: Weekday) => boolean, part: Task) {
      const stale = members.filter(({ gains }) => gains === null);
      await mapWatched(stale, "Trying swaps", part, (member) => (member.gains = gainsOf(member, movable)));
      const shortlist = swaps
        .map((swap) => ({ swap, gain: estimate(swap[0], swap[1]) + estimate(swap[1], swap[0]) }))
        .sort((a, b) => b.gain - a.gain)
        .slice(0, SHORTLIST);
      const quiet = { ...part, report: () => undefined };
      const ranked = await mapWatched(shortlist, "", quiet, ({ swap }) => ({ swap, gain: gainOf(swap) }));
      return ranked.filter(({ gain }) => gain > 0).sort((a, b) => b.gain - a.gain);
    },

    /** A swap's gain on fresh draws from resampled histories: its mean, and how far another year's log would move it. */
    retest(swap: Swap): { gain: number; spread: number } {
      const gains = Array.from({ length: RESAMPLES }, (_, resample) => {
        task.check();
        return sumOf(touchedBy(swap), (member) => {
          const drawing = { seed: CHOOSING_SEED + 1 + resample, weeks: member.weeks, resampled: true };
          const drawn = draw(member.subject, drawing);
          return counted(member, costOf(member, drawn, weekdays) - costOf(member, drawn, swapped(weekdays, swap)));
        });
      });
      const gain = sum(gains) / RESAMPLES;
      return { gain, spread: Math.sqrt(sumOf(gains, (each) => (each - gain) ** 2) / (RESAMPLES - 1)) };
    },

    make(swap: Swap): void {
      weekdays = swapped(weekdays, swap);
      for (const member of touchedBy(swap)) {
        member.cost = costOf(member, member.drawn, weekdays);
        member.gains = null;
      }
    },
  };
}

export const withSwap = (placed: readonly Placed[], [one, other]: Swap): Placed[] =>
  placed
    .with(one, { ...placed[one], weekday: placed[other].weekday })
    .with(other, { ...placed[other], weekday: placed[one].weekday });
