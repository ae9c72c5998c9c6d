import { Badge, Button, Text } from "@mantine/core";
import { IconArrowDown, IconArrowUp, IconScale } from "@tabler/icons-react";
import { useMemo } from "react";
import type { ImpliedCost, Plan } from "../../../src-shared/model/plan.ts";
import { links } from "../../app/links.ts";
import { DataTable, EmptyState, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { planColumns } from "./columns.tsx";
import { impliedRangeText, impliedSummary, middleOf, placeOf, weighedSets, type Weighed } from "./implied.ts";
import classes from "./recommendations.module.css";

export function ImpliedCosts({ plan }: { plan: Plan }) {
  const format = useFormat();
  const rows = useMemo(() => weighedSets(plan.sets), [plan]);
  if (rows.length === 0) {
    return (
      <EmptyState
        icon={IconScale}
        title="No set type can be weighed yet"
        actions={
          <Button component="a" href={links.to("data", { tab: "sets" })}>
            Enter prices and counts
          </Button>
        }
      >
        With a price and an owned count, each set type shows what its stock says a shortage is worth. Where set types
        disagree wildly, money is in the wrong place.
      </EmptyState>
    );
  }

  const centre = plan.typicalImpliedCost ?? Math.max(1, plan.settings.shortageCost);
  const { name, owned } = planColumns(format);
  const columns: Column<Weighed>[] = [
    name,
    owned,
    {
      key: "implied",
      header: "Makes sense if a shortage costs",
      width: 170,
      numeric: true,
      cell: ({ impliedCost }) => impliedRangeText(impliedCost, format),
      sortBy: ({ impliedCost }) => middleOf(impliedCost),
    },
    {
      key: "scale",
      header: `Against ${format.roughMoney(centre)}; each step is ten times`,
      width: 200,
      cell: ({ impliedCost }) => <RangeBar cost={impliedCost} centre={centre} />,
    },
    { key: "outlier", header: "Stands out", width: 116, cell: ({ impliedCost }) => <Outlier cost={impliedCost} /> },
  ];

  return (
    <>
      <div>
        <Text fw={560}>{impliedSummary(rows, plan.typicalImpliedCost, format)}</Text>
        <Text c="dimmed">
          Any stock is the cheapest one at some cost of a shortage. Where set types disagree wildly on that cost, money
          spent on one would prevent far more shortages if spent on another. Linked set types are left out.
        </Text>
      </div>
      <DataTable
        label="Implied cost of a shortage"
        height="fill"
        columns={columns}
        rows={rows}
        rowKey={(set) => set.name}
        rowHref={(set) => links.setType(set.name)}
      />
    </>
  );
}

function Outlier({ cost: { outlier } }: { cost: ImpliedCost }) {
  if (outlier === null) return null;
  const [color, Arrow, text] =
    outlier === "low"
      ? (["red", IconArrowDown, "Far lower"] as const)
      : (["yellow", IconArrowUp, "Far higher"] as const);
  return (
    <Badge color={color} fz="xs" px={6} leftSection={<Arrow size={13} aria-hidden />}>
      {text}
    </Badge>
  );
}

function RangeBar({ cost: { low, high, outlier }, centre }: { cost: ImpliedCost; centre: number }) {
  const from = low === null ? 0 : placeOf(low, centre);
  const to = high === null ? 1 : placeOf(high, centre);
  return (
    <div className={classes.scale} aria-hidden>
      <div data-outlier={outlier} style={{ left: `min(${from * 100}%, 100% - 6px)`, width: `${(to - from) * 100}%` }} />
    </div>
  );
}
