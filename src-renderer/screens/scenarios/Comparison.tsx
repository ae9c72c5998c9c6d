import { Button, Text } from "@mantine/core";
import { useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import type { ScenarioComparison, ScenarioRow, ScenarioYear } from "../../../src-shared/model/scenario.ts";
import {
  scenarioConsequences,
  scenarioFigures,
  scenarioHeadline,
  scenarioMoney,
  scenarioNotes,
  signed,
  yearLabel,
} from "../../../src-shared/wording/comparison.ts";
import { links } from "../../app/links.ts";
import { Card, DataTable, Notices, Section, Verdict, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { figureColumn, nameColumn } from "./columns.ts";

export function Comparison({ comparison }: { comparison: ScenarioComparison }) {
  const format = useFormat();
  const { rows, years } = comparison;
  const changed = rows.filter((row) => row.scenario !== row.today);
  const money = scenarioMoney(comparison);

  const columns: Column<ScenarioRow>[] = [
    figureColumn<ScenarioRow>("Owned", 72, (row) => row.owned, format.whole),
    figureColumn<ScenarioRow>("Today's plan", 76, (row) => row.today, format.whole),
    figureColumn<ScenarioRow>("This scenario", 84, (row) => row.scenario, format.whole),
    figureColumn<ScenarioRow>(
      "Change",
      80,
      (row) => row.scenario - row.today,
      (change) => signed(change, format.whole),
    ),
    figureColumn(money.heading, 104, money.of, (price) => signed(price, format.money)),
    figureColumn<ScenarioRow>("Served if you buy nothing", 108, (row) => row.fillRateOwned, format.service),
  ].filter(({ sortBy }) => changed.some((row) => sortBy?.(row) !== null));

  return (
    <>
      <Notices tone="warn" messages={comparison.idle} />
      <Card>
        <Verdict headline={scenarioHeadline(comparison, format)}>
          {scenarioConsequences(comparison, format).join(" ")}
        </Verdict>
        <DataTable
          label="Against today"
          columns={[
            { key: "label", header: "Figure", cell: (row) => row.label },
            { key: "today", header: "Today's plan", numeric: true, width: 124, cell: (row) => row.today },
            { key: "then", header: "This scenario", numeric: true, width: 124, cell: (row) => <b>{row.scenario}</b> },
            { key: "change", header: "Change", numeric: true, width: 124, cell: (row) => row.change },
          ]}
          rows={scenarioFigures(comparison, format)}
          rowKey={(row) => row.label}
        />
        <Text c="dimmed" fz={13}>
          {scenarioNotes({ ...comparison, idle: [], notices: [] }, format).join(" ")}
        </Text>
      </Card>
      <Notices messages={comparison.notices} />
      {years.length > 0 && <Years years={years} />}
      <Section
        title="Set types that change"
        description={
          changed.length === 0
            ? "None: every set type needs as many sets as in today's plan."
            : `${format.whole(changed.length)} of ${format.whole(rows.length)}, the largest change first.`
        }
      >
        {changed.length > 0 && (
          <DataTable
            label="Set types that change"
            columns={[nameColumn, ...columns]}
            rows={changed}
            rowKey={(row) => row.name}
            rowHref={(row) => links.setType(row.name)}
          />
        )}
      </Section>
    </>
  );
}

const NAMES_AT_FIRST = 4;

function Years({ years }: { years: ScenarioYear[] }) {
  const format = useFormat();
  const [inFull, setInFull] = useState(false);
  const bought = ({ purchases }: ScenarioYear) =>
    purchases
      .toSorted((a, b) => (b.cost ?? 0) - (a.cost ?? 0))
      .map(({ name, buy }) => `${name}\u00a0(${format.whole(buy)})`);
  return (
    <Section
      title="What to buy when"
      description="Each year adds to the sets held by then, spare ones included."
      actions={
        years.some(({ purchases }) => purchases.length > NAMES_AT_FIRST) && (
          <Button size="xs" variant="default" onClick={() => setInFull(!inFull)}>
            {inFull ? "Name fewer" : "Name every set type"}
          </Button>
        )
      }
    >
      <DataTable
        label="What to buy when"
        columns={[
          { key: "year", header: "When", width: 72, cell: ({ year }) => yearLabel(year) },
          figureColumn<ScenarioYear>("Uses", 76, (year) => year.usesPerYear, format.whole),
          figureColumn<ScenarioYear>("Sets held", 64, (year) => year.sets, format.whole),
          figureColumn<ScenarioYear>("Buy", 56, (year) => year.toBuy, format.whole),
          figureColumn<ScenarioYear>("Cost", 100, (year) => year.purchaseCost || null, format.money),
          {
            key: "names",
            header: "Set types",
            wrap: true,
            cell: (year) => listed(bought(year), inFull ? Infinity : NAMES_AT_FIRST) || "Nothing",
          },
        ]}
        rows={years}
        rowKey={({ year }) => String(year)}
        height={900}
      />
    </Section>
  );
}
