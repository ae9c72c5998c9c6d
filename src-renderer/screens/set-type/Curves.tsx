import { Button, SegmentedControl, Text } from "@mantine/core";
import { IconCoin } from "@tabler/icons-react";
import { useState } from "react";
import type { CurvePoint, SetDetail } from "../../../src-shared/model/set-detail.ts";
import { simulationNote } from "../../../src-shared/simulation.ts";
import { stockRows, type StockRow } from "../../../src-shared/stock-rows.ts";
import { impliedCostSentence, partnerHeldNote, stockMark } from "../../../src-shared/wording/set-type.ts";
import { Chart, DataTable, EmptyState, Section, type Column, type ChartLine } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { cheapestStock, costCeiling, serviceAxis, showsTarget, stockGuides } from "./detail.ts";

const HEIGHT = 240;

/** One curve at a time, beginning with the one that settled the number. */
export function Curves({ detail, onEdit }: { detail: SetDetail; onEdit: () => void }) {
  const format = useFormat();
  const { plan: set } = detail;
  const [chosen, setChosen] = useState<string>();
  const view = chosen ?? (set.decidedBy === "cost" ? "Cost" : "Service");
  const isBought = set.ownership === "owned";
  const description = {
    Service: "The share of uses that find a set.",
    Cost: `The cost each year, with a shortage costing ${format.money(set.shortageCost)}.`,
  }[view];
  const notes = [partnerHeldNote(detail, format, view === "Table"), ...simulationNote([set.now, set.after], format)]
    .join(" ")
    .trim();
  return (
    <Section
      title="What each set adds"
      description={description ?? "Service and cost, stock by stock."}
      actions={
        <SegmentedControl
          size="xs"
          aria-label="What to show"
          data={["Service", ...(isBought ? ["Cost"] : []), "Table"]}
          value={view}
          onChange={setChosen}
        />
      }
    >
      {view === "Service" && <ServiceCurve detail={detail} />}
      {view === "Cost" && <CostCurve detail={detail} onEdit={onEdit} />}
      {view === "Table" && <StockTable detail={detail} />}
      {notes && (
        <Text c="dimmed" fz={13}>
          {notes}
        </Text>
      )}
    </Section>
  );
}

function ServiceCurve({ detail: { plan: set, curve } }: { detail: SetDetail }) {
  const format = useFormat();
  const service = (fillRate: number) => format.service(fillRate, set.target);
  const target: ChartLine = {
    label: `Target, ${format.percent(set.target)}`,
    kind: "line",
    tone: "good",
    dash: "dashed",
    values: curve.map(() => set.target),
  };
  return (
    <Chart
      label={`Uses served against sets owned: ${service(set.fillRate)} with ${format.whole(set.recommended)}.`}
      x={curve.map(({ sets }) => sets)}
      xTitle="Sets owned"
      series={[
        { label: "Uses served", kind: "line", values: curve.map(({ fillRate }) => fillRate) },
        ...(showsTarget(set.decidedBy) ? [target] : []),
      ]}
      formatY={service}
      formatTick={format.percent}
      y={serviceAxis(set)}
      guides={stockGuides(set)}
      height={HEIGHT}
    />
  );
}

function CostCurve({ detail, onEdit }: { detail: SetDetail; onEdit: () => void }) {
  const format = useFormat();
  const { plan: set, curve } = detail;
  if (set.after.totalPerYear === null) {
    return (
      <EmptyState
        icon={IconCoin}
        title="No price yet"
        actions={
          <Button variant="default" onClick={onEdit}>
            Enter its price
          </Button>
        }
      >
        With a price, this weighs the cost of owning each set against the shortages that it prevents.
      </EmptyState>
    );
  }
  const cheapest = set.partner === null ? cheapestStock(curve) : null;
  const remarks = [
    cheapest &&
      cheapest.sets !== set.recommended &&
      `On its own cost alone, you would own ${format.whole(cheapest.sets)}.`,
    set.impliedCost && set.owned !== null && impliedCostSentence(set.owned, set.impliedCost, format),
  ]
    .filter(Boolean)
    .join(" ");
  const values = (figure: (point: CurvePoint) => number | null) => curve.map(figure);
  const shortages = values((point) => point.shortageCostPerYear + (point.partnerCostPerYear ?? 0));
  return (
    <>
      <Chart
        label={`Yearly cost against sets owned: ${format.money(set.after.totalPerYear)} with ${format.whole(set.recommended)}.`}
        x={curve.map(({ sets }) => sets)}
        xTitle="Sets owned"
        series={[
          { label: "Total", kind: "line", values: values((point) => point.totalPerYear) },
          {
            label: "Owning",
            kind: "line",
            tone: "neutral",
            dash: "dashed",
            values: values((point) => point.ownershipPerYear),
          },
          { label: "Shortages", kind: "line", tone: "bad", dash: "dotted", values: shortages },
        ]}
        formatY={format.money}
        formatTick={format.shortMoney}
        y={{ max: costCeiling(detail) }}
        guides={stockGuides(set)}
        height={HEIGHT}
      />
      {remarks && <Text>{remarks}</Text>}
    </>
  );
}

function StockTable({ detail }: { detail: SetDetail }) {
  const format = useFormat();
  const figure = (header: string, cell: (row: StockRow) => string) => ({
    key: header,
    header,
    width: 150,
    numeric: true,
    cell,
  });
  const columns: Column<StockRow>[] = [
    {
      key: "sets",
      header: "Sets",
      cell: (row) => (
        <>
          {format.whole(row.sets)}
          <Text span inherit ml="xs" c={row.recommended ? "var(--accent)" : "dimmed"}>
            {stockMark(row)}
          </Text>
        </>
      ),
    },
    figure("Uses served", (row) => format.service(row.fillRate, detail.plan.target)),
    figure("Shortages a year", (row) => format.events(row.shortagesPerYear)),
    figure("Total cost a year", ({ totalPerYear }) => (totalPerYear === null ? "–" : format.money(totalPerYear))),
  ];
  return (
    <DataTable
      label="Stock by stock"
      columns={columns}
      rows={stockRows(detail)}
      rowKey={({ sets, today }) => (today ? "today" : String(sets))}
      height={380}
    />
  );
}
