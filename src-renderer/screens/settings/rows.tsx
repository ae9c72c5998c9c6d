import { Input, NativeSelect, Text } from "@mantine/core";
import { useId, type ComponentType, type ReactNode } from "react";
import { settings, type Settings } from "../../../src-shared/model/settings.ts";
import type { NumberFieldProps } from "../../components/index.ts";
import classes from "./settings.module.css";
import { useSetting } from "./useSetting.ts";

interface Described {
  label: string;
  /** What the setting means, in plain words. */
  about: ReactNode;
}

interface RowProps extends Described {
  error?: string | null;
  /** Gets the id that the label points at. */
  children: (id: string) => ReactNode;
}

/** A setting: its name and meaning on the left, its control on the right. */
export function Row({ label, about, error, children }: RowProps) {
  const id = useId();
  return (
    <div className={classes.row}>
      <div>
        <Text component="label" htmlFor={id} fw={560}>
          {label}
        </Text>
        <Text c="dimmed" fz={13} lh={1.45}>
          {about}
        </Text>
      </div>
      <div>
        {children(id)}
        {error && (
          <Input.Error role="alert" mt={4}>
            {error}
          </Input.Error>
        )}
      </div>
    </div>
  );
}

type NumberKey = { [Key in keyof Settings]: Settings[Key] extends number ? Key : never }[keyof Settings];

export function NumberRow({
  name,
  Field,
  ...row
}: Described & { name: NumberKey; Field: ComponentType<NumberFieldProps> }) {
  const { value, save, error } = useSetting(name);
  return (
    <Row {...row} error={error}>
      {(id) => (
        <Field
          id={id}
          styles={{ wrapper: { width: 160 } }}
          required
          rule={settings.shape[name]}
          value={value}
          onCommit={(typed) => typed !== null && save(typed)}
        />
      )}
    </Row>
  );
}

interface ChoiceRowProps<Key extends keyof Settings> extends Described {
  name: Key;
  choices: readonly (readonly [Settings[Key], string])[];
}

export function ChoiceRow<Key extends keyof Settings>({ name, choices, ...row }: ChoiceRowProps<Key>) {
  const { value, save, error } = useSetting(name);
  return (
    <Row {...row} error={error}>
      {(id) => (
        <NativeSelect
          id={id}
          data={choices.map(([, label]) => label)}
          value={choices.find(([choice]) => choice === value)?.[1]}
          onChange={({ target }) => save(choices[target.selectedIndex][0])}
        />
      )}
    </Row>
  );
}
