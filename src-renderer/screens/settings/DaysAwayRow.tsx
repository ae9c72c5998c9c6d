import { limits } from "../../../src-shared/limits.ts";
import { daysAwayLabel } from "../../../src-shared/wording/labels.ts";
import { ChoiceRow } from "./rows.tsx";

export const DaysAwayRow = () => (
  <ChoiceRow
    name="daysAway"
    label="Days away"
    about="Open days that a used set spends at the sterilizer. With 0, a set used on Monday is back for Tuesday. With 1, it is back for Wednesday."
    choices={Array.from({ length: limits.daysAway + 1 }, (_, days) => [days, daysAwayLabel(days)])}
  />
);
