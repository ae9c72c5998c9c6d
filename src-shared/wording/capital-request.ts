import { listed, type Format } from "../format.ts";
import type { Budget, Purchase, Purchases, VendorSet } from "../model/budget.ts";
import type { Plan } from "../model/plan.ts";
import { compareNames, nameKey } from "../names.ts";
import { simulationNote } from "../simulation.ts";
import { sumOf } from "../sums.ts";
import { overclaimNote } from "./appraisal.ts";
import { boughtWith, doubleCountNote, serviceGain, sparesNote } from "./budget.ts";
import { casesGain, casesNotes } from "./cases.ts";
import { purchaseDoubts } from "./doubts.ts";
import { purchaseReason } from "./purchase-reason.ts";

export interface RequestLine extends Purchase {
  reason: string;
}

export interface Subtotal {
  specialty: string;
  lines: RequestLine[];
  sets: number;
  cost: number;
}

/** What is asked for and why. Screen, paper, workbook and command line all lay this out. */
export interface CapitalRequest extends Pick<Purchases, "unpriced" | "appraisal" | "record" | "contradicted"> {
  /** The greatest benefit first. */
  lines: RequestLine[];
  /** The same lines by specialty, the dearest first. */
  subtotals: Subtotal[];
  sets: number;
  cost: number;
  /** What the purchases change, and what happens without them. */
  gain: string;
  without: string;
  /** How the lines were chosen. */
  choice: string;
  /** What the benefit is reckoned on. */
  reckoning: string;
  overclaim: string | null;
  /** Says how much of the request the spare sets make needless, if any. */
  canWait: string[];
  vendorLines: { name: string; text: string }[];
  /** Doubts about the log and about the set types to buy, which whoever signs should see. */
  warnings: string[];
  /** What is not asked for, and what the figures leave out. */
  leftOut: string[];
  notes: string[];
}

const NO_SPECIALTY = "No specialty";

const costOf = (lines: readonly Purchase[]) => sumOf(lines, ({ cost }) => Math.round(100 * cost)) / 100;

function subtotalsOf(all: readonly RequestLine[]): Subtotal[] {
  const bySpecialty = Map.groupBy(all, ({ specialty }) => nameKey(specialty ?? NO_SPECIALTY));
  return Array.from(bySpecialty.values(), (lines) => ({
    specialty: lines[0].specialty ?? NO_SPECIALTY,
    lines,
    sets: sumOf(lines, ({ buy }) => buy),
    cost: costOf(lines),
  })).sort((a, b) => b.cost - a.cost || compareNames(a.specialty, b.specialty));
}

/** What the purchases do for cases or, without any, for uses. */
export function gainSentence({ cases, service }: Purchases, format: Format): string {
  if (cases) return casesGain(cases.before, cases.after, format);
  return service ? serviceGain(service.before, service.after, format) : "";
}

function withoutSentence({ cases, service, purchases }: Purchases, format: Format): string {
  const perYear = cases?.before.incompletePerYear ?? service?.before.shortagesPerYear ?? 0;
  const weekly = perYear >= 78 ? `, or about ${format.whole(perYear / 52)} a week` : "";
  const what = cases ? "cases a year keep lacking a set" : "uses a year keep finding no sterile set";
  const worst = purchases
    .filter(({ before }) => before.shortagesPerYear >= 1)
    .sort((a, b) => b.before.shortagesPerYear - a.before.shortagesPerYear)
    .slice(0, 3)
    .map(({ name, before }) => `${name} (${format.whole(before.shortagesPerYear)} a year)`);
  return (
    `About ${format.events(perYear)} ${what}${weekly}. ` +
    "Each means a delay, a rush cycle, a makeshift or a cancellation." +
    (worst.length > 0 ? ` Of the sets asked for, the most often missing: ${listed(worst)}.` : "")
  );
}

function choiceSentence(chosen: Purchases | Budget, format: Format): string {
  if (!("amount" in chosen) || chosen.amount >= chosen.fullCost) {
    return "The request takes each set type to its recommended stock, and none beyond it.";
  }
  const aim = chosen.chosenFor === "cases" ? "complete the most further cases" : "avoid the most shortage cost";
  const everything = `${chosen.unpriced.length > 0 ? "at least " : ""}${format.price(chosen.fullCost)}`;
  return (
    `These purchases were chosen to ${aim} within a budget of ${format.price(chosen.amount)}. ` +
    `Everything recommended would cost ${everything}.`
  );
}

function enoughNote(chosen: Purchases | Budget, format: Format): string[] {
  const enough = "amount" in chosen ? chosen.enoughForTarget : null;
  if (enough === null || enough >= chosen.spent) return [];
  const spending =
    enough === 0 ? "the case target is met already" : `a budget of ${format.price(enough)} meets the case target`;
  return [`While every spare set is kept, ${spending}, though a set type may stay under its floor or its own target.`];
}

