import type { Format } from "../format.ts";
import type { ScenarioComparison, ScenarioRow, ScenarioSide } from "../model/scenario.ts";
import { simulationNote } from "../simulation.ts";
import { sumOf } from "../sums.ts";
import { moneyAtLeast } from "./budget.ts";
import { protocolEvents } from "./labels.ts";
import { pairSentence } from "./set-type.ts";

/** "+3", "−2", "0". */
export const signed = (value: number, write: (size: number) => string): string =>
  write(Math.abs(value)) === write(0) ? write(0) : `${value > 0 ? "+" : "−"}${write(Math.abs(value))}`;

export const moreOrFewer = (change: number, format: Format): string =>
  `${format.whole(Math.abs(change))} ${change > 0 ? "more" : "fewer"}`;

/** "You would need 845 sets, 42 more than today's plan." */
export function scenarioHeadline({ scenario, today, result }: ScenarioComparison, format: Format): string {
  const when =
    scenario.years > 0 && scenario.growth.length > 0 ? `In ${format.count(scenario.years, "year")} you` : "You";
  const change = result.sets - today.sets;
  const against = change === 0 ? "as many as in" : `${moreOrFewer(change, format)} than in`;
  return `${when} would need ${format.count(result.sets, "set")}, ${against} today's plan.`;
}

/** What the scenario means for buying, and for not buying. */
export function scenarioConsequences(comparison: ScenarioComparison, format: Format): string[] {
  const { scenario, today, result, rows, objectives, eventsPerYear, contradicted } = comparison;
  const purchase = ({ toBuy, purchaseCost }: ScenarioSide, side: "today" | "scenario") => {
    if (!toBuy) return "nothing";
    const someUnpriced = rows.some(
      (row) => row.priceChange === null && !row.isVendors && row.owned !== null && row[side] > row.owned,
    );
    return (
      format.count(toBuy, "set") + (purchaseCost ? ` for ${moneyAtLeast(purchaseCost, someUnpriced, format)}` : "")
    );
  };
  const goals = { cost: "the lowest total cost", service: "the service target", cases: "the case target" };
  const sentences =
    objectives.today === objectives.result
      ? []
      : [`That is planned for ${goals[objectives.result]}, and today's plan for ${goals[objectives.today]}.`];

  const worth = sumOf(rows, (row) => row.priceChange);
  const tellsPurchases = result.fillRateOwned !== null && !contradicted;
  if (result.toBuy !== null && worth !== 0 && !contradicted && (!tellsPurchases || scenario.moves.length > 0)) {
    sentences.push(`The sets needed cost ${format.money(Math.abs(worth))} ${worth < 0 ? "less" : "more"}.`);
  }
  if (result.toBuy !== null && tellsPurchases) {
    const [then, now] = [purchase(result, "scenario"), purchase(today, "today")];
    sentences.push(`You would buy ${then}, ${then === now ? "as you would" : `against ${now}`} today.`);
  }
  // Under a protocol, a use that finds no set is not lost.
  if (scenario.protocol === null && result.fillRateOwned !== null && today.fillRateOwned !== null) {
    const [then, now] = [format.service(result.fillRateOwned), format.service(today.fillRateOwned)];
    const [casesThen, casesNow] = [result, today].map(({ cases }) =>
      (cases?.owned ?? null) === null ? null : format.service(cases?.owned ?? 0),
    );
    const against = (figure: string, was: string) => `${figure === was ? "as they do" : `against ${was}`} today`;
    sentences.push(
      casesThen === null || casesNow === null
        ? `The sets you own would serve ${then} of uses, ${against(then, now)}.`
        : `The sets you own would complete ${casesThen} of cases, ${against(casesThen, casesNow)}.`,
    );
  }
  if (scenario.protocol !== null && eventsPerYear !== null) {
    const putOff = result.shortagesPerYear - eventsPerYear;
    const left = putOff >= 0.05 ? `, and about ${format.events(putOff)} are still put off` : "";
    sentences.push(
      `Shortages are met with about ${format.events(eventsPerYear)} ${protocolEvents[scenario.protocol]} a year${left}.`,
    );
  }
  return sentences;
}

export interface ComparedFigure {
  label: string;
  today: string;
  scenario: string;
  change: string;
}

