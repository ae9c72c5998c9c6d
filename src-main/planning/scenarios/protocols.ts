import type { Hospital } from "../../../src-shared/model/hospital.ts";
import {
  protocol as protocolName,
  type Protocol,
  type ProtocolComparison,
  type ProtocolResult,
} from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { largestError } from "../../../src-shared/simulation.ts";
import { sumOf } from "../../../src-shared/sums.ts";
import type { Task } from "../../../src-shared/task.ts";
import { planAlone } from "../stocks/alone.ts";
import type { Group } from "../stocks/group.ts";
import { byName } from "../plan.ts";
import { modeller } from "../model/set-model.ts";
import { findSetType, requireUse } from "../stocks/solve.ts";
import { termsOf } from "../model/terms.ts";
import { mapWatched } from "../watch.ts";
import { isVendors } from "./outcome.ts";

/** How often the group's protocol is called on: for every shortage, or as often as cycles can be run. */
export function eventsPerYear({ models, stocks, sets }: Group): number {
  const { curve, pricing, history } = models[0];
  return pricing.kind === "reprocess"
    ? curve.reprocessed(stocks[0], pricing.turns) * history.openDaysPerYear
    : sumOf(sets, (set) => set.after.shortagesPerYear);
}

function resultOf(protocol: Protocol, group: Group): ProtocolResult {
  const { sets, shortagesPerYear, shortageCostPerYear, ownershipPerYear, totalPerYear } = group.sets[0].after;
  const events = eventsPerYear(group);
  return {
    protocol,
    sets,
    ownershipPerYear: ownershipPerYear ?? 0,
    shortageCostPerYear,
    totalPerYear: totalPerYear ?? 0,
    eventsPerYear: events,
    cancelledPerYear: protocol === "cancel" ? events : Math.max(0, shortagesPerYear - events),
  };
}

function totalOf(protocol: Protocol, results: readonly ProtocolResult[]): ProtocolResult {
  const total = (field: Exclude<keyof ProtocolResult, "protocol">) => sumOf(results, (result) => result[field]);
  return {
    protocol,
    sets: total("sets"),
    ownershipPerYear: total("ownershipPerYear"),
    shortageCostPerYear: total("shortageCostPerYear"),
    totalPerYear: total("totalPerYear"),
    eventsPerYear: total("eventsPerYear"),
    cancelledPerYear: total("cancelledPerYear"),
  };
}

export async function compareProtocols(
  hospital: Hospital,
  set: string | null,
  task: Task,
): Promise<ProtocolComparison> {
  const protocols = protocolName.options;
  const modellers = protocols.map((protocol) => modeller(hospital, { protocol }));
  requireUse(modellers[0].history);
  const setTypes = set === null ? hospital.setTypes.toSorted(byName) : [findSetType(hospital, set)];
  const own = setTypes.filter((setType) => !isVendors(setType));
  const isPriced = (setType: SetType) => termsOf(setType, hospital.settings).ownershipPerYear !== null;
  const priced = own.filter(isPriced);
  const solved = await mapWatched(priced, "Comparing protocols", task, (setType) => {
    const groups = modellers.map(({ modelOf }) => planAlone(modelOf(setType)));
    const results = groups.map((group, index) => resultOf(protocols[index], group));
    const error = largestError(groups.map((group) => group.sets[0].after));
    return { row: { name: setType.name, owned: setType.owned, results }, error };
  });
  const rows = solved.map(({ row }) => row);
  return {
    totals: protocols.map((protocol, index) =>
      totalOf(
        protocol,
        rows.map(({ results }) => results[index]),
      ),
    ),
    rows,
    unpriced: own.filter((setType) => !isPriced(setType)).map(({ name }) => name),
    vendors: setTypes.filter(isVendors).map(({ name }) => name),
    error: largestError(solved),
  };
}
