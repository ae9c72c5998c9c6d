// The few swaps that save the most, one on top of the other.
import { clashesIn, occupantsOf, placeBlocks, ruleOf, type Placed } from "../../../src-shared/block-places.ts";
import type { Weekday } from "../../../src-shared/days.ts";
import type { BlockRule } from "../../../src-shared/model/block-changes.ts";
import type { Block, Move, MovedSet } from "../../../src-shared/model/blocks.ts";
import type { SetPlan } from "../../../src-shared/model/plan.ts";
import { compareNames, nameKey } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { stage } from "../watch.ts";
import { linesAfter } from "./effect.ts";
import { createSearch, withSwap, type Swap } from "./search.ts";
import { priceOf, type Subjects } from "./subjects.ts";

/** How many of the best-looking swaps are tested before the search ends. */
const TRIES = 6;
/** A gain must be this many times its spread over resampled histories, as the best of thousands is partly luck. */
const SURE = 2;
/** Nobody rearranges two surgeons' weeks for less than this share of the price of the stock. */
const TRIVIAL = 0.002;

type Movable = (block: number, to: Weekday) => boolean;

/** The swaps of two blocks that `movable` allows, and that put nobody in two rooms. */
function openSwaps(blocks: readonly Block[], placed: readonly Placed[], movable: Movable): Swap[] {
  const occupants = blocks.map((block) => occupantsOf(block).map(nameKey));
  const busy = Map.groupBy(
    placed.flatMap(({ block, weekday }) => occupants[block].map((name) => ({ block, key: `${weekday} ${name}` }))),
    ({ key }) => key,
  );
  // For each block and weekday, the blocks of that day that would have to leave it first.
  const inTheWay = occupants.map((names) =>
    Array.from({ length: 7 }, (_, day) => names.flatMap((name) => busy.get(`${day} ${name}`) ?? [])),
  );
  const canTake = (block: number, other: number) => {
    const to = blocks[other].weekday;
    return movable(block, to) && inTheWay[block][to].every((booking) => booking.block === other);
  };
  const swaps: Swap[] = [];
  for (let one = 0; one < blocks.length; one++) {
    for (let other = one + 1; other < blocks.length; other++) {
      if (blocks[one].weekday === blocks[other].weekday) continue;
      if (canTake(one, other) && canTake(other, one)) swaps.push([one, other]);
    }
  }
  return swaps;
}

function movedSets({ subjects }: Subjects, before: readonly SetPlan[], after: readonly SetPlan[]): MovedSet[] {
  return subjects
    .flatMap(({ model }, index): MovedSet[] => {
      const [from, to, price] = [before[index], after[index], priceOf(model)];
      if (from.recommended === to.recommended) return [];
      return [
        {
          name: from.name,
          before: from.recommended,
          after: to.recommended,
          priceSaved: price === null ? null : price * (from.recommended - to.recommended),
          notBought: from.owned === null ? null : from.toBuy - to.toBuy,
        },
      ];
    })
    .sort((a, b) => (b.priceSaved ?? 0) - (a.priceSaved ?? 0) || compareNames(a.name, b.name));
}

/** The week, and the plan's lines in it. */
interface State {
  placed: Placed[];
  lines: SetPlan[];
}

/** A swap, with the state once it and the earlier ones are made. */
export interface Suggestion extends State {
  swap: Swap;
  move: Omit<Move, "cases">;
}

export interface Options {
  blocks: readonly Block[];
  rules: readonly BlockRule[];
  most: number;
  /** Whether the owned counts say what will be bought. */
  knowsPurchases: boolean;
}

const purchasesOf = (sets: readonly SetPlan[]) => sumOf(sets, (set) => set.purchaseCost);

export const stockPriceOf = ({ subjects }: Subjects): number =>
  sumOf(subjects, ({ model, set }) => (priceOf(model) ?? 0) * set.recommended);

async function valueSwap(all: Subjects, options: Options, from: State, swap: Swap, task: Task): Promise<Suggestion> {
  const { blocks, knowsPurchases } = options;
  const placed = withSwap(from.placed, swap);
  const lines = await linesAfter(all, placed, { ...task, report: () => undefined });
  const sets = movedSets(all, from.lines, lines);
  const move = {
    changes: swap.map((block, side) => ({
      block: blocks[block].name,
      from: blocks[block].weekday,
      to: blocks[swap[1 - side]].weekday,
    })),
    setsSaved: sumOf(sets, (set) => set.before - set.after),
    priceSaved: sumOf(sets, (set) => set.priceSaved),
    setsNotBought: knowsPurchases ? sumOf(sets, (set) => set.notBought) : null,
    purchasesAvoided: knowsPurchases ? purchasesOf(from.lines) - purchasesOf(lines) : null,
    sets,
  };
  return { swap, move, placed, lines };
}

const saves = ({ move }: Suggestion) => move.priceSaved > 0 && (move.purchasesAvoided ?? 0) >= 0;

const bestFirst = ({ move: one }: Suggestion, { move: other }: Suggestion) =>
  (other.purchasesAvoided ?? 0) - (one.purchasesAvoided ?? 0) || other.priceSaved - one.priceSaved;

/**
 * The same swaps, in the order of what each is valued at. Their total stays the same. The order in which they were
 * found stands where another would leave a swap with no saving, or a surgeon in two rooms on the way.
 */
async function inOrderOfValue(all: Subjects, options: Options, today: State, found: Suggestion[], task: Task) {
  const ordered: Suggestion[] = [];
  while (ordered.length < found.length) {
    const next: Suggestion[] = [];
    for (const { swap } of found.filter((each) => ordered.every((made) => made.swap !== each.swap))) {
      next.push(await valueSwap(all, options, ordered.at(-1) ?? today, swap, task));
    }
    const best = next
      .filter((each) => saves(each) && clashesIn(options.blocks, each.placed).length === 0)
      .sort(bestFirst)
      .at(0);
    if (!best) return found;
    ordered.push(best);
  }
  return ordered;
}

export async function suggestSwaps(all: Subjects, options: Options, task: Task): Promise<Suggestion[]> {
  const { blocks, most, knowsPurchases } = options;
  const rules = blocks.map((block) => ruleOf(options.rules, block));
  const today: State = { placed: placeBlocks(blocks, []).placed, lines: all.subjects.map(({ set }) => set) };
  const trivial = TRIVIAL * stockPriceOf(all);
  const part = (round: number) => stage(task, "Looking for swaps", round, most + 1);
  const search = await createSearch(all, knowsPurchases && purchasesOf(today.lines) > 0, part(0));

  async function nextSwap(state: State, round: number): Promise<Suggestion | null> {
    // No block is moved twice.
    const movable: Movable = (block, to) =>
      state.placed[block].weekday === blocks[block].weekday &&
      !rules[block].pinned &&
      !rules[block].ruledOut.includes(to);
    const best = await search.best(openSwaps(blocks, state.placed, movable), movable, part(round));
    for (const { swap } of best.slice(0, TRIES)) {
      await task.breathe();
      const { gain, spread } = search.retest(swap);
      if (gain <= SURE * spread) continue;
      const suggestion = await valueSwap(all, options, state, swap, task);
      const { priceSaved, purchasesAvoided } = suggestion.move;
      if (saves(suggestion) && Math.max(priceSaved, purchasesAvoided ?? 0) > trivial) return suggestion;
    }
    return null;
  }

  const found: Suggestion[] = [];
  while (found.length < most) {
    const next = await nextSwap(found.at(-1) ?? today, found.length + 1);
    if (!next) break;
    search.make(next.swap);
    found.push(next);
  }
  return inOrderOfValue(all, options, today, found, task);
}
