import { Text } from "@mantine/core";
import type { Day } from "../../../src-shared/days.ts";
import type { Format } from "../../../src-shared/format.ts";
import type { Turn } from "../../../src-shared/model/schedule.ts";
import { caseName, clockOn, slackOf, turnsNote } from "../../../src-shared/wording/schedule.ts";
import { DataTable, Section, type Column } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";

const columns = (format: Format): Column<Turn>[] => [
  { key: "set", header: "Set type", cell: (turn) => turn.set, sortBy: (turn) => turn.set },
  { key: "from", header: "Comes from", cell: (turn) => caseName(turn.from) },
  { key: "free", header: "Free at", width: 100, cell: (turn) => clockOn(turn.date, turn.free, format) },
  {
    key: "by",
    header: "Needed by",
    width: 100,
    cell: (turn) => <b>{clockOn(turn.date, turn.by, format)}</b>,
    sortBy: (turn) => turn.by,
  },
  {
    key: "spare",
    header: "Time",
    width: 180,
    cell: (turn) =>
      turn.spare < 0 ? <b style={{ color: "var(--bad)" }}>{slackOf(turn, format)}</b> : slackOf(turn, format),
    sortBy: (turn) => turn.spare,
  },
];

export function Turns({ turns, day }: { turns: readonly Turn[]; day: Day }) {
  const format = useFormat();
  const ofDay = turns.filter(({ date }) => date === day);
  return (
    <Section title={`Turn first on ${format.dateWithWeekday(day)}`} description={ofDay.length > 0 && turnsNote(format)}>
      {ofDay.length === 0 ? (
        <Text>No set needs to go ahead of the others on that day.</Text>
      ) : (
        <DataTable
          label="Sets to turn first"
          columns={columns(format)}
          rows={ofDay}
          rowKey={(turn) => String(ofDay.indexOf(turn))}
          height={480}
        />
      )}
    </Section>
  );
}
