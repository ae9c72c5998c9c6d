import { Anchor, Text } from "@mantine/core";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import { sparesNote } from "../../../src-shared/wording/budget.ts";
import { planBasis, planConsequence, planHeadline } from "../../../src-shared/wording/overview.ts";
import { keepSparesNote } from "../../../src-shared/wording/set-type.ts";
import { links } from "../../app/links.ts";
import { Fold } from "../../components/Fold.tsx";
import {
  Card,
  Columns,
  Lead,
  Loaded,
  NoLog,
  Notices,
  PairsProgress,
  PlanInputs,
  PlanWarnings,
} from "../../components/index.ts";
import { useFormat, useSchedule, type PlanCall } from "../../data/index.ts";
import { Figures } from "./Figures.tsx";
import { FollowUps } from "./FollowUps.tsx";
import { AtRisk, Busiest, Idle } from "./Shortlists.tsx";
import { Trends } from "./Trends.tsx";

/** Today's plan at a glance. */
export function Today({ plan }: { plan: PlanCall<PlanBrief> }) {
  return (
    <>
      <PairsProgress plan={plan} />
      <Loaded call={plan} label="Planning" wayOut={<PlanInputs />}>
        {(data) => (data.period ? <Dashboard plan={data} /> : <NoLog />)}
      </Loaded>
    </>
  );
}

function Dashboard({ plan }: { plan: PlanBrief }) {
  const format = useFormat();
  const { call: schedule, isComing } = useSchedule();
  const { known, byStatus, spare } = plan.totals;
  const notes = [...sparesNote(plan.sets, format), ...keepSparesNote(plan.sets, format), ...plan.notices];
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
      <Figures plan={plan} schedule={isComing ? schedule : null} />
      <Columns>
        {!known && <Busiest plan={plan} />}
        {byStatus.short > 0 && <AtRisk plan={plan} />}
        {spare > 0 && <Idle plan={plan} />}
        <FollowUps plan={plan} />
      </Columns>
      <Fold title={notes.length > 0 ? "Trend by specialty, and notes on this plan" : "Trend by specialty"}>
        <Trends />
        <Notices tone="neutral" messages={notes} />
      </Fold>
    </>
  );
}
