import { Button, Group } from "@mantine/core";
import { useDebouncedCallback } from "@mantine/hooks";
import { useState } from "react";
import { Card, MoneyInput } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { isAmount, suggestedAmounts } from "./amounts.ts";

interface Props {
  amount: number;
  fullCost: number;
  onChange: (amount: number) => void;
}

export function AmountPicker({ amount, fullCost, onChange }: Props) {
  const format = useFormat();
  // What is being typed stands until the amount changes, by this field or any other way.
  const [typing, setTyping] = useState<{ value: number | null; over: number } | null>(null);
  if (typing && typing.over !== amount) setTyping(null);
  const value = typing ? typing.value : amount;
  const applySoon = useDebouncedCallback((typed: number | null) => isAmount(typed) && onChange(typed), 400);
  const everything = Math.ceil(fullCost);

  return (
    <Card>
      <Group align="flex-start" gap="xs">
        <MoneyInput
          label="Money to spend"
          w={220}
          mr="xs"
          value={value}
          error={value === null ? "Enter an amount." : !isAmount(value) && "That is not a possible amount."}
          onChange={(typed) => {
            setTyping({ value: typed, over: amount });
            applySoon(typed);
          }}
          onCommit={() => applySoon.flush()}
        />
        {[...suggestedAmounts(fullCost), everything].map((offered) => (
          <Button
            key={offered}
            mt={22}
            variant={offered === amount ? "light" : "default"}
            aria-pressed={offered === amount}
            onClick={() => {
              setTyping(null);
              onChange(offered);
            }}
          >
            {offered === everything ? `Everything: ${format.money(offered)}` : format.money(offered)}
          </Button>
        ))}
      </Group>
    </Card>
  );
}
