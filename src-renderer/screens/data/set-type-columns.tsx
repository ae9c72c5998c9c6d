import { Badge, Text } from "@mantine/core";
import { useMediaQuery } from "@mantine/hooks";
import type { ReactNode } from "react";
import type { Format } from "../../../src-shared/format.ts";
import { setType, setTypeLabels, type SetType } from "../../../src-shared/model/set-type.ts";
import { turnaroundOf, type Turnaround } from "../../../src-shared/model/turnaround.ts";
import {
  CountInput,
  isVendors,
  MoneyInput,
  ownershipLabels,
  usualTarget,
  type Column,
} from "../../components/index.ts";
import { useAction, useFormat, useSettings } from "../../data/index.ts";
import { CellInput } from "./CellInput.tsx";
import type { useCountQuestion } from "./CountQuestion.tsx";

function briefly(turnaround: Turnaround, format: Format): string {
  if (turnaround.kind === "days") return format.count(turnaround.days, "day");
  if (turnaround.kind === "hours") return format.hours(turnaround.hours);
  return turnaround.kind === "runs" ? format.count(turnaround.runs.length, "run") : "Measured";
}

/** A figure that comes from the settings is set apart from a set type's own. */
const ownOrDefault = (isOwn: boolean, text: string): ReactNode =>
  isOwn ? (
    text
  ) : (
    <Text span inherit c="dimmed" fs="italic">
      {text}
    </Text>
  );

export function useSetTypeColumns(askAboutCount: ReturnType<typeof useCountQuestion>["ask"]): Column<SetType>[] {
  const format = useFormat();
  const chosen = useSettings();
  const settings = { ...chosen, target: usualTarget(chosen) };
  const save = useAction("setTypes.save");
  // In a narrow window the names need the room more. The rest is a click away, in the set type's form.
  const isWide = useMediaQuery("(min-width: 1300px)", true, { getInitialValueInEffect: false });

  const column = (key: Exclude<keyof SetType, "openDays" | "turnaround">, width?: number): Column<SetType> => ({
    key,
    header: setTypeLabels[key],
    width,
    sortBy: (row) => row[key],
    cell: (row) => row[key],
  });
  const typedIn = (key: "owned" | "price", width: number): Column<SetType> => ({
    ...column(key, width),
    numeric: true,
    cell: ({ name, [key]: before }) => (
      <CellInput
        Input={key === "price" ? MoneyInput : CountInput}
        rule={setType.shape[key]}
        label={`${setTypeLabels[key]}: ${name}`}
        value={before}
        onSave={async (after) => {
          const answer = key === "owned" ? await askAboutCount({ name, before, after }) : {};
          return answer && save.run({ changes: [{ name, [key]: after }], ...answer });
        }}
      />
    ),
  });
  const defaulted = (key: "target" | "minimum" | "shortageCost", width: number, write = format.whole) => ({
    ...column(key, width),
    numeric: true,
    sortBy: (row: SetType) => row[key] ?? settings[key],
    cell: ({ [key]: own }: SetType) => ownOrDefault(own !== null, write(own ?? settings[key])),
  });
  const turnaround = (row: SetType) => briefly(turnaroundOf(row, settings), format);

  return [
    {
      ...column("name"),
      header: "Set type",
      cell: ({ name, ownership }) => (
        <>
          {name}
          {isVendors(ownership) && (
            <Badge color="gray" size="sm" ml={6}>
              {ownershipLabels[ownership]}
            </Badge>
          )}
        </>
      ),
    },
    column("specialty", isWide ? 150 : 134),
    typedIn("owned", 80),
    typedIn("price", 120),
    ...(isWide ? [{ ...column("outOfService", 80), numeric: true }, defaulted("minimum", 86)] : []),
    defaulted("target", 72, format.percent),
    {
      key: "turnaround",
      header: "Turnaround",
      width: 100,
      numeric: true,
      sortBy: turnaround,
      cell: (row) => ownOrDefault(row.turnaround !== null || row.daysAway !== null, turnaround(row)),
    },
    ...(isWide ? [defaulted("shortageCost", 96, format.price)] : []),
  ];
}
