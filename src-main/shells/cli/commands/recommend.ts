import type { Command } from "commander";
import { createFormat, type Format } from "../../../../src-shared/format.ts";
import type { Budget } from "../../../../src-shared/model/budget.ts";
import type { Plan } from "../../../../src-shared/model/plan.ts";
import { sumOf } from "../../../../src-shared/sums.ts";
import {
  budgetHeadline,
  budgetRemainder,
  moneyAtLeast,
  serviceGain,
  sparesNote,
} from "../../../../src-shared/wording/budget.ts";
import { statusLabels } from "../../../../src-shared/wording/labels.ts";
import { advice, keepSparesNote, keptNote, pairSentence, rangeText } from "../../../../src-shared/wording/set-type.ts";
import { recommend, recommendationWorkbook, type Recommendation } from "../../../service/scripting/index.ts";
import { analysis } from "../analysis.ts";
import { money, percent } from "../values.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";

const MOST_WARNINGS = 20;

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
  const { objective, target, daysAway } = plan.settings;
  const goal = objective === "cost" ? "the lowest total cost" : `a target of ${format.percent(target)}`;
  const change = `Use is taken to ${growth > 0 ? "grow" : "fall"} by ${format.percent(Math.abs(growth) / 100)}.`;
  const confidence = ranges?.reduce((least, range) => Math.min(least, range.confidence), 1) ?? 0;
  const sureness =
    confidence > 0
      ? `Each range is drawn to hold the best stock at least ${format.whole(100 * confidence)} times in 100.`
      : "A range that rests on a week of use or less says little.";
  return [
    `Planned for ${goal} and ${format.count(daysAway, "day")} away, unless a set type has figures of its own.`,
    growth !== 0 && change,
    ranges && sureness,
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

function budgetText(budget: Budget, format: Format): string {
  if (budget.service === null)
    return "A budget needs the number owned and the price of each set type. Add --sets FILE.";
  const gain = serviceGain(budget.service.before, budget.service.after, format);
  return [budgetHeadline(budget, format), gain, budgetRemainder(budget, format)].filter(Boolean).join(" ");
}

function textOf(result: Recommendation, format: Format): string {
  const { plan, budget } = result;
  const afterBuying = new Map(budget?.purchases.map(({ name, after }) => [name, after]));
  return paragraphs(
    table(linesOf(result), [
      ["Set type", (set) => set.name, "text"],
      ["Owned", (set) => maybe(set.owned, format.whole)],
      ["Recommended", (set) => format.whole(set.recommended)],
      ["Range", (set) => maybe(set.range, (range) => rangeText(range, format))],
      ["Served now", (set) => maybe(set.now?.fillRate, format.service)],
      ["Served after", (set) => format.service(set.fillRate)],
      ["Shortages a year after", (set) => format.events(set.after.shortagesPerYear)],
      ["Price to buy", (set) => maybe(set.purchaseCost || null, format.money)],
      ["Buy on budget", (set) => maybe(set.buy, format.whole)],
      ["Served on budget", (set) => maybe(afterBuying.get(set.name)?.fillRate, format.service)],
      ["Status", (set) => (set.status === "unknown" ? "" : statusLabels[set.status]), "text"],
    ]),
    plan.pairs.map((pair) => pairSentence(pair, format)).join("\n"),
    [...sparesNote(plan.sets, format), ...keepSparesNote(plan.sets, format)].join("\n"),
    `${summaryOf(plan, format)}\n${basisOf(result, format)}`,
    budget && budgetText(budget, format),
  );
}

function noticesOf({ plan, budget }: Recommendation): string[] {
  const doubts = plan.sets.flatMap(({ name, warnings }) => warnings.map(({ message }) => `${name}: ${message}`));
  const more = doubts.length - MOST_WARNINGS;
  return [
    ...plan.notices,
    ...plan.warnings.map(({ message }) => message),
    ...doubts.slice(0, MOST_WARNINGS),
    ...(more > 0 ? [`${more} more warnings are in the JSON and the workbook.`] : []),
    ...(budget?.unpriced ?? []).map(
      ({ name }) => `${name}: short of sets, but left out of the budget for want of a price.`,
    ),
    ...(budget?.uncounted.length ? ["Set types with no owned count are left out of the budget."] : []),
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
