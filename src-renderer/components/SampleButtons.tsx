import { Button, type ButtonProps } from "@mantine/core";
import { IconFlask } from "@tabler/icons-react";
import type { Workspace } from "../../src-shared/model/records.ts";
import { useStatus, useWorkspace } from "../data/index.ts";

const samples = [
  { workspace: "on-site-sample", label: "Sample that sterilizes on site" },
  { workspace: "sample", label: "Sample that sends sets out" },
] satisfies { workspace: Workspace; label: string }[];

/** A button for each sample hospital but the one that is open. */
export function SampleButtons(look: ButtonProps) {
  const { workspace } = useStatus();
  return samples
    .filter((sample) => sample.workspace !== workspace)
    .map((sample) => <SampleButton key={sample.workspace} sample={sample} {...look} />);
}

function SampleButton({ sample, ...look }: ButtonProps & { sample: (typeof samples)[number] }) {
  const { open, busy } = useWorkspace();
  return (
    <Button
      variant="default"
      leftSection={<IconFlask size={16} />}
      loading={busy}
      onClick={() => open(sample.workspace)}
      {...look}
    >
      {sample.label}
    </Button>
  );
}
