import type { TurnaroundComparison } from "../../../src-shared/model/scenario.ts";
import { turnaroundNotes, turnaroundDetail, turnaroundSentence } from "../../../src-shared/wording/turnaround.ts";
import { daysAwayLabel } from "../../../src-shared/wording/labels.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Lead, Notes, Part } from "../paper/parts.tsx";
import { StocksByType } from "./StocksByType.tsx";

interface Props {
  comparison: TurnaroundComparison;
  basis: Basis;
}

export function TurnaroundReport({ comparison, basis }: Props) {
  const { format } = basis;
  const { set, totals, rows } = comparison;
  const money = (amount: number) => (amount > 0 ? format.money(amount) : null);
  return (
    <Paper title={set === null ? "Turnaround" : `Turnaround: ${set}`} basis={basis}>
      <Lead>{turnaroundSentence(comparison, format)}</Lead>
      <p>{turnaroundDetail(comparison, format)}</p>
      <Part title="By the days that a used set is away" together>
        <PaperTable
          rows={totals}
          columns={[
            { heading: "Days away", kind: "unbroken", cell: ({ daysAway }) => daysAwayLabel(daysAway) },
            { heading: "Sets to own", cell: (row) => format.whole(row.sets) },
            { heading: "Owning, a year", cell: (row) => money(row.ownershipPerYear) },
            { heading: "Sets to buy", cell: (row) => (row.fillRateOwned === null ? null : format.whole(row.toBuy)) },
            { heading: "Cost to buy", cell: (row) => money(row.purchaseCost) },
            {
              heading: "Served if you buy nothing",
              cell: ({ fillRateOwned }) => (fillRateOwned === null ? null : format.service(fillRateOwned)),
            },
          ]}
        />
      </Part>
      <Notes items={turnaroundNotes(comparison, format)} />
      <StocksByType
        rows={rows}
        format={format}
        columns={totals.map(({ daysAway }, index) => ({
          heading: `${format.count(daysAway, "day")} away`,
          cell: ({ recommended }: (typeof rows)[0]) => format.whole(recommended[index]),
        }))}
      />
    </Paper>
  );
}
