import { Text, Title, VisuallyHidden } from "@mantine/core";
import { IconArrowRight } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { isDay } from "../../../src-shared/days.ts";
import type { BadRow, FilePreview, SampleRow } from "../../../src-shared/model/reading.ts";
import { DataTable, Notices, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import classes from "./import.module.css";
import { factsOf, placeOf } from "./readiness.ts";

/** What was found in a file. While it has a question, only its first rows mean anything. */
export function Findings({ preview }: { preview: FilePreview }) {
  const format = useFormat();
  const { badRows, badRowCount, leftOut, proceduresWithoutCard } = preview;
  if (preview.questions.length > 0) return <Sample preview={preview} />;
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
      {badRowCount > 0 && (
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
      )}
      {proceduresWithoutCard.length > 0 && (
        <Part
          title={`${format.count(proceduresWithoutCard.length, "procedure")} with no preference card`}
          tone="warn"
          note="Their cases add no use. Add a cards file to this import to count them."
        >
          <DataTable
            label="Procedures with no card"
            height={190}
            rows={proceduresWithoutCard}
            rowKey={({ procedure }) => procedure}
            columns={[
              { key: "procedure", header: "Procedure", cell: ({ procedure }) => procedure },
              { key: "cases", header: "Cases", numeric: true, width: 100, cell: ({ cases }) => format.whole(cases) },
            ]}
          />
        </Part>
      )}
      <Notices messages={preview.notices} />
      {leftOut.length > 0 && (
        <div>
          {leftOut.map(({ reason, rows }) => (
            <Text key={reason}>
              <b>{format.count(rows, "row")} left out:</b> {format.message(reason)}
            </Text>
          ))}
        </div>
      )}
      <Sample preview={preview} />
    </>
  );
}

function Part({ title, tone, note, children }: { title: string; tone?: string; note: ReactNode; children: ReactNode }) {
  return (
    <div>
      <div className={classes.partHeading}>
        <Title order={4} size="h3" c={tone && `var(--${tone})`}>
          {title}
        </Title>
        <Text c="dimmed" fz={13}>
          {note}
        </Text>
      </div>
      {children}
    </div>
  );
}

function Sample({ preview }: { preview: FilePreview }) {
  const { sample, sheets } = preview;
  if (sample.length === 0) return null;
  const severalSheets = sheets.filter(({ used }) => used).length > 1;
  const filled = sample.flatMap(({ cells }) => cells.filter(({ raw, read }) => raw !== "" || read !== ""));
  const labels = [...new Set(sample.flatMap(({ cells }) => cells.map(({ label }) => label)))].filter((label) =>
    filled.some((cell) => cell.label === label),
  );
  const widthOf = (label: string) => {
    const cells = filled.filter((cell) => cell.label === label);
    const longest = Math.max(
      label.length,
      ...cells.map(({ raw, read }) => raw.length + (raw === read ? 0 : read.length + 3)),
    );
    return Math.min(300, 30 + 7 * longest + (cells.some(({ read }) => isDay(read)) ? 70 : 0));
  };
  const columns = labels.map((label): Column<SampleRow> => ({
    key: label,
    header: label,
    wrap: true,
    width: widthOf(label),
    cell: ({ cells }) => <Reading cell={cells.find((cell) => cell.label === label)} />,
  }));
  return (
    <Part title="How the rows are read" note="An arrow leads from what the file says to how it is read.">
      <DataTable
        label="Sample rows"
        height={2000}
        rows={sample.map((row, index) => ({ ...row, index }))}
        rowKey={({ index }) => String(index)}
        columns={[
          {
            key: "",
            header: "Where",
            wrap: true,
            width: severalSheets ? 140 : 80,
            cell: ({ sheet, row }) => placeOf(severalSheets ? sheet : null, row),
          },
          ...columns,
        ]}
      />
    </Part>
  );
}

function Reading({ cell }: { cell: SampleRow["cells"][number] | undefined }) {
  const format = useFormat();
  if (!cell) return null;
  const read = isDay(cell.read) ? format.dateWithWeekday(cell.read) : cell.read;
  if (cell.raw === read || cell.raw === "") return read;
  return (
    <span className={classes.reading}>
      <span>{cell.raw}</span>
      <span>
        <IconArrowRight size={13} aria-hidden />
        <VisuallyHidden>is read as</VisuallyHidden> {read === "" ? "nothing" : read}
      </span>
    </span>
  );
}
