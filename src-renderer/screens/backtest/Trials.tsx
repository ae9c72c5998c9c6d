import { Checkbox, Select } from "@mantine/core";
import { useState } from "react";
import type { Backtest, BacktestMethod } from "../../../src-shared/model/evidence.ts";
import { meetsTarget } from "../../../src-shared/target.ts";
import { outcomesOf } from "../../../src-shared/trials.ts";
import { links } from "../../app/links.ts";
import { DataTable, Section, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { Achieved } from "./Methods.tsx";

export function Trials({ backtest: { trials, methods, estimate } }: { backtest: Backtest }) {
  const format = useFormat();
  const [method, setMethod] = useState<BacktestMethod>(estimate);
  const [missesOnly, setMissesOnly] = useState(false);
  const rows = outcomesOf(trials, method).filter(
    ({ fillRate, target }) => !missesOnly || !meetsTarget(fillRate, target),
  );
  type Row = (typeof rows)[number];

  const count = (key: "uses" | "stock" | "hindsight", header: string, width: number): Column<Row> => ({
    ...{ key, header, width, numeric: true },
    cell: (row) => format.whole(row[key]),
    sortBy: (row) => row[key],
  });
  const columns: Column<Row>[] = [
    { key: "set", header: "Set type", cell: ({ set }) => set, sortBy: ({ set }) => set },
    {
      key: "period",
      header: "Tested from",
      width: 116,
      cell: ({ period }) => format.date(period.from),
      sortBy: ({ period }) => period.from,
    },
    count("uses", "Uses", 64),
    count("stock", "Sets chosen", 80),
    count("hindsight", "Fewest in hindsight", 90),
    { key: "target", header: "Target", width: 76, numeric: true, cell: ({ target }) => format.percent(target) },
    {
      key: "achieved",
      header: "Achieved",
      width: 96,
      numeric: true,
      cell: ({ fillRate, target }) => (
        <Achieved fillRate={fillRate} target={target} met={meetsTarget(fillRate, target)} />
      ),
      sortBy: ({ fillRate }) => fillRate,
    },
  ];

  return (
    <Section
      title="The trials"
      description="For a rarely used set type, a single shortage is enough to miss the target."
      actions={
        <>
          <Checkbox label="Misses only" mr="xs" checked={missesOnly} onChange={() => setMissesOnly(!missesOnly)} />
          <Select
            aria-label="Method"
            w={280}
            allowDeselect={false}
            data={methods.filter((one) => one.trials > 0).map((one) => ({ value: one.method, label: one.label }))}
            value={method}
            onChange={(chosen) => chosen && setMethod(chosen)}
          />
        </>
      }
    >
      <DataTable
        label="Trials"
        columns={columns}
        rows={rows}
        rowKey={({ set, period }) => `${period.from} ${set}`}
        rowHref={({ set }) => links.setType(set)}
        defaultSort={{ key: "achieved", descending: false }}
        height={420}
        empty={missesOnly ? "This method missed no trial." : "This method has no trials."}
      />
    </Section>
  );
}
