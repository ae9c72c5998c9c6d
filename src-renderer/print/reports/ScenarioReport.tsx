import { listed } from "../../../src-shared/format.ts";
import type { ScenarioComparison } from "../../../src-shared/model/scenario.ts";
import { protocolAssumptionLines } from "../../../src-shared/wording/assumptions.ts";
import {
  scenarioConsequences,
  scenarioFigures,
  scenarioHeadline,
  scenarioMoney,
  scenarioNotes,
  signed,
  yearLabel,
} from "../../../src-shared/wording/comparison.ts";
import { scenarioChanges } from "../../../src-shared/wording/scenario.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { FlashWarning, Lead, Notes, Part } from "../paper/parts.tsx";

export function ScenarioReport({ comparison, basis }: { comparison: ScenarioComparison; basis: Basis }) {
  const { format, settings } = basis;
  const { scenario, years } = comparison;
  const changed = comparison.rows.filter((row) => row.scenario !== row.today);
  const money = scenarioMoney(comparison);
  const flash = scenario.protocol === "flash";

  return (
    <Paper
      title={`What if: ${scenario.name}`}
      basis={basis}
      moreAssumptions={scenario.protocol ? protocolAssumptionLines(settings, format) : []}
    >
      <Lead>{scenarioHeadline(comparison, format)}</Lead>
      <p>{scenarioConsequences(comparison, format).join(" ")}</p>
      {flash && <FlashWarning />}
      <Notes title="What changes from today's assumptions" items={scenarioChanges(scenario, format)} />
      <Part title="Against today" together>
        <PaperTable
          rows={scenarioFigures(comparison, format)}
          columns={[
            { heading: "Figure", kind: "text", cell: (row) => row.label },
            { heading: "Today's plan", cell: (row) => row.today },
            { heading: "This scenario", cell: (row) => row.scenario },
            { heading: "Change", cell: (row) => row.change },
          ]}
        />
      </Part>
      {years.length > 0 && (
        <Part title="What to buy when">
          <PaperTable
            rows={years}
            columns={[
              { heading: "When", kind: "unbroken", cell: ({ year }) => yearLabel(year) },
              { heading: "Uses", cell: (year) => format.whole(year.usesPerYear) },
              { heading: "Sets held", cell: (year) => format.whole(year.sets) },
              { heading: "Buy", cell: (year) => format.whole(year.toBuy) },
              { heading: "Cost", cell: ({ purchaseCost }) => (purchaseCost > 0 ? format.money(purchaseCost) : null) },
              {
                heading: "Set types",
                kind: "text",
                width: "56%",
                cell: ({ purchases }) =>
                  listed(
                    purchases.map(({ name, buy }) => `${name}\u00a0(${format.whole(buy)})`),
                    60,
                  ) || null,
              },
            ]}
          />
        </Part>
      )}
      {changed.length > 0 && (
        <Part title={`Set types that change: ${format.whole(changed.length)}`}>
          <PaperTable
            rows={changed}
            columns={[
              { heading: "Set type", kind: "text", cell: (row) => row.name },
              { heading: "Owned", cell: ({ owned }) => (owned === null ? null : format.whole(owned)) },
              { heading: "Today's plan", cell: (row) => format.whole(row.today) },
              { heading: "This scenario", cell: (row) => format.whole(row.scenario) },
              { heading: "Change", cell: (row) => signed(row.scenario - row.today, format.whole) },
              {
                heading: money.heading,
                cell: (row) => {
                  const amount = money.of(row);
                  return amount === null ? null : signed(amount, format.money);
                },
              },
              {
                heading: "Served if you buy nothing",
                cell: ({ fillRateOwned }) => (fillRateOwned === null ? null : format.service(fillRateOwned)),
              },
            ]}
          />
        </Part>
      )}
      <Notes items={scenarioNotes(comparison, format)} />
    </Paper>
  );
}
