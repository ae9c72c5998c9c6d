import type { TurnaroundComparison, TurnaroundResult, TurnaroundRow } from "../../../src-shared/model/scenario.ts";
import {
  firstSentence,
  isByDays,
  optionHeading,
  optionLabel,
  rowsByGain,
  turnaroundNotes,
  turnaroundDetail,
  turnaroundSentence,
} from "../../../src-shared/wording/turnaround.ts";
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
  const { set, totals, first } = comparison;
  const money = (amount: number) => (amount > 0 ? format.money(amount) : null);
  const share = (fraction: number | null) => (fraction === null ? null : format.service(fraction));
  return (
    <Paper title={set === null ? "Turnaround" : `Turnaround: ${set}`} basis={basis}>
      <Lead>{turnaroundSentence(comparison, format)}</Lead>
      <p>{turnaroundDetail(comparison, format)}</p>
      <Part title="By how soon a used set is back" together>
        <PaperTable
          rows={totals}
          strong={({ idea }) => idea === "today"}
          columns={[
            {
              heading: isByDays(comparison) ? "Days away" : "Turnaround",
              kind: "text",
              width: "24%",
              cell: (row) => optionLabel(row, format),
            },
            { heading: "Sets to own", cell: (row) => format.whole(row.sets) },
            { heading: "Owning, a year", cell: (row) => money(row.ownershipPerYear) },
            { heading: "Sets to buy", cell: (row) => (row.fillRateOwned === null ? null : format.whole(row.toBuy)) },
            { heading: "Cost to buy", cell: (row) => money(row.purchaseCost) },
            { heading: "Served if you buy nothing", cell: (row) => share(row.fillRateOwned) },
            ...(totals[0].casesOwned === null
              ? []
              : [
                  {
                    heading: "Cases complete if you buy nothing",
                    cell: (row: TurnaroundResult) => share(row.casesOwned),
                  },
                ]),
          ]}
        />
      </Part>
      {first.length > 0 && (
        <Part title="Put these first in the queue" together>
          <p>{firstSentence(comparison, format)}</p>
          <PaperTable
            rows={first}
            columns={[
              { heading: "Set type", kind: "text", cell: (set) => set.name },
              { heading: "Sets saved", cell: (set) => format.whole(set.setsSaved) },
              { heading: "Their price", cell: (set) => money(set.priceSaved ?? 0) },
              { heading: "Purchases avoided", cell: (set) => money(set.purchasesAvoided ?? 0) },
            ]}
          />
        </Part>
      )}
      <Notes items={turnaroundNotes(comparison, format)} />
      <StocksByType
        rows={rowsByGain(comparison)}
        format={format}
        columns={totals.map((result, index) => ({
          heading: optionHeading(result, format),
          cell: ({ recommended }: TurnaroundRow) => format.whole(recommended[index]),
        }))}
      />
    </Paper>
  );
}
