import { VisuallyHidden } from "@mantine/core";
import { IconArrowRight } from "@tabler/icons-react";
import { isDay } from "../../../src-shared/days.ts";
import type { FilePreview, SampleRow } from "../../../src-shared/model/reading.ts";
import { DataTable, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import classes from "./import.module.css";
import { Part } from "./Part.tsx";
import { placeOf } from "./readiness.ts";

/** A few of the file's rows, each value beside its reading. */
export function SampleRows({ preview }: { preview: FilePreview }) {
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
    return Math.min(300, 30 + 7 * longest + (cells.some(({ read }) => isDay(read.slice(0, 10))) ? 70 : 0));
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
  const day = cell.read.slice(0, 10);
  const read = isDay(day) ? format.dateWithWeekday(day) + cell.read.slice(10) : cell.read;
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
