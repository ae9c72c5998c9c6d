import { createFormat } from "../../src-shared/format.ts";
import type {
  ProtocolComparison,
  ProtocolResult,
  ScenarioComparison,
  ScenarioRow,
  ScenarioSide,
  TurnaroundComparison,
  TurnaroundResult,
  TurnaroundRow,
} from "../../src-shared/model/scenario.ts";
import { simulationNote } from "../../src-shared/simulation.ts";
import { protocolAssumptionLines } from "../../src-shared/wording/assumptions.ts";
import { scenarioMoney, scenarioNotes } from "../../src-shared/wording/comparison.ts";
import { protocolNotes } from "../../src-shared/wording/protocols.ts";
import {
  firstSentence,
  isByDays,
  optionLabel,
  shortTurnaround,
  turnaroundNotes,
} from "../../src-shared/wording/turnaround.ts";
import { flashWarning, protocolEvents, protocolLabels } from "../../src-shared/wording/labels.ts";
import { scenarioChanges } from "../../src-shared/wording/scenario.ts";
import { labelled, resultWorkbook, type Basis } from "./basis.ts";
import { substitutes } from "./plan.ts";
import { errorHeading, isSimulated, overallFigures } from "./service-columns.ts";
import { sideBySide, table, when, yesNo, type Column } from "./table.ts";

export function scenarioWorkbook(comparison: ScenarioComparison, basis: Basis): Promise<Uint8Array> {
  const { scenario, today, result, rows, years, eventsPerYear } = comparison;
  const format = createFormat(basis.settings);
  const flash = scenario.protocol === "flash";
  const notes = [...when(flash, flashWarning), ...simulationNote([comparison], format)];
  const money = scenarioMoney(comparison);
  const changes = scenarioChanges(scenario, format);
  const events =
    scenario.protocol && eventsPerYear !== null
      ? [`This means about ${format.events(eventsPerYear)} ${protocolEvents[scenario.protocol]} a year.`]
      : [];
  const sheets = [
    sideBySide(
      "Comparison",
      [
        ["Today's plan", today],
        ["Scenario", result],
      ],
      [
        ["Uses a year", "whole", (side) => side.usesPerYear],
        ...overallFigures,
        ["Sets to buy", "whole", (side) => side.toBuy],
        ["Purchase cost", "money", (side) => side.purchaseCost],
        ["Uses served with the sets owned", "service", (side) => side.fillRateOwned],
        ["Shortages a year with the sets owned", "decimal", (side) => side.shortagesPerYearOwned],
        ...when<Column<ScenarioSide>>(
          today.cases,
          ["Cases complete with the sets to own", "service", (side) => side.cases?.planned],
          ["Cases complete with the sets owned", "service", (side) => side.cases?.owned],
        ),
      ],
      [scenario.name, ...events, ...when(flash, flashWarning), ...scenarioNotes(comparison, format)],
    ),
    table(
      "Set types",
      rows,
      [
        ["Set", "text", (row) => row.name],
        ["Specialty", "text", (row) => row.specialty],
        ["Owned", "whole", (row) => row.owned],
        ["Recommended today", "whole", (row) => row.today],
        ["In the scenario", "whole", (row) => row.scenario],
        ["Change", "whole", (row) => row.scenario - row.today],
        ...when<Column<ScenarioRow>>(!flash, [money.heading, "money", money.of]),
        ["Uses served with the sets owned", "service", (row) => row.fillRateOwned],
        ["Uses served with the scenario's sets", "service", (row) => row.fillRate],
      ],
      { notes },
    ),
    ...when(
      years.length > 0,
      table("Years", years, [
        ["Year", "whole", (year) => year.year],
        ["Uses a year", "whole", (year) => year.usesPerYear],
        ["Sets", "whole", (year) => year.sets],
        ["To buy", "whole", (year) => year.toBuy],
        ["Purchase cost", "money", (year) => year.purchaseCost],
      ]),
      table(
        "What to buy when",
        years.flatMap(({ year, purchases }) => purchases.map((purchase) => ({ year, ...purchase }))),
        [
          ["Year", "whole", (row) => row.year],
          ["Set", "text", (row) => row.name],
          ["Buy", "whole", (row) => row.buy],
          ["Cost", "money", (row) => row.cost],
        ],
      ),
    ),
    ...substitutes(comparison.pairs, format).map((sheet) => ({ ...sheet, notes })),
  ];
  return resultWorkbook(sheets, basis, [
    ...labelled("The scenario changes", changes),
    ...when(scenario.protocol, ...protocolAssumptionLines(basis.settings, format)),
    ...labelled("Note", [...new Set([...comparison.notices, ...when(scenario.protocol, flashWarning), ...notes])]),
  ]);
}

