import { Anchor, Button, Group, Text } from "@mantine/core";
import { IconAlertCircle, IconCalendarEvent, IconCircleCheck, IconTruckDelivery } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { today } from "../../../../src-shared/days.ts";
import type { PromiseKept, Review, ReviewLine } from "../../../../src-shared/model/review.ts";
import {
  changeHeadline,
  promiseNotes,
  promiseSentence,
  purchaseNotes,
  replayedNote,
  reviewBasis,
  unordered,
} from "../../../../src-shared/wording/review.ts";
import { links } from "../../../app/links.ts";
import { Card, Lead, Notices, Section, useDialog } from "../../../components/index.ts";
import { useFormat, useSchedule } from "../../../data/index.ts";
import { comingFigure } from "../../../../src-shared/wording/digest.ts";
import { Changes } from "./Changes.tsx";
import { OrderDialog } from "./OrderDialog.tsx";

function PromiseSection({ promise }: { promise: PromiseKept }) {
  const format = useFormat();
  const [Icon, tone] = promise.verdict === "held" ? [IconCircleCheck, "good"] : [IconAlertCircle, "bad"];
  return (
    <Section title="Did the promise hold?">
      <Line icon={<Icon size={20} color={`var(--${tone})`} aria-hidden />}>
        <Text>{promiseSentence(promise, format)}</Text>
        <Text c="dimmed" fz={13} mt={2}>
          {[...promiseNotes(promise, format), replayedNote].join(" ")}
        </Text>
      </Line>
    </Section>
  );
}

function Line({ icon, children }: { icon: ReactNode; children: ReactNode }) {
  return (
    <Group align="flex-start" gap="xs" wrap="nowrap">
      {icon}
      <div style={{ flex: 1 }}>{children}</div>
    </Group>
  );
}

/** What is waiting for the manager: purchases to order or receive, and booked days that will be short. */
function ToDo({ review }: { review: Review }) {
  const format = useFormat();
  const dialog = useDialog<ReviewLine[]>();
  const { call, isComing } = useSchedule();
  const waiting = unordered(review);
  const notes = purchaseNotes(review, today(), format);
  const coming = isComing && call.data?.short ? comingFigure(call.data, format) : null;
  return (
    <>
      {(notes.length > 0 || coming) && (
        <Section
          title="What needs you"
          actions={
            waiting.length > 0 && (
              <Button size="xs" variant="default" onClick={() => dialog.show(waiting)}>
                Record an order
              </Button>
            )
          }
        >
          {notes.length > 0 && (
            <Line icon={<IconTruckDelivery size={20} color="var(--dimmed)" aria-hidden />}>
              {notes.join(" ")}{" "}
              {review.orders.length > 0 && (
                <Anchor href={links.to("overview", { view: "decisions" })}>See the orders</Anchor>
              )}
            </Line>
          )}
          {coming && (
            <Line icon={<IconCalendarEvent size={20} color="var(--bad)" aria-hidden />}>
              Coming shortages: {coming.value}. {coming.note}.{" "}
              <Anchor href={links.to("schedule")}>See the fixes</Anchor>
            </Line>
          )}
        </Section>
      )}
      {dialog.open && <OrderDialog lines={dialog.open.subject} onClose={dialog.close} />}
    </>
  );
}

export function ReviewView({ review }: { review: Review }) {
  const format = useFormat();
  return (
    <>
      <Card>
        <Lead headline={changeHeadline(review, format)}>
          <Text c="dimmed" size="md">
            {reviewBasis(review, format)}
          </Text>
        </Lead>
      </Card>
      <Notices tone="neutral" messages={review.notices} />
      <Changes review={review} />
      {review.promise && <PromiseSection promise={review.promise} />}
      <ToDo review={review} />
    </>
  );
}
