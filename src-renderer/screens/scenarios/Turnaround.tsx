import { Button, Text } from "@mantine/core";
import type {
  FirstInQueue,
  TurnaroundComparison,
  TurnaroundResult,
  TurnaroundRow,
} from "../../../src-shared/model/scenario.ts";
import {
  firstSentence,
  isByDays,
  optionHeading,
  optionLabel,
  rowsByGain,
  turnaroundDetail,
  turnaroundNotes,
  turnaroundSentence,
} from "../../../src-shared/wording/turnaround.ts";
import { links } from "../../app/links.ts";
import { Card, DataTable, Section, Verdict, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { figureColumn, nameColumn } from "./columns.ts";
import classes from "./scenarios.module.css";

interface Props {
  comparison: TurnaroundComparison;
  /** Asks for every number of days away. Null once they have been asked for, and by the hour. */
  onLonger: (() => void) | null;
}

const when = <Item,>(shown: boolean, ...items: Item[]) => (shown ? items : []);
const ofSetType = ({ name }: { name: string }) => links.to("scenarios", { tab: "turnaround", set: name });

export function Turnaround({ comparison, onLonger }: Props) {
  const format = useFormat();
  const { totals, rows, first } = comparison;
  const counted = totals[0].fillRateOwned !== null;
  const priced = totals[0].ownershipPerYear > 0;
  const byDays = isByDays(comparison);
  const most = Math.max(1, ...totals.map(({ sets }) => sets));
  const figure = figureColumn<TurnaroundResult>;
  const service = (share: number) => format.service(share);

  const columns: Column<TurnaroundResult>[] = [
    {
      key: "turnaround",
      header: byDays ? "Days away" : "Turnaround",
      cell: (row) => (row.idea === "today" ? <b>{optionLabel(row, format)}</b> : optionLabel(row, format)),
    },
    {
      ...figure("Sets to own", 116, (row) => row.sets, format.whole),
      cell: ({ sets, idea }) => (
        <span className={classes.measure} data-today={idea === "today"}>
          <i style={{ width: `${(100 * sets) / most}%` }} />
          {format.whole(sets)}
        </span>
      ),
    },
    ...when(
      priced,
      figure("Owning, a year", 104, (row) => row.ownershipPerYear, format.money),
    ),
    ...when(
      counted,
      figure("Sets to buy", 66, (row) => row.toBuy, format.whole),
    ),
    ...when(
      counted && priced,
      figure("Cost to buy", 104, (row) => row.purchaseCost, format.money),
    ),
    ...(totals[0].casesOwned === null
      ? when(
          counted,
          figure("Served if you buy nothing", 124, (row) => row.fillRateOwned, service),
        )
      : [figure("Cases complete if you buy nothing", 132, (row) => row.casesOwned, service)]),
  ];

  return (
    <>
      <Card>
        <Verdict headline={turnaroundSentence(comparison, format)}>{turnaroundDetail(comparison, format)}</Verdict>
        <DataTable
          label={byDays ? "By days away" : "By turnaround"}
          columns={columns}
          rows={totals}
          rowKey={({ turnaround }) => JSON.stringify(turnaround)}
        />
        <Text c="dimmed" fz={13}>
          {turnaroundNotes(comparison, format).join(" ")}
        </Text>
        {onLonger && (
          <Button size="xs" variant="default" mr="auto" onClick={onLonger}>
            Show up to 5 days
          </Button>
        )}
      </Card>
      {first.length > 0 && (
        <Section title="Put these first in the queue" description={firstSentence(comparison, format)}>
          <DataTable
            label="First in the queue"
            columns={[
              nameColumn,
              figureColumn<FirstInQueue>("Sets saved", 110, (row) => row.setsSaved, format.whole),
              ...when(
                priced,
                figureColumn<FirstInQueue>("Their price", 120, (row) => row.priceSaved, format.money),
              ),
              ...when(
                first.some(({ purchasesAvoided }) => purchasesAvoided),
                figureColumn<FirstInQueue>("Purchases avoided", 160, (row) => row.purchasesAvoided, format.money),
              ),
            ]}
            rows={first}
            rowKey={(row) => row.name}
            rowHref={ofSetType}
          />
        </Section>
      )}
      {rows.length > 1 && (
        <Section
          title="Sets to own, by set type"
          description="Those that gain most from speed come first. Open one to see what its own turnaround is worth."
        >
          <DataTable
            label="Sets to own at each turnaround"
            columns={[
              nameColumn,
              figureColumn<TurnaroundRow>("Owned", 70, (row) => row.owned, format.whole),
              ...when(
                totals.every(({ idea }) => idea !== "today"),
                figureColumn<TurnaroundRow>("Today", 70, (row) => row.today, format.whole),
              ),
              ...totals.map((result, index) =>
                figureColumn<TurnaroundRow>(
                  optionHeading(result, format),
                  74,
                  (row) => row.recommended[index],
                  format.whole,
                ),
              ),
            ]}
            rows={rowsByGain(comparison)}
            rowKey={(row) => row.name}
            rowHref={ofSetType}
          />
        </Section>
      )}
    </>
  );
}
