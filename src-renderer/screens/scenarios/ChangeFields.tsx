import { Anchor, Checkbox, CloseButton, Group, NativeSelect, Text } from "@mantine/core";
import { weekdayNames } from "../../../src-shared/days.ts";
import * as field from "../../../src-shared/model/fields.ts";
import type { SetType } from "../../../src-shared/model/set-type.ts";
import { blockChangeText, pairedChanges } from "../../../src-shared/wording/blocks.ts";
import { objectiveLabels, protocolLabels } from "../../../src-shared/wording/labels.ts";
import { links } from "../../app/links.ts";
import { DecimalInput, MoneyInput, TargetInput, TimeInput, TurnaroundEditor } from "../../components/index.ts";
import { newChanges, type Change, type ChangeOf } from "./draft.ts";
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
        <>
          <ScopePicker setTypes={setTypes} scope={change.scope} onChange={(scope) => onChange({ ...change, scope })} />
          <DecimalInput
            label="Growth"
            description="A minus sign makes it a fall."
            unit="%"
            rule={field.growthPercent}
            value={change.percent}
            onChange={(percent) => onChange({ ...change, percent })}
          />
        </>
      );
    case "block":
      return <BlockFields change={change} setTypes={setTypes} onChange={onChange} />;
    case "moves":
      return <MovesFields change={change} onChange={onChange} />;
    case "turnaround":
      return (
        <>
          <ScopePicker setTypes={setTypes} scope={change.scope} onChange={(scope) => onChange({ ...change, scope })} />
          <TurnaroundEditor value={change} onChange={onChange} />
        </>
      );
    case "department":
      return <DepartmentFields change={change} onChange={onChange} />;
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
            rule={field.money}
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
        <TargetInput
          label="Share of uses to serve"
          description="A set type's own target still holds."
          value={change.target}
          onChange={(target) => onChange({ ...change, target })}
        />
      );
    case "caseTarget":
      return (
        <TargetInput
          label="Share of cases to complete"
          description="Plans for complete cases, whatever today's goal is."
          value={change.target}
          onChange={(target) => onChange({ ...change, target })}
        />
      );
  }
}

function DepartmentFields({ change, onChange }: Omit<Props<ChangeOf<"department">>, "setTypes">) {
  const { hours } = change;
  return (
    <>
      <Checkbox
        label="It works round the clock"
        checked={hours === "always"}
        onChange={({ target }) => onChange(target.checked ? { ...change, hours: "always" } : newChanges.department)}
      />
      {hours !== "always" && (
        <Group gap="xs" align="flex-start" wrap="nowrap">
          {(["opens", "closes"] as const).map((end) => (
            <TimeInput
              key={end}
              label={end === "opens" ? "Opens" : "Closes"}
              required
              value={hours[end]}
              onCommit={(time) => time !== null && onChange({ ...change, hours: { ...hours, [end]: time } })}
            />
          ))}
        </Group>
      )}
    </>
  );
}

function MovesFields({ change, onChange }: Omit<Props<ChangeOf<"moves">>, "setTypes">) {
  return (
    <>
      {pairedChanges(change.moves).map((pair, index) => (
        <Group key={index} gap={6} wrap="nowrap" align="flex-start">
          <Text flex={1} style={{ overflowWrap: "anywhere" }}>
            {blockChangeText(pair)}
          </Text>
          <CloseButton
            aria-label={`Undo: ${blockChangeText(pair)}`}
            onClick={() => onChange({ ...change, moves: change.moves.filter((move) => !pair.includes(move)) })}
          />
        </Group>
      ))}
      <Anchor href={links.to("scenarios", { tab: "blocks" })}>Open the week's grid</Anchor>
    </>
  );
}

const blockUses = field.numberBetween(0, 500);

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
            w={72}
            rule={blockUses}
            flex="none"
            value={quantity}
            onChange={(typed) => onChange({ ...change, uses: uses.with(index, { set, quantity: typed }) })}
          />
          <Text flex={1} style={{ overflowWrap: "anywhere" }}>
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
