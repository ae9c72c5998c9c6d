import type { ProtocolComparison } from "../../../src-shared/model/scenario.ts";
import { protocolAssumptionLines } from "../../../src-shared/wording/assumptions.ts";
import {
  acceptedProtocols,
  flashSentence,
  protocolNotes,
  protocolContrast,
  protocolSentence,
} from "../../../src-shared/wording/protocols.ts";
import { protocolEvents, protocolLabels } from "../../../src-shared/wording/labels.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { FlashWarning, Lead, Notes, Part } from "../paper/parts.tsx";
import { StocksByType } from "./StocksByType.tsx";

interface Props {
  comparison: ProtocolComparison;
  set: string | null;
  basis: Basis;
}

export function ProtocolsReport({ comparison, set, basis }: Props) {
  const { format, settings } = basis;
  const { rows } = comparison;
  const totals = acceptedProtocols(comparison.totals);
  return (
    <Paper
      title={set === null ? "Handling shortages" : `Handling shortages: ${set}`}
      basis={{ ...basis, settings: { ...settings, objective: "cost" } }}
      moreAssumptions={protocolAssumptionLines(settings, format)}
    >
      <Lead>{protocolSentence(comparison, format)}</Lead>
      <p>{protocolContrast(comparison, format)}</p>
      <Part title="A year of each way, at its own cheapest stock" together>
        <PaperTable
          rows={totals}
          columns={[
            { heading: "When a set is missing", kind: "text", cell: ({ protocol }) => protocolLabels[protocol] },
            { heading: "Sets to own", cell: (row) => format.whole(row.sets) },
            { heading: "Cost of owning", cell: (row) => format.money(row.ownershipPerYear) },
            { heading: "Cost of shortages", cell: (row) => format.money(row.shortageCostPerYear) },
            { heading: "Total cost", cell: (row) => format.money(row.totalPerYear) },
            { heading: "Cases put off", cell: (row) => format.events(row.cancelledPerYear) },
            {
              heading: "It takes",
              kind: "text",
              cell: (row) => `${format.events(row.eventsPerYear)} ${protocolEvents[row.protocol]}`,
            },
          ]}
        />
      </Part>
      <FlashWarning />
      <p>{flashSentence(comparison, format)}</p>
      <Notes items={protocolNotes(comparison, format)} />
      <StocksByType
        rows={rows}
        format={format}
        columns={totals.map(({ protocol }, index) => ({
          heading: protocolLabels[protocol],
          cell: ({ results }: (typeof rows)[0]) => format.whole(results[index].sets),
        }))}
      />
    </Paper>
  );
}
