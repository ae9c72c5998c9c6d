import { Radio, Stack, Text } from "@mantine/core";
import { listed } from "../../../src-shared/format.ts";
import { partDayRule, type ImportEffect, type UseEffect } from "../../../src-shared/model/records.ts";
import { CountChoice, DataTable, Notice, Notices } from "../../components/index.ts";
import { useFormat } from "../../data/index.ts";
import { beforeAndAfter, fallsSentence, partDayLabels, partDayQuestion } from "./effect-words.ts";
import { Part } from "./Part.tsx";
import type { StoringChoices } from "./session.ts";

interface EffectProps {
  effect: ImportEffect;
  choices: StoringChoices;
  onDecide: (change: StoringChoices) => void;
}

/** What the files do to the data that is already stored. Nothing when they only add to it. */
export function Effect({ effect: { changes, changedCounts, warnings }, choices, onDecide }: EffectProps) {
  const format = useFormat();
  const partDays = changes.flatMap((change) => change.partDays).filter(({ reason }) => reason !== "stray");
  return (
    <>
      <Notices tone="warn" messages={warnings} />
      {partDays.length > 0 && (
        <Notice tone="warn">
          <Radio.Group
            label={partDays.map((day) => partDayQuestion(day, format)).join(" ")}
            value={choices.partDays ?? partDays[0].rule}
            onChange={(rule) => onDecide({ partDays: partDayRule.parse(rule) })}
          >
            <Stack gap={6} mt={6}>
              {partDayRule.options.map((rule) => (
                <Radio key={rule} value={rule} label={partDayLabels[rule]} />
              ))}
            </Stack>
          </Radio.Group>
        </Notice>
      )}
      {changedCounts.length > 0 && (
        <Notice tone="warn">
          <Text mb={6}>
            {format.count(changedCounts.length, "owned count")} will differ:{" "}
            {listed(changedCounts.map((count) => `${count.name} (${beforeAndAfter(count, format)})`))}.
          </Text>
          <CountChoice value={choices.countsFrom} onChange={(countsFrom) => onDecide({ countsFrom })} />
        </Notice>
      )}
      {changes.map((change) => change.total.before > 0 && <BeforeAndAfter key={change.kind} change={change} />)}
    </>
  );
}

function BeforeAndAfter({ change }: { change: UseEffect }) {
  const format = useFormat();
  const { kind, total, months, falls, lowered, partDays } = change;
  const strays = partDays.filter(({ reason }) => reason === "stray").map(({ date }) => format.date(date));
  const number = (key: "before" | "after", header: string) => ({
    key,
    header,
    numeric: true,
    cell: (row: UseEffect["total"]) => format.whole(row[key]),
  });
  return (
    <Part
      title={kind === "log" ? "Stored use, before and after" : "Bookings, before and after"}
      note={`Over these dates, it goes from ${beforeAndAfter(total, format)} uses.`}
    >
      <Stack gap={6}>
        {falls.length > 0 && <Notice tone="warn">{fallsSentence(change, format)}</Notice>}
        <DataTable
          label="Before and after"
          height={160}
          rows={months.filter(({ before }) => before > 0)}
          rowKey={({ month }) => month}
          columns={[
            { key: "month", header: "Month", cell: ({ month }) => format.month(`${month}-01`) },
            number("before", "Before"),
            number("after", "After"),
          ]}
        />
        {lowered.length > 0 && (
          <Text fz={13}>
            <b>Lower than stored:</b> {listed(lowered.map((set) => `${set.name} (${beforeAndAfter(set, format)})`))}.
          </Text>
        )}
        {strays.length > 0 && (
          <Text fz={13}>
            <b>Outside the export's period:</b> {listed(strays)}. What is stored there is kept.
          </Text>
        )}
      </Stack>
    </Part>
  );
}
