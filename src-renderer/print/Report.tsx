import type { ReactNode } from "react";
import type { Plan } from "../../src-shared/model/plan.ts";
import type { CallName, Input, Output } from "../../src-shared/contract/calls.ts";
import { Loaded, NoLog } from "../components/index.ts";
import { useCall, useFormat, useSettings, useStatus } from "../data/index.ts";
import { capitalRequest } from "./capital-request.ts";
import type { Basis } from "./paper/Paper.tsx";
import { CapitalRequestReport } from "./reports/CapitalRequestReport.tsx";
import { ComingShortages } from "./reports/ComingShortages.tsx";
import { ProtocolsReport } from "./reports/ProtocolsReport.tsx";
import { Recommendations } from "./reports/Recommendations.tsx";
import { ScenarioReport } from "./reports/ScenarioReport.tsx";
import { SetTypeSheet } from "./reports/SetTypeSheet.tsx";
import { Summary } from "./reports/Summary.tsx";
import { TurnaroundReport } from "./reports/TurnaroundReport.tsx";
import type { ReportRequest } from "./requests.ts";

interface AnswerProps<Name extends CallName> {
  to: Name;
  input: Input<Name>;
  children: (answer: Output<Name>) => ReactNode;
}

/** While a new answer is on its way the old one is withheld, so that stale figures cannot be printed. */
function Answer<Name extends CallName>({ to, input, children }: AnswerProps<Name>) {
  const call = useCall(to, input, { keepPrevious: false });
  return (
    <Loaded call={call.busy ? { ...call, data: undefined } : call} label="Preparing the report">
      {children}
    </Loaded>
  );
}

/** Fetches what a report needs, through the calls that the screens make, and lays it out. */
export function Report({ request }: { request: ReportRequest }) {
  const [settings, format, { workspace }] = [useSettings(), useFormat(), useStatus()];
  // Some reports show the plan, with its linked pairs solved. The rest take only its period.
  const quick = !["summary", "recommendations", "capital-request"].includes(request.kind);
  return (
    <Answer to="plan.get" input={{ quick }}>
      {(plan) =>
        plan.period === null && request.kind !== "schedule" ? (
          <NoLog />
        ) : (
          layOut(request, plan, { settings, format, period: plan.period, synthetic: workspace === "sample" })
        )
      }
    </Answer>
  );
}

function layOut(request: ReportRequest, plan: Plan, basis: Basis): ReactNode {
  switch (request.kind) {
    case "summary":
      return <Summary plan={plan} basis={basis} />;
    case "recommendations":
      return <Recommendations plan={plan} basis={basis} />;
    case "capital-request":
      return request.amount === undefined ? (
        <Answer to="plan.purchases" input={{}}>
          {(all) => (
            <CapitalRequestReport request={capitalRequest(all, plan, basis.format)} limit={null} basis={basis} />
          )}
        </Answer>
      ) : (
        <Answer to="plan.budget" input={{ amount: request.amount }}>
          {(budget) => (
            <CapitalRequestReport request={capitalRequest(budget, plan, basis.format)} limit={budget} basis={basis} />
          )}
        </Answer>
      );
    case "set-type":
      return (
        <Answer to="setTypes.list" input={{}}>
          {(setTypes) => (
            <Answer to="plan.setType" input={{ name: request.name }}>
              {(detail) => (
                <SetTypeSheet
                  detail={detail}
                  setType={setTypes.find(({ name }) => name === detail.plan.name)}
                  basis={basis}
                />
              )}
            </Answer>
          )}
        </Answer>
      );
    case "scenario":
      return (
        <Answer to="plan.scenario" input={{ scenario: request.scenario }}>
          {(comparison) => <ScenarioReport comparison={comparison} basis={basis} />}
        </Answer>
      );
    case "protocols":
      return (
        <Answer to="plan.protocols" input={{ set: request.set }}>
          {(comparison) => <ProtocolsReport comparison={comparison} set={request.set} basis={basis} />}
        </Answer>
      );
    case "turnaround":
      return (
        <Answer to="plan.turnaround" input={{ set: request.set, daysAway: request.daysAway }}>
          {(comparison) => <TurnaroundReport comparison={comparison} basis={basis} />}
        </Answer>
      );
    case "schedule":
      return (
        <Answer to="plan.schedule" input={{ from: request.from ?? null }}>
          {(schedule) => <ComingShortages schedule={schedule} basis={basis} />}
        </Answer>
      );
  }
}
