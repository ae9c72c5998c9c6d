import { Autocomplete, Button, Drawer, Group, Select, SimpleGrid, Stack, TextInput } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { describeWeekdays } from "../../src-shared/days.ts";
import { limits } from "../../src-shared/limits.ts";
import { blankSetType, setTypeLabels, type SetType } from "../../src-shared/model/set-type.ts";
import { compareNames, nameKey, tidyName } from "../../src-shared/names.ts";
import { daysAwayLabel } from "../../src-shared/wording/labels.ts";
import { useAction, useCall, useFormat, useSettings } from "../data/index.ts";
import { CountInput, DecimalInput, MoneyInput, PercentInput } from "./inputs.tsx";
import { LinkFields } from "./LinkFields.tsx";
import { Loaded } from "./Loaded.tsx";
import { Notice } from "./Notice.tsx";
import { toPercent } from "./number-style.ts";
import { changesToSave, findNamed, linkOf, linkProblem } from "./set-type-form.ts";
import { WeekdaysInput } from "./WeekdaysInput.tsx";

interface SetTypeFormProps {
  opened: boolean;
  /** The set type to edit, or null to add one. */
  name: string | null;
  onClose: () => void;
  /** Called with the set type's name, which may be new. */
  onSaved?: (name: string) => void;
}

/** Every field of one set type, and its link to a substitute, in a drawer. */
export function SetTypeForm({ opened, name, onClose, onSaved }: SetTypeFormProps) {
  const list = useCall("setTypes.list", {}, { enabled: opened });
  const title = name === null ? "Add a set type" : `Edit ${name}`;
  return (
    <Drawer opened={opened} onClose={onClose} title={title} size={560} closeOnClickOutside={false}>
      {/* The fields start from what is stored now, never from an older list. */}
      <Fresh key={name} busy={list.busy} fallback={<Loaded call={{ ...list, data: undefined }}>{() => null}</Loaded>}>
        <Loaded call={list}>{(setTypes) => <Fields {...{ name, setTypes, onClose, onSaved }} />}</Loaded>
      </Fresh>
    </Drawer>
  );
}

/** Holds its children back until the first moment that nothing is being fetched. */
function Fresh({ busy, fallback, children }: { busy: boolean; fallback: ReactNode; children: ReactNode }) {
  const [ready, setReady] = useState(false);
  if (!ready && !busy) setReady(true);
  return ready ? children : fallback;
}

type NumberField = { [Field in keyof SetType]: SetType[Field] extends number | null ? Field : never }[keyof SetType];

function Fields({ name, setTypes, onClose, onSaved }: Omit<SetTypeFormProps, "opened"> & { setTypes: SetType[] }) {
  const settings = useSettings();
  const format = useFormat();
  const [before] = useState(() => findNamed(setTypes, name) ?? blankSetType(name ?? ""));
  const [draft, setDraft] = useState(before);
  const [link, setLink] = useState(() => linkOf(before, setTypes));
  const [problem, setProblem] = useState<string | null>(null);
  const save = useAction("setTypes.save", { errorInPlace: true });
  const rename = useAction("setTypes.rename", { errorInPlace: true });

  const edit = (change: Partial<SetType>) => setDraft({ ...draft, ...change });
  const field = (key: NumberField, placeholder: string) => ({
    label: setTypeLabels[key],
    placeholder,
    value: draft[key],
    onChange: (value: number | null) => edit({ [key]: value }),
  });
  const usual = (value: number) => `Default: ${value.toLocaleString(settings.locale ?? undefined)}`;
  const others = setTypes.filter((one) => one.name !== before.name);
  const specialties = [...new Set(setTypes.flatMap(({ specialty }) => specialty ?? []))].sort(compareNames);

  async function submit() {
    const wanted = tidyName(draft.name);
    const twin = others.find((other) => nameKey(other.name) === nameKey(wanted))?.name;
    const found = twin ? `There is already a set type named "${twin}".` : linkProblem(before.name, link, setTypes);
    setProblem(wanted === "" ? "Give the set type a name." : found);
    rename.clearError();
    if (found || wanted === "") return;
    const storedAs = name === null ? wanted : before.name;
    if (!(await save.run({ changes: changesToSave(before, { ...draft, name: storedAs }, link, setTypes) }))) return;
    if (wanted !== storedAs && !(await rename.run({ name: storedAs, to: wanted }))) return;
    onSaved?.(wanted);
    onClose();
  }

  const refusal = problem ?? save.error ?? rename.error;
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        void submit();
      }}
    >
      <Stack gap="sm">
        <SimpleGrid cols={2} spacing="sm">
          <TextInput label="Name" value={draft.name} onChange={(event) => edit({ name: event.target.value })} />
          <Autocomplete
            label={setTypeLabels.specialty}
            placeholder="None"
            data={specialties}
            limit={50}
            value={draft.specialty ?? ""}
            onChange={(specialty) => edit({ specialty: specialty.trim() === "" ? null : specialty })}
          />
        </SimpleGrid>
        <SimpleGrid cols={3} spacing="sm">
          <CountInput {...field("owned", "Not counted")} />
          <CountInput {...field("outOfService", "0")} />
          <CountInput {...field("minimum", usual(settings.minimum))} />
          <MoneyInput {...field("price", "Not known")} />
          <DecimalInput {...field("lifeYears", usual(settings.lifeYears))} />
          <MoneyInput {...field("upkeepPerYear", usual(settings.upkeepPerYear))} />
          <PercentInput {...field("target", usual(toPercent(settings.target)))} />
          <MoneyInput {...field("shortageCost", usual(settings.shortageCost))} />
          <Select
            label={setTypeLabels.daysAway}
            allowDeselect={false}
            comboboxProps={{ width: 240, position: "bottom-end" }}
            data={[
              { value: "default", label: `Default: ${format.count(settings.daysAway, "day")}` },
              ...Array.from({ length: limits.daysAway + 1 }, (_, days) => ({
                value: String(days),
                label: daysAwayLabel(days),
              })),
            ]}
            value={String(draft.daysAway ?? "default")}
            onChange={(days) => edit({ daysAway: days === null || days === "default" ? null : Number(days) })}
          />
        </SimpleGrid>
        <WeekdaysInput
          label={setTypeLabels.openDays}
          description={`Choose none to follow the hospital's: ${describeWeekdays(settings.openDays)}.`}
          value={draft.openDays ?? []}
          onChange={(openDays) => edit({ openDays: openDays.length > 0 ? openDays : null })}
        />

        <LinkFields
          name={tidyName(draft.name) || "This set type"}
          others={others}
          defaultCost={usual(settings.substitutionCost)}
          link={link}
          onChange={setLink}
        />
        <Stack gap="sm" pos="sticky" bottom={0} py="sm" bg="var(--surface)">
          {refusal && <Notice tone="bad">{refusal}</Notice>}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button type="submit" loading={save.busy || rename.busy}>
              Save
            </Button>
          </Group>
        </Stack>
      </Stack>
    </form>
  );
}
