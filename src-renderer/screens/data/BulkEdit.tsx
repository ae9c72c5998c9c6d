import { NativeSelect, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Weekday } from "../../../src-shared/days.ts";
import { listed } from "../../../src-shared/format.ts";
import { setTypeLabels } from "../../../src-shared/model/set-type.ts";
import {
  CountInput,
  DecimalInput,
  FormDialog,
  MoneyInput,
  PercentInput,
  WeekdaysInput,
} from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";

const numberInputs = {
  target: PercentInput,
  daysAway: CountInput,
  minimum: CountInput,
  shortageCost: MoneyInput,
  lifeYears: DecimalInput,
  upkeepPerYear: MoneyInput,
  price: MoneyInput,
  owned: CountInput,
  outOfService: CountInput,
};
type Field = keyof typeof numberInputs | "specialty" | "openDays";
const fields = [...Object.keys(numberInputs), "specialty", "openDays"] as Field[];

/** Gives many set types the same value of one field. */
export function BulkEdit({ names, onClose }: { names: string[]; onClose: () => void }) {
  const format = useFormat();
  const [field, setField] = useState<Field>("target");
  const [number, setNumber] = useState<number | null>(null);
  const [text, setText] = useState("");
  const [weekdays, setWeekdays] = useState<Weekday[]>([]);
  const count = format.count(names.length, "set type");
  const save = useAction("setTypes.save", { errorInPlace: true, success: `Changed ${count}.` });

  const Input = field === "specialty" || field === "openDays" ? null : numberInputs[field];
  const value = Input ? number : field === "specialty" ? text.trim() || null : weekdays.length > 0 ? weekdays : null;
  const look = {
    label: "New value",
    description: "Leave it empty to clear it. Where Settings has a default, that then applies.",
  };

  async function submit() {
    if (await save.run({ changes: names.map((name) => ({ name, [field]: value })) })) onClose();
  }

  return (
    <FormDialog
      title={`Edit ${count}`}
      action={`${value === null ? "Clear" : "Set"} for ${count}`}
      busy={save.busy}
      error={save.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <Text c="dimmed">{listed(names)}</Text>
      <NativeSelect
        label="What to change"
        data-autofocus
        data={fields.map((value) => ({ value, label: setTypeLabels[value] }))}
        value={field}
        onChange={({ target }) => {
          setField(target.value as Field);
          setNumber(null);
        }}
      />
      {Input && <Input key={field} {...look} value={number} onChange={setNumber} />}
      {field === "specialty" && <TextInput {...look} value={text} onChange={({ target }) => setText(target.value)} />}
      {field === "openDays" && <WeekdaysInput {...look} value={weekdays} onChange={setWeekdays} />}
    </FormDialog>
  );
}
