import { Button, Group, Text } from "@mantine/core";
import { listed } from "../../../src-shared/format.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { Notice } from "../../components/index.ts";
import { useAction, useCall, useFormat } from "../../data/index.ts";

/** More follow as these are settled. */
const SHOWN = 3;

/** The merged set types of which only some parts were counted. Nothing when there are none. */
export function PartialCounts({ setTypes }: { setTypes: readonly SetType[] }) {
  const format = useFormat();
  const partial = useCall("setTypes.partialCounts", {}).data ?? [];
  const confirm = useAction("setTypes.save");
  if (partial.length === 0) return null;
  return (
    <Notice
      tone="warn"
      title={`${format.count(partial.length, "partial count")}: type in the whole number, or confirm it`}
    >
      {partial.slice(0, SHOWN).map(({ set, uncounted }) => {
        const owned = setTypes.find(({ name }) => name === set)?.owned ?? 0;
        return (
          <Group key={set} justify="space-between" wrap="nowrap" mt={4}>
            <Text>
              {set} leaves out {listed(uncounted, 3)}, merged into it without a count.
            </Text>
            <Button
              size="compact-xs"
              variant="default"
              flex="none"
              onClick={() => void confirm.run({ changes: [{ name: set, owned }] })}
            >
              {format.whole(owned)} is all
            </Button>
          </Group>
        );
      })}
    </Notice>
  );
}
