import { Button, Group, Modal, Stack } from "@mantine/core";
import type { ReactNode } from "react";
import { Notice } from "./Notice.tsx";

interface FormDialogProps {
  title: string;
  size?: number;
  /** The words on the buttons. */
  action?: string;
  cancel?: string;
  busy?: boolean;
  error?: string | null;
  /** A button that stands apart from the others, such as Remove. */
  aside?: ReactNode;
  onSubmit: () => Promise<void> | void;
  onClose: () => void;
  children: ReactNode;
}

/** A dialog that saves on Enter, and shows a refusal beside what was typed. */
export function FormDialog(props: FormDialogProps) {
  const {
    title,
    size = 520,
    action = "Save",
    cancel = "Cancel",
    busy,
    error = null,
    aside,
    onSubmit,
    onClose,
    children,
  } = props;
  return (
    <Modal opened onClose={onClose} title={title} size={size} closeOnClickOutside={false}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          // A dialog may be opened from another form, which React would submit too.
          event.stopPropagation();
          void onSubmit();
        }}
      >
        <Stack gap="sm">
          {children}
          {error !== null && <Notice tone="bad">{error}</Notice>}
          <Group gap="xs" mt="xs">
            {aside}
            <Button variant="default" ml="auto" onClick={onClose}>
              {cancel}
            </Button>
            <Button type="submit" loading={busy}>
              {action}
            </Button>
          </Group>
        </Stack>
      </form>
    </Modal>
  );
}
