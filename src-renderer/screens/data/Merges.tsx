import { Autocomplete, Button, Modal, Stack, Text, Title } from "@mantine/core";
import { useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import type { MergeSuggestion } from "../../../src-shared/model/reading.ts";
import { DataTable, FormDialog, Loaded } from "../../components/index.ts";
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
        <div>
          <Title order={3}>Remembered merges</Title>
          <Text c="dimmed" mb={6}>
            Forgetting one changes how later files are read. Use that is already stored stays merged.
          </Text>
          <Loaded call={merges}>
            {(rows) => (
              <DataTable
                label="Remembered merges"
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
                      <Button
                        size="compact-xs"
                        variant="default"
                        aria-label={`Forget ${from}`}
                        onClick={() => void forget.run({ from })}
                      >
                        Forget
                      </Button>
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

export function MergeChosen({ names, onClose }: { names: string[]; onClose: () => void }) {
  const format = useFormat();
  const [into, setInto] = useState(names[0]);
  const merge = useAction("merges.apply", { errorInPlace: true, success: `Merged into "${into}".` });
  async function submit() {
    if (await merge.run({ names, into })) onClose();
  }
  return (
    <FormDialog
      title={`Merge ${format.count(names.length, "set type")}`}
      action="Merge"
      busy={merge.busy}
      error={merge.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <Text>
        {listed(names)} become one set type, with their use and owned counts added together. Later files are read the
        same way.
      </Text>
      <Autocomplete
        label="Name to keep"
        required
        withAsterisk={false}
        data={names}
        filter={({ options }) => options.slice(0, 50)}
        value={into}
        onChange={setInto}
      />
    </FormDialog>
  );
}