/** Today beside the scenario. A figure that either side lacks is left out. */
export function scenarioFigures(comparison: ScenarioComparison, format: Format): ComparedFigure[] {
  const sides = [comparison.today, comparison.result];
  const byCases = sides.every(({ lostCostPerYear }) => lostCostPerYear !== null);
  const [today, result] = sides.map((side) => ({
    ...side,
    totalPerYear: side.ownershipPerYear + (byCases ? (side.lostCostPerYear ?? 0) : side.shortageCostPerYear),
    casesPlanned: side.cases?.planned ?? null,
    casesOwned: side.cases?.owned ?? null,
  }));
  const counted = today.fillRateOwned !== null;
  const priced = today.ownershipPerYear > 0;
  // Immediate-use sterilization is never shown to save money.
  const isFlash = comparison.scenario.protocol === "flash";
  // Cases say more than a count of shortages, so they take its place.
  const hasCases = today.cases !== null && result.cases !== null;
  const figure = (
    label: string,
    field: Exclude<keyof typeof today, "cases">,
    write: (value: number) => string,
    shown = true,
  ) => {
    const [from, to] = [today[field], result[field]];
    if (!shown || from === null || to === null) return [];
    return [
      { label, today: write(from), scenario: write(to), change: signed(Math.round(to) - Math.round(from), write) },
    ];
  };
  const service = (label: string, field: "fillRate" | "fillRateOwned" | "casesPlanned" | "casesOwned") => {
    const [from, to] = [today[field], result[field]];
    if (from === null || to === null) return [];
    // The change is between the figures as written, so that the row adds up.
    const points = (Math.floor(to * 1000 + 1e-7) - Math.floor(from * 1000 + 1e-7)) / 10;
    const change =
      points === 0
        ? format.whole(0)
        : `${signed(points, format.decimal)} ${Math.abs(points) === 1 ? "point" : "points"}`;
    return [{ label, today: format.service(from), scenario: format.service(to), change }];
  };
  return [
    ...figure(
      "Uses a year",
      "usesPerYear",
      format.whole,
      Math.round(today.usesPerYear) !== Math.round(result.usesPerYear),
    ),
    ...figure("Sets to own", "sets", format.whole),
    ...figure("Sets to buy", "toBuy", format.whole, counted),
    ...figure("Cost to buy", "purchaseCost", format.money, counted && priced),
    ...figure("Cost of owning, a year", "ownershipPerYear", format.money, priced && !isFlash),
    ...figure(
      "Cost of owning and shortages, a year",
      "totalPerYear",
      format.money,
      priced && comparison.objectives.result === "cost" && !isFlash,
    ),
    ...service("Uses served, with the sets to own", "fillRate"),
    ...figure("Shortages a year, with the sets to own", "shortagesPerYear", format.whole, !hasCases),
    ...service("Cases complete, with the sets to own", "casesPlanned"),
    ...service("Uses served, if you buy nothing", "fillRateOwned"),
    ...figure("Shortages a year, if you buy nothing", "shortagesPerYearOwned", format.whole, !hasCases),
    ...service("Cases complete, if you buy nothing", "casesOwned"),
  ];
}

/** The money beside each set type: what changes in its purchases or, where nothing is counted, in the worth of its stock. */
export function scenarioMoney({ scenario, rows }: Pick<ScenarioComparison, "scenario" | "rows">) {
  const counted = rows.some(({ owned }) => owned !== null);
  return {
    heading: counted ? "Change in cost to buy" : "Price of the change",
    of: (row: ScenarioRow) => (scenario.protocol === "flash" ? null : counted ? row.purchaseChange : row.priceChange),
  };
}

export function uncountedNote(rows: readonly { owned: number | null }[], format: Format): string[] {
  const uncounted = rows.filter(({ owned }) => owned === null).length;
  return uncounted > 0 && uncounted < rows.length
    ? [`The sets to buy leave out ${format.count(uncounted, "set type")} with no owned count.`]
    : [];
}

/** The table of years has to start each set type somewhere, and so covers more than the totals do. */
function uncountedYearsNote({ rows, years }: ScenarioComparison, format: Format): string[] {
  const uncounted = new Set(rows.filter(({ owned }) => owned === null).map(({ name }) => name));
  if (years.length === 0 || uncounted.size === 0) return [];
  const bought = sumOf(
    years.flatMap(({ purchases }) => purchases),
    ({ name, buy }) => (uncounted.has(name) ? buy : 0),
  );
  const adds = bought > 0 ? `, and adds ${format.count(bought, "set")} for them` : "";
  return [`"What to buy when" starts set types with no owned count at their recommended stock${adds}.`];
}

export function unpricedNote<Row extends { isVendors: boolean }>(
  rows: readonly Row[],
  moneyOf: (row: Row) => number | null,
  format: Format,
): string[] {
  const lacking = rows.filter((row) => moneyOf(row) === null);
  const vendors = lacking.filter(({ isVendors }) => isVendors).length;
  const parts = [
    ...(lacking.length > vendors ? [`${format.count(lacking.length - vendors, "set type")} with no price`] : []),
    ...(vendors > 0 ? [format.count(vendors, "loaner or consigned set type")] : []),
  ];
  return parts.length > 0 && lacking.length < rows.length
    ? [`Prices and costs leave out ${parts.join(", and ")}.`]
    : [];
}

export function scenarioNotes(comparison: ScenarioComparison, format: Format): string[] {
  const { scenario, rows, pairs, notices } = comparison;
  const newlyLinked = pairs.filter(({ names }) => scenario.links.some(({ set }) => names.includes(set)));
  return [
    ...scenario.lost,
    ...comparison.idle,
    ...newlyLinked.map((pair) => pairSentence(pair, format)),
    ...unpricedNote(rows, ({ priceChange }) => priceChange, format),
    ...uncountedNote(rows, format),
    ...uncountedYearsNote(comparison, format),
    ...notices.map(format.message),
    ...simulationNote([comparison], format),
  ];
}

export const yearLabel = (year: number): string => (year === 0 ? "Now" : `Year ${year}`);
