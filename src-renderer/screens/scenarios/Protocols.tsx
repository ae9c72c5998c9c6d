import { Anchor, Badge, Button, Group, Text, Title } from "@mantine/core";
import { IconCheck, IconTag } from "@tabler/icons-react";
import type { ProtocolComparison, ProtocolResult } from "../../../src-shared/model/scenario.ts";
import { protocolAssumptionLines } from "../../../src-shared/wording/assumptions.ts";
import {
  acceptedProtocols,
  cheapestProtocol,
  flashSentence,
  protocolContrast,
  protocolNotes,
  protocolSentence,
} from "../../../src-shared/wording/protocols.ts";
import { flashWarning, protocolEvents, protocolLabels } from "../../../src-shared/wording/labels.ts";
import { links } from "../../app/links.ts";
import { Card, DataTable, EmptyState, Notice, Section, Verdict } from "../../components/index.ts";
import { useFormat, useSettings } from "../../data/index.ts";
import { figureColumn, nameColumn } from "./columns.ts";
import classes from "./scenarios.module.css";

type Row = ProtocolComparison["rows"][number];

export function Protocols({ comparison }: { comparison: ProtocolComparison }) {
  const format = useFormat();
  const settings = useSettings();
  const { rows } = comparison;
  const totals = acceptedProtocols(comparison.totals);
  if (rows.length === 0) return <NoPrices />;
  const cheapest = cheapestProtocol(comparison);
  const costs = protocolAssumptionLines(settings, format).map(({ label, text }) => `${label}: ${text}.`);

  return (
    <>
      <Card>
        <Verdict headline={protocolSentence(comparison, format)}>{protocolContrast(comparison, format)}</Verdict>
      </Card>
      <div className={classes.protocols}>
        {totals.map((result) => (
          <ProtocolCard key={result.protocol} result={result} cheapest={result === cheapest} />
        ))}
      </div>
      <Notice tone="warn">
        {flashWarning} {flashSentence(comparison, format)}
      </Notice>
      <Notice tone="neutral">
        <div>{protocolNotes(comparison, format).join(" ")}</div>
        {costs.join(" ")} <Anchor href={links.to("settings", { tab: "costs" })}>Change these costs</Anchor>
      </Notice>
      {rows.length > 1 && (
        <Section title="Sets to own, by set type">
          <DataTable
            label="Sets to own under each way of handling a shortage"
            columns={[
              nameColumn,
              figureColumn<Row>("Owned", 90, (row) => row.owned, format.whole),
              ...totals.map(({ protocol }, index) =>
                figureColumn<Row>(protocolLabels[protocol], 160, (row) => row.results[index].sets, format.whole),
              ),
            ]}
            rows={rows}
            rowKey={(row) => row.name}
            rowHref={(row) => links.to("scenarios", { tab: "protocols", set: row.name })}
          />
        </Section>
      )}
    </>
  );
}

function ProtocolCard({ result, cheapest }: { result: ProtocolResult; cheapest: boolean }) {
  const format = useFormat();
  const { protocol } = result;
  const events = protocolEvents[protocol];
  return (
    <Card>
      <div>
        <Title order={2} fz="sm" mb={6}>
          {protocolLabels[protocol]}
        </Title>
        <Text fz={22} fw={640} lts="-0.02em" lh={1.2}>
          {format.money(result.totalPerYear)}
        </Text>
        <Group justify="space-between" gap={4} mih={22}>
          <Text c="dimmed" fz={13}>
            a year in all
          </Text>
          {cheapest && (
            <Badge color="green" leftSection={<IconCheck size={13} aria-hidden />}>
              Costs least
            </Badge>
          )}
        </Group>
      </div>
      <dl className={classes.facts}>
        <dt>Sets to own</dt>
        <dd>{format.whole(result.sets)}</dd>
        <dt>Cost of owning</dt>
        <dd>{format.money(result.ownershipPerYear)}</dd>
        <dt>Cost of shortages</dt>
        <dd>{format.money(result.shortageCostPerYear)}</dd>
        <dt>Cases put off a year</dt>
        <dd>{format.events(result.cancelledPerYear)}</dd>
        {protocol !== "cancel" && (
          <>
            <dt>{events[0].toUpperCase() + events.slice(1)} a year</dt>
            <dd>{format.events(result.eventsPerYear)}</dd>
          </>
        )}
      </dl>
    </Card>
  );
}

const NoPrices = () => (
  <Card>
    <EmptyState
      icon={IconTag}
      title="This comparison needs prices"
      actions={
        <Button component="a" href={links.to("data", { tab: "sets" })}>
          Enter prices
        </Button>
      }
    >
      It weighs the cost of owning sets against the cost of cancelling, borrowing or rushing, so it must know what a set
      costs. The vendor's sets are never bought, and are not compared.
    </EmptyState>
  </Card>
);
