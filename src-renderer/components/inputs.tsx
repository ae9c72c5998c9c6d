import { ActionIcon } from "@mantine/core";
import { IconCalendar } from "@tabler/icons-react";
import { useMemo, useRef } from "react";
import type * as z from "zod";
import type { Day } from "../../src-shared/days.ts";
import { limits } from "../../src-shared/limits.ts";
import { MINUTES_PER_DAY, toClock, type TimeOfDay } from "../../src-shared/minutes.ts";
import { money } from "../../src-shared/model/fields.ts";
import { useFormat, useSettings } from "../data/index.ts";
import classes from "./layout.module.css";
import { fromPercent, numberStyle, readNumber, toPercent, writeNumber } from "./number-style.ts";
import { readDay, readTarget, readTime, ruled, type Reading } from "./readings.ts";
import { TypedInput, type FieldProps } from "./TypedInput.tsx";

export interface NumberFieldProps extends FieldProps<number> {
  /** The schema that the service holds the value to, from `model/fields.ts`. */
  rule?: z.ZodType;
  /** Written after the number: "hours". */
  unit?: string;
}

function useNumberStyle() {
  const { locale, currency } = useSettings();
  return useMemo(() => numberStyle({ locale, currency }), [locale, currency]);
}

interface Writing {
  /** Shown when the text is no number. It must be one that the field accepts. */
  example?: number;
  decimals?: number;
  /** From the typed number to the value, and back. */
  take?: (typed: number) => Reading<number>;
  show?: (value: number) => number;
}

/** A number, written as the user's locale writes it. */
export function DecimalInput(props: NumberFieldProps & Writing) {
  const { rule, unit, example = 2.5, decimals, take, show, ...rest } = props;
  const style = useNumberStyle();
  return (
    <TypedInput
      inputMode="decimal"
      {...(unit !== undefined && {
        rightSection: <span style={{ fontSize: 13 }}>{unit}</span>,
        rightSectionWidth: 22 + 7 * unit.length,
        rightSectionPointerEvents: "none",
      })}
      {...rest}
      write={(value) => writeNumber(show?.(value) ?? value, style, decimals)}
      read={(text) => {
        const typed = readNumber(text, style) ?? null;
        if (typed === null) return { problem: `Write it like ${writeNumber(example, style, decimals)}` };
        return take?.(typed) ?? ruled(typed, rule);
      }}
    />
  );
}

export const CountInput = ({ rule, ...rest }: NumberFieldProps) => (
  <DecimalInput
    inputMode="numeric"
    example={12}
    take={(typed) => (rule || Number.isInteger(typed) ? ruled(typed, rule) : { problem: "Must be a whole number" })}
    {...rest}
  />
);

export function MoneyInput(props: NumberFieldProps) {
  const { currencySign } = useNumberStyle();
  return (
    <DecimalInput
      rule={money}
      example={1234.5}
      decimals={2}
      leftSection={<span style={{ fontSize: 13 }}>{currencySign}</span>}
      leftSectionWidth={22 + 8 * currencySign.length}
      leftSectionPointerEvents="none"
      {...props}
    />
  );
}

/** Its value is a fraction: 0.05 shows as 5%. */
export const PercentInput = ({ rule, ...rest }: NumberFieldProps & Pick<Writing, "take" | "example">) => (
  <DecimalInput unit="%" show={toPercent} take={(typed) => ruled(fromPercent(typed), rule)} {...rest} />
);

/** A share of uses or of cases to serve, as a fraction. */
export function TargetInput(props: NumberFieldProps) {
  const format = useFormat();
  return <PercentInput example={99.5} take={(typed) => readTarget(typed, format)} {...props} />;
}

/** A date in the chosen date style, typed or picked from a calendar. */
export function DayInput({ latest = limits.lastDay, ...props }: FieldProps<Day> & { latest?: Day }) {
  const format = useFormat();
  const calendar = useRef<HTMLInputElement>(null);
  return (
    <TypedInput
      w={160}
      {...props}
      read={(text) => readDay(text, format, latest)}
      write={format.date}
      rightSection={
        <>
          <ActionIcon
            variant="subtle"
            color="gray"
            aria-label="Open the calendar"
            disabled={props.disabled}
            onClick={() => calendar.current?.showPicker()}
          >
            <IconCalendar size={16} aria-hidden />
          </ActionIcon>
          {/* The browser's own date field follows the computer's style, so only its calendar is used. */}
          <input
            ref={calendar}
            className={classes.calendar}
            type="date"
            tabIndex={-1}
            aria-hidden
            min={limits.firstDay}
            max={latest}
            value={props.value ?? ""}
            onChange={({ target }) => {
              if (target.value === "" && props.required) return;
              props.onChange?.(target.value || null);
              props.onCommit?.(target.value || null);
            }}
          />
        </>
      }
    />
  );
}

/** A time of day, in minutes since midnight. */
export function TimeInput(props: FieldProps<TimeOfDay>) {
  const format = useFormat();
  return (
    <TypedInput
      w={110}
      {...props}
      read={(text) => readTime(text, format)}
      write={(time) => (time === MINUTES_PER_DAY ? toClock(time) : format.time(time))}
    />
  );
}
