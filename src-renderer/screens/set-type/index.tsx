import { Anchor, Button, Group, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconPencil } from "@tabler/icons-react";
import type { SetDetail } from "../../../src-shared/model/set-detail.ts";
import { links } from "../../app/links.ts";
import { lastListAddress, navigate, useRoute } from "../../app/useRoute.ts";
import { Columns, ExportButton, Loaded, Page, Section, SetTypeForm } from "../../components/index.ts";
import { useCall, useFormat } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { Advice, Figures } from "./Advice.tsx";
import { CostCurve, ServiceCurve, StockTable, Weekdays } from "./Curves.tsx";
import { assumptionsOf, nearbyStocks } from "./detail.ts";
import { Pair } from "./Pair.tsx";
import { Replay } from "./Replay.tsx";

export function SetTypeScreen() {
  const { name } = useRoute();
  const detail = useCall("plan.setType", { name });
  const [editing, { open, close }] = useDisclosure();
  const set = detail.data?.plan;

  return (
    <Page
      title={set?.name ?? name}
      question={
        <>
          <Anchor href={lastListAddress()}>
            <span aria-hidden>← </span>Back
          </Anchor>
          {set?.specialty && (
            <>
              {" · "}
              <Anchor href={links.to("recommendations", { specialty: set.specialty })}>{set.specialty}</Anchor>
            </>
          )}
          {" · Why this number?"}
        </>
      }
      actions={
        <>
          <Button variant="default" leftSection={<IconPencil size={16} />} onClick={open}>
            Edit
          </Button>
          {set && (
            <>
              <ExportButton request={{ kind: "set-type", name }} />
              <ReportButton reports={[{ kind: "set-type", name }]} />
            </>
          )}
        </>
      }
    >
      <Loaded call={detail} label="Planning">
        {(data) => <Evidence whole={data} onEdit={open} />}
      </Loaded>
      <SetTypeForm opened={editing} name={name} onClose={close} onSaved={(saved) => navigate(links.setType(saved))} />
    </Page>
  );
}

function Evidence({ whole, onEdit }: { whole: SetDetail; onEdit: () => void }) {
  const format = useFormat();
  const detail = { ...whole, curve: nearbyStocks(whole) };
  const { plan: set, pair } = detail;
  const used = set.usesPerYear > 0;
  return (
    <>
      <Advice set={set} pair={pair} />
      {used && (
        <>
          <Figures set={set} />
          <Columns>
            <ServiceCurve detail={detail} />
            <CostCurve detail={detail} onEdit={onEdit} />
          </Columns>
        </>
      )}
      {pair && <Pair pair={pair} set={set} />}
      {used && (
        <>
          {/* A new recommendation starts the slider afresh. */}
          <Replay key={`${set.owned} ${set.recommended}`} detail={detail} />
          <Columns>
            <Weekdays detail={detail} />
            <StockTable detail={detail} />
          </Columns>
        </>
      )}
      <Section title="What this rests on">
        <Group component="dl" m={0} gap="xs" align="flex-start">
          {assumptionsOf(set, format).map(({ label, text }) => (
            <div key={label} style={{ paddingRight: 28 }}>
              <Text component="dt" c="dimmed" fz={13}>
                {label}
              </Text>
              <Text component="dd">{text}</Text>
            </div>
          ))}
        </Group>
        {used && (
          <Text>
            What if{" "}
            <Anchor href={links.to("scenarios", { tab: "protocols", set: set.name })}>
              shortages were handled another way
            </Anchor>
            , or{" "}
            <Anchor href={links.to("scenarios", { tab: "turnaround", set: set.name })}>
              sets came back sooner or later
            </Anchor>
            ?
          </Text>
        )}
      </Section>
    </>
  );
}
