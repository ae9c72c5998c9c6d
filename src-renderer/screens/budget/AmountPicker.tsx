import { Button, Group } from "@mantine/core";
import { MoneyInput } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { suggestedAmounts } from "./amounts.ts";
import type { Amount } from "./useAmount.ts";

export function AmountPicker({ amount, fullCost }: { amount: Amount; fullCost: number }) {
  const format = useFormat();
  return (
    <Group align="flex-start" gap="xs">
      <MoneyInput
        label="Money to spend"
        placeholder="No limit"
        w={160}
        value={amount.typed}
        onChange={amount.change}
        onCommit={amount.commit}
      />
      {[...suggestedAmounts(fullCost), null].map((offered) => (
        <Button
          key={offered}
          mt={22}
          variant={offered === amount.typed ? "light" : "default"}
          aria-pressed={offered === amount.typed}
          onClick={() => amount.commit(offered)}
        >
          {offered === null ? `Everything: ${format.price(fullCost)}` : format.money(offered)}
        </Button>
      ))}
    </Group>
  );
}
