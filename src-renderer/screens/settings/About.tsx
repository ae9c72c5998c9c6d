import { Button, Code, Group, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { syntheticLabel } from "../../../src-shared/wording/labels.ts";
import { Confirm, Section } from "../../components/index.ts";
import { useAction, useStatus, useWorkspace } from "../../data/index.ts";

export function About() {
  const { version, dataFolder, workspace } = useStatus();
  const { open, busy } = useWorkspace();
  const reset = useAction("app.openWorkspace", { success: "The sample hospital is as new." });
  const [asking, question] = useDisclosure();
  return (
    <>
      <Section title="About trayplan" description={`Version ${version}`}>
        <Text>
          Your data and its backups are kept in <Code style={{ overflowWrap: "anywhere" }}>{dataFolder}</Code>
        </Text>
        <Text>
          trayplan uses no network and keeps no patient data: from a log it stores only dates, set types and counts.
        </Text>
      </Section>
      <Section
        title="Sample hospital"
        description={`${syntheticLabel} It is kept apart from your own data, so try anything in it.`}
      >
        <Group gap="xs">
          <Button variant="default" loading={busy} onClick={() => open(workspace === "own" ? "sample" : "own")}>
            {workspace === "own" ? "Open the sample" : "Leave the sample"}
          </Button>
          <Button variant="default" onClick={question.open}>
            Reset the sample
          </Button>
        </Group>
      </Section>
      <Confirm
        opened={asking}
        title="Reset the sample hospital?"
        action="Reset and open it"
        onConfirm={() => reset.run({ workspace: "sample", reset: true })}
        onClose={question.close}
      >
        Whatever you changed in the sample is lost. Your own data is not touched.
      </Confirm>
    </>
  );
}
