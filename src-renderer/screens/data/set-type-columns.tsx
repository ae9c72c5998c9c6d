import { Text } from "@mantine/core";
import { setTypeLabels, type SetType } from "../../../src-shared/model/set-type.ts";
import { CountInput, MoneyInput, type Column } from "../../components/index.ts";
import { useAction, useFormat, useSettings } from "../../data/index.ts";
import { CellInput } from "./CellInput.tsx";

export function useSetTypeColumns(): Column<SetType>[] {
  const format = useFormat();
  const settings = useSettings();
  const save = useAction("setTypes.save");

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
    cell: ({ name, [key]: value }) => (
      <CellInput
        Input={key === "price" ? MoneyInput : CountInput}
        label={`${setTypeLabels[key]}: ${name}`}
        value={value}
        onSave={(typed) => save.run({ changes: [{ name, [key]: typed }] })}
      />
    ),
  });
  const defaulted = (
    key: "target" | "minimum" | "daysAway" | "shortageCost",
    width: number,
    write = format.whole,
  ): Column<SetType> => ({
    ...column(key, width),
    numeric: true,
    sortBy: (row) => row[key] ?? settings[key],
    cell: ({ [key]: own }) =>
      own === null ? (
        <Text span inherit c="dimmed" fs="italic">
          {write(settings[key])}
        </Text>
      ) : (
        write(own)
      ),
  });

  return [
    { ...column("name"), header: "Set type" },
    column("specialty", 150),
    typedIn("owned", 90),
    typedIn("price", 130),
    { ...column("outOfService", 80), numeric: true },
    defaulted("minimum", 86),
    defaulted("target", 76, format.percent),
    defaulted("daysAway", 68),
    defaulted("shortageCost", 96, format.price),
  ];
}
