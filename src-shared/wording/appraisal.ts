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
  if (paybackYears === null) return "not within their life";
  const months = 12 * paybackYears;
  if (months < 1) return "under a month";
  return months < 23.5 ? format.count(Math.round(months), "month") : `${format.decimal(paybackYears)} years`;
}

/** "3 to 8 months", "13 months to 2.9 years". Null when not even the high estimate pays. */
function paybackRange({ low, high }: Appraisal, format: Format): string | null {
  if (high.paybackYears === null) return null;
  const [soonest, latest] = [high, low].map((estimate) => paybackTime(estimate, format));
  if (low.paybackYears === null) return `${soonest} at best`;
  const unit = / \w+s$/.exec(latest)?.[0] ?? "";
  return soonest === latest ? latest : range(soonest.replace(unit, ""), latest);
}

/** The figures that finance looks for first, each from the low estimate to the high, and no finer than they are sure. */
export function appraisalFigures(appraisal: Appraisal, format: Format) {
  const { low, high, discountRate, lifeYears } = appraisal;
  return {
    benefit: range(format.roughMoney(low.benefitPerYear), format.roughMoney(high.benefitPerYear)),
    payback: paybackRange(appraisal, format),
    terms: `at ${format.percent(discountRate)} over ${format.decimal(lifeYears)} years`,
  };
}

export function appraisalSentence(appraisal: Appraisal, format: Format): string {
  const { benefit, payback } = appraisalFigures(appraisal, format);
  const paying = payback ? `pays for the sets in ${payback}` : "does not pay for the sets within their life";
  return `That is worth ${benefit} a year, which ${paying}.`;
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
      "The sets pay for themselves",
      both((estimate) => `${estimate.paybackYears === null ? "" : "in "}${paybackTime(estimate, format)}`),
    ),
    row(
      `Net present value, ${appraisalFigures(appraisal, format).terms}`,
      both(({ netPresentValue }) => format.money(netPresentValue)),
    ),
  ];
}

export const modelledText = ({ low, high }: RecordCheck, format: Format): string =>
  range(format.events(low), format.events(high));

/** Last year's record beside the model's figures for today. Null when none is entered. */
export function recordSentence(record: readonly RecordCheck[], format: Format): string | null {
  if (record.length === 0) return null;
  const compared = record.map(
    (check) =>
      `${recordLabels[check.outcome]}: ${format.whole(check.recorded)} recorded, ${modelledText(check, format)} ${check.outcome === "rushed" ? "rush cycles " : ""}modelled.`,
  );
  return `Last year's record, beside the model's year with today's sets. ${compared.join(" ")}`;
}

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
