import { Button, Group, Text } from "@mantine/core";
import { useState } from "react";
import { today, type Day } from "../../../../src-shared/days.ts";
import type { Order } from "../../../../src-shared/model/decisions.ts";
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

interface DialogProps {
  order: Order;
  onClose: () => void;
}

function ReceiveDialog({ order, onClose }: DialogProps) {
  const [date, setDate] = useState<Day | null>(today());
  const [quantity, setQuantity] = useState<number | null>(order.quantity);
  const { run, busy, error } = useAction("orders.receive", { errorInPlace: true, success: "The receipt is recorded." });
  const save = async () => {
    if (await run({ ids: [order.id], date: date ?? undefined, quantity: quantity ?? undefined })) onClose();
  };
  return (
    <FormDialog title={`Receive ${order.set}`} action="Receive" {...{ busy, error, onClose }} onSubmit={save}>
      <Group align="flex-start" gap="sm">
        <DayInput label="On the shelf from" required value={date} onChange={setDate} />
        <CountInput label="Sets" w={110} rule={someSets} required value={quantity} onChange={setQuantity} />
      </Group>
      <Text c="dimmed" fz={13}>
        The number owned goes up from that day. If only some came, the rest stay on order.
      </Text>
    </FormDialog>
  );
}

function ChangeDialog({ order, onClose }: DialogProps) {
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
      onSubmit={() => expect.run({ ids, expected }).then((done) => void (done && onClose()))}
      onClose={onClose}
    >
      <DayInput label="Expected on" value={expected} onChange={setExpected} />
    </FormDialog>
  );
}

export function Orders({ orders }: { orders: Order[] }) {
  const format = useFormat();
  const [adding, receiving, changing] = [useDialog<null>(), useDialog<Order>(), useDialog<Order>()];
  const reopen = useAction("orders.reopen", { success: "The sets are back on order." });
  const action = (label: string, { set }: Order, onClick: () => void) => (
    <Button size="compact-sm" variant="subtle" aria-label={`${label}: ${set}`} onClick={onClick}>
      {label}
    </Button>
  );
  const isLate = ({ status, expected }: Order) => status === "open" && expected !== null && expected < today();
  const columns: Column<Order>[] = [
    { key: "set", header: "Set type", cell: ({ set }) => set },
    { key: "sets", header: "Sets", width: 56, numeric: true, cell: ({ quantity }) => format.whole(quantity) },
    { key: "ordered", header: "Ordered", width: 120, cell: ({ ordered }) => format.date(ordered) },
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
      width: 170,
      cell: (order) =>
        order.status === "open" ? (
          <>
            {action("Receive", order, () => receiving.show(order))}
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
        <Button size="xs" variant="default" onClick={() => adding.show(null)}>
          Record an order
        </Button>
      }
    >
      <DataTable
        label="Orders"
        height={340}
        columns={columns}
        rows={orders.toSorted((a, b) => Number(b.status === "open") - Number(a.status === "open"))}
        rowKey={({ id }) => String(id)}
        empty="Nothing has been ordered."
      />
      {adding.open && <OrderDialog lines={[]} onClose={adding.close} />}
      {receiving.open && <ReceiveDialog order={receiving.open.subject} onClose={receiving.close} />}
      {changing.open && <ChangeDialog order={changing.open.subject} onClose={changing.close} />}
    </Section>
  );
}
