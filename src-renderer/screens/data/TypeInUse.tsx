import { Autocomplete, SimpleGrid, Text } from "@mantine/core";
import { useState } from "react";
import { today, type Day } from "../../../src-shared/days.ts";
import { uses } from "../../../src-shared/model/fields.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { CountInput, DayInput, FormDialog, Notice } from "../../components/index.ts";
import { useAction, useCall, useFormat } from "../../data/index.ts";

/** Stays open after each row, so that a tally sheet can be typed straight through. */
export function TypeInUse({ names, firstSet, onClose }: { names: string[]; firstSet: string; onClose: () => void }) {
  const format = useFormat();
  const [date, setDate] = useState<Day | null>(today);
  const [set, setSet] = useState(firstSet);
  const [quantity, setQuantity] = useState<number | null>(null);
  const [setField, holdSetField] = useState<HTMLInputElement | null>(null);
  const [saved, setSaved] = useState("");
  const save = useAction("use.save", { errorInPlace: true });
  const oldName = useCall("merges.list", {}).data?.find(({ from }) => nameKey(from) === nameKey(set));
  const known = names.find((name) => nameKey(name) === nameKey(oldName?.into ?? set));
  const isFuture = date !== null && date > today();
  const isLookedUp = known !== undefined && date !== null;
  const before = useCall(
    "use.list",
    { set: known, from: date ?? undefined, to: date ?? undefined },
    { enabled: isLookedUp, keepPrevious: false },
  );
  const stored = isLookedUp ? before.data?.rows.at(0) : undefined;

  async function submit() {
    if (date === null || quantity === null || !(await save.run({ rows: [{ date, set, quantity }] }))) return;
    setSaved(`Saved ${format.count(quantity, "use")} of ${known ?? set} on ${format.dateWithWeekday(date)}.`);
    setSet("");
    setQuantity(null);
    setField?.focus();
  }

  const renamed = oldName && known ? `"${oldName.from}" is now "${known}". ` : "";
  const hint = stored
    ? `This replaces the ${format.count(stored.quantity, "use")} stored for that day.`
    : set.trim() !== "" && !known
      ? "This will be a new set type."
      : saved || "Press Enter to save, then go on with the next set type.";
  return (
    <FormDialog
      title="Type in use"
      size={600}
      action={isFuture ? "Save despite the date" : "Save"}
      cancel={saved ? "Done" : "Cancel"}
      busy={save.busy}
      error={save.error}
      onSubmit={submit}
      onClose={onClose}
    >
      <SimpleGrid style={{ gridTemplateColumns: "160px 1fr 90px" }} spacing="sm">
        <DayInput label="Date" required value={date} onChange={setDate} data-autofocus />
        <Autocomplete
          ref={holdSetField}
          label="Set type"
          required
          withAsterisk={false}
          openOnFocus={false}
          limit={50}
          data={names}
          value={set}
          onChange={setSet}
        />
        <CountInput label="Uses" required rule={uses} value={quantity} onChange={setQuantity} />
      </SimpleGrid>
      {isFuture && (
        <Notice tone="warn">
          {format.date(date)} is in the future. Cases that are only booked belong on the Schedule.
        </Notice>
      )}
      <Text c="dimmed" role="status">
        {renamed}
        {hint}
      </Text>
    </FormDialog>
  );
}
