import { Group, Tabs } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { useState } from "react";
import type { Input } from "../../../src-shared/contract/calls.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Card, ExportButton, Loaded, NoLog, Page, PlanInputs } from "../../components/index.ts";
import { useCall, useSettings, useStatus } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import type { ScenarioReportRequest } from "../../print/layouts/scenario-requests.ts";
import { Blocks } from "./blocks/Blocks.tsx";
import { emptyDesk, type Desk } from "./desk.ts";
import { movesOf, toScenario } from "./draft.ts";
import { SetPicker } from "./pickers.tsx";
import { Protocols } from "./Protocols.tsx";
import classes from "./scenarios.module.css";
import { turnaroundsToCompare } from "./compared-turnarounds.ts";
import { Turnaround } from "./Turnaround.tsx";
import { WhatIf } from "./WhatIf.tsx";

const tabs = {
  whatif: { label: "What if", question: "What if volume grows, turnaround changes, or a block moves?" },
  blocks: { label: "Blocks", question: "Can I move a block instead of buying a set?" },
  turnaround: { label: "Turnaround", question: "What is faster reprocessing worth?" },
  protocols: { label: "Handling shortages", question: "When a set is missing, which way out costs least?" },
};
const tabNames = Object.keys(tabs) as (keyof typeof tabs)[];

type Request = ScenarioReportRequest & Input<"export.workbook">;

export function ScenariosScreen() {
  const { params } = useRoute();
  const { uses, workspace } = useStatus();
  const settings = useSettings();
  const tab = tabNames.find((name) => name === params.tab) ?? "whatif";
  const set = params.set ?? null;
  const isOn = (...names: (keyof typeof tabs)[]) => ({ enabled: uses > 0 && names.includes(tab) });
  // Scenarios in the making outlive a visit to another screen.
  const [desk, setDesk] = useSessionStorage<Desk>({
    key: `scenario-desk-${workspace}`,
    defaultValue: emptyDesk,
    getInitialValueInEffect: false,
  });
  const [longerFor, setLongerFor] = useState<{ set: string | null } | null>(null);
  const longer = longerFor?.set === set;

  const setTypes = useCall("setTypes.list", {});
  const saved = useCall("scenarios.list", {});
  const week = useCall("blocks.week", {}, isOn("whatif", "blocks"));
  const moves = useCall("plan.moves", {}, isOn("blocks"));
  const protocols = useCall("plan.protocols", { set }, isOn("protocols"));
  const hasTimes = useCall("plan.measured", {}, isOn("turnaround")).data?.hasTimes;
  const only = setTypes.data?.find(({ name }) => name === set) ?? null;
  const compared = turnaroundsToCompare(settings, only, { longer, hasTimes: hasTimes ?? false });
  const isReady = isOn("turnaround").enabled && hasTimes !== undefined && setTypes.data !== undefined;
  const turnaround = useCall("plan.turnaround", { set, ...compared }, { enabled: isReady });

  const scenario = desk.open && toScenario(desk.open);
  const ofScenario: Request[] = scenario ? [{ kind: "scenario", scenario }] : [];
  const requests: Request[] = {
    whatif: ofScenario,
    blocks: week.data?.lacking === null ? [{ kind: "moves" as const }, ...(movesOf(desk.open) ? ofScenario : [])] : [],
    turnaround: [{ kind: "turnaround" as const, set, ...compared }],
    protocols: protocols.data?.rows.length ? [{ kind: "protocols" as const, set }] : [],
  }[tab];

  if (uses === 0) {
    return (
      <Page title="Scenarios" question={tabs.whatif.question}>
        <Card>
          <NoLog />
        </Card>
      </Page>
    );
  }

  const onDesk = (
    <Loaded call={week}>
      {(blockWeek) => (
        <Loaded call={setTypes}>
          {(all) => (
            <Loaded call={saved}>
              {(scenarios) => {
                const shared = { desk, saved: scenarios, setTypes: all, onChange: setDesk };
                return tab === "blocks" ? (
                  <Blocks {...shared} week={blockWeek} suggested={moves} set={only?.name ?? null} />
                ) : (
                  <WhatIf {...shared} blocks={blockWeek.blocks} />
                );
              }}
            </Loaded>
          )}
        </Loaded>
      )}
    </Loaded>
  );

  return (
    <Page
      title="Scenarios"
      question={tabs[tab].question}
      actions={
        requests.length > 0 && (
          <>
            <ExportButton request={requests[0]} />
            <ReportButton reports={requests} />
          </>
        )
      }
    >
      <Tabs value={tab} onChange={(next) => setParams({ tab: next })} keepMounted={false}>
        <Group wrap="nowrap" align="flex-end" mb="md" mih={36}>
          <Tabs.List flex={1}>
            {tabNames.map((name) => (
              <Tabs.Tab key={name} value={name}>
                {tabs[name].label}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {(tab === "protocols" || tab === "turnaround") && (
            <SetPicker
              aria-label="Compare for one set type"
              placeholder="All set types"
              w={280}
              clearable
              clearButtonProps={{ "aria-label": "Show all set types", "aria-hidden": false, tabIndex: 0 }}
              setTypes={setTypes.data ?? []}
              value={set}
              onChange={(name) => setParams({ set: name })}
            />
          )}
        </Group>
        <Tabs.Panel value="whatif" className={classes.outcome}>
          {onDesk}
        </Tabs.Panel>
        <Tabs.Panel value="blocks" className={classes.outcome}>
          {onDesk}
        </Tabs.Panel>
        <Tabs.Panel value="turnaround">
          <Loaded
            call={longer ? { ...turnaround, cancel: () => setLongerFor(null) } : turnaround}
            label="Comparing turnarounds"
            wayOut={<PlanInputs />}
          >
            {(comparison) => (
              <div className={classes.outcome} aria-busy={turnaround.busy && !longer}>
                <Turnaround
                  comparison={comparison}
                  onLonger={longer || !compared.daysAway ? null : () => setLongerFor({ set })}
                />
              </div>
            )}
          </Loaded>
        </Tabs.Panel>
        <Tabs.Panel value="protocols">
          <Loaded call={protocols} label="Comparing" wayOut={<PlanInputs />}>
            {(comparison) => (
              <div className={classes.outcome} aria-busy={protocols.busy}>
                <Protocols comparison={comparison} />
              </div>
            )}
          </Loaded>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
