import { TextInput, type TextInputProps } from "@mantine/core";
import { IconSearch } from "@tabler/icons-react";
import type { ReactNode } from "react";
import classes from "./data.module.css";

/** Filters or a sentence on the left, buttons on the right, or above them in a narrow window. */
export const Toolbar = ({ children, actions }: { children: ReactNode; actions: ReactNode }) => (
  <div className={classes.toolbar}>
    <div className={classes.filters}>{children}</div>
    <div className={classes.buttons}>{actions}</div>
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
