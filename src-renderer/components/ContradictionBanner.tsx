import { Anchor, Button, Group } from "@mantine/core";
import { adoptLabel, contradictionDetail, contradictionTitle } from "../../src-shared/wording/contradiction.ts";
import { links } from "../app/links.ts";
import { useAction, useCall, useFormat, useStatus } from "../data/index.ts";
import { Notice } from "./Notice.tsx";

/** Goes once at the top of a planning screen. It draws nothing unless the log contradicts the plan. */
export function ContradictionBanner() {
  const format = useFormat();
  const { uses } = useStatus();
  const { data: contradiction } = useCall("plan.contradiction", {}, { enabled: uses > 0, keepPrevious: false });
  const scans = useCall("plan.measured", {}, { enabled: contradiction?.possible?.turnaround.kind === "hours" });
  const adopt = useAction("settings.update", {
    success: "The turnaround is changed. If yours is quicker still, enter it in Settings.",
  });
  if (!contradiction || uses === 0) return null;
  const { possible, assumed } = contradiction;
  const measured = assumed.kind === "measured" ? null : scans.data?.measured;
  // The longest turnaround is only a bound. Where scans give a shorter one, that is the better answer.
  const isMeasuredPossible =
    measured && possible?.turnaround.kind === "hours" && measured.slowHours <= possible.turnaround.hours;
  return (
    <Notice tone="bad" title={contradictionTitle}>
      {contradictionDetail(contradiction, format)}
      <Group mt={8} gap="md">
        {possible && (
          <Button size="xs" loading={adopt.busy} onClick={() => void adopt.run(possible.settings)}>
            {adoptLabel(possible.turnaround, format)}
          </Button>
        )}
        {isMeasuredPossible && (
          <Button size="xs" variant="default" onClick={() => void adopt.run({ turnaround: { kind: "measured" } })}>
            Plan with the {format.hours(measured.medianHours)} that your scans show
          </Button>
        )}
        <Anchor href={links.to("settings", { tab: "planning" })}>Enter your own turnaround</Anchor>
        <Anchor href={links.to("data", { tab: "sets" })}>Check the counts</Anchor>
      </Group>
    </Notice>
  );
}
