// The settings that say how soon a used set is back. The first import asks for them too.
import { WeekdaysInput } from "../../components/index.ts";
import { useSetting, useSettingsGroup } from "./useSetting.ts";

export const useTurnaround = () => useSettingsGroup("turnaround", "daysAway", "departmentHours", "leadMinutes");

export function OpenDaysField() {
  const { value, save, error } = useSetting("openDays");
  return (
    <WeekdaysInput
      label="Open days"
      description="The weekdays on which sets are sterilized."
      value={value}
      onChange={save}
      error={error}
    />
  );
}
