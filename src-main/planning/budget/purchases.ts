import type { Purchase, Purchases } from "../../../src-shared/model/budget.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import { turnaroundOf } from "../../../src-shared/model/turnaround.ts";
import { compareNames } from "../../../src-shared/names.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { appraise, checkRecord } from "./appraisal.ts";
import { completedBy, gainOf, lackMeasure, type Lack } from "./effect.ts";
import { fullCentsOf, needOf, type Need } from "./needs.ts";
import { peakOf } from "./peak.ts";
import { rescuesOf } from "./rescues.ts";
import { vendorSetsOf } from "./vendor-sets.ts";
import { caseloadOf, type Caseload } from "../cases/caseload.ts";
import type { Rung } from "../cases/ladder.ts";
import { contradictionOf } from "../evidence/contradiction.ts";
import type { Group } from "../stocks/group.ts";
import type { Supposing } from "../model/set-model.ts";
import { solveHospital } from "../stocks/solve.ts";
import { overallService } from "../stocks/totals.ts";
import { mapWatched, watched } from "../watch.ts";

/** What any purchases for a hospital are weighed against. */
export interface Market {
  settings: Settings;
  groups: Group[];
  needs: Need[];
  caseload: Caseload | null;
  lackAt: (rungs: readonly Rung[]) => Lack;
  contradicted: boolean;
}

export async function marketOf(hospital: Hospital, supposing: Supposing, task: Task): Promise<Market> {
  const { groups } = await solveHospital(hospital, supposing, task);
  const caseload = watched(task, () => caseloadOf(hospital, supposing, groups));
  return {
    settings: hospital.settings,
    groups,
    needs: groups.map(needOf),
    caseload,
    lackAt: lackMeasure(groups, caseload),
    contradicted: (await contradictionOf(hospital, task)) !== null,
  };
}

const byName = (a: { name: string }, b: { name: string }) => compareNames(a.name, b.name);

const benefitOf = ({ rescue, before, after }: Purchase) =>
  rescue?.casesPerYear ?? before.shortageCostPerYear - after.shortageCostPerYear;

/** Every set type, without and with the purchases. */
async function linesOf(needs: readonly Need[], stocks: readonly number[][], task: Task) {
  const solved = await mapWatched([...needs.keys()], "Adding up the purchases", task, (place) =>
    [needs[place].from, stocks[place]].map((at) => ({ stocks: at, services: needs[place].group.serviceAt(at) })),
  );
  const lines = needs.flatMap(({ group, from, cents }, place) =>
    group.sets.map((set, side) => ({
      set,
      model: group.models[side],
      buy: stocks[place][side] - from[side],
      cents: cents[side],
      before: solved[place][0].services[side],
      after: solved[place][1].services[side],
    })),
  );
  const rungs = [0, 1].map((when) => solved.map((both) => both[when]));
  return { lines: lines.sort((a, b) => byName(a.set, b.set)), rungs };
}

/** What it costs and brings to take each group to these usable stocks. */
export async function purchasesOf(market: Market, stocks: readonly number[][], task: Task): Promise<Purchases> {
  const { settings, groups, needs, caseload, contradicted } = market;
  const { lines, rungs } = await linesOf(needs, stocks, task);
  const [before, after] = rungs.map(market.lackAt);
  const [was, is] = [before.cases, after.cases];
  const rescueOf =
    caseload && was && is ? rescuesOf(caseload, groups, rungs, completedBy(was, is.lacking)) : () => null;

  const bought = lines.filter(({ buy }) => buy > 0);
  const usual = JSON.stringify(turnaroundOf(null, settings));
  const purchases = bought.map(({ set, model, cents, buy, before, after }): Purchase => {
    const { name, specialty, owned, recommended, onOrder, partner } = set;
    return {
      name,
      specialty,
      owned: owned ?? 0,
      recommended,
      onOrder,
      buy,
      price: cents / 100,
      cost: (buy * cents) / 100,
      before,
      after,
      partner,
      ownTurnaround: JSON.stringify(model.turnaround) === usual ? null : model.turnaround,
      rescue: rescueOf(name),
      peak: peakOf(model),
    };
  });

  const known = lines.filter(({ set }) => set.now !== null);
  const overall = (when: "before" | "after") =>
    overallService(
      known.map(({ set }) => set),
      known.map((line) => line[when]),
    );
  const spent = sumOf(bought, ({ buy, cents }) => buy * cents) / 100;
  const gain = gainOf(before, after);
  const investment = {
    ...gain,
    cost: spent,
    upkeepPerYear: sumOf(bought, ({ buy, model }) => buy * (model.setType.upkeepPerYear ?? settings.upkeepPerYear)),
    lifeYears:
      sumOf(bought, ({ buy, cents, model }) => buy * cents * (model.setType.lifeYears ?? settings.lifeYears)) /
      (100 * spent),
  };

  return {
    spent,
    fullCost: fullCentsOf(needs) / 100,
    ...gain,
    lackingPerYear: before.perYear,
    purchases: purchases.sort((a, b) => benefitOf(b) - benefitOf(a) || byName(a, b)),
    service: known.length === 0 ? null : { before: overall("before"), after: overall("after") },
    unpriced: lines.flatMap(({ set: { name, toBuy }, cents }) => (toBuy > 0 && cents === 0 ? { name, toBuy } : [])),
    uncounted: lines
      .filter(({ set, model }) => !set.now && !model.terms.isVendors && (set.status === "unknown" || set.toBuy > 0))
      .map(({ set }) => set.name),
    cases: caseload &&
      was &&
      is && {
        before: was.service,
        after: is.service,
        uncountedShare: 1 - was.service.casesPerYear / (caseload.count / caseload.years),
        unseenShare: caseload.unseenShare,
        usesOutsideShare: caseload.usesOutsideShare,
      },
    setsOnOrder: sumOf(lines, ({ set }) =>
      Math.min(set.onOrder, Math.max(0, set.recommended - (set.owned ?? Infinity))),
    ),
    vendorSets: watched(task, () => vendorSetsOf(groups, settings)),
    contradicted,
    appraisal: contradicted || spent === 0 ? null : appraise(investment, settings),
    record: known.length === 0 ? [] : checkRecord(before.perYear, settings),
  };
}

/** Every recommended purchase that has a price and is not on order. */
export async function buyEverything(hospital: Hospital, task: Task): Promise<Purchases> {
  const market = await marketOf(hospital, {}, task);
  const stocks = market.needs.map(({ to }) => to);
  return purchasesOf(market, stocks, task);
}
