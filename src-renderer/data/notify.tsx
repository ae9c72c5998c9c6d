import { Button, Group } from "@mantine/core";
import { notifications } from "@mantine/notifications";

const UNDO_OFFERED_MS = 20_000;

/** A passing word that something was done. */
export function notifyDone(message: string): void {
  notifications.show({ message, color: "green", role: "status" });
}

/** Says what was done, with a way to take it back. */
export function notifyUndoable(message: string, undo: () => unknown): void {
  const id = notifications.show({
    color: "green",
    role: "status",
    autoClose: UNDO_OFFERED_MS,
    message: (
      <Group justify="space-between" wrap="nowrap">
        {message}
        <Button
          size="compact-sm"
          variant="default"
          flex="none"
          onClick={() => {
            notifications.hide(id);
            undo();
          }}
        >
          Undo
        </Button>
      </Group>
    ),
  });
}

/** Stays until it is dismissed or a new task begins, so that it cannot be missed. It is not shown twice. */
export function notifyProblem(message: string, title = "That did not work"): void {
  notifications.show({ id: title + message, title, message, color: "red", autoClose: false });
}

/** For the start of a new task, where an old notice would seem to be about it. */
export const clearNotices = (): void => notifications.clean();
