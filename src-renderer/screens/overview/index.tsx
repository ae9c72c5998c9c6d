import { Anchor, Text } from "@mantine/core";
import type { Plan } from "../../../src-shared/model/plan.ts";
import { sparesNote } from "../../../src-shared/wording/budget.ts";
import { planBasis, planConsequence, planHeadline } from "../../../src-shared/wording/overview.ts";
import { keepSparesNote } from "../../../src-shared/wording/set-type.ts";
import { links } from "../../app/links.ts";
import {
  Card,
  Columns,
  ExportButton,
  Lead,
  Loaded,
  NoLog,
  Notices,
  Page,
  PairsProgress,
  PlanInputs,
  PlanWarnings,
} from "../../components/index.ts";
import { useFormat, usePlan, useSchedule, useStatus } from "../../data/index.ts";
import { ReportButton, type ReportRequest } from "../../print/index.tsx";
import { WelcomeScreen } from "../welcome/index.tsx";
import { Figures } from "./Figures.tsx";
import { NextSteps, WorthChecking } from "./FollowUps.tsx";
import { AtRisk, Busiest, ComingShortages, Idle } from "./Shortlists.tsx";
import { Trends } from "./Trends.tsx";

export function OverviewScreen() {
  return useStatus().uses === 0 ? <WelcomeScreen /> : <Overview />;
}

function Overview() {
  const plan = usePlan();
  const reports: ReportRequest[] = [{ kind: "summary" }, { kind: "capital-request" }, { kind: "recommendations" }];
  return (
    <Page
      title="Overview"
      question="Where am I at risk, what should I buy, and what is idle?"
      actions={
        plan.data?.period && (
          <>
            <ExportButton request={{ kind: "plan" }} />
            <ReportButton reports={reports} />
          </>
        )
      }
    >
      <PairsProgress plan={plan} />
      <Loaded call={plan} label="Planning" wayOut={<PlanInputs />}>
        {(data) => (data.period ? <Dashboard plan={data} /> : <NoLog />)}
      </Loaded>
    </Page>
  );
}

function Dashboard({ plan }: { plan: Plan }) {
  const format = useFormat();
  const { call: schedule, isComing } = useSchedule();
  const { known } = plan.totals;
  return (
    <>
      <Card>
        <Lead headline={planHeadline(plan, format)}>
          {planConsequence(plan, format)}
          <Text c="dimmed" fz={13} mt={4}>
            {planBasis(plan, format)}{" "}
            <Anchor inherit href={links.to("settings", { tab: "planning" })}>
              Change these
            </Anchor>
          </Text>
        </Lead>
      </Card>
      <PlanWarnings plan={plan} />
      <Notices messages={[...sparesNote(plan.sets, format), ...keepSparesNote(plan.sets, format)]} />
      <Figures plan={plan} schedule={isComing ? schedule : null} />
      <Columns>
        {known ? <AtRisk plan={plan} /> : <Busiest plan={plan} />}
        {known ? <Idle plan={plan} /> : <NextSteps plan={plan} />}
        <Trends />
        {isComing && schedule.data && schedule.data.short > 0 && <ComingShortages schedule={schedule.data} />}
        <WorthChecking plan={plan} />
        {known && <NextSteps plan={plan} />}
      </Columns>
      <Notices tone="neutral" messages={plan.notices} />
    </>
  );
}
