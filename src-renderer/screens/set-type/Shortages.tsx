import { toDay, type Day } from "../../../src-shared/days.ts";
import { dayOf } from "../../../src-shared/minutes.ts";
import type { Replay, ShortUse } from "../../../src-shared/model/set-detail.ts";
import { Fold } from "../../components/Fold.tsx";
import { DataTable, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";

export function ShortDays({ shortDays }: Pick<Replay, "shortDays">) {
  const format = useFormat();
  const count = (key: "uses" | "onShelf" | "short", header: string): Column<Replay["shortDays"][number]> => ({
    ...{ key, header, width: 110, numeric: true },
    cell: (day) => format.whole(day[key]),
  });
  return (
    <Fold title="List the short days">
      <DataTable
        label="Short days"
        columns={[
          { key: "date", header: "Short day", cell: ({ date }) => format.dateWithWeekday(date) },
          count("uses", "Uses"),
          count("onShelf", "On the shelf"),
          count("short", "Short"),
        ]}
        rows={shortDays}
        rowKey={({ date }) => date}
        height={280}
      />
    </Fold>
  );
}

interface ShortUsesProps {
  shortUses: ShortUse[];
  shortages: number;
  onPick: (day: Day) => void;
}

export function ShortUses({ shortUses, shortages, onPick }: ShortUsesProps) {
  const format = useFormat();
  const rows = shortUses.map((use, place) => ({ ...use, place }));
  const columns: Column<(typeof rows)[number]>[] = [
    { key: "at", header: "Needed (pick one to see its day)", width: 260, cell: ({ at }) => format.minute(at) },
    { key: "procedure", header: "Procedure", cell: ({ procedure }) => procedure ?? "–" },
    {
      key: "wait",
      header: "Next set back after",
      width: 160,
      numeric: true,
      cell: ({ at, nextBack }) => (nextBack === null ? "–" : format.duration(nextBack - at)),
    },
  ];
  return (
    <Fold
      title={rows.length < shortages ? `List the latest ${format.whole(rows.length)} shortages` : "List the shortages"}
    >
      <DataTable
        label="Shortages"
        columns={columns.filter(({ key }) => key !== "procedure" || rows.some(({ procedure }) => procedure !== null))}
        rows={rows}
        rowKey={({ place }) => String(place)}
        onRowClick={({ at }) => onPick(toDay(dayOf(at)))}
        height={280}
      />
    </Fold>
  );
}
