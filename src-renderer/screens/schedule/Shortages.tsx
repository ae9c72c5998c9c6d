import { Button } from "@mantine/core";
import type { Day } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { ComingShortage } from "../../../src-shared/model/schedule.ts";
import { fixes, moveNote, onlyBookedNote } from "../../../src-shared/wording/schedule.ts";
import { links } from "../../app/links.ts";
import { DataTable, Section, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";

const columns = (format: Format): Column<ComingShortage>[] => [
  { key: "set", header: "Set type", width: 220, cell: (row) => row.set, sortBy: (row) => row.set },
  { key: "day", header: "Day", width: 150, cell: (row) => format.dateWithWeekday(row.date), sortBy: (row) => row.date },
  { key: "booked", header: "Booked", numeric: true, width: 72, cell: (row) => format.whole(row.booked) },
  {
    key: "shelf",
    header: "On the shelf",
    hint: "Sterile sets left for that day, and any that its substitute lends.",
    numeric: true,
    width: 100,
    cell: ({ onShelf, covered }) => format.whole(onShelf) + (covered > 0 ? ` + ${format.whole(covered)} lent` : ""),
  },
  {
    key: "short",
    header: "Short",
    numeric: true,
    width: 72,
    cell: (row) => <b style={{ color: "var(--bad)" }}>{format.whole(row.short)}</b>,
    sortBy: (row) => row.short,
  },
  { key: "fixes", header: "Any one of these fixes it", wrap: true, cell: (row) => fixes(row, format).join("  ·  ") },
];

interface Props {
  shortages: readonly ComingShortage[];
  day: Day | null;
  onShowAll: () => void;
}

export function Shortages({ shortages, day, onShowAll }: Props) {
  const format = useFormat();
  return (
    <Section
      title={day ? `Short on ${format.dateWithWeekday(day)}` : "What will be short, and what would fix it"}
      description={[onlyBookedNote, ...moveNote(shortages)].join(" ")}
      actions={
        day && (
          <Button size="xs" variant="default" onClick={onShowAll}>
            Show every day
          </Button>
        )
      }
    >
      <DataTable
        label="Coming shortages"
        columns={columns(format)}
        rows={day ? shortages.filter(({ date }) => date === day) : shortages}
        rowKey={({ date, set }) => `${date} ${set}`}
        rowHref={({ set }) => links.setType(set)}
        defaultSort={{ key: "day", descending: false }}
        height={600}
      />
    </Section>
  );
}
