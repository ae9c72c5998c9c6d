import { WeekdaysInput } from "../../components/index.ts";
import { useSetting } from "./useSetting.ts";

/** The first import asks for them too. */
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
