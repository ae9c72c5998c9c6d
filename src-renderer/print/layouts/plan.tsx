import { Recommendations } from "../reports/Recommendations.tsx";
import { Summary } from "../reports/Summary.tsx";
import type { Layouts } from "./layout.ts";

export const planLayouts: Layouts<"summary" | "recommendations"> = {
  summary: (_, plan, basis) => <Summary plan={plan} basis={basis} />,
  recommendations: (_, plan, basis) => <Recommendations plan={plan} basis={basis} />,
};
