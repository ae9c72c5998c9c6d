import { Chip, Group, Input } from "@mantine/core";
import { useId, type ReactNode } from "react";
import { weekdayNames, type Weekday } from "../../src-shared/days.ts";

interface WeekdaysInputProps {
  label: string;
  description?: ReactNode;
  error?: ReactNode;
  value: readonly Weekday[];
  onChange: (weekdays: Weekday[]) => void;
}

export function WeekdaysInput({ value, onChange, ...wrapper }: WeekdaysInputProps) {
  const id = useId();
  return (
    <Input.Wrapper {...wrapper} id={id} labelElement="div" role="group" aria-labelledby={`${id}-label`}>
      <Chip.Group multiple value={value.map(String)} onChange={(chosen) => onChange(chosen.map(Number).sort())}>
        <Group gap={6} my={6}>
          {weekdayNames.map((name, weekday) => (
            <Chip key={name} value={String(weekday)} size="xs" radius="sm" aria-label={name}>
              {name.slice(0, 3)}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
    </Input.Wrapper>
  );
}
