import type { Weekday } from "../../src-shared/days.ts";
import { limits } from "../../src-shared/limits.ts";
import type { Objective } from "../../src-shared/model/fields.ts";
import type { Hospital } from "../../src-shared/model/hospital.ts";
import type { Protocol } from "../../src-shared/model/scenario.ts";
import type { SetType } from "../../src-shared/model/set-type.ts";
import { Refusal } from "../../src-shared/refusal.ts";
import { estimateDemand, type Demand } from "../demand/estimate.ts";
import { addBlock, growDemand } from "../demand/growth.ts";
import { type History } from "../demand/history.ts";
import { createChain, type Chain } from "../solver/chain.ts";
import { meanOf } from "../solver/distribution.ts";
import type { ShortagePricing } from "../solver/optimum.ts";
import { historiesOf } from "./histories.ts";
import { memoOn, Recent } from "./memo.ts";
import { pricingOf } from "./pricing.ts";
import { termsOf, type Terms } from "./terms.ts";
import { checkCancelled } from "./watch.ts";

/** How a set type's coming use differs from its past. */
export interface Outlook {
  factor: number;
  blocks: { weekday: Weekday; quantity: number }[];
}

/** What a plan supposes beyond the hospital's own data. */
export interface Supposing {
  outlook?: (setType: SetType) => Outlook;
  /** Plans for the lowest cost under this protocol. */
  protocol?: Protocol | null;
}

/** One set type, ready to solve. Equal inputs give the same object, which keys every later cache. */
export interface SetModel {
  setType: SetType;
  terms: Terms;
  history: History;
  demand: Demand;
  chain: Chain;
  /** The cost objective needs a price. Without one, a set type is planned for its service target. */
  objective: Objective;
  pricing: ShortagePricing;
  /** The chain that another history would have given, for ranges and warnings. */
  chainFrom: (history: History) => Chain;
}

type Estimating = Parameters<typeof estimateDemand>[2];

const unchanged: Outlook = { factor: 1, blocks: [] };

function demandOf(history: History, name: string, estimating: Estimating, { factor, blocks }: Outlook): Demand {
  const past = estimateDemand(history, name, estimating);
  if (factor > 1 && past.cycle.some((day) => meanOf(day) * factor > limits.usesPerDay)) {
    throw new Refusal(`This growth takes "${name}" past ${limits.usesPerDay.toLocaleString("en")} uses a day.`);
  }
  let cycle = growDemand(past.cycle, factor);
  for (const { weekday, quantity } of blocks) {
    // As in a log, use on a closed day counts with the next open day.
    const position = history.openDays.findIndex((open) => open >= weekday);
    cycle = addBlock(cycle, Math.max(position, 0), quantity);
  }
  return { cycle, censored: past.censored };
}

function refuseImpossible({ setType, terms, chain, objective }: SetModel, hasPeak: boolean): void {
  if (chain.meanDemand === 0) return;
  if (objective === "cost" && terms.ownershipPerYear === 0) {
    throw new Refusal(
      `"${setType.name}" costs nothing to own, so no stock of it has the lowest total cost. ` +
        "Give it a price, or leave its price empty.",
    );
  }
  if (objective === "service" && terms.target === 1 && !hasPeak) {
    throw new Refusal(
      `No stock of "${setType.name}" meets a target of 100%: a busier day than any so far can always come. ` +
        "Choose a lower target, such as 99.9%.",
    );
  }
}

interface Kept {
  chains: Recent<{ demand: Demand; chain: Chain }>;
  models: Recent<SetModel>;
}

const keptOf = memoOn<History, Map<string, Kept>>(() => new Map());

function keptFor(history: History, name: string): Kept {
  const all = keptOf(history);
  const kept = all.get(name) ?? { chains: new Recent(6), models: new Recent(6) };
  all.set(name, kept);
  return kept;
}

/** Makes the models of one hospital. Only what a change touches is estimated and solved again. */
export function modeller({ settings, log }: Hospital, { outlook, protocol }: Supposing = {}) {
  const { estimate, hiddenDemand } = settings;
  const historyOf = historiesOf({ settings, log });

  function modelOf(setType: SetType): SetModel {
    const terms = termsOf(setType, settings);
    const { daysAway } = terms;
    const history = historyOf(terms.openDays);
    const estimating = { estimate, daysAway, censoredAt: hiddenDemand ? terms.usable : null };
    const coming = outlook?.(setType) ?? unchanged;
    const objective = terms.price === null ? "service" : protocol ? "cost" : settings.objective;
    const pricing = pricingOf(protocol ?? "cancel", terms.shortageCost, settings);
    const solve = (source: History) => {
      const demand = demandOf(source, setType.name, estimating, coming);
      return { demand, chain: createChain({ demand: demand.cycle, daysAway }, checkCancelled) };
    };

    const { chains, models } = keptFor(history, setType.name);
    const chainKey = JSON.stringify([estimating, coming]);
    return models.get(chainKey + JSON.stringify([setType, terms, objective, pricing]), () => {
      const solved = chains.get(chainKey, () => solve(history));
      const model: SetModel = {
        ...solved,
        setType,
        terms,
        history,
        objective,
        pricing,
        chainFrom: (other) => solve(other).chain,
      };
      refuseImpossible(model, estimate === "observed" && coming.factor === 1 && coming.blocks.length === 0);
      return model;
    });
  }

  return { history: historyOf(settings.openDays), modelOf };
}
