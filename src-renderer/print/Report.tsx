import { NoLog } from "../components/index.ts";
import { useFormat, useSettings, useStatus } from "../data/index.ts";
import { Answer } from "./Answer.tsx";
import { budgetLayouts } from "./layouts/budget.tsx";
import { ApprovedPlanLayout, MonthlyLayout } from "./layouts/decisions.tsx";
import type { Layouts } from "./layouts/layout.ts";
import { planLayouts } from "./layouts/plan.tsx";
import { scenarioLayouts } from "./layouts/scenarios.tsx";
import { scheduleLayouts } from "./layouts/schedule.tsx";
import { setTypeLayouts } from "./layouts/set-type.tsx";
import type { ReportRequest } from "./requests.ts";

const layouts: Layouts<Exclude<ReportRequest["kind"], "monthly" | "approved-plan">> = {
  ...planLayouts,
  ...setTypeLayouts,
  ...budgetLayouts,
  ...scenarioLayouts,
  ...scheduleLayouts,
};

const needNoLog: ReportRequest["kind"][] = ["schedule", "huddle"];

/** Fetches what a report needs, through the calls that the screens make, and lays it out. */
export function Report({ request }: { request: ReportRequest }) {
  const [settings, format, { workspace }] = [useSettings(), useFormat(), useStatus()];
  const synthetic = workspace !== "own";
  if (request.kind === "monthly") return <MonthlyLayout synthetic={synthetic} format={format} />;
  if (request.kind === "approved-plan") return <ApprovedPlanLayout id={request.id} synthetic={synthetic} />;
  // Some reports show the plan, with its linked pairs solved. The rest take only its period.
  const quick = !["summary", "recommendations", "capital-request"].includes(request.kind);
  return (
    <Answer to="plan.get" input={{ quick }}>
      {(plan) =>
        plan.period === null && !needNoLog.includes(request.kind) ? (
          <NoLog />
        ) : (
          layouts[request.kind](request as never, plan, {
            settings,
            format,
            period: plan.period,
            synthetic,
            contradiction: plan.contradiction,
          })
        )
      }
    </Answer>
  );
}
