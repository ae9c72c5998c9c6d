import { Modal, Stack, Text, Title } from "@mantine/core";
import { listed } from "../../../src-shared/format.ts";
import type { MergeSuggestion } from "../../../src-shared/model/reading.ts";
import { DataTable, Loaded, RowButton } from "../../components/index.ts";
import { useAction, useCall, useFormat } from "../../data/index.ts";
import { MergeSuggestions } from "./MergeSuggestions.tsx";

/** The merges that are suggested, and those that are remembered. */
export function MergesDialog({ suggestions, onClose }: { suggestions: MergeSuggestion[]; onClose: () => void }) {
  const merges = useCall("merges.list", {});
  const forget = useAction("merges.forget");
  return (
    <Modal opened onClose={onClose} title="Duplicates and merged names" size={720}>
      <Stack>
        <MergeSuggestions suggestions={suggestions} />
        <PastMerges />
        <div>
          <Title order={3}>Old names</Title>
          <Text c="dimmed" mb={6}>
            Forgetting one changes only how later files are read.
          </Text>
          <Loaded call={merges}>
            {(rows) => (
              <DataTable
                label="Old names"
                height={240}
                rows={rows}
                rowKey={({ from }) => from}
                empty="None yet. To merge set types, tick them in the table and choose Merge."
                columns={[
                  { key: "from", header: "A file that says", cell: ({ from }) => from },
                  { key: "into", header: "Is read as", cell: ({ into }) => into },
                  {
                    key: "forget",
                    header: "Forget",
                    width: 90,
                    cell: ({ from }) => (
                      <RowButton label={`Forget ${from}`} onClick={() => void forget.run({ from })}>
                        Forget
                      </RowButton>
                    ),
                  },
                ]}
              />
            )}
          </Loaded>
        </div>
      </Stack>
    </Modal>
  );
}

function PastMerges() {
  const format = useFormat();
  const merges = useCall("merges.history", {}).data ?? [];
  const undo = useAction("merges.undo", { success: "The merge is undone." });
  if (merges.length === 0) return null;
  return (
    <div>
      <Title order={3}>Merges</Title>
      <Text c="dimmed" mb={6}>
        Undoing one gives each set type its own use, count and price again.
      </Text>
      <DataTable
        label="Merges"
        height={240}
        rows={merges}
        rowKey={({ id }) => String(id)}
        columns={[
          { key: "names", header: "Merged", cell: ({ names }) => listed(names) },
          { key: "into", header: "Into", cell: ({ into }) => into },
          { key: "at", header: "When", width: 170, cell: ({ at }) => format.moment(at) },
          {
            key: "undo",
            header: "Undo",
            width: 90,
            cell: ({ id, into }) => (
              <RowButton label={`Undo the merge into ${into}`} onClick={() => void undo.run({ id })}>
                Undo
              </RowButton>
            ),
          },
        ]}
      />
    </div>
  );
}
