import { Button, Code, Container, FileButton, Group, Stack, Text, Title } from "@mantine/core";
import { useState } from "react";
import type { Trouble } from "../../src-shared/model/records.ts";
import { Confirm, Notice, Section } from "../components/index.ts";
import { refreshAll } from "../data/client.ts";
import { useAction, useFormat, useRestoreFile, useStatus } from "../data/index.ts";

const titles: Record<Trouble["kind"], string> = {
  damaged: "Your data file is damaged",
  newer: "Your data needs a newer trayplan",
  unavailable: "Your data cannot be opened",
};

/** Stands in for every screen while the user's own data cannot be opened. */
export function TroubleScreen({ trouble }: { trouble: Trouble }) {
  const format = useFormat();
  const { dataFolder } = useStatus();
  const reopen = useAction("app.openWorkspace");
  return (
    <Container component="main" size="sm" py={80}>
      <Stack>
        <Title order={1}>{titles[trouble.kind]}</Title>
        <Notice tone="bad">{format.message(trouble.message)}</Notice>
        {trouble.kind === "damaged" ? (
          <WaysOut trouble={trouble} />
        ) : (
          <Group>
            <Button loading={reopen.busy} onClick={() => void reopen.run({ workspace: "own" }).then(refreshAll)}>
              Try again
            </Button>
          </Group>
        )}
        <Text c="dimmed">
          Your data is kept in <Code>{dataFolder}</Code>
        </Text>
      </Stack>
    </Container>
  );
}

function WaysOut({ trouble: { lastGoodBackup } }: { trouble: Trouble & { kind: "damaged" } }) {
  const format = useFormat();
  const restore = useAction("backups.restore", { success: "The backup is restored." });
  const restoreFile = useRestoreFile();
  const startAfresh = useAction("app.startAfresh");
  const [asking, setAsking] = useState(false);

  return (
    <Section
      title="How do you want to go on?"
      description={
        lastGoodBackup
          ? `The last good backup is from ${format.moment(lastGoodBackup.madeAt)}. Later changes will need to be made again.`
          : "There is no good backup in the data folder. If you saved a backup file elsewhere, restore that."
      }
    >
      <Group gap="xs">
        {lastGoodBackup && (
          <Button loading={restore.busy} onClick={() => void restore.run({ id: lastGoodBackup.id })}>
            Restore the last good backup
          </Button>
        )}
        <FileButton onChange={(file) => void (file && restoreFile.restore(file))}>
          {(props) => (
            <Button {...props} variant="default" loading={restoreFile.busy}>
              Restore from a file
            </Button>
          )}
        </FileButton>
        <Button variant="default" onClick={() => setAsking(true)}>
          Start afresh
        </Button>
      </Group>
      <Confirm
        opened={asking}
        title="Start afresh?"
        action="Start with no data"
        onConfirm={() => startAfresh.run({})}
        onClose={() => setAsking(false)}
      >
        trayplan will open empty. The damaged file and your backups stay in the data folder.
      </Confirm>
    </Section>
  );
}
