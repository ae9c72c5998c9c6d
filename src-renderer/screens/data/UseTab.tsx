import { ActionIcon, Autocomplete, Button, Select, SimpleGrid, Text } from "@mantine/core";
import { IconCalendarPlus, IconPlus, IconTrash } from "@tabler/icons-react";
import { useState } from "react";
import { today, type Day } from "../../../src-shared/days.ts";
import type { UseRow } from "../../../src-shared/model/use-log.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { setParams, useRoute } from "../../app/useRoute.ts";
import {
  Confirm,
  CountInput,
  DataTable,
  DayInput,
  EmptyState,
  ExportButton,
  FormDialog,
  Loaded,
  useDialog,
  type Column,
} from "../../components/index.ts";
import { useAction, useCall, useFormat, useStatus } from "../../data/index.ts";
import { CellInput } from "./CellInput.tsx";
import { Toolbar } from "./parts.tsx";

export function UseTab() {
  const format = useFormat();
  const { period } = useStatus();
  const { set } = useRoute().params;
  const [from, setFrom] = useState<Day | null>(null);
  const [to, setTo] = useState<Day | null>(null);
  const names = useCall("setTypes.list", {}).data?.map(({ name }) => name) ?? [];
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
          w={240}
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
        <DayInput aria-label="From" value={from} onChange={setFrom} />
        <Text c="dimmed">to</Text>
        <DayInput aria-label="To" value={to} onChange={setTo} />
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

/** Stays open after each row, so that a tally sheet can be typed straight through. */
function TypeInUse({ names, firstSet, onClose }: { names: string[]; firstSet: string; onClose: () => void }) {
  const format = useFormat();
  const [date, setDate] = useState<Day | null>(today);
  const [set, setSet] = useState(firstSet);
  const [quantity, setQuantity] = useState<number | null>(null);
  const [setField, holdSetField] = useState<HTMLInputElement | null>(null);
  const [saved, setSaved] = useState("");
  const save = useAction("use.save", { errorInPlace: true });
  const known = names.find((name) => nameKey(name) === nameKey(set));
  const isLookedUp = known !== undefined && date !== null;
  const before = useCall(
    "use.list",
    { set: known, from: date ?? undefined, to: date ?? undefined },
    { enabled: isLookedUp, keepPrevious: false },
  );
  const stored = isLookedUp ? before.data?.rows.at(0) : undefined;

  async function submit() {
    if (date === null || quantity === null || !(await save.run({ rows: [{ date, set, quantity }] }))) return;
    setSaved(`Saved ${format.count(quantity, "use")} of ${known ?? set} on ${format.dateWithWeekday(date)}.`);
    setSet("");
    setQuantity(null);
    setField?.focus();
  }

  const hint = stored
    ? `This replaces the ${format.count(stored.quantity, "use")} stored for that day.`
    : set.trim() !== "" && !known
      ? "This will be a new set type."
      : saved || "Press Enter to save, then go on with the next set type.";
  return (
    <FormDialog
      title="Type in use"
      size={600}
      cancel={saved ? "Done" : "Cancel"}
      busy={save.busy}
      error={save.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <SimpleGrid style={{ gridTemplateColumns: "160px 1fr 90px" }} spacing="sm">
        <DayInput label="Date" required withAsterisk={false} value={date} onChange={setDate} data-autofocus />
        <Autocomplete
          ref={holdSetField}
          label="Set type"
          required
          withAsterisk={false}
          openOnFocus={false}
          limit={50}
          data={names}
          value={set}
          onChange={setSet}
        />
        <CountInput label="Uses" required withAsterisk={false} value={quantity} onChange={setQuantity} />
      </SimpleGrid>
      <Text c="dimmed" role="status">
        {hint}
      </Text>
    </FormDialog>
  );
}
