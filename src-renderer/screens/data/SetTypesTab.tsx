import { Button, Group, NativeSelect, Text } from "@mantine/core";
import { IconPlus, IconStack2 } from "@tabler/icons-react";
import { useDeferredValue, useMemo, useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import {
  Confirm,
  DataTable,
  EmptyState,
  ExportButton,
  Loaded,
  SetTypeForm,
  useDialog,
} from "../../components/index.ts";
import { useAction, useCall, useFormat, useImport, useStatus } from "../../data/index.ts";
import { ReportButton } from "../../print/index.tsx";
import { BulkEdit } from "./BulkEdit.tsx";
import { useCountQuestion } from "./CountQuestion.tsx";
import { MergeForm } from "./MergeForm.tsx";
import { MergesDialog } from "./Merges.tsx";
import { PartialCounts } from "./PartialCounts.tsx";
import { Search, Toolbar } from "./parts.tsx";
import { matching } from "./search.ts";
import { useSetTypeColumns } from "./set-type-columns.tsx";

const views = {
  all: { label: "All set types", keeps: () => true },
  uncounted: { label: "Owned count missing", keeps: ({ owned }: SetType) => owned === null },
  unpriced: { label: "Price missing", keeps: ({ price }: SetType) => price === null },
};

export function SetTypesTab() {
  const list = useCall("setTypes.list", {});
  return <Loaded call={list}>{(setTypes) => <SetTypes setTypes={setTypes} />}</Loaded>;
}

function SetTypes({ setTypes }: { setTypes: SetType[] }) {
  const format = useFormat();
  const { uses } = useStatus();
  const { pickFiles } = useImport();
  const counts = useCountQuestion();
  const columns = useSetTypeColumns(counts.ask);
  const suggestions = useCall("merges.suggest", {}).data ?? [];
  const remove = useAction("setTypes.remove", {
    success: (_, { names }) => `Removed ${format.count(names.length, "set type")}.`,
  });
  const [search, setSearch] = useState("");
  // A view's rows are fixed when it is chosen, so that a row does not vanish as its missing figure is typed in.
  const [view, setView] = useState<{ key: keyof typeof views; hidden: ReadonlySet<string> }>({
    key: "all",
    hidden: new Set(),
  });
  const [ticked, setTicked] = useState<ReadonlySet<string>>(new Set());
  const [form, setForm] = useState<{ opened: boolean; name: string | null }>({ opened: false, name: null });
  const dialog = useDialog<{ kind: "edit" | "merge" | "remove" | "merges"; chosen: SetType[] }>();

  const sought = useDeferredValue(search);
  const rows = useMemo(
    () =>
      matching(
        setTypes.filter(({ name }) => !view.hidden.has(name)),
        sought,
        ({ name, specialty }) => [name, specialty],
      ),
    [setTypes, view, sought],
  );
  // Only what is in view is acted on: a ticked row that a search hides is never removed unseen.
  const selected = rows.filter(({ name }) => ticked.has(name));
  const { kind, chosen = [] } = dialog.open?.subject ?? {};
  const names = chosen.map(({ name }) => name);
  const canRequest = uses > 0 && setTypes.some(({ owned, price }) => owned !== null && price !== null);
  const choose = (key: keyof typeof views) =>
    setView({ key, hidden: new Set(setTypes.flatMap((setType) => (views[key].keeps(setType) ? [] : setType.name))) });

  return (
    <>
      <Toolbar
        actions={
          <>
            <Button
              variant={suggestions.length > 0 ? "light" : "default"}
              onClick={() => dialog.show({ kind: "merges", chosen: selected })}
            >
              {suggestions.length > 0 ? format.count(suggestions.length, "possible duplicate") : "Merged names"}
            </Button>
            <Button variant="default" onClick={() => pickFiles("sets")}>
              Import
            </Button>
            <ExportButton request={{ kind: "set-types" }} disabled={setTypes.length === 0} />
            <Button leftSection={<IconPlus size={16} />} onClick={() => setForm({ opened: true, name: null })}>
              Add a set type
            </Button>
          </>
        }
      >
        <Search w={200} label="Search set types" value={search} onChange={setSearch} />
        <NativeSelect
          aria-label="Show"
          data={Object.entries(views).map(([value, { label }]) => ({ value, label }))}
          value={view.key}
          onChange={({ target }) => choose(target.value as keyof typeof views)}
        />
      </Toolbar>
      {setTypes.length === 0 ? (
        <EmptyState icon={IconStack2} title="No set types yet">
          They appear by themselves when you import a usage log. You can also import a list with owned counts and
          prices, or add them one by one.
        </EmptyState>
      ) : (
        <>
          <PartialCounts setTypes={setTypes} />
          <DataTable
            label="Set types"
            height="fill"
            rows={rows}
            columns={columns}
            rowKey={({ name }) => name}
            onRowClick={({ name }) => setForm({ opened: true, name })}
            selection={{ keys: ticked, onChange: setTicked }}
            defaultSort={{ key: "name", descending: false }}
            empty="No set type matches."
          />
          <Group gap="xs" mih={30} wrap="nowrap">
            {selected.length === 0 ? (
              <Text c="dimmed" fz={13}>
                {format.count(rows.length, "set type")}. Type owned counts and prices straight in, or tick rows to edit,
                merge or remove them together. Figures in italics are defaults from Settings.
              </Text>
            ) : (
              <>
                <Text fw={560}>{format.whole(selected.length)} selected</Text>
                <Button size="xs" onClick={() => dialog.show({ kind: "edit", chosen: selected })}>
                  Edit together
                </Button>
                <Button
                  size="xs"
                  variant="default"
                  disabled={selected.length < 2}
                  onClick={() => dialog.show({ kind: "merge", chosen: selected })}
                >
                  Merge
                </Button>
                <Button size="xs" variant="default" onClick={() => dialog.show({ kind: "remove", chosen: selected })}>
                  Remove
                </Button>
                <Button size="xs" variant="subtle" onClick={() => setTicked(new Set())}>
                  Clear the selection
                </Button>
              </>
            )}
            {canRequest && selected.length === 0 && (
              <ReportButton size="xs" ml="auto" flex="none" reports={[{ kind: "capital-request" }]}>
                Print the capital request
              </ReportButton>
            )}
          </Group>
        </>
      )}
      {counts.question}
      <SetTypeForm {...form} onClose={() => setForm({ ...form, opened: false })} />
      {kind === "edit" && <BulkEdit setTypes={chosen} onClose={dialog.close} />}
      {kind === "merge" && <MergeForm parts={chosen} onClose={dialog.close} />}
      {kind === "merges" && <MergesDialog suggestions={suggestions} onClose={dialog.close} />}
      {kind === "remove" && (
        <Confirm
          opened
          title={`Remove ${format.count(chosen.length, "set type")}?`}
          action="Remove"
          onConfirm={() => remove.run({ names })}
          onClose={dialog.close}
        >
          This removes {listed(names)}, with all recorded use, bookings, card lines and links. Only restoring a backup
          brings them back.
        </Confirm>
      )}
    </>
  );
}
