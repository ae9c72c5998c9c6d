import { Button, CloseButton, Group, Menu, Text, TextInput } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { IconArrowLeft, IconCheck, IconPlus } from "@tabler/icons-react";
import { limits } from "../../../src-shared/limits.ts";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Card, Confirm } from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";
import { ChangeFields, Choice } from "./ChangeFields.tsx";
import { canAdd, changeTitles, isSaved, newChanges, problemWith, toScenario, type Draft } from "./draft.ts";
import classes from "./scenarios.module.css";

interface Props {
  draft: Draft;
  setTypes: readonly SetType[];
  saved: readonly Scenario[];
  /** Null leaves the scenario. */
  onChange: (draft: Draft | null) => void;
}

export function Editor({ draft, setTypes, saved, onChange }: Props) {
  const format = useFormat();
  const { changes } = draft;
  const save = useAction("scenarios.save", { success: (_, { scenario }) => `Saved "${scenario.name ?? ""}".` });
  const remove = useAction("scenarios.remove", { success: (_, { name }) => `Deleted "${name}".` });
  const [removing, confirm] = useDisclosure();
  const scenario = toScenario(draft);
  const namesake = saved.find(({ name }) => nameKey(name) === nameKey(draft.name));
  const upToDate = namesake !== undefined && isSaved(draft, namesake);
  const hasLinks = setTypes.some(({ canCover }) => canCover !== null);

  return (
    <Card>
      <Button
        variant="subtle"
        size="compact-sm"
        leftSection={<IconArrowLeft size={16} />}
        style={{ alignSelf: "flex-start" }}
        ml={-8}
        my={-4}
        onClick={() => onChange(null)}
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
          {Object.values(newChanges)
            .filter(({ kind }) => canAdd(draft, kind) && (kind !== "unlink" || hasLinks))
            .map((change) => (
              <Menu.Item key={change.kind} onClick={() => onChange({ ...draft, changes: [...changes, change] })}>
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
          onClick={() => scenario && void save.run({ scenario })}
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
        onConfirm={() => remove.run({ name: draft.name }).then((done) => done && onChange(null))}
      >
        Only the scenario goes. Your data and your plan stay as they are.
      </Confirm>
    </Card>
  );
}
