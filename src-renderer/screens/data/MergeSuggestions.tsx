import { Button, Group, NativeSelect, Text, Title } from "@mantine/core";
import { useState } from "react";
import { listed } from "../../../src-shared/format.ts";
import type { MergeSuggestion } from "../../../src-shared/model/reading.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { useDialog } from "../../components/index.ts";
import { useAction, useCall, useFormat } from "../../data/index.ts";
import classes from "./data.module.css";
import { MergeForm } from "./MergeForm.tsx";
import { openInMerge } from "./merging.ts";

/** More follow as these are settled. */
const SHOWN = 30;

const reasons = {
  spelling: "Spelled almost alike.",
  "copy-number": "Numbered like copies of one set. If they are parts of one system, keep them apart.",
};

/** Names that may be one set type, each to be merged or kept apart. Nothing when there are none. */
export function MergeSuggestions({ suggestions }: { suggestions: readonly MergeSuggestion[] }) {
  const format = useFormat();
  const setTypes = useCall("setTypes.list", {}).data;
  if (suggestions.length === 0 || !setTypes) return null;
  return (
    <div>
      <Title order={3}>Are these the same set type?</Title>
      <Text c="dimmed" mb={6}>
        Use that is split over several names calls for too many sets. A merge adds up use and owned counts, is
        remembered for later files, and can be undone.
        {suggestions.length > SHOWN && ` These are the first ${SHOWN} of ${format.whole(suggestions.length)}.`}
      </Text>
      <ul className={classes.suggestions}>
        {suggestions.slice(0, SHOWN).map((suggestion) => (
          <Suggestion
            key={suggestion.names.join("\n")}
            {...suggestion}
            parts={setTypes.filter(({ name }) => suggestion.names.includes(name))}
          />
        ))}
      </ul>
    </div>
  );
}

function Suggestion({ names, into: suggested, reason, parts }: MergeSuggestion & { parts: SetType[] }) {
  const [into, setInto] = useState(suggested);
  const merge = useAction("merges.apply", { success: `Merged into "${into}".` });
  const dismiss = useAction("merges.dismiss");
  const asking = useDialog<null>();
  const { prices, partial } = openInMerge(parts);
  return (
    <li>
      {asking.open && <MergeForm parts={parts} into={into} onClose={asking.close} />}
      <div>
        <Text fw={560}>{listed(names, 6)}</Text>
        <Text c="dimmed" fz={13}>
          {reasons[reason]}
        </Text>
      </div>
      <Group gap="xs" wrap="nowrap">
        <Button
          size="xs"
          variant="light"
          flex="none"
          loading={merge.busy}
          onClick={() => (prices || partial ? asking.show(null) : void merge.run({ names, into }))}
        >
          Merge as
        </Button>
        <NativeSelect
          size="xs"
          aria-label="Name to keep"
          data={[...new Set([suggested, ...names])]}
          value={into}
          onChange={({ target }) => setInto(target.value)}
        />
        <Button
          size="xs"
          variant="default"
          flex="none"
          ml="auto"
          loading={dismiss.busy}
          onClick={({ detail }) => detail < 2 && void dismiss.run({ names })}
        >
          Keep apart
        </Button>
      </Group>
    </li>
  );
}
