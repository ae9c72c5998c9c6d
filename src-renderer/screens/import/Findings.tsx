import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { BadRow, FilePreview } from "../../../src-shared/model/reading.ts";
import { DataTable, Notices } from "../../components/index.ts";
import { useFormat, useImport } from "../../data/index.ts";
import classes from "./import.module.css";
import { Part } from "./Part.tsx";
import { factsOf, noticesBySeverity, placeOf } from "./readiness.ts";
import { RowsCounted } from "./RowsCounted.tsx";
import { SampleRows } from "./SampleRows.tsx";
import type { Correcting } from "./session.ts";
import { UseSummary } from "./UseSummary.tsx";

/** What was found in a file, with what changes the numbers first. While it has a question, only its rows are shown. */
export function Findings({ preview, effect, ...correcting }: Correcting & { preview: FilePreview; effect: ReactNode }) {
  const format = useFormat();
  if (preview.questions.length > 0) return <SampleRows preview={preview} />;
  const { weighty, reading } = noticesBySeverity(preview);
  return (
    <>
      <dl className={classes.facts}>
        {factsOf(preview, format).map(({ label, value }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <BadRows preview={preview} />
      <Notices tone="warn" messages={weighty} />
      {effect}
      <WithoutCard procedures={preview.proceduresWithoutCard} />
      <RowsCounted preview={preview} {...correcting} />
      <UseSummary preview={preview} />
      <SampleRows preview={preview} />
      <Notices tone="neutral" messages={reading} />
    </>
  );
}

function BadRows({ preview: { badRows, badRowCount } }: { preview: FilePreview }) {
  const format = useFormat();
  if (badRowCount === 0) return null;
  return (
    <Part
      title={`${format.count(badRowCount, "row")} cannot be read`}
      tone="bad"
      note={badRows.length < badRowCount ? `The first ${format.whole(badRows.length)} are listed.` : null}
    >
      <DataTable<BadRow>
        label="Bad rows"
        height={190}
        rows={badRows}
        rowKey={({ sheet, row, cause }) => JSON.stringify([sheet, row, cause])}
        columns={[
          { key: "place", header: "Where", width: 160, wrap: true, cell: ({ sheet, row }) => placeOf(sheet, row) },
          { key: "cause", header: "Cause", wrap: true, cell: ({ cause }) => cause },
        ]}
      />
    </Part>
  );
}

function WithoutCard({ procedures }: { procedures: FilePreview["proceduresWithoutCard"] }) {
  const format = useFormat();
  const { pickFiles } = useImport();
  if (procedures.length === 0) return null;
  return (
    <Part
      title={`${format.count(procedures.length, "procedure")} with no preference card`}
      tone="warn"
      note={
        <>
          These cases add no use until a card says which sets they take.{" "}
          <Button size="compact-xs" variant="light" onClick={() => pickFiles("cards")}>
            Add a cards file
          </Button>
        </>
      }
    >
      <DataTable
        label="Procedures with no card"
        height={190}
        rows={procedures}
        rowKey={({ procedure }) => procedure}
        columns={[
          { key: "procedure", header: "Procedure", cell: ({ procedure }) => procedure },
          { key: "cases", header: "Cases", numeric: true, width: 100, cell: ({ cases }) => format.whole(cases) },
        ]}
      />
    </Part>
  );
}
