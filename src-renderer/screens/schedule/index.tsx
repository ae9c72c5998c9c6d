import { Anchor, Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconCalendarEvent, IconTrash, IconUpload } from "@tabler/icons-react";
import type { Schedule } from "../../../src-shared/model/schedule.ts";
import {
  likelyClosedNote,
  scheduleDetail,
  scheduleHeadline,
  casesTellAll,
  withoutCardNote,
  uncountedNote,
} from "../../../src-shared/wording/schedule.ts";
import { links } from "../../app/links.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import {
  Card,
  Confirm,
  EmptyState,
  ExportButton,
  Loaded,
  Notice,
  Notices,
  Page,
  Verdict,
} from "../../components/index.ts";
import { useAction, useFormat, useImport, useSchedule, useSettings, useStatus } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { Calendar } from "./Calendar.tsx";
import { Shortages } from "./Shortages.tsx";
import { Turns } from "./Turns.tsx";
import { daysInView } from "./weeks.ts";

export function ScheduleScreen() {
  const { booked } = useStatus();
  const { pickFiles } = useImport();
  const format = useFormat();
  const { call: schedule, from } = useSchedule();
  const { params } = useRoute();
  const day = schedule.data?.byTheHour ? daysInView(schedule.data, params.day).huddle : null;
  const clear = useAction("bookings.clear", { success: "The bookings were cleared." });
  const [clearing, confirm] = useDisclosure();
  const importBookings = (
    <Button leftSection={<IconUpload size={16} />} onClick={() => pickFiles("bookings")}>
      Import bookings
    </Button>
  );

  return (
    <Page
      title="Schedule"
      question="Which booked cases will lack a set, and what must be turned first?"
      actions={
        booked && (
          <>
            <Button variant="default" leftSection={<IconTrash size={16} />} onClick={confirm.open}>
              Clear
            </Button>
            <ExportButton request={{ kind: "schedule", from }} />
            <ReportButton
              reports={[...(day ? [{ kind: "huddle", from, day } as const] : []), { kind: "schedule", from }]}
            />
            {importBookings}
          </>
        )
      }
    >
      {booked ? (
        <Loaded call={schedule} label="Walking the booked days">
          {(loaded) => <LookAhead schedule={loaded} />}
        </Loaded>
      ) : (
        <Card>
          <EmptyState
            icon={IconCalendarEvent}
            title="Nothing is booked yet"
            actions={
              <>
                {importBookings}
                <ExportButton request={{ kind: "template", of: "bookings" }}>Save a template</ExportButton>
              </>
            }
          >
            Import the coming weeks' cases, or the sets that they need, to see which days will be short and what would
            fix them. Cases need your preference cards. Bookings never mix with past use.
          </EmptyState>
        </Card>
      )}
      <Confirm
        opened={clearing}
        onClose={confirm.close}
        title="Clear all bookings?"
        action="Clear the bookings"
        onConfirm={() => clear.run({})}
      >
        This removes the bookings{booked && ` of ${format.period(booked)}`}. Past use and set types stay as they are.
      </Confirm>
    </Page>
  );
}

function LikelyClosed({ schedule }: { schedule: Schedule }) {
  const format = useFormat();
  const { closedDates } = useSettings();
  const { run } = useAction("settings.update", { success: "The closed dates are saved. Settings lists them." });
  const close = () => void run({ closedDates: [...new Set([...closedDates, ...schedule.likelyClosed])].sort() });
  return likelyClosedNote(schedule).map((note) => (
    <Notice key={note} tone="warn">
      {format.message(note)}{" "}
      <Anchor component="button" onClick={close}>
        We are closed then
      </Anchor>
    </Notice>
  ));
}

function LookAhead({ schedule }: { schedule: Schedule }) {
  const format = useFormat();
  const { days, shortages, uncounted, notices } = schedule;
  const { chosen, huddle } = daysInView(schedule, useRoute().params.day);
  const withoutCard = withoutCardNote(schedule, format);
  return (
    <>
      <LikelyClosed schedule={schedule} />
      <Card>
        <Verdict headline={scheduleHeadline(schedule, format)}>{scheduleDetail(schedule, format)}</Verdict>
        {days.length > 0 && (
          <Calendar
            days={days}
            inCases={casesTellAll(schedule)}
            chosen={chosen}
            onChoose={(day) => setParams({ day })}
          />
        )}
      </Card>
      {withoutCard.length + uncounted.length > 0 && (
        <Notice tone="warn">
          {withoutCard.map((note) => (
            <div key={note}>
              {note} <Anchor href={links.to("data", { tab: "cards" })}>Add the cards</Anchor>
            </div>
          ))}
          {uncounted.length > 0 && (
            <div>
              {uncountedNote(uncounted)}{" "}
              <Anchor href={links.to("data", { tab: "sets" })}>Enter how many you own</Anchor>
            </div>
          )}
        </Notice>
      )}
      <Notices messages={notices} tone="warn" />
      {shortages.length > 0 && (
        <Shortages schedule={schedule} day={chosen} onShowAll={() => setParams({ day: null })} />
      )}
      {schedule.byTheHour && huddle && <Turns turns={schedule.turns} day={huddle} />}
    </>
  );
}
