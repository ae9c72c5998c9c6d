import type { Command } from "commander";
import { check } from "../../../../src-shared/check.ts";
import { listed, type Format } from "../../../../src-shared/format.ts";
import {
  scenario as scenarioSchema,
  type ProtocolComparison,
  type ScenarioComparison,
  type TurnaroundComparison,
} from "../../../../src-shared/model/scenario.ts";
import { Refusal } from "../../../../src-shared/refusal.ts";
import { errorText } from "../../../../src-shared/simulation.ts";
import {
  scenarioConsequences,
  scenarioHeadline,
  scenarioNotes,
  yearLabel,
} from "../../../../src-shared/wording/comparison.ts";
import {
  acceptedProtocols,
  flashSentence,
  protocolNotes,
  protocolSentence,
} from "../../../../src-shared/wording/protocols.ts";
import {
  firstSentence,
  isByDays,
  optionLabel,
  turnaroundDetail,
  turnaroundNotes,
  turnaroundSentence,
} from "../../../../src-shared/wording/turnaround.ts";
import { flashWarning, protocolLabels } from "../../../../src-shared/wording/labels.ts";
import { scenarioChanges } from "../../../../src-shared/wording/scenario.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { listOf, number } from "../values.ts";
import { readJson } from "../read-file.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";
import { addMoves } from "./moves.ts";

function scenarioText(comparison: ScenarioComparison, format: Format): string {
  const { scenario, rows, years } = comparison;
  const changed = rows.filter((row) => row.scenario !== row.today);
  return paragraphs(
    scenarioChanges(scenario, format).join("\n"),
    [scenarioHeadline(comparison, format), ...scenarioConsequences(comparison, format)].join(" "),
    changed.length > 0 &&
      table(changed, [
        ["Set type", (row) => row.name, "text"],
        ["Owned", (row) => maybe(row.owned, format.whole)],
        ["Today's plan", (row) => format.whole(row.today)],
        ["Scenario", (row) => format.whole(row.scenario)],
      ]),
    years.length > 0 &&
      table(years, [
        ["When", ({ year }) => yearLabel(year), "text"],
        ["Uses a year", (year) => format.whole(year.usesPerYear)],
        ["Sets to buy", (year) => format.whole(year.toBuy)],
        ["Price", (year) => format.money(year.purchaseCost)],
      ]),
    // Notices go to standard error.
    ...scenarioNotes({ ...comparison, notices: [], idle: [] }, format),
    scenario.protocol === "flash" && flashWarning,
  );
}

const protocolsText = (comparison: ProtocolComparison, format: Format): string =>
  paragraphs(
    protocolSentence(comparison, format),
    table(acceptedProtocols(comparison.totals), [
      ["Protocol", (result) => protocolLabels[result.protocol], "text"],
      ["Sets", (result) => format.whole(result.sets)],
      ["Total cost a year", (result) => format.money(result.totalPerYear)],
      ["Times a year", (result) => format.events(result.eventsPerYear)],
      ["Cancelled a year", (result) => format.events(result.cancelledPerYear)],
    ]),
    ...protocolNotes({ ...comparison, unpriced: [] }, format),
    `${flashWarning} ${flashSentence(comparison, format)}`,
  );

const turnaroundText = (comparison: TurnaroundComparison, format: Format): string =>
  paragraphs(
    `${turnaroundSentence(comparison, format)} ${turnaroundDetail(comparison, format)}`.trim(),
    table(comparison.totals, [
      [isByDays(comparison) ? "Days away" : "Turnaround", (result) => optionLabel(result, format), "text"],
      ["Sets to own", (result) => format.whole(result.sets)],
      ["Cost of owning a year", (result) => maybe(result.ownershipPerYear || null, format.money)],
      ["Cost to buy", (result) => maybe(result.fillRateOwned === null ? null : result.purchaseCost, format.money)],
      ["Served by today's sets", (result) => maybe(result.fillRateOwned, format.service)],
      ["Cases complete", (result) => maybe(result.casesOwned, format.service)],
      ["Simulated", (result) => maybe(result.error, (error) => errorText(error, format))],
    ]),
    comparison.first.length > 0 &&
      `First in the queue: ${listed(comparison.first.map(({ name }) => name))}. ${firstSentence(comparison, format)}`,
    ...turnaroundNotes(comparison, format),
  );

export function addComparisons(program: Command): void {
  const scenario = program
    .command("scenario")
    .description('compare a "what if" with today')
    .requiredOption("--changes <file>", "the scenario, as JSON; - for standard input");
  analysis(scenario, async (source) => {
    const { changes } = scenario.opts<{ changes: string }>();
    const request = { scenario: check(scenarioSchema, readJson(changes)) };
    const comparison = await ask(source, "plan.scenario", request, task);
    return {
      json: () => ({ ...comparison, flashWarning: request.scenario.protocol === "flash" ? flashWarning : undefined }),
      text: (format) => scenarioText(comparison, format),
      workbook: workbookOf(source, { kind: "scenario", ...request }),
      notices: [...comparison.idle, ...comparison.notices],
    };
  });

  const protocols = program
    .command("protocols")
    .description("compare the ways of handling a shortage")
    .option("--set <name>", "only this set type");
  analysis(protocols, async (source) => {
    const { set } = protocols.opts<{ set?: string }>();
    const comparison = await ask(source, "plan.protocols", { set }, task);
    if (comparison.rows.length === 0) {
      if (comparison.unpriced.length === 0) {
        throw new Refusal("Protocols are compared by the cost of owning sets, and the vendor's sets are never bought.");
      }
      const lacking = set === undefined ? "no set type has a price" : `"${set}" has no price`;
      throw new Refusal(`Protocols are compared by cost, and ${lacking}. Give prices with --sets FILE.`);
    }
    return {
      json: () => ({ ...comparison, flashWarning }),
      text: (format) => protocolsText(comparison, format),
      workbook: workbookOf(source, { kind: "protocols", set }),
      notices: comparison.unpriced.map((name) => `${name}: left out, for want of a price.`),
    };
  });

  const turnaround = program
    .command("turnaround")
    .description("show what faster or slower reprocessing is worth")
    .option("--set <name>", "only this set type")
    .option("--compare <days>", "the days away to compare (0,1,2)", listOf(number))
    .option("--compare-hours <hours>", "the turnarounds in hours to compare, such as 2,4,8", listOf(number));
  analysis(turnaround, async (source) => {
    const { set, compare, compareHours } = turnaround.opts<{
      set?: string;
      compare?: number[];
      compareHours?: number[];
    }>();
    const request = { set, daysAway: compare, hours: compareHours };
    const comparison = await ask(source, "plan.turnaround", request, task);
    return {
      json: () => comparison,
      text: (format) => turnaroundText(comparison, format),
      workbook: workbookOf(source, { kind: "turnaround", ...request }),
    };
  });

  addMoves(program);
}
