import { listed, type Format } from "../format.ts";
import type {
  Protocol,
  ProtocolComparison,
  ProtocolResult,
  ScenarioComparison,
  ScenarioRow,
  ScenarioSide,
  TurnaroundComparison,
} from "../model/scenario.ts";
import { simulationNote } from "../simulation.ts";
import { sumOf } from "../sums.ts";
import { moneyAtLeast } from "./budget.ts";
import { protocolEvents } from "./labels.ts";
import { pairSentence } from "./set-type.ts";

/** "+3", "−2", "0". */
export const signed = (value: number, write: (size: number) => string): string =>
  write(Math.abs(value)) === write(0) ? write(0) : `${value > 0 ? "+" : "−"}${write(Math.abs(value))}`;

const moreOrFewer = (change: number, format: Format) =>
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
  const { scenario, today, result, rows, eventsPerYear } = comparison;
  const purchase = ({ toBuy, purchaseCost }: ScenarioSide, side: "today" | "scenario") => {
    if (!toBuy) return "nothing";
    const someUnpriced = rows.some((row) => row.priceChange === null && row.owned !== null && row[side] > row.owned);
    return (
      format.count(toBuy, "set") + (purchaseCost ? ` for ${moneyAtLeast(purchaseCost, someUnpriced, format)}` : "")
    );
  };
  const sentences: string[] = [];

  if (result.toBuy !== null && result.fillRateOwned !== null) {
    const [then, now] = [purchase(result, "scenario"), purchase(today, "today")];
    sentences.push(`You would buy ${then}, ${then === now ? "as you would" : `against ${now}`} today.`);
  }
  if (result.fillRateOwned !== null && today.fillRateOwned !== null) {
    const [then, now] = [format.service(result.fillRateOwned), format.service(today.fillRateOwned)];
    sentences.push(
      `The sets you own would serve ${then} of uses, ${then === now ? "as they do" : `against ${now}`} today.`,
    );
  }
  if (scenario.protocol !== null && eventsPerYear !== null) {
    sentences.push(`It takes about ${format.events(eventsPerYear)} ${protocolEvents[scenario.protocol]} a year.`);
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
export function scenarioFigures({ today, result }: ScenarioComparison, format: Format): ComparedFigure[] {
  const counted = today.fillRateOwned !== null;
  const priced = today.ownershipPerYear > 0;
  const figure = (label: string, field: keyof ScenarioSide, write: (value: number) => string, shown = true) => {
    const [from, to] = [today[field], result[field]];
    if (!shown || from === null || to === null) return [];
    return [
      { label, today: write(from), scenario: write(to), change: signed(Math.round(to) - Math.round(from), write) },
    ];
  };
  const service = (label: string, field: "fillRate" | "fillRateOwned") => {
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
    ...figure("Uses a year", "usesPerYear", format.whole),
    ...figure("Sets to own", "sets", format.whole),
    ...figure("Sets to buy", "toBuy", format.whole, counted),
    ...figure("Cost to buy", "purchaseCost", format.money, counted && priced),
    ...figure("Cost of owning, a year", "ownershipPerYear", format.money, priced),
    ...service("Uses served, with the sets to own", "fillRate"),
    ...figure("Shortages a year, with the sets to own", "shortagesPerYear", format.whole),
    ...service("Uses served, if you buy nothing", "fillRateOwned"),
    ...figure("Shortages a year, if you buy nothing", "shortagesPerYearOwned", format.whole),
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

function uncountedNote(rows: readonly { owned: number | null }[], format: Format): string[] {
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

const unpricedNote = (unpriced: number, of: number, format: Format) =>
  unpriced > 0 && unpriced < of
    ? [`Prices and costs leave out ${format.count(unpriced, "set type")} with no price.`]
    : [];

export function scenarioNotes(comparison: ScenarioComparison, format: Format): string[] {
  const { scenario, rows, pairs, notices } = comparison;
  const unpriced = rows.filter(({ priceChange }) => priceChange === null).length;
  const newlyLinked = pairs.filter(({ names }) => scenario.links.some(({ set }) => names.includes(set)));
  return [
    ...newlyLinked.map((pair) => pairSentence(pair, format)),
    ...unpricedNote(unpriced, rows.length, format),
    ...uncountedNote(rows, format),
    ...uncountedYearsNote(comparison, format),
    ...notices.map(format.message),
    ...simulationNote([comparison], format),
  ];
}

export const yearLabel = (year: number): string => (year === 0 ? "Now" : `Year ${year}`);

/** The cheapest way that may be planned on: immediate-use sterilization is never advised. */
export function cheapestProtocol({ totals }: Pick<ProtocolComparison, "totals">): ProtocolResult | undefined {
  return totals
    .filter(({ protocol }) => protocol !== "flash")
    .sort((a, b) => a.totalPerYear - b.totalPerYear)
    .at(0);
}

const protocolActs: Record<Protocol, string> = {
  cancel: "Cancelling or postponing",
  borrow: "Borrowing or renting",
  rush: "A rush cycle on site",
  flash: "Immediate-use sterilization",
};

const yearlyCost = ({ totalPerYear, sets }: ProtocolResult, format: Format) =>
  `${format.money(totalPerYear)} a year with ${format.count(sets, "set")}`;

/** "Of the accepted ways, borrowing or renting costs least: $410,000 a year with 620 sets." */
export function protocolSentence(comparison: ProtocolComparison, format: Format): string {
  const best = cheapestProtocol(comparison);
  if (!best) return "";
  const { rows, unpriced } = comparison;
  const scope = unpriced.length > 0 ? ` of ${format.count(rows.length, "priced set type")}` : "";
  return `Of the accepted ways, ${protocolActs[best.protocol].toLowerCase()} costs least: ${yearlyCost(best, format)}${scope}.`;
}

/** What the cheapest way asks of the department, and what cancelling would cost instead. */
export function protocolContrast(comparison: Pick<ProtocolComparison, "totals">, format: Format): string {
  const best = cheapestProtocol(comparison);
  const cancel = comparison.totals.find(({ protocol }) => protocol === "cancel");
  if (!best || !cancel) return "";
  const events = `That means about ${format.events(best.eventsPerYear)} ${protocolEvents[best.protocol]} a year.`;
  return best === cancel ? events : `${events} ${protocolActs.cancel} instead costs ${yearlyCost(cancel, format)}.`;
}

export const protocolNotes = ({ unpriced, error }: ProtocolComparison, format: Format): string[] => [
  "Each way is planned for its lowest total cost, not for a service target, and without substitutes.",
  ...(unpriced.length > 0 ? [`Left out for want of a price: ${listed(unpriced, 8)}.`] : []),
  ...simulationNote([{ error }], format),
];

export function turnaroundNotes({ totals, rows }: TurnaroundComparison, format: Format): string[] {
  return [
    "Costs are those of the sets alone. What sterilizing costs, on site or off, is not included.",
    ...unpricedNote(rows.filter(({ price }) => price === null).length, rows.length, format),
    ...uncountedNote(rows, format),
    ...simulationNote(totals, format),
  ];
}

const onSiteAndOutsourced = ({ totals }: Pick<TurnaroundComparison, "totals">) =>
  [0, 1].map((days) => totals.find(({ daysAway }) => daysAway === days));

/** "Sterilizing on site overnight takes 590 sets, 230 fewer than sending them out for a day." */
export function turnaroundSentence(comparison: Pick<TurnaroundComparison, "totals">, format: Format): string {
  const [onSite, outsourced] = onSiteAndOutsourced(comparison);
  if (!onSite || !outsourced) return "";
  const change = onSite.sets - outsourced.sets;
  const against = change === 0 ? "as many as" : `${moreOrFewer(change, format)} than`;
  return `Sterilizing on site overnight takes ${format.count(onSite.sets, "set")}, ${against} sending them out for a day.`;
}

/** What sterilizing on site does to cost and service, and which set types the figures cover where that is a pair. */
export function turnaroundDetail(comparison: TurnaroundComparison, format: Format): string {
  const [onSite, outsourced] = onSiteAndOutsourced(comparison);
  if (!onSite || !outsourced) return "";
  const saved = Math.round(outsourced.ownershipPerYear) - Math.round(onSite.ownershipPerYear);
  const [fast, slow] = [onSite.fillRateOwned, outsourced.fillRateOwned];
  return [
    saved > 0 && `Owning them costs ${format.money(saved)} a year less.`,
    fast !== null &&
      slow !== null &&
      `The sets you own would serve ${format.service(fast)} of uses on site, and ${format.service(slow)} outsourced.`,
    comparison.rows.length === 2 && `The figures are for ${listed(comparison.rows.map(({ name }) => name))} together.`,
  ]
    .filter(Boolean)
    .join(" ");
}
