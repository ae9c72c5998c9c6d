import { Button, Group, Modal, Text } from "@mantine/core";
import { useTransition, type ReactNode } from "react";

interface ConfirmProps {
  opened: boolean;
  title: string;
  /** The button's words, which say what will happen. */
  action: string;
  onConfirm: () => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** Asks before a step that is hard to take back. */
export function Confirm({ opened, title, action, onConfirm, onClose, children }: ConfirmProps) {
  const [busy, start] = useTransition();
  return (
    <Modal opened={opened} onClose={onClose} title={title}>
      <Text component="div">{children}</Text>
      <Group justify="flex-end" gap="xs" mt="lg">
        <Button variant="default" onClick={onClose} data-autofocus>
          Cancel
        </Button>
        <Button color="red" loading={busy} onClick={() => start(() => onConfirm().then(onClose))}>
          {action}
        </Button>
      </Group>
    </Modal>
  );
}
