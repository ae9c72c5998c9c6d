import { Group, Radio, Stack } from "@mantine/core";
import { today, type Day } from "../../src-shared/days.ts";
import { DayInput } from "./inputs.tsx";

interface CountChoiceProps {
  /** In a dialog that asks nothing else. */
  autoFocus?: boolean;
  /** The day from which the new count holds. Left out, it corrects the old one. */
  value: Day | undefined;
  onChange: (countsFrom: Day | undefined) => void;
}

/** Asked when an owned count is replaced, since the past is replayed with the sets that were owned at the time. */
export function CountChoice({ value, onChange, autoFocus }: CountChoiceProps) {
  return (
    <Radio.Group
      label="A correction or a change?"
      value={value === undefined ? "correction" : "change"}
      onChange={(choice) => onChange(choice === "change" ? today() : undefined)}
    >
      <Stack gap={8} mt={6}>
        <Radio value="correction" label="A correction: the old count was wrong all along" data-autofocus={autoFocus} />
        <Radio value="change" label="A change: sets were bought, retired or lost" />
        {value !== undefined && (
          <Group ml={32}>
            <DayInput
              label="Since"
              required
              latest={today()}
              value={value}
              onCommit={(day) => onChange(day ?? value)}
            />
          </Group>
        )}
      </Stack>
    </Radio.Group>
  );
}
