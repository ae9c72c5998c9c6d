import { Button, FileButton, Group, Text } from "@mantine/core";
import { useRef } from "react";
import { limits } from "../../../src-shared/limits.ts";
import type { Backup } from "../../../src-shared/model/records.ts";
import { Confirm, DataTable, Loaded, Notice, Section, useDialog, type Column } from "../../components/index.ts";
import { notifyProblem, useAction, useCall, useDownload, useFormat, useStatus } from "../../data/index.ts";

const reasons: Record<Backup["reason"], string> = {
  automatic: "Automatic",
  manual: "Made by you",
  "before-upgrade": "Before an upgrade",
  "before-restore": "Before a restore",
};

export function BackupsTab() {
  const format = useFormat();
  const { workspace, undoRestore } = useStatus();
  const backups = useCall("backups.list", {});
  const create = useAction("backups.create", { success: "The backup is made and checked." });
  const copy = useDownload("backups.export");
  const restore = useAction("backups.restore", { success: "The backup is restored." });
  const restoreFile = useAction("backups.restoreFile", { success: "The backup is restored." });
  const undo = useAction("backups.restore", { success: "The restore is undone." });
  const restoring = useDialog<Backup | File>();
  const source = restoring.open?.subject;
  const resetPicker = useRef<() => void>(null);

  async function restoreFrom(from: Backup | File) {
    if (!(from instanceof File)) return restore.run({ id: from.id });
    if (from.size > limits.fileBytes) {
      notifyProblem(`${from.name} is too large to be restored from here.`);
      return null;
    }
    return from.arrayBuffer().then(
      (content) => restoreFile.run({ name: from.name, bytes: new Uint8Array(content) }),
      () => notifyProblem(`${from.name} could not be read.`),
    );
  }

  const columns: Column<Backup>[] = [
    { key: "madeAt", header: "Made", cell: ({ madeAt }) => format.moment(madeAt) },
    { key: "reason", header: "Why", cell: ({ reason }) => reasons[reason] },
    {
      key: "bytes",
      header: "Size",
      numeric: true,
      width: 120,
      cell: ({ bytes }) => `${format.whole(Math.ceil(bytes / 1024))} KB`,
    },
    {
      key: "restore",
      header: "Restore",
      numeric: true,
      width: 120,
      cell: (backup) => (
        <Button
          size="compact-xs"
          variant="default"
          aria-label={`Restore the backup of ${format.moment(backup.madeAt)}`}
          onClick={() => restoring.show(backup)}
        >
          Restore
        </Button>
      ),
    },
  ];

  return (
    <Section
      title="Backups"
      description="trayplan makes and checks these by itself, but on this computer. Now and then, save a copy somewhere else."
    >
      {workspace === "sample" && <Notice>These are backups of your own data, not of the sample hospital.</Notice>}
      {undoRestore && (
        <Notice tone="good">
          <Group justify="space-between" wrap="nowrap">
            <Text>A backup was restored. The data that it replaced was kept.</Text>
            <Button
              size="compact-sm"
              variant="default"
              loading={undo.busy}
              onClick={() => void undo.run({ id: undoRestore.id, undo: true })}
            >
              Undo the restore
            </Button>
          </Group>
        </Notice>
      )}
      <Group gap="xs">
        <Button loading={create.busy} onClick={() => void create.run({})}>
          Back up now
        </Button>
        <Button variant="default" loading={copy.busy} onClick={() => void copy.run({})}>
          Save a copy
        </Button>
        <FileButton
          resetRef={resetPicker}
          onChange={(file) => {
            if (file) restoring.show(file);
            resetPicker.current?.();
          }}
        >
          {(props) => (
            <Button {...props} variant="default">
              Restore from a file
            </Button>
          )}
        </FileButton>
      </Group>
      <Loaded call={backups}>
        {(rows) => (
          <DataTable
            label="Backups"
            height={380}
            rows={rows}
            columns={columns}
            rowKey={({ id }) => id}
            empty="No backups yet."
          />
        )}
      </Loaded>
      {source && (
        <Confirm
          opened
          title="Restore this backup?"
          action="Restore"
          onConfirm={() => restoreFrom(source)}
          onClose={restoring.close}
        >
          Your data and settings go back to{" "}
          {source instanceof File ? `what is in ${source.name}` : format.moment(source.madeAt)}. What you have now is
          backed up first, so this can be undone.
        </Confirm>
      )}
    </Section>
  );
}
