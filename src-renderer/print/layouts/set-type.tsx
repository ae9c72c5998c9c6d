import { Answer } from "../Answer.tsx";
import { SetTypeSheet } from "../reports/SetTypeSheet.tsx";
import type { Layouts } from "./layout.ts";

export const setTypeLayouts: Layouts<"set-type"> = {
  "set-type": (request, _plan, basis) => (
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
  ),
};
