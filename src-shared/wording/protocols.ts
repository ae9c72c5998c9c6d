import { listed, type Format } from "../format.ts";
import type { Protocol, ProtocolComparison, ProtocolResult } from "../model/scenario.ts";
import { simulationNote } from "../simulation.ts";
import { protocolEvents } from "./labels.ts";

/** The ways that may be planned on. Immediate-use sterilization is never advised, so it is never priced beside them. */
export const acceptedProtocols = (results: readonly ProtocolResult[]): ProtocolResult[] =>
  results.filter(({ protocol }) => protocol !== "flash");

/** What leaning on immediate-use sterilization would mean, without what it would cost. */
export function flashSentence({ totals }: Pick<ProtocolComparison, "totals">, format: Format): string {
  const cycles = totals.find(({ protocol }) => protocol === "flash")?.eventsPerYear ?? 0;
  return `Leaning on it to own fewer sets would take about ${format.events(cycles)} ${protocolEvents.flash} a year.`;
}

export function cheapestProtocol({ totals }: Pick<ProtocolComparison, "totals">): ProtocolResult | undefined {
  return acceptedProtocols(totals)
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

export const protocolNotes = ({ unpriced, vendors, error }: ProtocolComparison, format: Format): string[] => [
  "Each way is planned for its lowest total cost, without substitutes. Only a set type's own target still holds.",
  ...(unpriced.length > 0 ? [`Left out for want of a price: ${listed(unpriced, 8)}.`] : []),
  ...(vendors.length > 0 ? [`Left out as they are the vendor's: ${listed(vendors, 8)}.`] : []),
  ...simulationNote([{ error }], format),
];