function reckoningSentence({ cases, avoidedPerYear }: Purchases, format: Format): string {
  const outside = cases?.usesOutsideShare ? ", and so does a shortage that is in no known case" : "";
  const what = cases ? "cases a year that the sets complete" : "shortages a year that the sets prevent";
  return (
    `Of the ${format.decimal(avoidedPerYear)} ${what}, we assume the shares below, and no cost for the rest. ` +
    (cases ? `A case counts once, however many sets it lacks${outside}.` : doubleCountNote)
  );
}

function vendorText(set: VendorSet, contradicted: boolean, format: Format): string {
  const { ownership, atHand, recommended, fee, feesPerYear, feesAvoidedPerYear, price, ownershipPerYear } = set;
  const fees =
    `${ownership === "loaner" ? "Loaner" : "Consigned"}. At ${set.isFeeAssumed ? "an assumed " : ""}` +
    `${format.price(fee)} a use, its fees come to about ${format.roughMoney(feesPerYear)} a year.`;
  if (contradicted) return fees;
  const owning =
    price === null || ownershipPerYear === null
      ? "Give it a price to see what owning one would cost."
      : `Owning one (${format.price(price)}) would cost ${format.roughMoney(ownershipPerYear)} a year and avoid ` +
        `${format.roughMoney(feesAvoidedPerYear)} of them, so ${feesAvoidedPerYear > ownershipPerYear ? "owning" : "the vendor"} is cheaper.`;
  const more =
    atHand !== null && atHand < recommended
      ? ` Ask the vendor to keep ${format.whole(recommended)} at hand instead of ${format.whole(atHand)}.`
      : "";
  return `${fees} ${owning}${more}`;
}

function leftOutNotes({ unpriced, uncounted }: Purchases, format: Format, mostNamed: number): string[] {
  const toQuote = unpriced.map(({ name, toBuy }) => `${name} (${format.whole(toBuy)})`);
  return [
    ...(toQuote.length > 0 ? [`Also needed, but left out for want of a price: ${listed(toQuote, mostNamed)}.`] : []),
    ...(uncounted.length > 0 ? [`Left out for want of an owned count: ${listed(uncounted, mostNamed)}.`] : []),
  ];
}

function notesOf(chosen: Purchases | Budget, format: Format): string[] {
  const { cases, setsOnOrder, purchases } = chosen;
  const estimated = "amount" in chosen && chosen.amount < chosen.fullCost ? chosen.estimated : [];
  return [
    ...(setsOnOrder > 0
      ? [`On order already, and so counted as there and not asked for again: ${format.count(setsOnOrder, "set")}.`]
      : []),
    ...(cases ? casesNotes(cases, format) : []),
    ...(estimated.length > 0
      ? [`To choose the purchases, most stocks of ${listed(estimated)} were estimated from those beside them.`]
      : []),
    ...simulationNote(
      purchases.flatMap(({ before, after }) => [before, after]),
      format,
    ),
  ];
}

/** `mostNamed` limits the names in a note. */
export function capitalRequest(
  chosen: Purchases | Budget,
  plan: Pick<Plan, "sets" | "warnings">,
  format: Format,
  mostNamed = 40,
): CapitalRequest {
  const { unpriced, appraisal, record, contradicted } = chosen;
  const bought = boughtWith(chosen, plan.sets);
  const planned = new Map(bought.map((set) => [set.name, set]));
  const lines = chosen.purchases.map((purchase) => ({
    ...purchase,
    reason: purchaseReason(purchase, planned.get(purchase.name), format),
  }));
  return {
    lines,
    subtotals: subtotalsOf(lines),
    sets: sumOf(lines, ({ buy }) => buy),
    cost: chosen.spent,
    gain: gainSentence(chosen, format),
    without: withoutSentence(chosen, format),
    choice: choiceSentence(chosen, format),
    reckoning: reckoningSentence(chosen, format),
    appraisal,
    record,
    overclaim: appraisal && overclaimNote(record, format),
    contradicted,
    canWait: [...sparesNote(bought, format, mostNamed), ...enoughNote(chosen, format)],
    vendorLines: chosen.vendorSets.map((set) => ({ name: set.name, text: vendorText(set, contradicted, format) })),
    unpriced,
    warnings: [...plan.warnings.map(({ message }) => format.message(message)), ...purchaseDoubts(bought, mostNamed)],
    leftOut: leftOutNotes(chosen, format, mostNamed),
    notes: notesOf(chosen, format),
  };
}

/** Writes the request's amounts, with cents on all if any has them, so that they add up as written. */
export const moneyOf = ({ lines }: CapitalRequest, format: Format): ((amount: number) => string) =>
  format.moneyFor(lines.map(({ price }) => price));
