import type { Command } from "commander";
import { createFormat, type Format } from "../../../../src-shared/format.ts";
import type { PlanCases } from "../../../../src-shared/model/cases.ts";
import type { Plan } from "../../../../src-shared/model/plan.ts";
import { turnaroundOf } from "../../../../src-shared/model/turnaround.ts";
import { sumOf } from "../../../../src-shared/sums.ts";
import { turnaroundLabel } from "../../../../src-shared/wording/assumptions.ts";
import { moneyAtLeast, sparesNote } from "../../../../src-shared/wording/budget.ts";
import { casesNotes, casesSentence, oneTargetSentence } from "../../../../src-shared/wording/cases.ts";
import { groupWarnings, isTelling, rangesNote } from "../../../../src-shared/wording/doubts.ts";
import { statusLabels } from "../../../../src-shared/wording/labels.ts";
import { advice, keepSparesNote, keptNote, pairSentence, rangeText } from "../../../../src-shared/wording/set-type.ts";
import { recommend, recommendationWorkbook, type Recommendation } from "../../../service/scripting/index.ts";
import { analysis } from "../analysis.ts";
import { money, percent } from "../values.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";
import { budgetNotices, budgetText } from "./budget.ts";

/** The plan's lines, each with its range and its purchase where those were asked for. */
function linesOf({ plan, ranges, budget }: Recommendation) {
  const rangeOf = new Map(ranges?.map(({ name, ...range }) => [name, range]));
  const bought = new Map(budget?.purchases.map(({ name, buy }) => [name, buy]));
  return plan.sets.map((set) => ({
    ...set,
    range: rangeOf.get(set.name),
    buy: budget ? (bought.get(set.name) ?? 0) : undefined,
  }));
}

function jsonOf(result: Recommendation) {
  const { plan, growth, budget } = result;
  const format = createFormat(plan.settings);
  const sets = linesOf(result).map((set) => ({ ...set, advice: advice(set, format, plan.pairs) }));
  return { ...plan, sets, growth, budget: budget ?? undefined };
}

/** What the figures rest on, so that a printout can be read without the command that made it. */
function basisOf({ plan, growth, ranges }: Recommendation, format: Format): string {
  const { settings } = plan;
  const goals = {
    service: `a target of ${format.percent(settings.target)}`,
    cost: "the lowest total cost",
    cases: `${format.percent(settings.caseTarget)} of cases complete`,
  };
  const turnaround = turnaroundOf(null, settings);
  const label = turnaroundLabel(turnaround, format);
  const back = { days: label, hours: `a turnaround of ${label}`, runs: label, measured: `a turnaround ${label}` };
  const lead = turnaround.kind !== "days" && settings.leadMinutes > 0;
  return [
    `Planned for ${goals[settings.objective]} and ${back[turnaround.kind]}, unless a set type has figures of its own.`,
    lead && `Each set is picked ${format.duration(settings.leadMinutes)} before its use.`,
    growth !== 0 && `Use is taken to ${growth > 0 ? "grow" : "fall"} by ${format.percent(Math.abs(growth) / 100)}.`,
    ...(ranges ? rangesNote(ranges, format) : []),
  ]
    .filter(Boolean)
    .join(" ");
}

function summaryOf({ totals, period, sets }: Plan, format: Format): string {
  const { setTypes, after, toBuy, spare, purchaseCost, idleValue, known } = totals;
  const worth = (amount: number, count: "toBuy" | "spare") => {
    const isPartial = sets.some((set) => set[count] > 0 && set.price === null);
    return amount > 0 ? ` (${moneyAtLeast(amount, isPartial, format)})` : "";
  };
  return [
    `${format.count(setTypes, "set type")}, planned from the use of ${maybe(period, format.period)}.`,
    `With ${format.count(after.sets, "set")}, ${format.service(after.fillRate)} of uses are served.`,
    ...keptNote(
      after.sets,
      sumOf(sets, (set) => set.recommended),
      format,
    ),
    ...(known
      ? [
          `To buy: ${format.whole(toBuy)}${worth(purchaseCost, "toBuy")}. Spare: ${format.whole(spare)}${worth(idleValue, "spare")}.`,
        ]
      : []),
  ].join(" ");
}

const casesText = (cases: PlanCases, format: Format): string =>
  [casesSentence(cases, format), oneTargetSentence(cases, format), ...casesNotes(cases, format)]
    .filter(Boolean)
    .join(" ");

function textOf(result: Recommendation, format: Format): string {
  const { plan, budget } = result;
  const afterBuying = new Map(budget?.purchases.map(({ name, after }) => [name, after]));
  return paragraphs(
    table(linesOf(result), [
      ["Set type", (set) => set.name, "text"],
      ["Owned", (set) => maybe(set.owned, format.whole)],
      ["Recommended", (set) => format.whole(set.recommended)],
      ["Range", (set) => (set.range && isTelling(set.range) ? rangeText(set.range, format) : "")],
      ["Served now", (set) => maybe(set.now?.fillRate, (share) => format.service(share, set.target))],
      ["Served after", (set) => format.service(set.fillRate, set.target)],
      ["Shortages a year after", (set) => format.events(set.after.shortagesPerYear)],
      ["On order", (set) => maybe(set.onOrder || null, format.whole)],
      ["Price to buy", (set) => maybe(set.purchaseCost || null, format.money)],
      ["Buy on budget", (set) => maybe(set.buy, format.whole)],
      ["Served on budget", (set) => maybe(afterBuying.get(set.name)?.fillRate, format.service)],
      ["Status", (set) => (set.status === "unknown" ? "" : statusLabels[set.status]), "text"],
    ]),
    plan.pairs.map((pair) => pairSentence(pair, format)).join("\n"),
    [...sparesNote(plan.sets, format), ...keepSparesNote(plan.sets, format)].join("\n"),
    `${summaryOf(plan, format)}\n${basisOf(result, format)}`,
    plan.cases && casesText(plan.cases, format),
    budget && budgetText(budget, format),
  );
}

function noticesOf({ plan, budget }: Recommendation): string[] {
  return [
    ...plan.notices,
    ...plan.warnings.map(({ message }) => message),
    ...groupWarnings(plan.sets).map(({ message }) => message),
    ...(budget ? budgetNotices(budget) : []),
  ];
}

export function addRecommend(program: Command): void {
  const command = program
    .command("recommend")
    .description("say how many of each set type to own")
    .option("--growth <percent>", "plan for this much more use", percent)
    .option("--budget <amount>", "choose the best purchases for this amount", money)
    .option("--ranges", "give each recommendation a confidence range");
  analysis(command, async (source) => {
    const { growth, budget, ranges = false } = command.opts<{ growth?: number; budget?: number; ranges?: boolean }>();
    const result = await recommend(source.hospital(), { growth, budget, ranges }, task);
    return {
      json: () => jsonOf(result),
      text: (format) => textOf(result, format),
      workbook: () => recommendationWorkbook(result),
      notices: noticesOf(result),
    };
  });
}
