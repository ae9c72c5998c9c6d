import { Anchor, Button, Code, Group, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { syntheticLabel } from "../../../src-shared/wording/labels.ts";
import { links } from "../../app/links.ts";
import { Confirm, SampleButtons, Section } from "../../components/index.ts";
import { useAction, useStatus } from "../../data/index.ts";

export function About() {
  const { version, dataFolder, workspace } = useStatus();
  const reset = useAction("app.openWorkspace", { success: "The sample hospital is as new." });
  const [asking, question] = useDisclosure();
  return (
    <>
      <Section title="About trayplan" description={`Version ${version}`}>
        <Text>
          Your data and its backups are kept in <Code style={{ overflowWrap: "anywhere" }}>{dataFolder}</Code>
        </Text>
        <Text>
          trayplan uses no network and never stores a case number or anything of a patient. From a log it stores dates,
          set types and counts, and <Anchor href={links.to("data", { tab: "cases" })}>times and cases</Anchor> only if
          you choose so.
        </Text>
      </Section>
      <Section
        title="Sample hospitals"
        description={`${syntheticLabel} They are kept apart from your own data, so try anything.`}
      >
        <Group gap="xs">
          <SampleButtons />
          {workspace !== "own" && (
            <Button variant="default" onClick={question.open}>
              Reset this sample
            </Button>
          )}
        </Group>
      </Section>
      <Confirm
        opened={asking}
        title="Reset the sample hospital?"
        action="Reset it"
        onConfirm={() => reset.run({ workspace, reset: true })}
        onClose={question.close}
      >
        Whatever you changed in the sample is lost. Your own data is not touched.
      </Confirm>
    </>
  );
}
