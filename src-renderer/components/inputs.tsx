import { TextInput, type TextInputProps } from "@mantine/core";
import { useEffect, useMemo, useRef, useState } from "react";
import { useSettings } from "../data/index.ts";
import { fromPercent, numberStyle, readNumber, toPercent, writeNumber } from "./number-style.ts";

export interface NumberFieldProps extends Omit<TextInputProps, "value" | "defaultValue" | "onChange"> {
  /** Null is an empty field. */
  value: number | null;
  /** Called at each keystroke. */
  onChange?: (value: number | null) => void;
  /** Called on Enter or on leaving the field, if it was changed: for a value that is saved at once. */
  onCommit?: (value: number | null) => void;
}

function useNumberStyle() {
  const { locale, currency } = useSettings();
  return useMemo(() => numberStyle({ locale, currency }), [locale, currency]);
}

interface Writing {
  /** Shown when the text is no number. It must be one that the field accepts. */
  example?: number;
  decimals?: number;
}

interface Draft {
  /** What is being typed, such as "1.", which is not yet the number that it will be. */
  text: string;
  /** The value before the typing began, which stands for as long as the text is no number. */
  before: number | null;
  /** The draft lapses when `value` moves away from this. */
  over: number | null;
  refused: boolean;
}

/**
 * A number, written as the user's locale writes it. A wrong one is never bent to fit: it is refused where it is used.
 * The text is left alone until the field is left, since a field that regroups digits as they arrive can lose some.
 */
export function DecimalInput(props: NumberFieldProps & Writing) {
  const { value, onChange, onCommit, onBlur, onKeyDown, error, example = 1234.5, decimals, ...rest } = props;
  const style = useNumberStyle();
  const [latest, setDraft] = useState<Draft | null>(null);
  const draft = latest?.over === value ? latest : null;
  const typed = draft ? readNumber(draft.text, style) : value;
  const problem = typed === undefined ? `Write it like ${writeNumber(example, style, decimals)}` : "";

  // This stops a form from being saved with the old value behind unreadable text.
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    field.current?.setCustomValidity(problem);
  }, [problem]);

  function type(text: string) {
    const before = draft ? draft.before : value;
    const read = readNumber(text, style);
    const next = read === undefined ? before : read;
    setDraft({ text, before, over: onChange ? next : value, refused: false });
    onChange?.(next);
  }

  function commit() {
    if (draft && typed !== undefined && (onChange || typed !== value)) onCommit?.(typed);
    setDraft(draft && typed === undefined ? { ...draft, refused: true } : null);
  }

  return (
    <TextInput
      inputMode="decimal"
      autoComplete="off"
      {...rest}
      ref={field}
      error={draft?.refused ? problem : error}
      value={draft?.text ?? (value === null ? "" : writeNumber(value, style, decimals))}
      onChange={({ target }) => type(target.value)}
      onBlur={(event) => {
        commit();
        onBlur?.(event);
      }}
      onKeyDown={(event) => {
        if (event.key === "Enter") commit();
        onKeyDown?.(event);
      }}
    />
  );
}

export const CountInput = (props: NumberFieldProps) => <DecimalInput inputMode="numeric" example={12} {...props} />;

export function MoneyInput(props: NumberFieldProps) {
  const { currencySign } = useNumberStyle();
  return (
    <DecimalInput
      decimals={2}
      leftSection={<span style={{ fontSize: 13 }}>{currencySign}</span>}
      leftSectionWidth={22 + 8 * currencySign.length}
      leftSectionPointerEvents="none"
      {...props}
    />
  );
}

/** Its value is a fraction: 0.99 shows as 99%. */
export function PercentInput({ value, onChange, onCommit, ...rest }: NumberFieldProps) {
  const asFraction = (report: NumberFieldProps["onChange"]) =>
    report && ((percent: number | null) => report(percent === null ? null : fromPercent(percent)));
  return (
    <DecimalInput
      example={99.5}
      rightSection={<span style={{ fontSize: 13 }}>%</span>}
      rightSectionWidth={30}
      rightSectionPointerEvents="none"
      {...rest}
      value={value === null ? null : toPercent(value)}
      onChange={asFraction(onChange)}
      onCommit={asFraction(onCommit)}
    />
  );
}
