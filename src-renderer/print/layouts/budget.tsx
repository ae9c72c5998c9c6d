import { Answer } from "../Answer.tsx";
import { capitalRequest } from "../capital-request.ts";
import { CapitalRequestReport } from "../reports/CapitalRequestReport.tsx";
import type { Layouts } from "./layout.ts";

export const budgetLayouts: Layouts<"capital-request"> = {
  "capital-request": (request, plan, basis) =>
    request.amount === undefined ? (
      <Answer to="plan.purchases" input={{}}>
        {(all) => <CapitalRequestReport request={capitalRequest(all, plan, basis.format)} limit={null} basis={basis} />}
      </Answer>
    ) : (
      <Answer to="plan.budget" input={{ amount: request.amount }}>
        {(budget) => (
          <CapitalRequestReport request={capitalRequest(budget, plan, basis.format)} limit={budget} basis={basis} />
        )}
      </Answer>
    ),
};
