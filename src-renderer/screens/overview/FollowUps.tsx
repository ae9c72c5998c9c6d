import { Anchor, Group, Text } from "@mantine/core";
import type { ReactNode } from "react";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import { warningLabels } from "../../../src-shared/wording/doubts.ts";
import { links } from "../../app/links.ts";
import { Section } from "../../components/index.ts";
import { useFormat, useImport, useStatus } from "../../data/index.ts";
import { nextSteps, warningCounts } from "../../../src-shared/wording/digest.ts";

function Item({ children, action }: { children: ReactNode; action: ReactNode }) {
  return (
    <Group justify="space-between" align="baseline" wrap="nowrap">
      <Text flex={1}>{children}</Text>
      {action}
    </Group>
  );
}

/** What could change the plan: each kind of warning once, and what the data still lacks. */
export function FollowUps({ plan }: { plan: PlanBrief }) {
  const format = useFormat();
  const { pickFiles } = useImport();
  const warnings = warningCounts(plan.sets);
  const steps = nextSteps(plan.sets, useStatus(), format);
  if (warnings.length + steps.length === 0) return null;
  const additions = steps.map(({ missing, title, gain }) => (
    <Item
      key={missing}
      action={
        missing === "bookings" ? (
          <Anchor component="button" aria-label="Import booked cases" onClick={() => pickFiles("bookings")}>
            Import
          </Anchor>
        ) : (
          <Anchor aria-label={`Enter ${title.toLowerCase()}`} href={links.to("data", { tab: "sets" })}>
            Enter
          </Anchor>
        )
      }
    >
      {title}.{" "}
      <Text span inherit c="dimmed">
        {gain}
      </Text>
    </Item>
  ));
  const doubts = warnings.map(({ kind, count }) => (
    <Item
      key={kind}
      action={<Anchor href={links.to("recommendations", { warning: kind })}>{format.count(count, "set type")}</Anchor>}
    >
      {warningLabels[kind]}
    </Item>
  ));
  return (
    <>
      {additions.length > 0 && <Section title="What to add next">{additions}</Section>}
      {doubts.length > 0 && <Section title="Worth checking">{doubts}</Section>}
    </>
  );
}
