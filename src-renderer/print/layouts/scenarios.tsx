import { Answer } from "../Answer.tsx";
import { MovesReport } from "../reports/MovesReport.tsx";
import { ProtocolsReport } from "../reports/ProtocolsReport.tsx";
import { ScenarioReport } from "../reports/ScenarioReport.tsx";
import { TurnaroundReport } from "../reports/TurnaroundReport.tsx";
import type { Layouts } from "./layout.ts";
import type { ScenarioReportRequest } from "./scenario-requests.ts";

export const scenarioLayouts: Layouts<ScenarioReportRequest["kind"]> = {
  scenario: (request, _plan, basis) => (
    <Answer to="plan.scenario" input={{ scenario: request.scenario }}>
      {(comparison) => <ScenarioReport comparison={comparison} basis={basis} />}
    </Answer>
  ),
  protocols: (request, _plan, basis) => (
    <Answer to="plan.protocols" input={{ set: request.set }}>
      {(comparison) => <ProtocolsReport comparison={comparison} set={request.set} basis={basis} />}
    </Answer>
  ),
  turnaround: (request, _plan, basis) => (
    <Answer to="plan.turnaround" input={{ set: request.set, daysAway: request.daysAway, hours: request.hours }}>
      {(comparison) => <TurnaroundReport comparison={comparison} basis={basis} />}
    </Answer>
  ),
  moves: (_request, _plan, basis) => (
    <Answer to="plan.moves" input={{}}>
      {(result) => <MovesReport result={result} basis={basis} />}
    </Answer>
  ),
};
