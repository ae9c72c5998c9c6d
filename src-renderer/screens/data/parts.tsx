import { Button, Group, Modal, Stack, TextInput, type TextInputProps } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import type { ReactNode } from "react";
import { limits } from "../../../src-shared/limits.ts";
import { Notice } from "../../components/index.ts";
import classes from "./data.module.css";

/** Filters or a sentence on the left, buttons on the right. */
export const Toolbar = ({ children, actions }: { children: ReactNode; actions: ReactNode }) => (
  <div className={classes.toolbar}>
    <div className={classes.filters}>{children}</div>
    {actions}
  </div>
);

interface TextProps extends Omit<TextInputProps, "onChange"> {
  value: string;
  onChange: (value: string) => void;
}

export const Search = ({ label, onChange, ...rest }: TextProps & { label: string }) => (
  <TextInput
    type="search"
    w={240}
    aria-label={label}
    placeholder={label}
    leftSection={<IconSearch size={16} aria-hidden />}
    onChange={({ target }) => onChange(target.value)}
    {...rest}
  />
);

/** Its value is `2026-02-13`, or empty. */
export const DayInput = ({ onChange, ...rest }: TextProps) => (
  <TextInput
    type="date"
    min={limits.firstDay}
    max={limits.lastDay}
    onChange={({ target }) => onChange(target.value)}
    {...rest}
  />
);

interface FormDialogProps {
  title: string;
  size?: number;
  /** The words on the buttons. */
  action?: string;
  cancel?: string;
  busy: boolean;
  error: string | null;
  /** A button that stands apart from the others, such as Remove. */
  aside?: ReactNode;
  onSubmit: () => Promise<void>;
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
    error,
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
