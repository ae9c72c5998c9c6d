import type { Baseline, BaselineLine } from "../../../src-shared/model/decisions.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { blankSetType, type CardLine } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { buyingOf, canWait } from "../../../src-shared/to-buy.ts";
import { cardChecksums, isSame, setsOnOrder, weeklyReader } from "./facts.ts";

export interface Approving {
  /** What the plan was made from. */
  hospital: Hospital;
  /** What the store holds. It differs from `hospital` only through files and flags on the command line. */
  stored: Pick<Hospital, "settings" | "setTypes">;
  cards: readonly CardLine[];
  /** Left out, every line. */
  names?: readonly string[];
}

function chosenKeys({ sets }: Plan, names: readonly string[] | undefined): Set<string> {
  const planned = new Set(sets.map(({ name }) => nameKey(name)));
  const unknown = names?.find((name) => !planned.has(nameKey(name)));
  if (unknown !== undefined) throw new Refusal(`The plan has no set type named "${unknown}". Nothing was approved.`);
  return names ? new Set(names.map(nameKey)) : planned;
}

/** What later reviews will hold the data against. */
export function baselineOf(plan: Plan, { hospital, stored, cards, names }: Approving): Baseline {
  const { period, settings } = plan;
  if (period === null) throw new Refusal("There is no plan to approve. Import a usage log, or widen the period.");
  const chosen = chosenKeys(plan, names);
  const [given, kept] = [hospital, stored].map(({ setTypes }) => new Map(setTypes.map((s) => [nameKey(s.name), s])));
  const [weekly, cardsOf, onOrder] = [weeklyReader(hospital, period), cardChecksums(cards), setsOnOrder(hospital)];

  const lines = plan.sets.map((set): BaselineLine => {
    const { name, owned, recommended } = set;
    const key = nameKey(name);
    const [setType, asStored] = [given.get(key) ?? blankSetType(name), kept.get(key) ?? blankSetType(name)];
    const approved = chosen.has(key);
    // A set type that is not used is listed for review, never for disposal.
    const asOwned = !approved || set.status === "review" ? set.now : null;
    return {
      setType,
      ...(!isSame(setType, asStored) && { stored: asStored }),
      approved,
      recommended,
      stock: asOwned?.sets ?? recommended,
      had: owned === null ? null : owned + onOrder(name),
      canWait: approved ? canWait(set) : 0,
      fillRate: (asOwned ?? set.after).fillRate,
      usesPerYear: set.usesPerYear,
      partner: set.partner,
      cards: cardsOf(name),
      use: weekly.use(setType),
      cycles: weekly.cycles(setType),
    };
  });

  const buying = buyingOf(plan.sets.filter((_, at) => lines[at].approved));
  return {
    period,
    settings,
    storedSettings: stored.settings,
    casesComplete: chosen.size === lines.length ? (plan.cases?.after.complete ?? null) : null,
    totals: { toBuy: buying.sets, purchaseCost: buying.cost, unpricedToBuy: buying.unpriced },
    lines,
  };
}
