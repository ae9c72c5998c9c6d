import { Button, CloseButton } from "@mantine/core";
import { IconFlask, IconRestore } from "@tabler/icons-react";
import { useState } from "react";
import { syntheticLabel } from "../../src-shared/wording/labels.ts";
import { SampleButtons } from "../components/index.ts";
import { useFormat, useStatus, useWorkspace } from "../data/index.ts";
import { UndoRestore } from "../screens/settings/UndoRestore.tsx";
import classes from "./Frame.module.css";

export function SampleBanner() {
  const workspace = useWorkspace();
  return (
    <section className={classes.banner} aria-label="Sample hospital">
      <IconFlask size={16} aria-hidden />
      <span>{syntheticLabel}</span>
      <SampleButtons size="compact-xs" leftSection={null} />
      <Button size="compact-xs" variant="default" loading={workspace.busy} onClick={() => workspace.open("own")}>
        Back to my data
      </Button>
    </section>
  );
}

/** A restore is checked by looking at the other screens, so its undo goes along until the next change. */
export function RestoreBanner() {
  const format = useFormat();
  const { lastRestore } = useStatus();
  const [dismissed, dismiss] = useState<string>();
  if (lastRestore?.changesSince !== 0 || lastRestore.at === dismissed) return null;
  return (
    <section className={classes.banner} aria-label="Restored backup">
      <IconRestore size={16} aria-hidden />
      <span>{format.message(lastRestore.summary)}</span>
      <UndoRestore restore={lastRestore} />
      <CloseButton size="sm" aria-label="Keep the restore" onClick={() => dismiss(lastRestore.at)} />
    </section>
  );
}
