import { Button, Text } from "@mantine/core";
import type { Day } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { ComingShortage, IncompleteCase, Schedule } from "../../../src-shared/model/schedule.ts";
import {
  caseFixes,
  caseName,
  casesTellAll,
  caseWhen,
  fixes,
  lacking,
  moveNote,
  onlyBookedNote,
  onShelfText,
  shortWhen,
} from "../../../src-shared/wording/schedule.ts";
import { links } from "../../app/links.ts";
import { DataTable, Section, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";

const lines = (texts: readonly string[]) => texts.map((text) => <div key={text}>{text}</div>);

const setColumns = (format: Format): Column<ComingShortage>[] => [
  { key: "set", header: "Set type", cell: (row) => row.set, sortBy: (row) => row.set },
  { key: "day", header: "Day", width: 150, cell: (row) => shortWhen(row, format), sortBy: (row) => row.date },
  { key: "booked", header: "Booked", numeric: true, width: 72, cell: (row) => format.whole(row.booked) },
  {
    key: "shelf",
    header: "On the shelf",
    hint: "Sterile sets left when that day's first case needs one, and any that its substitute lends.",
    numeric: true,
    width: 100,
    cell: (row) => onShelfText(row, format),
  },
  {
    key: "short",
    header: "Short",
    numeric: true,
    width: 72,
    cell: (row) => <b style={{ color: "var(--bad)" }}>{format.whole(row.short)}</b>,
    sortBy: (row) => row.short,
  },
  { key: "fixes", header: "Any one of these fixes it", cell: (row) => fixes(row, format).join("  ·  ") },
];

const caseColumns = (format: Format): Column<IncompleteCase>[] => [
  { key: "case", header: "Case", cell: caseName, sortBy: caseName },
  { key: "when", header: "When", width: 205, cell: (row) => caseWhen(row, format) },
  { key: "lacks", header: "Lacks", cell: (row) => lines(lacking(row, format)) },
  { key: "fixes", header: "Any one of these fixes it", cell: (row) => lines(caseFixes(row, format)) },
];

interface Props {
  schedule: Schedule;
  day: Day | null;
  onShowAll: () => void;
}

/** By case where the bookings have cases, and otherwise by set type. */
export function Shortages({ schedule, day, onShowAll }: Props) {
  const format = useFormat();
  const ofDay = <Row extends { date: Day }>(rows: readonly Row[]) => rows.filter(({ date }) => !day || date === day);
  const [cases, shortages] = [ofDay(schedule.incompleteCases), ofDay(schedule.shortages)];
  return (
    <Section
      title={day ? `Short on ${format.dateWithWeekday(day)}` : "What will be short, and what would fix it"}
      description={[onlyBookedNote, ...moveNote(schedule)].join(" ")}
      actions={
        day && (
          <Button size="xs" variant="default" onClick={onShowAll}>
            Show every day
          </Button>
        )
      }
    >
      {shortages.length === 0 && <Text>No shortage was found on that day.</Text>}
      {cases.length > 0 && (
        <DataTable
          label="Cases that will lack a set"
          columns={caseColumns(format)}
          rows={cases}
          rowKey={(row) => String(schedule.incompleteCases.indexOf(row))}
          rowHref={({ lacks }) => links.setType(lacks[0].set)}
          height={480}
        />
      )}
      {shortages.length > 0 && !casesTellAll(schedule) && (
        <DataTable
          label="Coming shortages"
          columns={setColumns(format)}
          rows={shortages}
          rowKey={({ date, set }) => `${date} ${set}`}
          rowHref={({ set }) => links.setType(set)}
          defaultSort={{ key: "day", descending: false }}
          height={600}
        />
      )}
    </Section>
  );
}
