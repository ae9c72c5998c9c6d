import { Group, Tabs } from "@mantine/core";
import { memo } from "react";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { ExportButton, Loaded, NoLog, Page, PairsProgress, PlanInputs } from "../../components/index.ts";
import { usePlan, useStatus } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { Goal } from "./Goal.tsx";
import { ImpliedCosts } from "./ImpliedCosts.tsx";
import { Pairs } from "./Pairs.tsx";
import classes from "./recommendations.module.css";
import { Stocks } from "./Stocks.tsx";

const views = [
  { view: "stocks", label: "Stocks", View: memo(Stocks) },
  { view: "implied", label: "Implied costs", View: memo(ImpliedCosts) },
  { view: "pairs", label: "Substitutes", View: memo(Pairs) },
];

export function RecommendationsScreen() {
  const { params } = useRoute();
  const { uses } = useStatus();
  const plan = usePlan();
  const { view, View } = views.find((one) => one.view === params.view) ?? views[0];

  return (
    <Page
      fill
      title="Recommendations"
      question="How many of each set type should I own?"
      actions={
        plan.data?.period && (
          <>
            <ExportButton request={{ kind: "plan" }} />
            <ReportButton reports={[{ kind: "recommendations" }, { kind: "capital-request" }, { kind: "summary" }]} />
          </>
        )
      }
    >
      <PairsProgress plan={plan} />
      {uses === 0 ? (
        <NoLog />
      ) : (
        <Tabs className={classes.views} value={view} onChange={(chosen) => setParams({ view: chosen })}>
          {/* The goal stays outside `Loaded`, so that one that cannot be met can be changed back. */}
          <Group justify="space-between" gap="xs">
            <Tabs.List aria-label="Views of the plan">
              {views.map((one) => (
                <Tabs.Tab key={one.view} value={one.view}>
                  {one.label}
                </Tabs.Tab>
              ))}
            </Tabs.List>
            <Goal />
          </Group>
          <Tabs.Panel value={view} className={classes.views}>
            <Loaded call={plan} label="Planning" wayOut={<PlanInputs />}>
              {(data) => (data.period ? <View plan={data} settled={!plan.busy && data.complete} /> : <NoLog />)}
            </Loaded>
          </Tabs.Panel>
        </Tabs>
      )}
    </Page>
  );
}
