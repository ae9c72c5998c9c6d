import type { Purchases } from "../../../src-shared/model/budget.ts";
import { capitalRequest } from "../../../src-shared/wording/capital-request.ts";
import { cheaperWaySentences } from "../../../src-shared/wording/cheaper-ways.ts";
import { Answer } from "../Answer.tsx";
import { CapitalRequestReport } from "../reports/CapitalRequestReport.tsx";
import type { Layouts } from "./layout.ts";

export const budgetLayouts: Layouts<"capital-request"> = {
  "capital-request": ({ amount }, plan, basis) => {
    const report = (chosen: Purchases) => (
      <Answer to="plan.cheaperWays" input={{}}>
        {(ways) => (
          <CapitalRequestReport
            chosen={chosen}
            request={capitalRequest(chosen, plan, basis.format)}
            cheaperWays={cheaperWaySentences(ways, basis.format)}
            basis={basis}
          />
        )}
      </Answer>
    );
    return amount === undefined ? (
      <Answer to="plan.purchases" input={{}}>
        {report}
      </Answer>
    ) : (
      <Answer to="plan.budget" input={{ amount }}>
        {report}
      </Answer>
    );
  },
};
