import { limits } from "../../../src-shared/limits.ts";
import type { Both } from "../../../src-shared/model/plan.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import { jointDemand } from "../../demand/joint.ts";
import { createChain, type Chain } from "../../solver/chain/chain.ts";
import type { ServiceCurve } from "../../solver/curve.ts";
import { smallestStock } from "../../solver/chain/optimum.ts";
import { createPair } from "../../solver/pair/chain.ts";
import { pairChainCurve, type PairCurve } from "../../solver/pair/curve.ts";
import { drawnPairCurve } from "../../solver/pair/drawn.ts";
import { both } from "../../solver/pair/model.ts";
import { drawnRule, sampleOf } from "../hours/sample.ts";
import { memoOn, Recent } from "../memo.ts";
import type { SetModel } from "../model/set-model.ts";
import { borrowedBackOf } from "../shelf/walk-shelf.ts";
import { checkCancelled } from "../watch.ts";

/** A rare set type asks for a long run, which its busy partner can only follow so far. */
const MOST_STRETCH = 2;
/** A run is walked at every pair of stocks tried, so great growth shortens it to about so many uses. */
const MOST_USES = 120_000;
const FEWEST_WEEKS = 26;

/** Both chains, where both set types are planned by the day. */
function chainsOf([{ chain: first }, { chain: second }]: Both<SetModel>): Both<Chain> | null {
  return first && second && [first, second];
}

function byTheDay(models: Both<SetModel>, chains: Both<Chain>, covers: Both<boolean>): PairCurve {
  const names = both((side) => models[side].setType.name);
  const cycles = both((side) => [...chains[side].demand]);
  const demand = jointDemand(models[0].history, names, cycles);
  return pairChainCurve(
    createPair({ demand, covers, daysAway: both((side) => chains[side].daysAway) }, checkCancelled),
  );
}

function byTheHour(models: Both<SetModel>, covers: Both<boolean>): PairCurve {
  const sources = both((side) => models[side].source());
  const lengths = sources.filter(({ usesPerWeek }) => usesPerWeek > 0).map(({ weeks }) => weeks);
  const affordable = Math.max(FEWEST_WEEKS, Math.ceil(MOST_USES / sumOf(sources, ({ usesPerWeek }) => usesPerWeek)));
  const weeks = Math.min(Math.max(1, ...lengths), MOST_STRETCH * Math.min(...lengths), affordable);
  const rules = both((side) => drawnRule(models[side].reprocessing));
  const sides = both((side) => {
    const uses = sources[side].draw(weeks);
    const sample = sampleOf(uses, rules[side]);
    return {
      ...sample,
      borrowedBack: covers[1 - side] ? borrowedBackOf(uses, sample.need, rules[1 - side]) : undefined,
    };
  });
  return drawnPairCurve(sides, checkCancelled);
}

const keptOf = memoOn<ServiceCurve, (other: ServiceCurve) => Recent<PairCurve>>(() => memoOn(() => new Recent(2)));

/** The pair's curve outlives a change of target or cost, and so does every stock that it has evaluated. */
export const pairCurveOf = (models: Both<SetModel>, covers: Both<boolean>): PairCurve =>
  keptOf(models[0].curve)(models[1].curve).get(covers.join(), () => {
    const chains = chainsOf(models);
    return chains ? byTheDay(models, chains, covers) : byTheHour(models, covers);
  });

const busyDayOfChain = memoOn(({ demand }: Chain) => smallestStock(createChain({ demand, daysAway: 0 }), 0.99));

/** The sets that would cover 99% of all uses: by the day, were each day to start afresh. */
const busyDayOf = ({ chain, curve }: SetModel) => (chain ? busyDayOfChain(chain) : curve.smallest(0.99));

/** The work of a pair grows with the product of its two demands. One mistyped count can make that hours. */
export function isTooBusyToLink(models: Both<SetModel>): boolean {
  const [first, second] = models.map(busyDayOf);
  return first + second > limits.linkedUses.sum || first * second > limits.linkedUses.product;
}

/** In combinations of two busy days' counts: a dozen ordinary pairs, or one with twenty uses of each. */
const LITTLE_WORK = 400;
/** Walking one pair through its drawn days takes about as long as this many combinations. */
const DRAWN_WORK = 100;

function workOf(models: Both<SetModel>): number {
  const chains = chainsOf(models);
  if (!chains) return DRAWN_WORK;
  const [first, second] = chains.map((chain) => (chain.daysAway > 1 ? Infinity : busyDayOfChain(chain) + 1));
  return first * second;
}

/** Whether these pairs take so little that showing them planned apart first would only make the numbers flicker. */
export const areQuickToLink = (pairs: readonly Both<SetModel>[]): boolean => sumOf(pairs, workOf) <= LITTLE_WORK;
