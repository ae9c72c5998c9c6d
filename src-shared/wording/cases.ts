import type { Format } from "../format.ts";
import type { CaseGrouping, CaseService, PlanCases } from "../model/cases.ts";

export const groupingLabels: Record<CaseGrouping, string> = {
  specialty: "Specialty",
  procedure: "Procedure",
  surgeon: "Surgeon",
  block: "Block",
};

/** Stands for the cases that the data puts in no group. */
export const unnamedGroup = "Not given";

/** "Cases that lack a set fall from about 620 a year to about 310, and 98.2% of cases are complete instead of 96.4%." */
export function casesGain(before: CaseService, after: CaseService, format: Format): string {
  const [from, to] = [before, after].map(({ incompletePerYear }) => format.events(incompletePerYear));
  const [was, is] = [before, after].map(({ complete }) => format.service(complete));
  const direction = after.incompletePerYear < before.incompletePerYear ? "fall" : "rise";
  const lacking = from === to ? `stay at about ${to} a year` : `${direction} from about ${from} a year to about ${to}`;
  return `Cases that lack a set ${lacking}, and ${is} of cases are complete${was === is ? "" : ` instead of ${was}`}.`;
}

/** "Today 85.2% of cases find all their sets. With the plan 99.0% do, and about 84 a year lack one." */
export function casesSentence({ known, after }: PlanCases, format: Format): string {
  const planned = format.service(after.complete);
  const lacking = `about ${format.events(after.incompletePerYear)} a year lack one`;
  return known
    ? `Today ${format.service(known.now.complete)} of cases find all their sets. With the plan ${planned} do, and ${lacking}.`
    : `With the plan ${planned} of cases find all their sets, and ${lacking}.`;
}

type Blind = Pick<PlanCases, "uncountedShare" | "unseenShare" | "usesOutsideShare">;

/** What the figures for cases could not see. */
export function casesNotes({ uncountedShare, unseenShare, usesOutsideShare }: Blind, format: Format): string[] {
  const note = (share: number, rest: string) => (share > 1e-9 ? [`${format.share(share)} ${rest}`] : []);
  return [
    ...(uncountedShare === 1
      ? ["How many cases are complete today is not known, as every case takes a set type that is not counted."]
      : note(uncountedShare, "of cases take a set type that is not counted, and are left out of today's figures.")),
    ...note(unseenShare, "of the logged cases have no preference card, and could not be checked."),
    ...note(usesOutsideShare, "of the logged uses belong to no known case."),
  ];
}

/** What a case target saves against one target for all. Null when there is nothing to compare. */
export function oneTargetSentence({ oneTarget }: PlanCases, format: Format): string | null {
  if (!oneTarget) return null;
  const { target, price, priceSaved } = oneTarget;
  if (priceSaved <= 0) return "One target for every set type would complete as many cases for no more money.";
  return (
    `These stocks cost ${format.money(priceSaved)} (${format.share(priceSaved / price)}) less than completing ` +
    `as many cases with one target for every set type, which would have to be ${format.service(target, 0.9999)}.`
  );
}
