import { Tabs } from "@mantine/core";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { Page } from "../../components/index.ts";
import { CardsTab } from "./CardsTab.tsx";
import { CasesTab } from "./CasesTab.tsx";
import classes from "./data.module.css";
import { HistoryTab } from "./HistoryTab.tsx";
import { ImportsTab } from "./ImportsTab.tsx";
import { SetTypesTab } from "./SetTypesTab.tsx";
import { SubstitutesTab } from "./SubstitutesTab.tsx";
import { UseTab } from "./UseTab.tsx";

const tabs = [
  { key: "imports", label: "Imports", Content: ImportsTab },
  { key: "use", label: "Daily use", Content: UseTab },
  { key: "sets", label: "Set types", Content: SetTypesTab },
  { key: "substitutes", label: "Substitutes", Content: SubstitutesTab },
  { key: "cards", label: "Preference cards", Content: CardsTab },
  { key: "cases", label: "Kept cases", Content: CasesTab },
  { key: "history", label: "History", Content: HistoryTab },
];

export function DataScreen() {
  const { params } = useRoute();
  const current = tabs.find(({ key }) => key === params.tab) ?? tabs[0];
  return (
    <Page title="Data" question="What is the plan made from?" fill>
      <Tabs value={current.key} onChange={(tab) => setParams({ tab, set: null, show: null })} className={classes.tabs}>
        <Tabs.List>
          {tabs.map(({ key, label }) => (
            <Tabs.Tab key={key} value={key}>
              {label}
            </Tabs.Tab>
          ))}
        </Tabs.List>
        <Tabs.Panel value={current.key} className={classes.panel}>
          <current.Content />
        </Tabs.Panel>
      </Tabs>
    </Page>
  );
}
