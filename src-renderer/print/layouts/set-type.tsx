import { firstReplay } from "../../../src-shared/stock-rows.ts";
import { Answer } from "../Answer.tsx";
import { SetTypeSheet } from "../reports/SetTypeSheet.tsx";
import type { Layouts } from "./layout.ts";

export const setTypeLayouts: Layouts<"set-type"> = {
  "set-type": (request, _plan, basis) => (
    <Answer to="setTypes.list" input={{}}>
      {(setTypes) => (
        <Answer to="plan.setType" input={{ name: request.name }}>
          {(detail) => (
            <Answer to="plan.replay" input={firstReplay(detail.plan)}>
              {(replay) => (
                <SetTypeSheet
                  detail={detail}
                  replay={replay}
                  setType={setTypes.find(({ name }) => name === detail.plan.name)}
                  basis={basis}
                />
              )}
            </Answer>
          )}
        </Answer>
      )}
    </Answer>
  ),
};
