import { Button, TextInput, type TextInputProps } from "@mantine/core";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { notifyProblem } from "../data/index.ts";
import { afterClick } from "./after-click.ts";
import classes from "./layout.module.css";
import type { Reading } from "./readings.ts";

export interface FieldProps<Value> extends Omit<TextInputProps, "value" | "defaultValue" | "onChange"> {
  /** Null is an empty field. With `required`, an empty field is refused and null is never reported. */
  value: Value | null;
  /** Called at each keystroke. While the text is refused, it is given the value from before the typing. */
  onChange?: (value: Value | null) => void;
  /** Called on Enter or on leaving the field, if it was changed: for a value that is saved at once. */
  onCommit?: (value: Value | null) => void;
}

interface TypedInputProps<Value> extends FieldProps<Value> {
  /** Never given empty text. */
  read: (text: string) => Reading<Value>;
  write: (value: Value) => string;
}

interface Draft<Value> {
  /** What is being typed, such as "1.", which is not yet the value that it will be. */
  text: string;
  /** The value before the typing began, which stands for as long as the text is refused. */
  before: Value | null;
  /** The draft lapses when `value` moves away from this. */
  over: Value | null;
  /** The field says what is wrong. It does not while the user is still typing. */
  judged: boolean;
}

/**
 * A value that is typed as text. A wrong one is never bent to fit or dropped in silence: the field keeps it, says why
 * it is refused, and stops its form from being saved. The text is left alone until the field is left, since a field
 * that regroups digits as they arrive can lose some.
 */
export function TypedInput<Value>(props: TypedInputProps<Value>) {
  const { value, onChange, onCommit, read, write, onBlur, onKeyDown, error, ...rest } = props;
  const [latest, setDraft] = useState<Draft<Value> | null>(null);
  const draft = latest?.over === value ? latest : null;
  const text = draft?.text ?? (value === null ? "" : write(value));

  function readText(typed: string): Reading<Value | null> {
    if (typed.trim() !== "") return read(typed);
    return props.required ? { problem: "Must not be empty" } : { value: null };
  }
  const reading = draft || value === null ? readText(text) : { value };
  const refusal = "problem" in reading ? reading : null;

  const field = useRef<HTMLInputElement>(null);
  const name = useRef("");
  useEffect(() => {
    field.current?.setCustomValidity(refusal?.problem ?? "");
    name.current = field.current?.ariaLabel ?? field.current?.labels?.values().next().value?.textContent ?? "";
  });

  // A form has its Cancel. A field that saves at once would otherwise take its refusal away with it.
  const leave = useEffectEvent((inForm: boolean) => {
    if (!draft || !refusal || !onCommit || inForm) return;
    const typed = text.trim() === "" ? "" : `You typed "${text}". `;
    const kept = draft.before === null ? "" : ` It is still ${write(draft.before)}.`;
    const why = refusal.problem.endsWith("?") ? refusal.problem : `${refusal.problem}.`;
    notifyProblem(typed + why + kept, `${name.current || "A field"} was not changed`);
  });
  useEffect(() => {
    const inForm = Boolean(field.current?.form);
    return () => leave(inForm);
  }, []);

  function type(typed: string) {
    const before = draft ? draft.before : value;
    const next = readText(typed);
    const reported = "value" in next ? next.value : before;
    setDraft({ text: typed, before, over: onChange ? reported : value, judged: false });
    onChange?.(reported);
  }

  function take(taken: Value | null) {
    setDraft(null);
    if (onChange || taken !== value) onCommit?.(taken);
  }

  function commit() {
    if (!draft) return;
    if ("value" in reading) take(reading.value);
    else afterClick(() => setDraft((now) => now && { ...now, judged: true }));
  }

  const said = draft?.judged && refusal && (
    <span role="alert" className={classes.refusal}>
      {refusal.problem}
      {refusal.offers?.map((offer) => (
        <Button
          key={offer.label}
          size="compact-xs"
          variant="default"
          onClick={() => {
            onChange?.(offer.value);
            take(offer.value);
            field.current?.focus();
          }}
        >
          {offer.label}
        </Button>
      ))}
    </span>
  );

  return (
    <TextInput
      autoComplete="off"
      withAsterisk={false}
      {...rest}
      ref={field}
      error={said || error}
      value={text}
      onChange={({ target }) => type(target.value)}
      onInvalid={(event) => {
        // The field says it in place of the browser's own bubble.
        event.preventDefault();
        setDraft({ text, before: value, over: value, ...draft, judged: true });
        event.currentTarget.form?.querySelector<HTMLElement>("input:invalid")?.focus();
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

/** For a button that is in no form: false if a field within is refused. Each then says why, and the first has focus. */
export function fieldsAreValid(within: ParentNode | null): boolean {
  const refused = [...(within?.querySelectorAll("input") ?? [])].filter((field) => !field.checkValidity());
  refused.at(0)?.focus();
  return refused.length === 0;
}
