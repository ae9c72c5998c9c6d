import { Text } from "@mantine/core";
import { appraisalRows, modelledText, noClaimNote, type SumRow } from "../../../src-shared/wording/appraisal.ts";
import type { CapitalRequest } from "../../../src-shared/wording/capital-request.ts";
import { DataTable, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { OutcomeFields, RecordFields } from "./FinanceSettings.tsx";

const stressed = (row: SumRow, text: string) => (row.isTotal ? <b>{text}</b> : text);

const columns: Column<SumRow>[] = [
  { key: "label", header: "Outcome avoided", cell: (row) => stressed(row, row.label) },
  {
    key: "each",
    header: "Cost of each",
    hint: "A cancellation costs the shortage cost of the missing set type, so this is their average.",
    numeric: true,
    width: 120,
    cell: (row) => row.each,
  },
  ...["Low estimate", "High estimate"].map((header, side) => ({
    key: header,
    header,
    numeric: true,
    width: 150,
    cell: (row: SumRow) => stressed(row, row.amounts[side]),
  })),
];

/** The sums behind the benefit, with the assumptions to change right beside them. */
export function Worth({ request }: { request: CapitalRequest }) {
  const format = useFormat();
  const { appraisal, record, contradicted } = request;
  return (
    <>
      <Text>
        <b>Without it:</b> {request.without}
      </Text>
      {contradicted && <Text>{noClaimNote}</Text>}
      {appraisal && <Text>{request.reckoning}</Text>}
      <OutcomeFields />
      {appraisal && (
        <DataTable
          label="Benefit"
          columns={columns}
          rows={appraisalRows(appraisal, format)}
          rowKey={(row) => row.label}
        />
      )}
      <RecordFields
        modelled={Object.fromEntries(record.map((check) => [check.outcome, modelledText(check, format)]))}
      />
    </>
  );
}
