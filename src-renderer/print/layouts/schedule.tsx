import { Answer } from "../Answer.tsx";
import { ComingShortages, Huddle } from "../reports/ComingShortages.tsx";
import type { Layouts } from "./layout.ts";

export const scheduleLayouts: Layouts<"schedule" | "huddle"> = {
  schedule: (request, _plan, basis) => (
    <Answer to="plan.schedule" input={{ from: request.from ?? null }}>
      {(schedule) => <ComingShortages schedule={schedule} basis={basis} />}
    </Answer>
  ),
  huddle: ({ from = null, day }, _plan, basis) => (
    <Answer to="plan.schedule" input={{ from }}>
      {(schedule) => <Huddle schedule={schedule} day={day} basis={basis} />}
    </Answer>
  ),
};
