// The two settings that say how soon a used set is back. The first import asks for them too.
import { limits } from "../../../src-shared/limits.ts";
import { daysAwayLabel } from "../../../src-shared/wording/labels.ts";
import { WeekdaysInput } from "../../components/index.ts";
import { ChoiceRow } from "./rows.tsx";
import { useSetting } from "./useSetting.ts";

export const DaysAwayRow = () => (
  <ChoiceRow
    name="daysAway"
    label="Days away"
    about="Open days that a used set spends at the sterilizer. With 0, a set used on Monday is back for Tuesday. With 1, it is back for Wednesday."
    choices={Array.from({ length: limits.daysAway + 1 }, (_, days) => [days, daysAwayLabel(days)])}
  />
);

export function OpenDaysField() {
  const { value, save, error } = useSetting("openDays");
  return (
    <WeekdaysInput
      label="Open days"
      description="The weekdays on which sets are sterilized. Use on any other day counts with the next open day."
      value={value}
      onChange={save}
      error={error}
    />
  );
}
