import { Button, CloseButton, Group, Menu, Text, TextInput } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconArrowLeft, IconCheck, IconPlus } from "@tabler/icons-react";
import { useRef, useState } from "react";
import { limits } from "../../../src-shared/limits.ts";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { setParams } from "../../app/useRoute.ts";
import { Card, Confirm, fieldsAreValid } from "../../components/index.ts";
import { useAction, useFormat, useSettings } from "../../data/index.ts";
import { ChangeFields, Choice } from "./ChangeFields.tsx";
import { canAdd, changeTitles, isSaved, problemWith, toScenario, type Change, type Draft } from "./draft.ts";
import classes from "./scenarios.module.css";
import { offeredChanges, type Known } from "./starters.ts";

interface Props {
  draft: Draft;
  setTypes: readonly SetType[];
  saved: readonly Scenario[];
  known: Known;
  onChange: (draft: Draft) => void;
  /** Back to the list. With `discard`, the draft is not kept. */
  onLeave: (discard: boolean) => void;
}

export function Editor({ draft, setTypes, saved, known, onChange, onLeave }: Props) {
  const format = useFormat();
  const { changes } = draft;
  const save = useAction("scenarios.save", { success: (_, { scenario }) => `Saved "${scenario.name ?? ""}".` });
  const remove = useAction("scenarios.remove", { success: (_, { name }) => `Deleted "${name}".` });
  const [removing, confirm] = useDisclosure();
  const scenario = toScenario(draft);
  const namesake = saved.find(({ name }) => nameKey(name) === nameKey(draft.name));
  const settings = useSettings();
  const fields = useRef<HTMLDivElement>(null);
  // A field keeps refused text to itself, so the draft alone would still look saved.
  const [refused, setRefused] = useState(false);
  const lookAtFields = () =>
    requestAnimationFrame(() => setRefused(Boolean(fields.current?.querySelector("input:invalid"))));
  const upToDate = namesake !== undefined && isSaved(draft, namesake) && namesake.lost.length === 0 && !refused;

  function add(change: Change) {
    onChange({ ...draft, changes: [...changes, change] });
    if (change.kind === "moves") setParams({ tab: "blocks" });
  }

  async function saveDraft() {
    if (!scenario || !fieldsAreValid(fields.current)) return;
    if (await save.run({ scenario })) onChange({ ...draft, lost: [] });
  }

  return (
    <Card>
      <Button
        variant="subtle"
        size="compact-sm"
        leftSection={<IconArrowLeft size={16} />}
        style={{ alignSelf: "flex-start" }}
        ml={-8}
        my={-4}
        onClick={() => onLeave(false)}
      >
        All scenarios
      </Button>
      <TextInput
        label="Name"
        placeholder="Name it to save it"
        maxLength={limits.nameLength}
        value={draft.name}
        onChange={({ currentTarget }) => onChange({ ...draft, name: currentTarget.value })}
      />
      <div ref={fields} style={{ display: "contents" }} onInput={lookAtFields} onClick={lookAtFields}>
        {changes.map((change, index) => (
          <div
            key={`${index} ${change.kind}`}
            role="group"
            aria-label={changeTitles[change.kind]}
            className={classes.change}
          >
            <Group justify="space-between" wrap="nowrap" mb={-6} mr={-4}>
              <Text fw={620}>{changeTitles[change.kind]}</Text>
              <CloseButton
                aria-label="Remove this change"
                onClick={() => onChange({ ...draft, changes: changes.toSpliced(index, 1) })}
              />
            </Group>
            <ChangeFields
              change={change}
              setTypes={setTypes}
              onChange={(next) => onChange({ ...draft, changes: changes.with(index, next) })}
            />
            {problemWith(changes, index) && (
              <Text role="status" fz="xs" c="var(--warn)">
                {problemWith(changes, index)}
              </Text>
            )}
          </div>
        ))}
      </div>
      {changes.some(({ kind }) => kind === "growth") && (
        <Choice
          label="The growth happens"
          choices={Array.from({ length: 11 }, (_, years) => [
            years,
            years === 0 ? "Once, now" : `Each year, for ${format.count(years, "year")}`,
          ])}
          value={draft.years}
          onChange={(years) => onChange({ ...draft, years })}
        />
      )}
      <Menu position="bottom-start" width="target" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" leftSection={<IconPlus size={16} />}>
            Add a change
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {offeredChanges(settings, setTypes, known)
            .filter(({ kind }) => canAdd(draft, kind))
            .map((change) => (
              <Menu.Item key={change.kind} onClick={() => add(change)}>
                {changeTitles[change.kind]}
              </Menu.Item>
            ))}
        </Menu.Dropdown>
      </Menu>
      <Group gap="xs" wrap="nowrap">
        <Button
          flex={1}
          leftSection={upToDate && <IconCheck size={16} />}
          loading={save.busy}
          disabled={!scenario || draft.name.trim() === "" || upToDate}
          onClick={() => void saveDraft()}
        >
          {upToDate ? "Saved" : namesake ? "Replace the saved one" : "Save"}
        </Button>
        {namesake && (
          <Button variant="default" onClick={confirm.open}>
            Delete
          </Button>
        )}
      </Group>
      <Confirm
        opened={removing}
        onClose={confirm.close}
        title={`Delete "${draft.name}"?`}
        action="Delete the scenario"
        onConfirm={() => remove.run({ name: draft.name }).then((done) => done && onLeave(true))}
      >
        Only the scenario goes. Your data and your plan stay as they are.
      </Confirm>
    </Card>
  );
}
