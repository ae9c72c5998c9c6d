import { Answer } from "../Answer.tsx";
import { ComingShortages } from "../reports/ComingShortages.tsx";
import type { Layouts } from "./layout.ts";

export const scheduleLayouts: Layouts<"schedule"> = {
  schedule: (request, _plan, basis) => (
    <Answer to="plan.schedule" input={{ from: request.from ?? null }}>
      {(schedule) => <ComingShortages schedule={schedule} basis={basis} />}
    </Answer>
  ),
};
