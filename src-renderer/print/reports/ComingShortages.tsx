import type { Day } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { Schedule } from "../../../src-shared/model/schedule.ts";
import {
  caseFixes,
  caseName,
  casesTellAll,
  caseWhen,
  clockOn,
  fixes,
  huddleHeadline,
  huddleNotes,
  lacking,
  onShelfText,
  scheduleDetail,
  scheduleHeadline,
  scheduleNotes,
  shortWhen,
  slackOf,
  turnsNote,
} from "../../../src-shared/wording/schedule.ts";
import { Paper, type Basis } from "../paper/Paper.tsx";
import { PaperTable } from "../paper/PaperTable.tsx";
import { Lead, Notes, Part, Small } from "../paper/parts.tsx";

const lines = (texts: readonly string[], className?: string) =>
  texts.map((text) => (
    <div key={text} className={className}>
      {text}
    </div>
  ));

/** Of one day, or of all. */
function Shortages({ schedule, day, format }: { schedule: Schedule; day?: Day; format: Format }) {
  const ofDay = <Row extends { date: Day }>(rows: readonly Row[]) => rows.filter(({ date }) => !day || date === day);
  const [cases, shortages] = [ofDay(schedule.incompleteCases), ofDay(schedule.shortages)];
  if (shortages.length === 0) return null;
  const fixColumn = { heading: "Any one of these fixes it", kind: "text", width: "30%" } as const;
  return (
    <Part title="What will be short, and what would fix it">
      {cases.length > 0 && (
        <PaperTable
          rows={cases}
          columns={[
            {
              heading: "When",
              kind: "text",
              width: day ? "11%" : "17%",
              cell: (row) => (day && row.start !== null ? clockOn(day, row.start, format) : caseWhen(row, format)),
            },
            { heading: "Case", kind: "text", cell: caseName },
            { heading: "Lacks", kind: "text", cell: (row) => lines(lacking(row, format)) },
            { ...fixColumn, cell: (row) => lines(caseFixes(row, format), "paper-tick") },
          ]}
        />
      )}
      {!casesTellAll(schedule) && (
        <PaperTable
          rows={shortages}
          columns={[
            { heading: "Day", kind: schedule.byTheHour ? "text" : "unbroken", cell: (row) => shortWhen(row, format) },
            { heading: "Set type", kind: "text", cell: (row) => row.set },
            { heading: "Booked", cell: (row) => format.whole(row.booked) },
            { heading: "On the shelf", cell: (row) => onShelfText(row, format) },
            { heading: "Short", cell: (row) => <strong>{format.whole(row.short)}</strong> },
            { ...fixColumn, cell: (row) => lines(fixes(row, format), "paper-tick") },
          ]}
        />
      )}
    </Part>
  );
}

export function ComingShortages({ schedule, basis }: { schedule: Schedule; basis: Basis }) {
  const { format } = basis;
  const { period } = schedule;
  return (
    <Paper
      title="Coming shortages"
      basis={basis}
      moreAssumptions={[{ label: "Booked days", text: period ? format.period(period) : "None" }]}
    >
      <Lead>{scheduleHeadline(schedule, format)}</Lead>
      <p>{scheduleDetail(schedule, format)}</p>
      <Shortages schedule={schedule} format={format} />
      <Notes items={scheduleNotes(schedule, format)} />
    </Paper>
  );
}

/** One day's list to tick off: what will be missing, and which set must be turned by when. */
export function Huddle({ schedule, day, basis }: { schedule: Schedule; day: Day; basis: Basis }) {
  const { format } = basis;
  const turns = schedule.turns.filter(({ date }) => date === day);
  return (
    <Paper title={`Morning huddle, ${format.dateWithWeekday(day)}`} basis={basis}>
      <Lead>{huddleHeadline(schedule, day, format)}</Lead>
      <Shortages schedule={schedule} day={day} format={format} />
      {turns.length > 0 && (
        <Part title="Turn first">
          <PaperTable
            rows={turns}
            strong={({ spare }) => spare < 0}
            columns={[
              { heading: "Set type", kind: "text", cell: (turn) => lines([turn.set], "paper-tick") },
              { heading: "Comes from", kind: "text", cell: (turn) => caseName(turn.from) },
              { heading: "Free at", kind: "text", width: "12%", cell: (turn) => clockOn(day, turn.free, format) },
              { heading: "Needed by", kind: "text", width: "12%", cell: (turn) => clockOn(day, turn.by, format) },
              { heading: "Time", kind: "unbroken", cell: (turn) => slackOf(turn, format) },
            ]}
          />
          <Small>{turnsNote(format)}</Small>
        </Part>
      )}
      <Notes items={huddleNotes(schedule, day, format)} />
    </Paper>
  );
}
