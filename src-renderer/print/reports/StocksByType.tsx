import type { Format } from "../../../src-shared/format.ts";
import { PaperTable, type PaperColumn } from "../paper/PaperTable.tsx";
import { Part } from "../paper/parts.tsx";

interface Props<Row> {
  rows: Row[];
  /** One for each thing that is compared. */
  columns: PaperColumn<Row>[];
  format: Format;
}

/** The detail behind a comparison's totals. A single set type has none. */
export function StocksByType<Row extends { name: string; owned: number | null }>({
  rows,
  columns,
  format,
}: Props<Row>) {
  return rows.length < 2 ? null : (
    <Part title="Sets to own, by set type">
      <PaperTable
        rows={rows}
        columns={[
          { heading: "Set type", kind: "text", width: "32%", cell: (row) => row.name },
          { heading: "Owned", cell: ({ owned }) => (owned === null ? null : format.whole(owned)) },
          ...columns,
        ]}
      />
    </Part>
  );
}
