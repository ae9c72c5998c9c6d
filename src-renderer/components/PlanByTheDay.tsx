import { Button } from "@mantine/core";
import { use } from "react";
import { useAction, useSettings } from "../data/index.ts";
import { StatusContext } from "../data/useSettings.ts";

/** The way out when the turnaround is by the hour and no times are stored. Nothing otherwise. */
export function PlanByTheDay() {
  const status = use(StatusContext);
  const { turnaround } = useSettings();
  const { run, busy } = useAction("settings.update");
  if (turnaround === null || !status || status.kept?.hasTimes) return null;
  return (
    <Button loading={busy} onClick={() => void run({ turnaround: null, daysAway: 0 })}>
      Plan with 0 days away
    </Button>
  );
}
