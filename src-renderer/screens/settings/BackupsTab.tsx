import { Button, FileButton, Group, Text } from "@mantine/core";
import { useRef } from "react";
import type { Backup, DescribedBackup } from "../../../src-shared/model/records.ts";
import {
  Confirm,
  DataTable,
  Loaded,
  Notice,
  RowButton,
  Section,
  useDialog,
  type Column,
} from "../../components/index.ts";
import { useAction, useCall, useDownload, useFormat, useRestoreFile, useStatus } from "../../data/index.ts";
import { UndoRestore } from "./UndoRestore.tsx";

const reasons: Record<Backup["reason"], string> = {
  automatic: "Automatic",
  manual: "Made by you",
  "before-upgrade": "Before an upgrade",
  "before-restore": "Before a restore",
};

export function BackupsTab() {
  const format = useFormat();
  const { workspace, lastRestore } = useStatus();
  const backups = useCall("backups.list", {});
  const create = useAction("backups.create", { success: "The backup is made and checked." });
  const copy = useDownload("backups.export");
  const restore = useAction("backups.restore", { success: "The backup is restored." });
  const restoreFile = useRestoreFile();
  const restoring = useDialog<Backup | File>();
  const source = restoring.open?.subject;
  const resetPicker = useRef<() => void>(null);

  const columns: Column<DescribedBackup>[] = [
    {
      key: "madeAt",
      header: "Made",
      width: 200,
      cell: ({ madeAt, reason, bytes }) => (
        <>
          {format.exactMoment(madeAt)}
          <Text c="dimmed" size="xs">
            {reasons[reason]}, {format.whole(Math.ceil(bytes / 1024))} KB
          </Text>
        </>
      ),
    },
    { key: "holds", header: "What it holds", wrap: true, cell: ({ holds }) => <Holds holds={holds} /> },
    {
      key: "restore",
      header: "Restore",
      numeric: true,
      width: 90,
      cell: (backup) => (
        <RowButton
          label={`Restore the backup of ${format.exactMoment(backup.madeAt)}`}
          onClick={() => restoring.show(backup)}
        >
          Restore
        </RowButton>
      ),
    },
  ];

  return (
    <Section
      title="Backups"
      description="trayplan makes and checks these by itself, but on this computer. Now and then, save a copy somewhere else."
    >
      {workspace !== "own" && <Notice>These are backups of your own data, not of the sample hospital.</Notice>}
      {lastRestore && (
        <Notice tone="good">
          <Group justify="space-between" wrap="nowrap">
            <Text>A backup was restored on {format.moment(lastRestore.at)}. The data that it replaced was kept.</Text>
            <UndoRestore restore={lastRestore} />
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
          onConfirm={() => (source instanceof File ? restoreFile.restore(source) : restore.run({ id: source.id }))}
          onClose={restoring.close}
        >
          Your data and settings go back to{" "}
          {source instanceof File ? `what is in ${source.name}` : format.exactMoment(source.madeAt)}. What you have now
          is backed up first, so this can be undone.
        </Confirm>
      )}
    </Section>
  );
}

function Holds({ holds }: Pick<DescribedBackup, "holds">) {
  const format = useFormat();
  if (!holds) return "It cannot be read.";
  const { setTypes, period, hasCases, lastChange } = holds;
  return (
    <>
      {format.count(setTypes, "set type")}, {period ? `use to ${format.date(period.to)}` : "no use"}
      {hasCases && ", with times and cases"}
      <Text c="dimmed" size="xs">
        {lastChange !== null && `Last change: ${format.message(lastChange)}`}
      </Text>
    </>
  );
}
