import { Button, Text } from "@mantine/core";
import { IconCoin } from "@tabler/icons-react";
import { weekdayNames } from "../../../src-shared/days.ts";
import type { Service } from "../../../src-shared/model/plan.ts";
import type { SetDetail } from "../../../src-shared/model/set-detail.ts";
import { partnerIn, stockRows, type StockRow } from "../../../src-shared/stock-rows.ts";
import { impliedCostSentence, partnerHeldNote, stockMark } from "../../../src-shared/wording/set-type.ts";
import { Chart, DataTable, EmptyState, Section, type Column, type Series } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { cheapestStock, costCeiling, serviceAxis, stockGuides } from "./detail.ts";

export function ServiceCurve({ detail: { plan: set, pair, curve } }: { detail: SetDetail }) {
  const format = useFormat();
  const target: Series = {
    label: `Target, ${format.percent(set.target)}`,
    kind: "line",
    tone: "good",
    dash: "dashed",
    values: curve.map(() => set.target),
  };
  return (
    <Section title="Service against stock" description="The share of uses that find a set.">
      <Chart
        label={`Uses served against sets owned: ${format.service(set.fillRate)} with ${format.whole(set.recommended)}.`}
        x={curve.map(({ sets }) => sets)}
        xTitle="Sets owned"
        series={[
          { label: "Uses served", kind: "line", values: curve.map(({ fillRate }) => fillRate) },
          ...(set.decidedBy === "cost" ? [] : [target]),
        ]}
        formatY={format.service}
        formatTick={format.percent}
        y={serviceAxis(set)}
        guides={stockGuides(set)}
        height={260}
      />
      {pair && (
        <Text>
          These charts are with the recommended {format.whole(partnerIn(pair, set.name).recommended)} of {set.partner}.
        </Text>
      )}
    </Section>
  );
}

export function CostCurve({ detail, onEdit }: { detail: SetDetail; onEdit: () => void }) {
  const format = useFormat();
  const { plan: set, curve } = detail;
  if (set.after.totalPerYear === null) {
    return (
      <Section title="Cost against stock">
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
      </Section>
    );
  }
  const cheapest = set.partner === null ? cheapestStock(curve) : null;
  const values = (figure: keyof Service) => curve.map((service) => service[figure]);
  return (
    <Section
      title="Cost against stock"
      description={`Each year, with a shortage costing ${format.money(set.shortageCost)}.`}
    >
      <Chart
        label={`Yearly cost against sets owned: ${format.money(set.after.totalPerYear)} with ${format.whole(set.recommended)}.`}
        x={curve.map(({ sets }) => sets)}
        xTitle="Sets owned"
        series={[
          { label: "Total", kind: "line", values: values("totalPerYear") },
          { label: "Owning", kind: "line", tone: "neutral", dash: "dashed", values: values("ownershipPerYear") },
          { label: "Shortages", kind: "line", tone: "bad", dash: "dotted", values: values("shortageCostPerYear") },
        ]}
        formatY={format.money}
        formatTick={format.shortMoney}
        y={{ max: costCeiling(detail) }}
        guides={stockGuides(set)}
        height={260}
      />
      <Text>
        {cheapest &&
          set.decidedBy === "service" &&
          cheapest.sets !== set.recommended &&
          `On cost alone, you would own ${format.whole(cheapest.sets)}. `}
        {set.partner !== null && "These are its own costs. The map below adds its substitute's."}
        {set.impliedCost && set.owned !== null && impliedCostSentence(set.owned, set.impliedCost, format)}
      </Text>
    </Section>
  );
}

export function Weekdays({ detail: { weekdays } }: { detail: SetDetail }) {
  const format = useFormat();
  return (
    <Section title="Use by weekday" description="Busy days that follow one another are what call for more sets.">
      <Chart
        label="Uses on an average day and on the busiest day, for each weekday."
        x={weekdays.map(({ weekday }) => weekdayNames[weekday].slice(0, 3))}
        series={[
          { label: "Average", kind: "bar", values: weekdays.map(({ mean }) => mean) },
          { label: "Busiest", kind: "dots", tone: "neutral", values: weekdays.map(({ busiest }) => busiest) },
        ]}
        yTitle="Uses a day"
        formatY={format.decimal}
        y={{ whole: true }}
        height={335}
      />
    </Section>
  );
}

export function StockTable({ detail }: { detail: SetDetail }) {
  const format = useFormat();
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
    { key: "served", header: "Served", width: 76, numeric: true, cell: (row) => format.service(row.fillRate) },
    {
      key: "shortages",
      header: "Shortages a year",
      width: 84,
      numeric: true,
      cell: (row) => format.events(row.shortagesPerYear),
    },
    {
      key: "total",
      header: "Total cost a year",
      width: 88,
      numeric: true,
      cell: ({ totalPerYear }) => (totalPerYear === null ? "–" : format.money(totalPerYear)),
    },
  ];
  return (
    <Section title="Stock by stock" description={partnerHeldNote(detail, format) || "What each set adds."}>
      <DataTable
        label="Stock by stock"
        columns={columns}
        rows={stockRows(detail)}
        rowKey={({ sets, today }) => (today ? "today" : String(sets))}
        height={335}
      />
    </Section>
  );
}
