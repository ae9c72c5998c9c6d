import { Anchor, Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import { today, type Day } from "../../../../src-shared/days.ts";
import type { Format } from "../../../../src-shared/format.ts";
import type { Order } from "../../../../src-shared/model/decisions.ts";
import { compareNames } from "../../../../src-shared/names.ts";
import { orderState } from "../../../../src-shared/wording/review.ts";
import {
  CountInput,
  DataTable,
  DayInput,
  FormDialog,
  Section,
  useDialog,
  type Column,
} from "../../../components/index.ts";
import { useAction, useFormat } from "../../../data/index.ts";
import { OrderDialog, someSets } from "./OrderDialog.tsx";

const keyOf = ({ id }: Order) => String(id);

const orderColumns = (format: Format): Column<Order>[] => [
  { key: "set", header: "Set type", cell: ({ set }) => set },
  { key: "sets", header: "Sets", width: 56, numeric: true, cell: ({ quantity }) => format.whole(quantity) },
  { key: "ordered", header: "Ordered", width: 120, cell: ({ ordered }) => format.date(ordered) },
];

/** The open ones first, and then the latest order first. */
const inTurn = (a: Order, b: Order) =>
  Number(b.status === "open") - Number(a.status === "open") ||
  b.ordered.localeCompare(a.ordered) ||
  compareNames(a.set, b.set);

function ReceiveDialog({ orders, onClose }: { orders: Order[]; onClose: () => void }) {
  const format = useFormat();
  const only = orders.length === 1 ? orders[0] : null;
  const [date, setDate] = useState<Day | null>(today());
  const [quantity, setQuantity] = useState(only?.quantity ?? null);
  const [keys, setKeys] = useState(() => new Set(orders.map(keyOf)));
  const { run, busy, error } = useAction("orders.receive", { errorInPlace: true, success: "The receipt is recorded." });
  const save = async () => {
    const ids = [...keys].map(Number);
    if (ids.length > 0 && (await run({ ids, date: date ?? undefined, quantity: quantity ?? undefined }))) onClose();
  };
  return (
    <FormDialog
      title={`Receive ${only?.set ?? "orders"}`}
      action="Receive"
      busy={busy}
      error={keys.size === 0 ? "Tick the orders that came." : error}
      onSubmit={save}
      onClose={onClose}
    >
      {!only && (
        <DataTable
          label="Open orders"
          height={280}
          columns={orderColumns(format)}
          rows={orders}
          rowKey={keyOf}
          selection={{ keys, onChange: setKeys }}
        />
      )}
      <Group align="flex-start" gap="sm">
        <DayInput label="On the shelf from" required value={date} onChange={setDate} />
        {only && <CountInput label="Sets" w={110} rule={someSets} required value={quantity} onChange={setQuantity} />}
      </Group>
      <Text c="dimmed" fz={13}>
        The number owned goes up from that day.{only && " If only some came, the rest stay on order."}
      </Text>
    </FormDialog>
  );
}

function ChangeDialog({ order, onClose }: { order: Order; onClose: () => void }) {
  const [expected, setExpected] = useState(order.expected);
  const expect = useAction("orders.expect", { errorInPlace: true });
  const cancel = useAction("orders.cancel", { success: "The order is cancelled." });
  const ids = [order.id];
  return (
    <FormDialog
      title={`Order of ${order.set}`}
      cancel="Close"
      busy={expect.busy}
      error={expect.error}
      aside={
        <Button variant="subtle" color="red" onClick={() => void cancel.run({ ids }).then((done) => done && onClose())}>
          Cancel the order
        </Button>
      }
      onSubmit={async () => {
        if (await expect.run({ ids, expected })) onClose();
      }}
      onClose={onClose}
    >
      <DayInput label="Expected on" value={expected} onChange={setExpected} />
    </FormDialog>
  );
}

export function Orders({ orders }: { orders: Order[] }) {
  const format = useFormat();
  const [adding, receiving, changing] = [useDialog<null>(), useDialog<Order[]>(), useDialog<Order>()];
  const reopen = useAction("orders.reopen", { success: "The sets are back on order." });
  const sorted = orders.toSorted(inTurn);
  const open = sorted.filter(({ status }) => status === "open");
  const action = (label: string, { set }: Order, onClick: () => void) => (
    <Anchor inherit component="button" mr="sm" aria-label={`${label}: ${set}`} onClick={onClick}>
      {label}
    </Anchor>
  );
  const isLate = ({ status, expected }: Order) => status === "open" && expected !== null && expected < today();
  const columns: Column<Order>[] = [
    ...orderColumns(format),
    {
      key: "state",
      header: "Status",
      width: 190,
      cell: (order) => (
        <span style={{ color: isLate(order) ? "var(--bad)" : undefined }}>{orderState(order, today(), format)}</span>
      ),
    },
    {
      key: "actions",
      header: "Actions",
      width: 144,
      cell: (order) =>
        order.status === "open" ? (
          <>
            {action("Receive", order, () => receiving.show([order]))}
            {action("Change", order, () => changing.show(order))}
          </>
        ) : (
          order.status !== "lost" && action("Undo", order, () => void reopen.run({ ids: [order.id] }))
        ),
    },
  ];
  return (
    <Section
      title="Orders"
      actions={
        <>
          {open.length > 1 && (
            <Button size="xs" variant="default" onClick={() => receiving.show(open)}>
              Receive several
            </Button>
          )}
          <Button size="xs" variant="default" onClick={() => adding.show(null)}>
            Record an order
          </Button>
        </>
      }
    >
      <DataTable
        label="Orders"
        height={340}
        columns={columns}
        rows={sorted}
        rowKey={keyOf}
        empty="Nothing has been ordered."
      />
      {adding.open && <OrderDialog lines={[]} onClose={adding.close} />}
      {receiving.open && <ReceiveDialog orders={receiving.open.subject} onClose={receiving.close} />}
      {changing.open && <ChangeDialog order={changing.open.subject} onClose={changing.close} />}
    </Section>
  );
}
