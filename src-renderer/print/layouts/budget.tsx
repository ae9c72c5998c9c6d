import { capitalRequest } from "../../../src-shared/wording/capital-request.ts";
import { cheaperWaySentences } from "../../../src-shared/wording/cheaper-ways.ts";
import { Answer } from "../Answer.tsx";
import { CapitalRequestReport } from "../reports/CapitalRequestReport.tsx";
import type { Layouts } from "./layout.ts";

export const budgetLayouts: Layouts<"capital-request"> = {
  "capital-request": ({ amount }, plan, basis) => (
    <Answer to="plan.budget" input={{ amount }}>
      {(budget) => (
        <Answer to="plan.cheaperWays" input={{}}>
          {(ways) => (
            <CapitalRequestReport
              budget={budget}
              request={capitalRequest(budget, plan, basis.format)}
              cheaperWays={cheaperWaySentences(ways, budget, basis.format)}
              basis={basis}
            />
          )}
        </Answer>
      )}
    </Answer>
  ),
};
