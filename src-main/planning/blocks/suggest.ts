// The few swaps that save the most, one on top of the other.
import { occupantsOf, placeBlocks, ruleOf, type Placed } from "../../../src-shared/block-places.ts";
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

/** The swaps of two blocks that have not moved yet, which the rules allow and which put nobody in two rooms. */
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

type Movable = (block: number, to: Weekday) => boolean;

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

export interface Suggestion {
  move: Omit<Move, "cases">;
  /** The week and the plan's lines once it and the earlier ones are made. */
  placed: Placed[];
  lines: SetPlan[];
}

interface Options {
  blocks: readonly Block[];
  rules: readonly BlockRule[];
  most: number;
  /** Whether the owned counts say what will be bought. */
  knowsPurchases: boolean;
}

export async function suggestSwaps(all: Subjects, options: Options, task: Task): Promise<Suggestion[]> {
  const { blocks, most, knowsPurchases } = options;
  const rules = blocks.map((block) => ruleOf(options.rules, block));
  let { placed } = placeBlocks(blocks, []);
  let lines = all.subjects.map(({ set }) => set);
  const movable: Movable = (block, to) =>
    placed[block].weekday === blocks[block].weekday && !rules[block].pinned && !rules[block].ruledOut.includes(to);
  const purchasesOf = (sets: readonly SetPlan[]) => sumOf(sets, (set) => set.purchaseCost);
  const stockPrice = sumOf(all.subjects, ({ model, set }) => (priceOf(model) ?? 0) * set.recommended);

  const part = (round: number) => stage(task, "Looking for swaps", round, most + 1);
  const quiet = { ...task, report: () => undefined };
  const search = await createSearch(all, knowsPurchases && purchasesOf(lines) > 0, part(0));

  async function value(swap: Swap): Promise<Suggestion> {
    const next = withSwap(placed, swap);
    const after = await linesAfter(all, next, quiet);
    const sets = movedSets(all, lines, after);
    const move = {
      changes: swap.map((block, side) => ({
        block: blocks[block].name,
        from: blocks[block].weekday,
        to: blocks[swap[1 - side]].weekday,
      })),
      setsSaved: sumOf(sets, (set) => set.before - set.after),
      priceSaved: sumOf(sets, (set) => set.priceSaved),
      setsNotBought: knowsPurchases ? sumOf(sets, (set) => set.notBought) : null,
      purchasesAvoided: knowsPurchases ? purchasesOf(lines) - purchasesOf(after) : null,
      sets,
    };
    return { move, placed: next, lines: after };
  }

  async function nextSwap(round: number): Promise<[Swap, Suggestion] | null> {
    const best = await search.best(openSwaps(blocks, placed, movable), movable, part(round));
    for (const { swap } of best.slice(0, TRIES)) {
      await task.breathe();
      const { gain, spread } = search.retest(swap);
      if (gain <= SURE * spread) continue;
      const suggestion = await value(swap);
      const { priceSaved, purchasesAvoided } = suggestion.move;
      const isWorthIt = Math.max(priceSaved, purchasesAvoided ?? 0) > TRIVIAL * stockPrice;
      if (isWorthIt && priceSaved > 0 && (purchasesAvoided ?? 0) >= 0) return [swap, suggestion];
    }
    return null;
  }

  const suggestions: Suggestion[] = [];
  while (suggestions.length < most) {
    const found = await nextSwap(suggestions.length + 1);
    if (!found) break;
    const [swap, suggestion] = found;
    search.make(swap);
    ({ placed, lines } = suggestion);
    suggestions.push(suggestion);
  }
  return suggestions;
}
