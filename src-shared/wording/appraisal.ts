import { listed, type Format } from "../format.ts";
import { outcomes, type Appraisal, type Estimate, type Outcome, type RecordCheck } from "../model/budget.ts";

export const outcomeLabels: Record<Outcome, string> = {
  delayed: "Delayed",
  rushed: "Rescued by a rush cycle",
  cancelled: "Cancelled",
};

export const recordLabels: Record<Outcome, string> = {
  delayed: "Delays",
  rushed: "Immediate-use cycles",
  cancelled: "Cancellations",
};

export const noClaimNote =
  "No avoided cost or payback is claimed, as the log contradicts the turnaround or the counts that the plan rests on.";

const range = (low: string, high: string) => (low === high ? low : `${low} to ${high}`);

/** "3 months": how long the benefit takes to equal the price. */
export function paybackTime({ paybackYears }: Pick<Estimate, "paybackYears">, format: Format): string {
  if (paybackYears === null) return "never";
  const months = 12 * paybackYears;
  if (months < 1) return "under a month";
  if (months > 600) return "over 50 years";
  return months < 23.5 ? format.count(Math.round(months), "month") : `${format.decimal(paybackYears)} years`;
}

/** The three figures that finance looks for first, each from the low estimate to the high. */
export function appraisalFigures({ low, high, discountRate, lifeYears }: Appraisal, format: Format) {
  const money = (figure: "benefitPerYear" | "netPresentValue") =>
    range(format.money(low[figure]), format.money(high[figure]));
  return {
    benefit: money("benefitPerYear"),
    payback: range(paybackTime(high, format), paybackTime(low, format)),
    presentValue: money("netPresentValue"),
    terms: `at ${format.percent(discountRate)} over ${format.decimal(lifeYears)} years`,
  };
}

export function appraisalSentence(appraisal: Appraisal, format: Format): string {
  const { benefit, presentValue, terms } = appraisalFigures(appraisal, format);
  const [soonest, latest] = [appraisal.high, appraisal.low].map((estimate) => paybackTime(estimate, format));
  const payback =
    appraisal.high.paybackYears === null
      ? "They never pay for themselves"
      : appraisal.low.paybackYears === null
        ? `They pay for themselves in ${soonest} at best, and may never`
        : `They pay for themselves in ${range(soonest, latest)}`;
  return `The sets are worth ${benefit} a year. ${payback}. Their net present value is ${presentValue}, ${terms}.`;
}

export interface SumRow {
  label: string;
  each: string;
  /** The low estimate, and the high. */
  shares: string[];
  amounts: string[];
  isTotal: boolean;
}

/** The sums behind the two estimates, row by row. */
export function appraisalRows(appraisal: Appraisal, format: Format): SumRow[] {
  const { low, high, costOfEach, upkeepPerYear } = appraisal;
  const both = (write: (estimate: Estimate) => string) => [low, high].map(write);
  const row = (label: string, amounts: string[], isTotal = false) => ({
    label,
    each: "",
    shares: ["", ""],
    amounts,
    isTotal,
  });
  return [
    ...outcomes.map((outcome) => ({
      ...row(
        outcomeLabels[outcome],
        both((estimate) => format.money(estimate.outcomes[outcome].benefitPerYear)),
      ),
      each: format.price(costOfEach[outcome]),
      shares: both((estimate) => format.percent(estimate.outcomes[outcome].share)),
    })),
    ...(upkeepPerYear > 0
      ? [
          row(
            "Upkeep of the new sets",
            both(() => format.money(-upkeepPerYear)),
          ),
        ]
      : []),
    row(
      "Benefit a year",
      both(({ benefitPerYear }) => format.money(benefitPerYear)),
      true,
    ),
    row(
      "Pays for itself in",
      both((estimate) => paybackTime(estimate, format)),
    ),
    row(
      `Net present value, ${appraisalFigures(appraisal, format).terms}`,
      both(({ netPresentValue }) => format.money(netPresentValue)),
    ),
  ];
}

export const modelledText = ({ low, high }: RecordCheck, format: Format): string =>
  range(format.events(low), format.events(high));

/** Calls out the model's figures for today that are far above what the hospital recorded. Null when none is. */
export function overclaimNote(record: readonly RecordCheck[], format: Format): string | null {
  const above = record.filter(({ farAbove }) => farAbove !== null);
  if (above.length === 0) return null;
  const compared = above.map((check) => {
    const what = check.outcome === "rushed" ? "rush cycles" : recordLabels[check.outcome].toLowerCase();
    const recordedAs = check.outcome === "rushed" ? " immediate-use cycles" : "";
    return `${modelledText(check, format)} ${what} a year against ${format.whole(check.recorded)}${recordedAs} recorded`;
  });
  const which = above.some(({ farAbove }) => farAbove === "both") ? "Even the low estimate" : "The high estimate";
  return `${which} is far above last year's record: it supposes ${listed(compared)}.`;
}
