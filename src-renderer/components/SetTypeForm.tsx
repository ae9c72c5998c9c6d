import { Autocomplete, Button, Drawer, Group, SimpleGrid, Stack, Text, TextInput } from "@mantine/core";
import { useState, type ReactNode } from "react";
import { describeWeekdays, type Day } from "../../src-shared/days.ts";
import { blankSetType, setTypeLabels, type SetType } from "../../src-shared/model/set-type.ts";
import { compareNames, nameKey, tidyName } from "../../src-shared/names.ts";
import { useAction, useCall, useSettings, useStatus } from "../data/index.ts";
import { CountChoice } from "./CountChoice.tsx";
import { LinkFields } from "./LinkFields.tsx";
import { Loaded } from "./Loaded.tsx";
import { Notice } from "./Notice.tsx";
import { toPercent } from "./number-style.ts";
import { isVendors, OwnershipSelect } from "./OwnershipSelect.tsx";
import { changesToSave, findNamed, linkOf, linkProblem, usualTarget } from "./set-type-form.ts";
import { SetTypeInput, type SetTypeNumber } from "./SetTypeInput.tsx";
import { TurnaroundEditor } from "./TurnaroundEditor.tsx";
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

function Fields({ name, setTypes, onClose, onSaved }: Omit<SetTypeFormProps, "opened"> & { setTypes: SetType[] }) {
  const settings = useSettings();
  const { uses } = useStatus();
  const [before] = useState(() => findNamed(setTypes, name) ?? blankSetType(name ?? ""));
  const [draft, setDraft] = useState(before);
  const [link, setLink] = useState(() => linkOf(before, setTypes));
  const [countsFrom, setCountsFrom] = useState<Day>();
  const [problem, setProblem] = useState<string | null>(null);
  const save = useAction("setTypes.save", { errorInPlace: true });
  const rename = useAction("setTypes.rename", { errorInPlace: true });

  const edit = (change: Partial<SetType>) => setDraft({ ...draft, ...change });
  const field = (key: SetTypeNumber, placeholder: string) => (
    <SetTypeInput
      field={key}
      label={setTypeLabels[key]}
      placeholder={placeholder}
      value={draft[key]}
      onChange={(value) => edit({ [key]: value })}
    />
  );
  const isTypedOver = uses > 0 && before.owned !== null && draft.owned !== null && draft.owned !== before.owned;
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
    const changes = changesToSave(before, { ...draft, name: storedAs }, link, setTypes);
    if (!(await save.run({ changes, ...(isTypedOver && { countsFrom }) }))) return;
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
          {field("owned", "Not counted")}
          {field("outOfService", "0")}
          {field("minimum", usual(settings.minimum))}
        </SimpleGrid>
        {isTypedOver && <CountChoice value={countsFrom} onChange={setCountsFrom} />}
        <SimpleGrid cols={3} spacing="sm">
          {field("price", "Not known")}
          {field("lifeYears", usual(settings.lifeYears))}
          {field("upkeepPerYear", usual(settings.upkeepPerYear))}
          {field("target", usual(toPercent(usualTarget(settings))))}
          {field("shortageCost", usual(settings.shortageCost))}
          <OwnershipSelect value={draft.ownership} onChange={(ownership) => edit({ ownership })} />
        </SimpleGrid>
        {isVendors(draft.ownership) && (
          <SimpleGrid style={{ gridTemplateColumns: "2fr 1fr" }} spacing="sm">
            <Text c="dimmed" fz={13} mt="auto">
              A vendor's set is never on the purchase list. With a fee for each use and a price, Budget says whether
              owning it would pay.
            </Text>
            {field("loanFee", "Not known")}
          </SimpleGrid>
        )}
        <TurnaroundEditor inherited="As in Settings" value={draft} onChange={setDraft} />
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