const protocolColumns: Column<ProtocolResult>[] = [
  ["Way of handling a shortage", "text", (result) => protocolLabels[result.protocol]],
  ["Best stock", "whole", (result) => result.sets],
  ["Ownership a year", "money", (result) => result.ownershipPerYear],
  ["Shortage cost a year", "money", (result) => result.shortageCostPerYear],
  ["Total cost a year", "money", (result) => result.totalPerYear],
  ["Events a year", "decimal", (result) => result.eventsPerYear],
  ["The events are", "text", (result) => protocolEvents[result.protocol]],
  ["Cases cancelled a year", "decimal", (result) => result.cancelledPerYear],
  ["May be planned on", "text", (result) => yesNo(result.protocol !== "flash")],
];

export function protocolsWorkbook(comparison: ProtocolComparison, basis: Basis): Promise<Uint8Array> {
  const { totals, rows, unpriced } = comparison;
  const format = createFormat(basis.settings);
  const notes = [flashWarning, ...simulationNote([comparison], format)];
  const results = rows.flatMap(({ name, owned, results }) => results.map((result) => ({ name, owned, ...result })));
  const sheets = [
    table("Protocols", totals, protocolColumns, {
      notes: [flashWarning, ...protocolNotes(comparison, format)],
      filter: false,
    }),
    table(
      "Set types",
      results,
      [["Set", "text", (row) => row.name], ["Owned", "whole", (row) => row.owned], ...protocolColumns],
      { notes },
    ),
    ...when(
      unpriced.length > 0,
      table("Not compared", unpriced, [
        ["Set", "text", (name) => name],
        ["Why", "text", () => "No price"],
      ]),
    ),
  ];
  // Protocols differ only in cost, so they are always compared at the lowest total cost.
  return resultWorkbook(sheets, { ...basis, settings: { ...basis.settings, objective: "cost" } }, [
    ...protocolAssumptionLines(basis.settings, format),
    ...labelled("Note", notes),
  ]);
}

export function turnaroundWorkbook(comparison: TurnaroundComparison, basis: Basis): Promise<Uint8Array> {
  const { totals, rows, first } = comparison;
  const byDays = isByDays(comparison);
  const simulated = totals.some(isSimulated);
  const format = createFormat(basis.settings);
  const sheets = [
    table(
      "Turnaround",
      totals,
      [
        [byDays ? "Days away" : "Turnaround", "text", (result) => optionLabel(result, format)],
        ...overallFigures,
        ["Sets to buy", "whole", (result) => result.toBuy],
        ["Purchase cost", "money", (result) => result.purchaseCost],
        ["Uses served with the sets owned", "service", (result) => result.fillRateOwned],
        ["Price of the sets to own", "money", (result) => result.stockPrice],
        ...when<Column<TurnaroundResult>>(totals[0].casesOwned !== null, [
          "Cases complete with the sets owned",
          "service",
          (result) => result.casesOwned,
        ]),
        ...when<Column<TurnaroundResult>>(simulated, [errorHeading, "service", (result) => result.error]),
      ],
      { notes: turnaroundNotes(comparison, format), filter: false },
    ),
    table(
      "Set types",
      rows,
      [
        ["Set", "text", (row) => row.name],
        ["Owned", "whole", (row) => row.owned],
        byDays && rows.every(({ turnaround }) => turnaround.kind === "days")
          ? ["Days away today", "whole", (row) => row.daysAway]
          : ["Turnaround today", "text", (row) => shortTurnaround(row.turnaround, format)],
        ...totals.map((result, index): Column<TurnaroundRow> => [
          `Sets needed${result.turnaround.kind === "days" ? " at" : ":"} ${optionLabel(result, format)}`,
          "whole",
          (row) => row.recommended[index],
        ]),
        ["Price", "price", (row) => row.price],
      ],
      { notes: simulationNote(totals, format) },
    ),
    ...when(
      first.length > 0,
      table(
        "First in the queue",
        first,
        [
          ["Set", "text", (set) => set.name],
          ["Sets saved", "whole", (set) => set.setsSaved],
          ["Price saved", "money", (set) => set.priceSaved],
          ["Purchases avoided", "money", (set) => set.purchasesAvoided],
          ["Share of the work", "service", (set) => set.shareOfUses],
        ],
        { notes: [firstSentence(comparison, format)], filter: false },
      ),
    ),
  ];
  return resultWorkbook(sheets, basis);
}
