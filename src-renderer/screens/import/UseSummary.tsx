import type { FilePreview } from "../../../src-shared/model/reading.ts";
import { Chart, DataTable } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import classes from "./import.module.css";
import { Part } from "./Part.tsx";

/** The file's use by set type and by month: a manager knows both, and will see at once if either is wrong. */
export function UseSummary({ preview: { useBySet, useByMonth } }: { preview: FilePreview }) {
  const format = useFormat();
  if (useBySet.length === 0) return null;
  return (
    <Part title="Does this match what you know?" note="The busiest set types come first.">
      <div className={classes.summary}>
        <DataTable
          label="Use by set type"
          height={205}
          rows={useBySet}
          rowKey={({ name }) => name}
          columns={[
            { key: "name", header: "Set type", cell: ({ name }) => name },
            { key: "uses", header: "Uses", numeric: true, width: 76, cell: ({ uses }) => format.whole(uses) },
          ]}
        />
        {useByMonth.length > 1 && (
          <Chart
            label="Use by month"
            height={205}
            x={useByMonth.map(({ month }) => format.month(`${month}-01`))}
            series={[{ kind: "bar", label: "Uses", values: useByMonth.map(({ uses }) => uses) }]}
            formatY={format.whole}
          />
        )}
      </div>
    </Part>
  );
}
