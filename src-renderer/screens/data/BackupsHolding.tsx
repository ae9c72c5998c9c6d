import { Button, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { listed } from "../../../src-shared/format.ts";
import { Confirm, Notice } from "../../components/index.ts";
import { useAction, useCall, useFormat } from "../../data/index.ts";

interface BackupsHoldingProps {
  /** What is gone from the data: "the dropped times and cases". */
  what: string;
  /** An undone import. Without one, it is about times and cases. */
  importId?: number;
}

/** Names the backups that still hold something that was removed, and offers to delete them. Nothing if none does. */
export function BackupsHolding({ what, importId }: BackupsHoldingProps) {
  const format = useFormat();
  const holding = useCall("backups.holding", { importId }, { keepPrevious: false });
  const remove = useAction("backups.delete", { success: "The backups are deleted." });
  const backUp = useAction("backups.create");
  const [asking, question] = useDisclosure();
  const backups = holding.data ?? [];
  if (backups.length === 0) return null;
  const count = format.count(backups.length, "backup");

  // A new backup comes first, so that the data is never without one.
  async function deleteThem() {
    if (await backUp.run({})) await remove.run({ ids: backups.map(({ id }) => id) });
    holding.retry();
  }

  return (
    <Notice tone="warn" title={`${count} still ${backups.length === 1 ? "holds" : "hold"} ${what}`}>
      <Text>
        Made {listed(backups.map(({ madeAt }) => format.exactMoment(madeAt)))}. So may any copy that you saved elsewhere
        in that time.
      </Text>
      <Button size="xs" variant="default" mt={8} onClick={question.open}>
        Delete {backups.length === 1 ? "that backup" : "those backups"}
      </Button>
      <Confirm
        opened={asking}
        title={`Delete ${count}?`}
        action="Delete"
        onConfirm={deleteThem}
        onClose={question.close}
      >
        This cannot be undone. A new backup of your data as it is now is made first.
      </Confirm>
    </Notice>
  );
}
