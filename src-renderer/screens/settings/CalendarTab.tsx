import { Button, Group, Input, Pill, Text, Title } from "@mantine/core";
import { useState } from "react";
import type { Day } from "../../../src-shared/days.ts";
import type { ClosedDateSuggestion } from "../../../src-shared/model/evidence.ts";
import { DataTable, DayInput, Loaded, RowButton, Section } from "../../components/index.ts";
import { useAction, useCall, useFormat, useSettings, useStatus } from "../../data/index.ts";
import { OpenDaysField } from "./OpenDaysField.tsx";
import { useSetting } from "./useSetting.ts";

export function CalendarTab() {
  const { from, to } = useSettings();
  return (
    <>
      <Section title="The week">
        <OpenDaysField />
      </Section>
      <ClosedDates />
      <PlanningPeriod key={`${from}/${to}`} />
    </>
  );
}

function ClosedDates() {
  const format = useFormat();
  const { period } = useStatus();
  const { value: dates, save, error } = useSetting("closedDates");
  const [typed, setTyped] = useState<Day | null>(null);
  const suggested = useCall("plan.closedDates", {}, { enabled: period !== null });
  const close = (more: Day[]) => save([...new Set([...dates, ...more])].sort());

  return (
    <Section
      title="Closed dates"
      description="Holidays count neither as quiet days nor as days on which sets are sterilized."
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (typed !== null) close([typed]);
          setTyped(null);
        }}
      >
        <Group gap="xs">
          <DayInput aria-label="Closed date" required value={typed} onChange={setTyped} />
          <Button type="submit" variant="default">
            Add the date
          </Button>
        </Group>
      </form>
      {error && <Input.Error role="alert">{error}</Input.Error>}
      {dates.length > 0 && (
        <Pill.Group>
          {dates.map((date) => (
            <Pill
              key={date}
              size="md"
              bg="var(--raised)"
              withRemoveButton
              removeButtonProps={{ "aria-label": `Remove ${format.date(date)}`, "aria-hidden": false, tabIndex: 0 }}
              onRemove={() => save(dates.filter((other) => other !== date))}
            >
              {format.dateWithWeekday(date)}
            </Pill>
          ))}
        </Pill.Group>
      )}
      {period && (
        <Loaded call={suggested}>
          {(all) => <Suggestions suggestions={all.filter(({ date }) => !dates.includes(date))} onClose={close} />}
        </Loaded>
      )}
    </Section>
  );
}

function Suggestions({
  suggestions,
  onClose,
}: {
  suggestions: ClosedDateSuggestion[];
  onClose: (dates: Day[]) => void;
}) {
  const format = useFormat();
  if (suggestions.length === 0) return <Text c="dimmed">No other day in your log looks like a holiday.</Text>;
  return (
    <>
      <Group justify="space-between">
        <Title order={3}>Days in your log that look like holidays</Title>
        <Button size="xs" variant="light" onClick={() => onClose(suggestions.map(({ date }) => date))}>
          Mark {suggestions.length > 1 ? `all ${format.whole(suggestions.length)}` : "it"} as closed
        </Button>
      </Group>
      <DataTable
        label="Likely closed dates"
        height={240}
        rows={suggestions}
        rowKey={({ date }) => date}
        columns={[
          { key: "date", header: "Date", cell: ({ date }) => format.dateWithWeekday(date) },
          { key: "uses", header: "Uses that day", numeric: true, cell: ({ uses }) => format.whole(uses) },
          {
            key: "usual",
            header: "Usual for the weekday",
            numeric: true,
            cell: ({ usualUses }) => format.whole(usualUses),
          },
          {
            key: "close",
            header: "Closed?",
            numeric: true,
            cell: ({ date }) => (
              <RowButton label={`Mark as closed: ${format.date(date)}`} onClick={() => onClose([date])}>
                Mark as closed
              </RowButton>
            ),
          },
        ]}
      />
    </>
  );
}

/** Both ends are saved together, since half of a new period can be an impossible one. */
function PlanningPeriod() {
  const format = useFormat();
  const settings = useSettings();
  const { period } = useStatus();
  const [from, setFrom] = useState(settings.from);
  const [to, setTo] = useState(settings.to);
  const update = useAction("settings.update", { errorInPlace: true });
  const isChosen = settings.from !== null || settings.to !== null;
  const log = period ? ` Your log runs from ${format.period(period)}.` : "";
  return (
    <Section title="Period to plan from" description={`With no dates, the plan uses the log's latest 52 weeks.${log}`}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          void update.run({ from, to });
        }}
      >
        <Group gap="xs" align="flex-end">
          <DayInput label="From" value={from} onChange={setFrom} />
          <DayInput label="To" value={to} onChange={setTo} />
          <Button type="submit" disabled={from === settings.from && to === settings.to}>
            Use these dates
          </Button>
          {isChosen && (
            <Button variant="default" onClick={() => void update.run({ from: null, to: null })}>
              Use the latest 52 weeks
            </Button>
          )}
        </Group>
      </form>
      {update.error && <Input.Error role="alert">{update.error}</Input.Error>}
    </Section>
  );
}
