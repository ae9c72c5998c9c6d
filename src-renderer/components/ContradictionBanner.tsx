import { Anchor, Button, Group } from "@mantine/core";
import type { Contradiction } from "../../src-shared/model/evidence.ts";
import {
  adoptLabel,
  boundSentence,
  contradictionDetail,
  contradictionTitle,
} from "../../src-shared/wording/contradiction.ts";
import { links } from "../app/links.ts";
import { useAction, useCall, useFormat, useSettings, useStatus } from "../data/index.ts";
import { Notice } from "./Notice.tsx";

const turnaroundSettings = links.to("settings", { tab: "planning" });

/** Goes once at the top of a planning screen. It draws nothing unless the log contradicts the plan, or all but does. */
export function ContradictionBanner() {
  const format = useFormat();
  const { uses } = useStatus();
  const { turnaround } = useSettings();
  const { data: contradiction } = useCall("plan.contradiction", {}, { enabled: uses > 0, keepPrevious: false });
  const hours = contradiction === null && turnaround?.kind === "hours" ? turnaround.hours : null;
  const { data: isLongest } = useCall("plan.isLongestTurnaround", {}, { enabled: hours !== null, keepPrevious: false });
  if (uses === 0) return null;
  if (contradiction) return <Contradicted contradiction={contradiction} />;
  if (hours === null || !isLongest) return null;
  return (
    <Notice tone="warn">
      {boundSentence(hours, format)} <Anchor href={turnaroundSettings}>Enter your turnaround</Anchor>
    </Notice>
  );
}

/** The longest turnaround is only a bound, so the hospital's own figure, from scans or typed, is offered first. */
function Contradicted({ contradiction }: { contradiction: Contradiction }) {
  const format = useFormat();
  const { possible, assumed } = contradiction;
  const most = possible?.turnaround.kind === "hours" && assumed.kind !== "measured" ? possible.turnaround.hours : null;
  const measured = useCall("plan.measured", {}, { enabled: most !== null }).data?.measured;
  const { run, busy } = useAction("settings.update", { success: "The turnaround is changed." });
  return (
    <Notice tone="bad" title={contradictionTitle}>
      {contradictionDetail(contradiction, format)}
      <Group mt={8} gap="sm">
        {most !== null && measured && measured.slowHours <= most ? (
          <Button size="xs" disabled={busy} onClick={() => void run({ turnaround: { kind: "measured" } })}>
            Plan with your scans: about {format.hours(Math.round(2 * measured.medianHours) / 2)}
          </Button>
        ) : (
          <Button size="xs" component="a" href={turnaroundSettings}>
            Enter your turnaround
          </Button>
        )}
        {possible && (
          <Button size="xs" variant="default" disabled={busy} onClick={() => void run(possible.settings)}>
            {adoptLabel(possible.turnaround, format)}
          </Button>
        )}
        <Anchor href={links.to("data", { tab: "sets" })}>Check the counts</Anchor>
      </Group>
    </Notice>
  );
}
