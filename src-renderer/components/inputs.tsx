import { NumberInput, type NumberInputProps } from "@mantine/core";
import { useMemo, useState } from "react";
import { useSettings } from "../data/index.ts";
import { fromPercent, numberStyle, toPercent } from "./number-style.ts";

export interface NumberFieldProps extends Omit<NumberInputProps, "value" | "defaultValue" | "onChange"> {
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

const numberIn = (typed: string | number) => (typed === "" || Number.isNaN(Number(typed)) ? null : Number(typed));

/** A number, written as the user's locale writes it. A wrong one is never bent to fit: it is refused where it is used. */
export function DecimalInput({ value, onChange, onCommit, onBlur, onKeyDown, ...rest }: NumberFieldProps) {
  const { decimal, group } = useNumberStyle();
  // What is being typed, such as "1.", which is not yet the number that it will be. It lapses when `value` moves away.
  const [draft, setDraft] = useState<{ typed: string | number; over: number | null } | null>(null);
  const typed = draft && (draft.over === value || numberIn(draft.typed) === value) ? draft.typed : null;

  function commit() {
    if (typed !== null && (onChange || numberIn(typed) !== value)) onCommit?.(numberIn(typed));
    setDraft(null);
  }

  return (
    <NumberInput
      hideControls
      clampBehavior="none"
      decimalSeparator={decimal}
      allowedDecimalSeparators={group === "." || group === "," ? [decimal] : [".", ","]}
      thousandSeparator={group}
      {...rest}
      value={typed ?? value ?? ""}
      onChange={(next) => {
        if (typed === null && numberIn(next) === value) return;
        setDraft({ typed: next, over: onChange ? numberIn(next) : value });
        onChange?.(numberIn(next));
      }}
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

export const CountInput = (props: NumberFieldProps) => <DecimalInput inputMode="numeric" min={0} {...props} />;

export function MoneyInput(props: NumberFieldProps) {
  const { currencySign } = useNumberStyle();
  return (
    <DecimalInput
      min={0}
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
