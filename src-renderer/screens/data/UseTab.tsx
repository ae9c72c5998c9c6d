import { ActionIcon, Button, Select, Text } from "@mantine/core";
import { IconCalendarPlus, IconPlus, IconTrash } from "@tabler/icons-react";
import { useState } from "react";
import type { Day } from "../../../src-shared/days.ts";
import { uses } from "../../../src-shared/model/fields.ts";
import type { UseRow } from "../../../src-shared/model/use-log.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import {
  Confirm,
  CountInput,
  DataTable,
  DayInput,
  EmptyState,
  ExportButton,
  Loaded,
  useDialog,
  type Column,
} from "../../components/index.ts";
import { useAction, useCall, useFormat, useStatus } from "../../data/index.ts";
import { CellInput } from "./CellInput.tsx";
import { Toolbar } from "./parts.tsx";
import { TypeInUse } from "./TypeInUse.tsx";

export function UseTab() {
  const format = useFormat();
  const { period } = useStatus();
  const [from, setFrom] = useState<Day | null>(null);
  const [to, setTo] = useState<Day | null>(null);
  const names = useCall("setTypes.list", {}).data?.map(({ name }) => name) ?? [];
  // The address may still name a set type that has since been renamed, merged or removed.
  const { params } = useRoute();
  const set = names.find((name) => name === params.set);
  const use = useCall("use.list", { set, from: from ?? undefined, to: to ?? undefined });
  const save = useAction("use.save");
  const typing = useDialog<null>();
  const removing = useDialog<UseRow>();
  const removed = removing.open?.subject;
  const describe = (row: UseRow) => `${row.set} on ${format.date(row.date)}`;

  const columns: Column<UseRow>[] = [
    { key: "date", header: "Date", width: 190, cell: ({ date }) => format.dateWithWeekday(date) },
    { key: "set", header: "Set type", cell: (row) => row.set },
    {
      key: "quantity",
      header: "Uses",
      numeric: true,
      width: 110,
      cell: (row) => (
        <CellInput
          Input={CountInput}
          required
          rule={uses}
          label={`Uses of ${describe(row)}`}
          value={row.quantity}
          onSave={(quantity) => save.run({ rows: [{ ...row, quantity: quantity ?? 0 }] })}
        />
      ),
    },
    {
      key: "remove",
      header: "Remove",
      width: 80,
      cell: (row) => (
        <ActionIcon
          variant="subtle"
          color="gray"
          display="flex"
          aria-label={`Remove ${describe(row)}`}
          onClick={() => removing.show(row)}
        >
          <IconTrash size={16} />
        </ActionIcon>
      ),
    },
  ];

  return (
    <>
      <Toolbar
        actions={
          <>
            <ExportButton request={{ kind: "daily-use" }} disabled={!period} />
            <Button leftSection={<IconPlus size={16} />} onClick={() => typing.show(null)}>
              Type in use
            </Button>
          </>
        }
      >
        <Select
          w={190}
          aria-label="Set type"
          placeholder="All set types"
          searchable
          clearable
          limit={100}
          nothingFoundMessage="No such set type"
          data={names}
          value={set ?? null}
          onChange={(set) => setParams({ set })}
        />
        <DayInput w={140} placeholder="First day" aria-label="From" value={from} onChange={setFrom} />
        <DayInput w={140} placeholder="Last day" aria-label="To" value={to} onChange={setTo} />
      </Toolbar>
      {period ? (
        <Loaded call={use}>
          {({ rows, total }) => (
            <>
              <DataTable
                label="Daily use"
                height="fill"
                rows={rows}
                columns={columns}
                rowKey={(row) => `${row.date} ${row.set}`}
                empty="No use is stored for that set type and those dates."
              />
              <Text c="dimmed" fz={13}>
                {rows.length < total
                  ? `The latest ${format.whole(rows.length)} of ${format.count(total, "row")}. Choose a set type or dates to see others.`
                  : `${format.count(total, "row")}.`}{" "}
                Type over a count to correct it.
              </Text>
            </>
          )}
        </Loaded>
      ) : (
        <EmptyState icon={IconCalendarPlus} title="No use stored yet">
          Import a usage log, or type in each day from a tally sheet.
        </EmptyState>
      )}
      {typing.open && <TypeInUse names={names} firstSet={set ?? ""} onClose={typing.close} />}
      {removed && (
        <Confirm
          opened
          title="Remove this row?"
          action="Remove"
          onConfirm={() => save.run({ rows: [{ ...removed, quantity: null }] })}
          onClose={removing.close}
        >
          {format.count(removed.quantity, "use")} of {describe(removed)} will no longer count.
        </Confirm>
      )}
    </>
  );
}
