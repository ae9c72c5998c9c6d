import { Button, Checkbox, CloseButton, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { limits } from "../../src-shared/limits.ts";
import { leadMinutes, turnaroundHours, type DepartmentHours, type Run } from "../../src-shared/model/turnaround.ts";
import { daysAwayLabel } from "../../src-shared/wording/labels.ts";
import { CountInput, DecimalInput, TimeInput } from "./inputs.tsx";
import {
  kindOf,
  usualDepartmentHours,
  withAnotherRun,
  withKind,
  type TurnaroundChoice,
  type TurnaroundKind,
} from "./turnaround-choice.ts";

const kindLabels: Record<Exclude<TurnaroundKind, "inherited">, string> = {
  days: "After whole days",
  hours: "After so many hours",
  runs: "By runs to an outside sterilizer",
  measured: "As measured from scans",
};

interface EditorProps<Choice> {
  value: Choice;
  /** Called when a field is left or a choice is made, with the whole value. */
  onChange: (value: Choice) => void;
}

interface TurnaroundEditorProps<Choice> extends EditorProps<Choice> {
  label?: string;
  /** The words for having none of its own, where that is allowed: "As the hospital". */
  inherited?: string;
  /** The kinds on offer, where the data allows only some. The kind that `value` has is always among them. */
  kinds?: TurnaroundKind[];
}

/** Every kind of turnaround. It shows the department's hours and the lead time if `value` has them. */
export function TurnaroundEditor<Choice extends TurnaroundChoice>(props: TurnaroundEditorProps<Choice>) {
  const { value, onChange, label = "A used set is back", inherited, kinds: offered } = props;
  const kinds = Object.entries({ ...(inherited !== undefined && { inherited }), ...kindLabels }).filter(
    ([kind]) => kind === kindOf(value) || (offered?.includes(kind as TurnaroundKind) ?? true),
  );
  return (
    <Stack gap="xs">
      {kinds.length > 1 && (
        <NativeSelect
          label={label}
          maw={340}
          data={kinds.map(([kind, words]) => ({ value: kind, label: words }))}
          value={kindOf(value)}
          onChange={({ target }) => onChange(withKind(value, target.value as TurnaroundKind))}
        />
      )}
      <TurnaroundFigures value={value} onChange={onChange} />
    </Stack>
  );
}

/** The figures of the kind that `value` has. */
export function TurnaroundFigures<Choice extends TurnaroundChoice>({ value, onChange }: EditorProps<Choice>) {
  const { turnaround, daysAway, departmentHours } = value;
  const change = (changed: Partial<TurnaroundChoice>) => onChange({ ...value, ...changed });
  return (
    <>
      {turnaround === null && daysAway !== null && (
        <NativeSelect
          label="Days away"
          description="Open days at the sterilizer. With 0, a set used on Monday is back for Tuesday; with 1, for Wednesday."
          styles={{ wrapper: { maxWidth: 340 } }}
          data={Array.from({ length: limits.daysAway + 1 }, (_, days) => ({
            value: String(days),
            label: daysAwayLabel(days),
          }))}
          value={String(daysAway)}
          onChange={({ target }) => change({ daysAway: Number(target.value) })}
        />
      )}
      {turnaround?.kind === "hours" && (
        <DecimalInput
          label="Hours until it is back"
          description="From the end of its case until it is sterile on the shelf."
          styles={{ wrapper: { maxWidth: 160 } }}
          unit="hours"
          required
          rule={turnaroundHours}
          value={turnaround.hours}
          onCommit={(hours) => hours !== null && change({ turnaround: { kind: "hours", hours } })}
        />
      )}
      {turnaround?.kind === "hours" && departmentHours !== undefined && (
        <Department value={departmentHours} onChange={(hours) => change({ departmentHours: hours })} />
      )}
      {turnaround?.kind === "runs" && (
        <Runs value={turnaround.runs} onChange={(runs) => change({ turnaround: { kind: "runs", runs } })} />
      )}
      {turnaround?.kind === "measured" && (
        <Text c="dimmed" size="xs">
          Each set type takes as long as its own scans show, from decontamination to sterile storage.
        </Text>
      )}
      {turnaround !== null && value.leadMinutes !== undefined && (
        <CountInput
          label="Lead time"
          description="How long before its case a set must be picked."
          styles={{ wrapper: { maxWidth: 160 } }}
          unit="minutes"
          required
          rule={leadMinutes}
          value={value.leadMinutes}
          onCommit={(minutes) => minutes !== null && change({ leadMinutes: minutes })}
        />
      )}
    </>
  );
}

function Department({ value, onChange }: EditorProps<DepartmentHours | null>) {
  return (
    <>
      <Checkbox
        label="The department closes, and sets wait until it opens"
        checked={value !== null}
        onChange={({ target }) => onChange(target.checked ? usualDepartmentHours : null)}
      />
      {value && (
        <Group gap="xs" ml={32} align="flex-start">
          {(["opens", "closes"] as const).map((end) => (
            <TimeInput
              key={end}
              label={end === "opens" ? "Opens" : "Closes"}
              required
              value={value[end]}
              onCommit={(time) => time !== null && onChange({ ...value, [end]: time })}
            />
          ))}
        </Group>
      )}
    </>
  );
}

function Runs({ value: runs, onChange }: EditorProps<Run[]>) {
  return (
    <>
      {runs.map((run, at) => (
        <Group key={at} gap="xs" align="flex-start" wrap="nowrap">
          <TimeInput
            label={`Run ${at + 1} leaves`}
            required
            value={run.leaves}
            onCommit={(leaves) => leaves !== null && onChange(runs.with(at, { ...run, leaves }))}
          />
          <DecimalInput
            label="Is back after"
            aria-label={`Run ${at + 1} is back after`}
            w={130}
            unit="hours"
            required
            rule={turnaroundHours}
            value={run.hours}
            onCommit={(hours) => hours !== null && onChange(runs.with(at, { ...run, hours }))}
          />
          {runs.length > 1 && (
            <CloseButton mt={28} aria-label={`Remove run ${at + 1}`} onClick={() => onChange(runs.toSpliced(at, 1))} />
          )}
        </Group>
      ))}
      <Button size="compact-sm" variant="subtle" mr="auto" onClick={() => onChange(withAnotherRun(runs))}>
        Add a run
      </Button>
    </>
  );
}
