import { CloseButton, Group, NativeSelect, Text } from "@mantine/core";
import { weekdayNames } from "../../../src-shared/days.ts";
import { limits } from "../../../src-shared/limits.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { daysAwayLabel, objectiveLabels, protocolLabels } from "../../../src-shared/wording/labels.ts";
import { DecimalInput, MoneyInput, PercentInput } from "../../components/index.ts";
import type { Change, ChangeOf } from "./draft.ts";
import { ScopePicker, SetPicker } from "./pickers.tsx";

interface Props<Kind extends Change> {
  change: Kind;
  setTypes: readonly SetType[];
  onChange: (change: Change) => void;
}

interface ChoiceProps<Value> {
  label: string;
  choices: [Value, string][];
  value: Value;
  onChange: (value: Value) => void;
}

export function Choice<Value extends string | number>({ label, choices, value, onChange }: ChoiceProps<Value>) {
  return (
    <NativeSelect
      label={label}
      data={choices.map(([choice, text]) => ({ value: String(choice), label: text }))}
      value={String(value)}
      onChange={({ currentTarget }) => onChange(choices[currentTarget.selectedIndex][0])}
    />
  );
}

const entries = <Key extends string>(labels: Record<Key, string>) => Object.entries(labels) as [Key, string][];

export function ChangeFields({ change, setTypes, onChange }: Props<Change>) {
  switch (change.kind) {
    case "growth":
      return (
        <Group gap="xs" wrap="nowrap" align="flex-end">
          <ScopePicker setTypes={setTypes} scope={change.scope} onChange={(scope) => onChange({ ...change, scope })} />
          <DecimalInput
            label="Growth"
            title="A minus sign makes it a fall"
            w={84}
            flex="none"
            rightSection={<Text>%</Text>}
            rightSectionWidth={30}
            value={change.percent}
            onChange={(percent) => onChange({ ...change, percent })}
          />
        </Group>
      );
    case "block":
      return <BlockFields change={change} setTypes={setTypes} onChange={onChange} />;
    case "daysAway":
      return (
        <>
          <ScopePicker setTypes={setTypes} scope={change.scope} onChange={(scope) => onChange({ ...change, scope })} />
          <Choice
            label="A used set is away"
            choices={Array.from({ length: limits.daysAway + 1 }, (_, days) => [days, daysAwayLabel(days)])}
            value={change.days}
            onChange={(days) => onChange({ ...change, days })}
          />
        </>
      );
    case "link":
      return (
        <>
          <SetPicker
            label="Leftovers of"
            setTypes={setTypes}
            value={change.set}
            onChange={(set) => onChange({ ...change, set })}
          />
          <SetPicker
            label="Can stand in for"
            setTypes={setTypes}
            value={change.canCover}
            onChange={(canCover) => onChange({ ...change, canCover })}
          />
          <MoneyInput
            label="Cost each time"
            placeholder="As in Settings"
            value={change.substitutionCost}
            onChange={(substitutionCost) => onChange({ ...change, substitutionCost })}
          />
        </>
      );
    case "unlink":
      return (
        <SetPicker
          label="No longer stands in for another"
          setTypes={setTypes.filter(({ canCover }) => canCover !== null)}
          value={change.set}
          onChange={(set) => onChange({ ...change, set })}
        />
      );
    case "protocol":
      return (
        <Choice
          label="When a set is missing"
          choices={entries(protocolLabels)}
          value={change.protocol}
          onChange={(protocol) => onChange({ ...change, protocol })}
        />
      );
    case "objective":
      return (
        <Choice
          label="Plan for"
          choices={entries(objectiveLabels)}
          value={change.objective}
          onChange={(objective) => onChange({ ...change, objective })}
        />
      );
    case "target":
      return (
        <PercentInput
          label="Share of uses to serve"
          description="A set type's own target still holds."
          value={change.target}
          onChange={(target) => onChange({ ...change, target })}
        />
      );
  }
}

function BlockFields({ change, setTypes, onChange }: Props<ChangeOf<"block">>) {
  const { uses } = change;
  return (
    <>
      <Choice
        label="Every"
        choices={weekdayNames.map((name, weekday) => [weekday, name])}
        value={change.weekday}
        onChange={(weekday) => onChange({ ...change, weekday })}
      />
      {uses.length > 0 && <Text fw={500}>Uses in one block, on average</Text>}
      {uses.map(({ set, quantity }, index) => (
        <Group key={set} gap={6} wrap="nowrap">
          <DecimalInput
            aria-label={`Uses of ${set}`}
            size="xs"
            w={56}
            flex="none"
            value={quantity}
            onChange={(typed) => onChange({ ...change, uses: uses.with(index, { set, quantity: typed }) })}
          />
          <Text flex={1} truncate title={set}>
            {set}
          </Text>
          <CloseButton
            aria-label={`Remove ${set}`}
            onClick={() => onChange({ ...change, uses: uses.toSpliced(index, 1) })}
          />
        </Group>
      ))}
      <SetPicker
        aria-label="Add a set type to the block"
        placeholder="Add a set type"
        setTypes={setTypes.filter(({ name }) => uses.every(({ set }) => set !== name))}
        value={null}
        onChange={(set) => set && onChange({ ...change, uses: [...uses, { set, quantity: 1 }] })}
      />
    </>
  );
}
