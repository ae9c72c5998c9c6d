import type { Schedule } from "../../../src-shared/model/schedule.ts";
import { fixes, scheduleDetail, scheduleHeadline, scheduleNotes } from "../../../src-shared/wording/schedule.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Lead, Notes, Part } from "../paper/parts.tsx";

export function ComingShortages({ schedule, basis }: { schedule: Schedule; basis: Basis }) {
  const { format } = basis;
  const { period, shortages } = schedule;
  return (
    <Paper
      title="Coming shortages"
      basis={basis}
      moreAssumptions={[{ label: "Booked days", text: period ? format.period(period) : "None" }]}
    >
      <Lead>{scheduleHeadline(schedule, format)}</Lead>
      <p>{scheduleDetail(schedule, format)}</p>
      {shortages.length > 0 && (
        <Part title="What will be short, and what would fix it">
          <PaperTable
            rows={shortages}
            columns={[
              { heading: "Day", kind: "unbroken", cell: ({ date }) => format.dateWithWeekday(date) },
              { heading: "Set type", kind: "text", cell: (row) => row.set },
              { heading: "Booked", cell: (row) => format.whole(row.booked) },
              {
                heading: "On the shelf",
                cell: ({ onShelf, covered }) =>
                  format.whole(onShelf) + (covered > 0 ? ` + ${format.whole(covered)} lent` : ""),
              },
              { heading: "Short", cell: (row) => <strong>{format.whole(row.short)}</strong> },
              {
                heading: "Any one of these fixes it",
                kind: "text",
                width: "33%",
                cell: (row) =>
                  fixes(row, format).map((fix) => (
                    <div key={fix} className="paper-tick">
                      {fix}
                    </div>
                  )),
              },
            ]}
          />
        </Part>
      )}
      <Notes items={scheduleNotes(schedule, format)} />
    </Paper>
  );
}
