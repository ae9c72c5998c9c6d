import { Group, Tabs } from "@mantine/core";
import { useSessionStorage } from "@mantine/hooks";
import { useState } from "react";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Card, ExportButton, Loaded, NoLog, Page, PlanInputs } from "../../components/index.ts";
import { useCall, useSettings, useStatus } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { toScenario, type Draft } from "./draft.ts";
import { SetPicker } from "./pickers.tsx";
import { Protocols } from "./Protocols.tsx";
import classes from "./scenarios.module.css";
import { Turnaround } from "./Turnaround.tsx";
import { WhatIf } from "./WhatIf.tsx";

const tabs = {
  whatif: { label: "What if", question: "What if volume grows, a block is added, or the rules change?" },
  protocols: { label: "Handling shortages", question: "When a set is missing, which way out costs least?" },
  turnaround: { label: "Turnaround", question: "How many sets do I need if sterilization is faster, or slower?" },
};
const tabNames = Object.keys(tabs) as (keyof typeof tabs)[];

// Three days away and more take much longer to solve, so all but today's wait to be asked for.
const SHORT_TURNAROUNDS = [0, 1, 2];
const ALL_TURNAROUNDS = [0, 1, 2, 3, 4, 5];

export function ScenariosScreen() {
  const { params } = useRoute();
  const { uses, workspace } = useStatus();
  const tab = tabNames.find((name) => name === params.tab) ?? "whatif";
  const set = params.set ?? null;
  // A scenario in the making outlives a visit to another screen.
  const [draft, setDraft] = useSessionStorage<Draft | null>({
    key: `scenario-draft-${workspace}`,
    defaultValue: null,
    getInitialValueInEffect: false,
  });
  const [longerFor, setLongerFor] = useState<{ set: string | null } | null>(null);
  const longer = longerFor?.set === set;
  const today = useSettings().daysAway;
  const daysAway = longer ? ALL_TURNAROUNDS : [...new Set([...SHORT_TURNAROUNDS, today])];

  const setTypes = useCall("setTypes.list", {});
  const protocols = useCall("plan.protocols", { set }, { enabled: uses > 0 && tab === "protocols" });
  const turnaround = useCall("plan.turnaround", { set, daysAway }, { enabled: uses > 0 && tab === "turnaround" });
  const scenario = draft && toScenario(draft);
  const request = {
    whatif: scenario && { kind: "scenario" as const, scenario },
    protocols: protocols.data?.rows.length ? { kind: "protocols" as const, set } : null,
    turnaround: { kind: "turnaround" as const, set, daysAway },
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

  return (
    <Page
      title="Scenarios"
      question={tabs[tab].question}
      actions={
        request && (
          <>
            <ExportButton request={request} />
            <ReportButton reports={[request]} />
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
          {tab !== "whatif" && (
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
          <Loaded call={setTypes}>{(all) => <WhatIf draft={draft} setTypes={all} onChange={setDraft} />}</Loaded>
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
        <Tabs.Panel value="turnaround">
          <Loaded
            call={longer ? { ...turnaround, cancel: () => setLongerFor(null) } : turnaround}
            label="Comparing days away"
            wayOut={<PlanInputs />}
          >
            {(comparison) => (
              <div className={classes.outcome} aria-busy={turnaround.busy && !longer}>
                <Turnaround comparison={comparison} onLonger={longer ? null : () => setLongerFor({ set })} />
              </div>
            )}
          </Loaded>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
