import { Badge, Button, Menu, Text } from "@mantine/core";
import { IconChevronDown, IconUpload } from "@tabler/icons-react";
import { useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import { fileKind } from "../../../src-shared/model/reading.ts";
import type { ImportRecord } from "../../../src-shared/model/records.ts";
import {
  Confirm,
  DataTable,
  EmptyState,
  ExportButton,
  Loaded,
  RowButton,
  useDialog,
  type Column,
} from "../../components/index.ts";
import { useAction, useCall, useDownload, useFormat, useImport, useStatus } from "../../data/index.ts";
import { kindLabels } from "../import/choices.ts";
import { BackupsHolding } from "./BackupsHolding.tsx";
import { Toolbar } from "./parts.tsx";

export function ImportsTab() {
  const format = useFormat();
  const { period, uses, setTypes, workspace } = useStatus();
  const { pickFiles } = useImport();
  const imports = useCall("imports.list", {});
  const undo = useAction("imports.undo", { success: "The import is undone." });
  const [undone, setUndone] = useState<ImportRecord>();
  const isApproved = useCall("approvals.list", {}).data?.some(({ withdrawn }) => !withdrawn);
  const undoing = useDialog<ImportRecord>();
  const asked = undoing.open?.subject;

  const columns: Column<ImportRecord>[] = [
    { key: "at", header: "When", width: 170, cell: ({ at }) => format.moment(at) },
    { key: "files", header: "Files", width: 200, wrap: true, cell: ({ files }) => listed(files) },
    { key: "summary", header: "What it did", wrap: true, cell: ({ summary }) => format.message(summary) },
    {
      key: "undo",
      header: "Undo",
      width: 100,
      cell: (record) =>
        record.undone ? (
          <Badge color="gray">Undone</Badge>
        ) : (
          <RowButton label={`Undo ${listed(record.files)}`} onClick={() => undoing.show(record)}>
            Undo
          </RowButton>
        ),
    },
  ];

  return (
    <>
      <Toolbar
        actions={
          <>
            <Templates />
            <ExportButton request={{ kind: "imports" }} disabled={!imports.data?.length} />
            <Button leftSection={<IconUpload size={16} />} onClick={() => pickFiles()}>
              Import files
            </Button>
          </>
        }
      >
        <Text c="dimmed">
          {period
            ? `Stored: ${format.count(uses, "use")} and ${format.count(setTypes, "set type")}, ${format.period(period)}.`
            : "No use is stored yet."}
        </Text>
      </Toolbar>
      {undone && workspace === "own" && (
        <BackupsHolding importId={undone.id} what={`what came from ${listed(undone.files)}`} />
      )}
      <Loaded call={imports}>
        {(records) =>
          records.length > 0 ? (
            <DataTable label="Imports" height="fill" rows={records} columns={columns} rowKey={({ id }) => String(id)} />
          ) : (
            <EmptyState icon={IconUpload} title="No files imported yet">
              Drop a usage log, a list of your set types or preference cards anywhere in this window. Excel and CSV
              files both work, and you see how each is read before anything is stored.
            </EmptyState>
          )
        }
      </Loaded>
      {asked && (
        <Confirm
          opened
          title="Undo this import?"
          action="Undo the import"
          onConfirm={() => undo.run({ id: asked.id }).then((done) => done && setUndone(asked))}
          onClose={undoing.close}
        >
          What came from {listed(asked.files)} is removed, and what it replaced comes back.
          {isApproved && " Your approved plan stays, until you withdraw it on the Overview."}
        </Confirm>
      )}
    </>
  );
}

function Templates() {
  const download = useDownload("export.workbook");
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" loading={download.busy} rightSection={<IconChevronDown size={16} />}>
          Blank templates
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {fileKind.options.map((kind) => (
          <Menu.Item key={kind} onClick={() => void download.run({ kind: "template", of: kind })}>
            {kindLabels[kind]}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
