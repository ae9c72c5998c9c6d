import { Anchor, Group, Tabs, Text } from "@mantine/core";
import { memo, type ComponentType } from "react";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { oneTargetSentence } from "../../../src-shared/wording/cases.ts";
import { buyHeadline, planService } from "../../../src-shared/wording/overview.ts";
import { links } from "../../app/links.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { ExportButton, Loaded, NoLog, Page, PairsProgress, PlanInputs, Verdict } from "../../components/index.ts";
import { useCall, useFormat, useStatus } from "../../data/index.ts";
import { useBrief, usePlan } from "../../data/usePlan.ts";
import { ReportButton } from "../../print/index.tsx";
import { CasesComplete } from "../budget/CasesComplete.tsx";
import { ApproveButton } from "./Approve.tsx";
import { Goal } from "./Goal.tsx";
import { ImpliedCosts } from "./ImpliedCosts.tsx";
import { Pairs } from "./Pairs.tsx";
import classes from "./recommendations.module.css";
import { Stocks } from "./Stocks.tsx";

const KeptStocks = memo(Stocks);

interface View {
  view: string;
  label: string;
  /** Whether it has a tab even while another view is open. */
  isOffered: (plan: PlanBrief) => boolean;
  /** Left out for the views that do without the whole plan. */
  Whole?: ComponentType<{ plan: Plan }>;
}

const views: View[] = [
  { view: "stocks", label: "Stocks", isOffered: () => true },
  { view: "cases", label: "Cases", isOffered: ({ cases }) => cases !== null },
  { view: "pairs", label: "Substitutes", isOffered: ({ sets }) => sets.some((set) => set.partner), Whole: Pairs },
  { view: "implied", label: "Implied costs", isOffered: () => false, Whole: ImpliedCosts },
];

function WithWholePlan({ Whole }: Required<Pick<View, "Whole">>) {
  return (
    <Loaded call={usePlan()} label="Planning">
      {(plan) => <Whole plan={plan} />}
    </Loaded>
  );
}

function Answer({ plan }: { plan: PlanBrief }) {
  const format = useFormat();
  const approval = useCall("approvals.list", {}).data?.find(({ withdrawn }) => !withdrawn);
  return (
    <Verdict headline={buyHeadline(plan, format)}>
      <Text c="dimmed" size="md">
        {planService(plan, format)} {plan.cases && !plan.contradicted && oneTargetSentence(plan.cases, format)}{" "}
        {approval && approval.period.to !== plan.period?.to && (
          <>
            These numbers move with every import: <Anchor href={links.to("overview")}>the review</Anchor> says what
            really changed since {format.date(approval.date)}.
          </>
        )}
      </Text>
    </Verdict>
  );
}

export function RecommendationsScreen() {
  const { params } = useRoute();
  const { uses } = useStatus();
  const plan = useBrief();
  const { view, Whole } = views.find((one) => one.view === params.view) ?? views[0];
  const shown = plan.data?.period ? plan.data : null;
  const tabs = views.filter((one) => one.view === view || (shown && one.isOffered(shown)));

  return (
    <Page
      fill={view !== "cases"}
      title="Recommendations"
      question="What should I buy, and what can go?"
      actions={
        shown && (
          <>
            <ExportButton request={{ kind: "plan" }} />
            <ReportButton reports={[{ kind: "recommendations" }, { kind: "capital-request" }, { kind: "summary" }]} />
            <ApproveButton plan={shown} disabled={plan.busy || !shown.complete} />
          </>
        )
      }
    >
      <PairsProgress plan={plan} />
      {uses === 0 ? (
        <NoLog />
      ) : (
        <Tabs className={classes.views} value={view} onChange={(chosen) => setParams({ view: chosen })}>
          {shown && <Answer plan={shown} />}
          {/* The goal stays outside `Loaded`, so that one that cannot be met can be changed back. */}
          <Group justify="space-between" align="flex-start" gap="xs">
            <Goal hasCases={Boolean(shown?.cases)} />
            <Tabs.List aria-label="Views of the plan" display={tabs.length > 1 ? undefined : "none"}>
              {tabs.map((one) => (
                <Tabs.Tab key={one.view} value={one.view} py={7} px={10}>
                  {one.label}
                </Tabs.Tab>
              ))}
            </Tabs.List>
          </Group>
          <Tabs.Panel value={view} className={classes.views}>
            <Loaded call={plan} label="Planning" wayOut={<PlanInputs />}>
              {(data) =>
                !data.period ? (
                  <NoLog />
                ) : view === "cases" ? (
                  <CasesComplete plan={data} />
                ) : Whole ? (
                  <WithWholePlan Whole={Whole} />
                ) : (
                  <KeptStocks plan={data} settled={!plan.busy && data.complete} />
                )
              }
            </Loaded>
          </Tabs.Panel>
        </Tabs>
      )}
    </Page>
  );
}
