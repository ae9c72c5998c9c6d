import { Anchor, Button, Group, Text } from "@mantine/core";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { warningLabels } from "../../../src-shared/wording/doubts.ts";
import { links } from "../../app/links.ts";
import { DataTable, Section } from "../../components/index.ts";
import { useFormat, useStatus } from "../../data/index.ts";
import { useImport } from "../import/index.tsx";
import { nextSteps, warningCounts } from "./digest.ts";

export function WorthChecking({ plan }: { plan: Plan }) {
  const format = useFormat();
  const counts = warningCounts(plan.sets);
  if (counts.length === 0) return null;
  return (
    <Section
      title="Worth checking"
      description="Things in the log that could change a decision."
      actions={
        <Anchor href={links.to("recommendations", { warning: "any" })}>
          See {format.count(plan.totals.withWarnings, "set type")}
        </Anchor>
      }
    >
      <DataTable
        label="Warnings"
        columns={[
          { key: "kind", header: "Warning", cell: ({ kind }) => warningLabels[kind] },
          { key: "count", header: "Set types", width: 90, numeric: true, cell: ({ count }) => format.whole(count) },
        ]}
        rows={counts}
        rowKey={({ kind }) => kind}
        rowHref={({ kind }) => links.to("recommendations", { warning: kind })}
      />
    </Section>
  );
}

export function NextSteps({ plan }: { plan: Plan }) {
  const { pickFiles } = useImport();
  const steps = nextSteps(plan.sets, useStatus(), useFormat());
  if (steps.length === 0) return null;
  return (
    <Section title="What to add next" description="Type it in, or drop a spreadsheet anywhere on this window.">
      {steps.map(({ missing, title, gain }) => {
        const look = { variant: "default", size: "xs", w: 76 };
        return (
          <Group key={missing} justify="space-between" wrap="nowrap">
            <div style={{ flex: 1 }}>
              <Text fw={560}>{title}</Text>
              <Text c="dimmed" fz={13}>
                {gain}
              </Text>
            </div>
            {missing === "bookings" ? (
              <Button {...look} aria-label="Import booked cases" onClick={() => pickFiles("bookings")}>
                Import
              </Button>
            ) : (
              <Button
                {...look}
                aria-label={`Enter ${title.toLowerCase()}`}
                component="a"
                href={links.to("data", { tab: "sets" })}
              >
                Enter
              </Button>
            )}
          </Group>
        );
      })}
    </Section>
  );
}
