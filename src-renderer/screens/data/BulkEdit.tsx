import { NativeSelect, Text, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Day } from "../../../src-shared/days.ts";
import { listed } from "../../../src-shared/format.ts";
import { blankSetType, setTypeLabels, type SetType } from "../../../src-shared/model/set-type.ts";
import {
  CountChoice,
  FormDialog,
  OwnershipSelect,
  SetTypeInput,
  setTypeNumbers,
  TurnaroundEditor,
  WeekdaysInput,
  type SetTypeNumber,
} from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";

type Field = SetTypeNumber | "turnaround" | "ownership" | "specialty" | "openDays";
const fields: Field[] = [...setTypeNumbers, "turnaround", "ownership", "specialty", "openDays"];
const isNumber = (field: Field): field is SetTypeNumber => setTypeNumbers.some((one) => one === field);
const blank: SetType = { ...blankSetType(""), ownership: "owned" };

/** Gives many set types the same value of one field. */
export function BulkEdit({ setTypes, onClose }: { setTypes: SetType[]; onClose: () => void }) {
  const format = useFormat();
  const [field, setField] = useState<Field>("target");
  const [draft, setDraft] = useState(blank);
  const [countsFrom, setCountsFrom] = useState<Day>();
  const count = format.count(setTypes.length, "set type");
  const save = useAction("setTypes.save", { errorInPlace: true, success: `Changed ${count}.` });

  const edit = (change: Partial<SetType>) => setDraft({ ...draft, ...change });
  const change = { [field]: draft[field], ...(field === "turnaround" && { daysAway: draft.daysAway }) };
  const isCleared = Object.values(change).every((value) => value === null);
  const isTypedOver = field === "owned" && !isCleared && setTypes.some(({ owned }) => owned !== null);
  const look = {
    label: "New value",
    description: "Leave it empty to clear it. Where Settings has a default, that then applies.",
  };

  async function submit() {
    const changes = setTypes.map(({ name }) => ({ name, ...change }));
    if (await save.run({ changes, ...(isTypedOver && { countsFrom }) })) onClose();
  }

  return (
    <FormDialog
      title={`Edit ${count}`}
      action={`${isCleared ? "Clear" : "Set"} for ${count}`}
      busy={save.busy}
      error={save.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <Text c="dimmed">{listed(setTypes.map(({ name }) => name))}</Text>
      <NativeSelect
        label="What to change"
        data-autofocus
        data={fields.map((value) => ({ value, label: value === "turnaround" ? "Turnaround" : setTypeLabels[value] }))}
        value={field}
        onChange={({ target }) => setField(target.value as Field)}
      />
      {isNumber(field) && (
        <SetTypeInput
          field={field}
          key={field}
          {...look}
          value={draft[field]}
          onChange={(value) => edit({ [field]: value })}
        />
      )}
      {isTypedOver && <CountChoice value={countsFrom} onChange={setCountsFrom} />}
      {field === "turnaround" && <TurnaroundEditor inherited="As in Settings" value={draft} onChange={setDraft} />}
      {field === "ownership" && (
        <OwnershipSelect value={draft.ownership} onChange={(ownership) => edit({ ownership })} />
      )}
      {field === "specialty" && (
        <TextInput
          {...look}
          value={draft.specialty ?? ""}
          onChange={({ target }) => edit({ specialty: target.value.trim() === "" ? null : target.value })}
        />
      )}
      {field === "openDays" && (
        <WeekdaysInput
          {...look}
          value={draft.openDays ?? []}
          onChange={(openDays) => edit({ openDays: openDays.length > 0 ? openDays : null })}
        />
      )}
    </FormDialog>
  );
}
