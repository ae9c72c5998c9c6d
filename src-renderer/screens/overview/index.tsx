import { Anchor, Stack, Tabs } from "@mantine/core";
import type { ReactNode } from "react";
import { staleSentence } from "../../../src-shared/wording/review.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import { ExportButton, Loaded, Notice, Page, PlanInputs } from "../../components/index.ts";
import { useCall, useFormat, useImport, useStatus } from "../../data/index.ts";
import { useBrief } from "../../data/usePlan.ts";
import { ReportButton, type ReportRequest } from "../../print/index.tsx";
import { WelcomeScreen } from "../welcome/index.tsx";
import { Approvals } from "./decisions/Approvals.tsx";
import { Orders } from "./decisions/Orders.tsx";
import { ReviewView } from "./decisions/ReviewView.tsx";
import { Today } from "./Today.tsx";

const viewLabels = { review: "Review", today: "Today's plan", decisions: "Orders and approvals" };
type View = keyof typeof viewLabels;

const planReports: ReportRequest[] = [{ kind: "summary" }, { kind: "capital-request" }, { kind: "recommendations" }];

export function OverviewScreen() {
  return useStatus().uses === 0 ? <WelcomeScreen /> : <Overview />;
}

function StaleNotice() {
  const format = useFormat();
  const { pickFiles } = useImport();
  const { data: stale } = useCall("review.stale", {});
  if (!stale) return null;
  return (
    <Notice tone="warn">
      {staleSentence(stale, format)}{" "}
      <Anchor component="button" onClick={() => pickFiles("log")}>
        Choose the file
      </Anchor>
    </Notice>
  );
}

function Overview() {
  const { params } = useRoute();
  const [approvals, orders] = [useCall("approvals.list", {}), useCall("orders.list", {})];
  const isApproved = approvals.data?.some(({ withdrawn }) => !withdrawn) ?? false;
  const hasDecisions = Boolean(approvals.data?.length) || Boolean(orders.data?.length);
  const views: View[] = isApproved
    ? ["review", "today", "decisions"]
    : hasDecisions
      ? ["today", "decisions"]
      : ["today"];
  // Until it is known whether a plan is approved, nothing is planned that may not be wanted.
  const view = approvals.data || approvals.error ? (views.find((one) => one === params.view) ?? views[0]) : null;

  const review = useCall("review.get", {}, { enabled: view === "review" });
  const plan = useBrief(view === "today");
  const contents: Record<View, ReactNode> = {
    review: (
      <Loaded call={review} label="Reviewing" wayOut={<PlanInputs />}>
        {(data) => data && <ReviewView review={data} />}
      </Loaded>
    ),
    today: <Today plan={plan} />,
    decisions: (
      <>
        <Loaded call={orders}>{(data) => <Orders orders={data} />}</Loaded>
        <Loaded call={approvals}>{(data) => <Approvals approvals={data} />}</Loaded>
      </>
    ),
  };
  const isReady = view === "review" ? review.data : view === "today" && plan.data?.period;

  return (
    <Page
      title="Overview"
      question={isApproved ? "What changed since the plan was approved?" : "What needs me this week?"}
      actions={
        isReady && (
          <>
            <ExportButton request={{ kind: view === "review" ? "review" : "plan" }} />
            <ReportButton reports={view === "review" ? [{ kind: "monthly" }] : planReports} />
          </>
        )
      }
    >
      <StaleNotice />
      {view && views.length > 1 ? (
        <Tabs value={view} onChange={(chosen) => setParams({ view: chosen })}>
          <Tabs.List aria-label="Views of the Overview">
            {views.map((one) => (
              <Tabs.Tab key={one} value={one}>
                {viewLabels[one]}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          <Tabs.Panel value={view} pt="md">
            <Stack gap={16}>{contents[view]}</Stack>
          </Tabs.Panel>
        </Tabs>
      ) : (
        view && contents[view]
      )}
    </Page>
  );
}
