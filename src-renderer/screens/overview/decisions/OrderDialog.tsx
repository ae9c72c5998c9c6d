import { Group, Select, Text } from "@mantine/core";
import { useState } from "react";
import { today, type Day } from "../../../../src-shared/days.ts";
import { limits } from "../../../../src-shared/limits.ts";
import { wholeNumber } from "../../../../src-shared/model/fields.ts";
import type { ReviewLine } from "../../../../src-shared/model/review.ts";
import { isVendors } from "../../../../src-shared/to-buy.ts";
import { purchaseText } from "../../../../src-shared/wording/review.ts";
import { CountInput, DataTable, DayInput, FormDialog, type Column } from "../../../components/index.ts";
import { useAction, useCall, useFormat } from "../../../data/index.ts";

export const someSets = wholeNumber(1, limits.stock);

interface Line {
  set: string;
  quantity: number;
}

/** Ticks among the approved purchases, each with a quantity that can be changed. */
function useApproved(lines: ReviewLine[]) {
  const format = useFormat();
  const [keys, setKeys] = useState(() => new Set(lines.map(({ name }) => name)));
  const [typed, setTyped] = useState<ReadonlyMap<string, number | null>>(new Map());
  const chosen = lines
    .filter(({ name }) => keys.has(name))
    .map((line) => ({ ...line, toBuy: typed.get(line.name) ?? line.toBuy }));
  const columns: Column<ReviewLine>[] = [
    { key: "name", header: "Set type", cell: ({ name }) => name },
    {
      key: "sets",
      header: "Sets",
      width: 110,
      cell: ({ name, toBuy }) => (
        <CountInput
          size="xs"
          aria-label={`Sets of ${name}`}
          rule={someSets}
          required
          disabled={!keys.has(name)}
          value={typed.has(name) ? (typed.get(name) ?? null) : toBuy}
          onChange={(sets) => setTyped(new Map(typed).set(name, sets))}
        />
      ),
    },
  ];
  const fields = (
    <>
      <DataTable
        label="Approved purchases"
        height={280}
        columns={columns}
        rows={lines}
        rowKey={({ name }) => name}
        selection={{ keys, onChange: setKeys }}
      />
      <Text fw={560} role="status">
        {purchaseText(chosen, format)}.
      </Text>
    </>
  );
  return { fields, order: chosen.map(({ name, toBuy }): Line => ({ set: name, quantity: toBuy })) };
}

/** One set type of any that can be bought. */
function useAnySetType(enabled: boolean) {
  const { data: setTypes = [] } = useCall("setTypes.list", {}, { enabled });
  const [set, setSet] = useState<string | null>(null);
  const [quantity, setQuantity] = useState<number | null>(1);
  const fields = (
    <Group align="flex-start" gap="sm">
      <Select
        label="Set type"
        flex={1}
        searchable
        limit={100}
        data={setTypes.filter((setType) => !isVendors(setType)).map(({ name }) => name)}
        value={set}
        onChange={setSet}
      />
      <CountInput label="Sets" w={110} rule={someSets} required value={quantity} onChange={setQuantity} />
    </Group>
  );
  return { fields, order: set === null || quantity === null ? [] : [{ set, quantity }] };
}

/** Records an order of the approved purchases in `lines` or, with none, of any set type. */
export function OrderDialog({ lines, onClose }: { lines: ReviewLine[]; onClose: () => void }) {
  const [approved, any] = [useApproved(lines), useAnySetType(lines.length === 0)];
  const { fields, order } = lines.length > 0 ? approved : any;
  const [date, setDate] = useState<Day | null>(today());
  const [expected, setExpected] = useState<Day | null>(null);
  const [tried, setTried] = useState(false);
  const { run, busy, error } = useAction("orders.add", { errorInPlace: true, success: "The order is recorded." });

  async function save() {
    setTried(true);
    if (order.length > 0 && (await run({ lines: order, date: date ?? undefined, expected }))) onClose();
  }

  return (
    <FormDialog
      title="Record an order"
      size={560}
      busy={busy}
      error={tried && order.length === 0 ? "Choose what was ordered." : error}
      onSubmit={save}
      onClose={onClose}
    >
      {fields}
      <Group align="flex-start" gap="sm">
        <DayInput label="Ordered on" required value={date} onChange={setDate} />
        <DayInput label="Expected on" value={expected} onChange={setExpected} />
      </Group>
      <Text c="dimmed" fz={13}>
        Sets on order are not asked for again, and the Schedule counts them from the day that they are expected.
      </Text>
    </FormDialog>
  );
}
