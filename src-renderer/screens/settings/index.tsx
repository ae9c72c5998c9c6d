import { Stack, Tabs } from "@mantine/core";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Page } from "../../components/index.ts";
import { About } from "./About.tsx";
import { BackupsTab } from "./BackupsTab.tsx";
import { CalendarTab } from "./CalendarTab.tsx";
import { CostsTab } from "./CostsTab.tsx";
import { DisplayTab } from "./DisplayTab.tsx";
import { PlanningTab } from "./PlanningTab.tsx";

const sections = {
  planning: ["Planning", PlanningTab],
  calendar: ["Calendar", CalendarTab],
  costs: ["Costs", CostsTab],
  display: ["Display", DisplayTab],
  backups: ["Backups", BackupsTab],
  about: ["About", About],
} as const;

export function SettingsScreen() {
  const { tab = "" } = useRoute().params;
  const current = Object.hasOwn(sections, tab) ? (tab as keyof typeof sections) : "planning";
  const [, Content] = sections[current];
  return (
    <Page title="Settings" question="What does the plan assume? Each change is saved at once.">
      <Tabs value={current} onChange={(tab) => setParams({ tab })}>
        <Tabs.List mb="md">
          {Object.entries(sections).map(([key, [label]]) => (
            <Tabs.Tab key={key} value={key}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={current}>
          <Stack maw={940}>
            <Content />
          </Stack>
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
