import { Button } from "@mantine/core";
import type { TurnaroundComparison, TurnaroundResult } from "../../../src-shared/model/scenario.ts";
import { errorText } from "../../../src-shared/simulation.ts";
import { turnaroundDetail, turnaroundNotes, turnaroundSentence } from "../../../src-shared/wording/turnaround.ts";
import { daysAwayLabel } from "../../../src-shared/wording/labels.ts";
import { links } from "../../app/links.ts";
import { Card, Chart, DataTable, Notices, Section, Verdict, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { figureColumn, nameColumn } from "./columns.ts";
import classes from "./scenarios.module.css";

type Row = TurnaroundComparison["rows"][number];

interface Props {
  comparison: TurnaroundComparison;
  /** Asks for every number of days away. Null once they have been asked for. */
  onLonger: (() => void) | null;
}

export function Turnaround({ comparison, onLonger }: Props) {
  const format = useFormat();
  const { totals, rows } = comparison;
  const counted = totals[0].fillRateOwned !== null;
  const priced = totals[0].ownershipPerYear > 0;
  const figure = figureColumn<TurnaroundResult>;
  const when = (shown: boolean, ...columns: Column<TurnaroundResult>[]) => (shown ? columns : []);

  return (
    <>
      <Card>
        <Verdict headline={turnaroundSentence(comparison, format)}>{turnaroundDetail(comparison, format)}</Verdict>
      </Card>
      <div className={classes.beside}>
        <Section
          title="By the days that a used set is away"
          actions={
            onLonger && (
              <Button size="xs" variant="default" onClick={onLonger}>
                Show up to 5 days
              </Button>
            )
          }
        >
          <DataTable
            label="By days away"
            columns={[
              {
                key: "days",
                header: "Days away",
                wrap: true,
                cell: ({ daysAway, error }) =>
                  daysAwayLabel(daysAway) + (error === null ? "" : ` (simulated, ${errorText(error, format)})`),
              },
              figure("Sets to own", 68, (row) => row.sets, format.whole),
              ...when(
                priced,
                figure("Owning, a year", 100, (row) => row.ownershipPerYear, format.money),
              ),
              ...when(
                counted,
                figure("Sets to buy", 66, (row) => row.toBuy, format.whole),
              ),
              ...when(
                counted && priced,
                figure("Cost to buy", 104, (row) => row.purchaseCost, format.money),
              ),
              ...when(
                counted,
                figure("Served if you buy nothing", 102, (row) => row.fillRateOwned, format.service),
              ),
            ]}
            rows={totals}
            rowKey={({ daysAway }) => String(daysAway)}
          />
          <Notices tone="neutral" messages={turnaroundNotes(comparison, format)} />
        </Section>
        <Section title="Sets to own">
          <Chart
            label="Sets to own, by days away"
            x={totals.map(({ daysAway }) => format.whole(daysAway))}
            xTitle="Days away"
            series={[{ label: "Sets to own", kind: "bar", values: totals.map(({ sets }) => sets) }]}
            formatY={format.whole}
            y={{ whole: true }}
            height={220}
          />
        </Section>
      </div>
      {rows.length > 1 && (
        <Section title="Sets to own, by set type">
          <DataTable
            label="Sets to own at each number of days away"
            columns={[
              nameColumn,
              figureColumn<Row>("Owned", 84, (row) => row.owned, format.whole),
              figureColumn<Row>("Days away today", 96, (row) => row.daysAway, format.whole),
              ...totals.map(({ daysAway }, index) =>
                figureColumn<Row>(
                  `At ${format.count(daysAway, "day")}`,
                  96,
                  (row) => row.recommended[index],
                  format.whole,
                ),
              ),
            ]}
            rows={rows}
            rowKey={(row) => row.name}
            rowHref={(row) => links.to("scenarios", { tab: "turnaround", set: row.name })}
          />
        </Section>
      )}
    </>
  );
}
