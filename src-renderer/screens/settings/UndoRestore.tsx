import { Button } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import type { Status } from "../../../src-shared/model/records.ts";
import { Confirm } from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";

/** It asks first if there are later changes, which go too. */
export function UndoRestore({ restore: { backup, changesSince } }: { restore: NonNullable<Status["lastRestore"]> }) {
  const format = useFormat();
  const { run, busy } = useAction("backups.restore", { success: "The restore is undone." });
  const [asking, question] = useDisclosure();
  const undo = () => run({ id: backup.id, undo: true });
  return (
    <>
      <Button
        size="compact-xs"
        variant="default"
        flex="none"
        loading={busy}
        onClick={changesSince > 0 ? question.open : () => void undo()}
      >
        Undo the restore
      </Button>
      <Confirm opened={asking} title="Undo the restore?" action="Undo it" onConfirm={undo} onClose={question.close}>
        Your data goes back to how it was just before the restore, without the {format.count(changesSince, "change")}{" "}
        made since.
      </Confirm>
    </>
  );
}
