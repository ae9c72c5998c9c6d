import { Button } from "@mantine/core";
import { IconFileSpreadsheet } from "@tabler/icons-react";
import { links } from "../app/links.ts";
import { useImport, useStatus } from "../data/index.ts";
import { EmptyState } from "./EmptyState.tsx";
import { SampleButtons } from "./SampleButtons.tsx";

/** What a screen shows in place of a plan when there is no use to plan from. */
export function NoLog() {
  const { uses } = useStatus();
  const { pickFiles } = useImport();
  if (uses > 0) {
    return (
      <EmptyState
        icon={IconFileSpreadsheet}
        title="No use in the chosen period"
        actions={
          <Button component="a" href={links.to("settings", { tab: "calendar" })}>
            Check the calendar
          </Button>
        }
      >
        Your log has no use between the dates that Settings says to plan from.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={IconFileSpreadsheet}
      title="No usage log yet"
      actions={
        <>
          <Button onClick={() => pickFiles()}>Import a log</Button>
          <SampleButtons />
        </>
      }
    >
      This screen works from a log of which sets were used on which days. An Excel or CSV export will do.
    </EmptyState>
  );
}
