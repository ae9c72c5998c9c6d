import { Button, Group, SegmentedControl, Text, TextInput } from "@mantine/core";
import { IconRosetteDiscountCheck } from "@tabler/icons-react";
import { useMemo, useState } from "react";
import { today, type Day } from "../../../src-shared/days.ts";
import type { PlanBrief } from "../../../src-shared/model/plan-brief.ts";
import { contradictionTitle } from "../../../src-shared/wording/contradiction.ts";
import { buyHeadline } from "../../../src-shared/wording/overview.ts";
import { links } from "../../app/links.ts";
import { navigate } from "../../app/useRoute.ts";
import { DataTable, DayInput, FormDialog, Notice, useDialog } from "../../components/index.ts";
import { useAction, useFormat } from "../../data/index.ts";
import { planColumns } from "./columns.tsx";

export interface Signed {
  date: Day | null;
  note: string;
}

/** When a decision was made, and a note on it. */
export function SignedFields({ value, onChange }: { value: Signed; onChange: (value: Signed) => void }) {
  return (
    <Group align="flex-start" gap="sm">
      <DayInput label="Approved on" required value={value.date} onChange={(date) => onChange({ ...value, date })} />
      <TextInput
        label="Note"
        placeholder="Who approved it, or why"
        flex={1}
        data-autofocus
        value={value.note}
        onChange={({ target }) => onChange({ ...value, note: target.value })}
      />
    </Group>
  );
}

function ApproveDialog({ plan, onClose }: { plan: PlanBrief; onClose: () => void }) {
  const format = useFormat();
  const [signed, setSigned] = useState<Signed>({ date: today(), note: "" });
  const [chosen, setChosen] = useState<Set<string> | null>(null);
  const [isEmpty, setEmpty] = useState(false);
  const { run, busy, error } = useAction("approvals.add", { errorInPlace: true, success: "The plan is approved." });
  const columns = useMemo(() => {
    const { name, buy, cost, owned, recommended } = planColumns(format);
    return [name, ...(plan.totals.known ? [buy, cost, owned] : []), recommended];
  }, [format, plan]);
  const sets = chosen ? plan.sets.filter(({ name }) => chosen.has(name)) : plan.sets;

  async function approve() {
    setEmpty(sets.length === 0);
    if (sets.length === 0) return;
    const names = chosen ? sets.map(({ name }) => name) : undefined;
    if (!(await run({ names, date: signed.date ?? undefined, note: signed.note }))) return;
    onClose();
    navigate(links.to("overview"));
  }

  return (
    <FormDialog
      title="Approve the plan"
      size={680}
      action={plan.contradicted ? "Approve anyway" : "Approve"}
      busy={busy}
      error={isEmpty && sets.length === 0 ? "Tick the lines to approve." : error}
      onSubmit={approve}
      onClose={onClose}
    >
      <Text>
        The plan is kept as it is now, with its assumptions. From then on, Overview tells you whether its promise holds
        and what really changes.
      </Text>
      {plan.contradicted && <Notice tone="warn">{contradictionTitle}. Put that right before you approve it.</Notice>}
      <SegmentedControl
        aria-label="What to approve"
        data={["The whole plan", "Only some lines"]}
        value={chosen ? "Only some lines" : "The whole plan"}
        onChange={(scope) => setChosen(scope === "The whole plan" ? null : new Set())}
      />
      {chosen && (
        <DataTable
          label="Lines to approve"
          height={230}
          columns={columns}
          rows={plan.sets}
          rowKey={({ name }) => name}
          defaultSort={plan.totals.known ? { key: "buy", descending: true } : undefined}
          selection={{ keys: chosen, onChange: setChosen }}
        />
      )}
      <Text fw={560} role="status">
        {chosen && `${format.count(sets.length, "line")} ticked. `}
        {(plan.totals.known ?? !chosen) && sets.length > 0 && buyHeadline({ sets, totals: plan.totals }, format)}
      </Text>
      <SignedFields value={signed} onChange={setSigned} />
    </FormDialog>
  );
}

export function ApproveButton({ plan, disabled }: { plan: PlanBrief; disabled: boolean }) {
  const dialog = useDialog<null>();
  return (
    <>
      <Button
        variant={plan.contradicted ? "default" : "filled"}
        leftSection={<IconRosetteDiscountCheck size={16} />}
        aria-haspopup="dialog"
        disabled={disabled}
        onClick={() => dialog.show(null)}
      >
        Approve
      </Button>
      {dialog.open && <ApproveDialog plan={plan} onClose={dialog.close} />}
    </>
  );
}
