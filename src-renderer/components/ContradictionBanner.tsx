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
  const adopt = useAction("settings.update", {
    success: "The turnaround is changed. If yours is quicker still, enter it in Settings.",
  });
  if (!contradiction || uses === 0) return null;
  const { possible } = contradiction;
  return (
    <Notice tone="bad" title={contradictionTitle}>
      {contradictionDetail(contradiction, format)}
      <Group mt={8} gap="md">
        {possible && (
          <Button size="xs" loading={adopt.busy} onClick={() => void adopt.run(possible.settings)}>
            {adoptLabel(possible.turnaround, format)}
          </Button>
        )}
        <Anchor href={links.to("settings", { tab: "planning" })}>Enter your own turnaround</Anchor>
        <Anchor href={links.to("data", { tab: "sets" })}>Check the counts</Anchor>
      </Group>
    </Notice>
  );
}
