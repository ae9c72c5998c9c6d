import type { Command } from "commander";
import { check } from "../../../../src-shared/check.ts";
import type { Format } from "../../../../src-shared/format.ts";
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
import { protocolNotes, protocolSentence } from "../../../../src-shared/wording/protocols.ts";
import { turnaroundDetail, turnaroundNotes, turnaroundSentence } from "../../../../src-shared/wording/turnaround.ts";
import { daysAwayLabel, flashWarning, protocolLabels } from "../../../../src-shared/wording/labels.ts";
import { scenarioChanges } from "../../../../src-shared/wording/scenario.ts";
import { ask } from "../../../service/scripting/index.ts";
import { analysis, workbookOf } from "../analysis.ts";
import { listOf, number } from "../values.ts";
import { readJson } from "../read-file.ts";
import { maybe, paragraphs, table } from "../table.ts";
import { task } from "../terminal.ts";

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
    ...scenarioNotes({ ...comparison, notices: [] }, format),
    scenario.protocol === "flash" && flashWarning,
  );
}

const protocolsText = (comparison: ProtocolComparison, format: Format): string =>
  paragraphs(
    protocolSentence(comparison, format),
    table(comparison.totals, [
      ["Protocol", (result) => protocolLabels[result.protocol], "text"],
      ["Sets", (result) => format.whole(result.sets)],
      ["Total cost a year", (result) => format.money(result.totalPerYear)],
      ["Times a year", (result) => format.events(result.eventsPerYear)],
      ["Cancelled a year", (result) => format.events(result.cancelledPerYear)],
    ]),
    ...protocolNotes({ ...comparison, unpriced: [] }, format),
    flashWarning,
  );

const turnaroundText = (comparison: TurnaroundComparison, format: Format): string =>
  paragraphs(
    `${turnaroundSentence(comparison, format)} ${turnaroundDetail(comparison, format)}`.trim(),
    table(comparison.totals, [
      ["Days away", (result) => daysAwayLabel(result.daysAway), "text"],
      ["Sets to own", (result) => format.whole(result.sets)],
      ["Cost of owning a year", (result) => maybe(result.ownershipPerYear || null, format.money)],
      ["Served by today's sets", (result) => maybe(result.fillRateOwned, format.service)],
      ["Simulated", (result) => maybe(result.error, (error) => errorText(error, format))],
    ]),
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
      notices: comparison.notices,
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
    .description("compare on-site sterilization with sending sets away")
    .option("--set <name>", "only this set type")
    .option("--compare <days>", "the days away to compare (0,1,2)", listOf(number));
  analysis(turnaround, async (source) => {
    const { set, compare: daysAway } = turnaround.opts<{ set?: string; compare?: number[] }>();
    const comparison = await ask(source, "plan.turnaround", { set, daysAway }, task);
    return {
      json: () => comparison,
      text: (format) => turnaroundText(comparison, format),
      workbook: workbookOf(source, { kind: "turnaround", set, daysAway }),
    };
  });
}
