import { describeWeekdays } from "../../src-shared/days.ts";
import { createFormat } from "../../src-shared/format.ts";
import { toClock } from "../../src-shared/minutes.ts";
import type { HistoryEntry, ImportRecord } from "../../src-shared/model/records.ts";
import { setTypeLabels, type CardLine, type SetType } from "../../src-shared/model/set-type.ts";
import { defaultSettings } from "../../src-shared/model/settings.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { sumOf } from "../../src-shared/sums.ts";
import { syntheticLabel } from "../../src-shared/wording/labels.ts";
import { byDay } from "./by-day.ts";
import { requireRoom, table, when, yesNo, type Column, type Kind, type Sheet } from "./table.ts";
import { workbook, type Origin } from "./workbook.ts";

const setTypeKinds: Record<keyof SetType, Kind> = {
  name: "text",
  owned: "whole",
  price: "price",
  lifeYears: "decimal",
  shortageCost: "price",
  target: "share",
  minimum: "whole",
  outOfService: "whole",
  daysAway: "whole",
  specialty: "text",
  canCover: "text",
  substitutionCost: "price",
  upkeepPerYear: "price",
  openDays: "text",
  turnaround: "decimal",
  ownership: "text",
  loanFee: "price",
};

/** As the sets file has it: a number of hours, "measured", or runs such as `11:00+6,17:30+13`. */
function turnaroundCell(turnaround: NonNullable<SetType["turnaround"]>): string | number {
  if (turnaround.kind === "hours") return turnaround.hours;
  if (turnaround.kind === "measured") return "measured";
  return turnaround.runs.map(({ leaves, hours }) => `${toClock(leaves)}+${hours}`).join(",");
}

function cellOf(value: SetType[keyof SetType]): string | number | null {
  if (Array.isArray(value)) return describeWeekdays(value);
  return typeof value === "object" && value !== null ? turnaroundCell(value) : value;
}

export function setTypesSheet(setTypes: readonly SetType[]): Sheet {
  const columns = (Object.keys(setTypeLabels) as (keyof SetType)[]).map((key): Column<SetType> => [
    setTypeLabels[key],
    setTypeKinds[key],
    (setType) => cellOf(setType[key]),
  ]);
  return table("Set types", setTypes, columns);
}

/** Zeros are kept: they mark their days as logged. */
export function useSheet(name: string, log: UseLog): Sheet {
  const count = sumOf(log, ({ days }) => days.length);
  requireRoom(name, count, ' The command "trayplan read" writes stored use of any length as CSV.');
  const rows = byDay(log).flatMap(([day, uses]) => uses.map(([set, quantity]) => ({ day, set, quantity })));
  return table(name, rows, [
    ["Date", "day", (row) => row.day],
    ["Set", "text", (row) => row.set.name],
    ["Quantity", "whole", (row) => row.quantity],
  ]);
}

export function cardsSheet(cards: readonly CardLine[]): Sheet {
  const optional = (field: keyof CardLine, column: Column<CardLine>) =>
    cards.some((line) => line[field] !== undefined) ? [column] : [];
  return table("Cards", cards, [
    ["Procedure", "text", (line) => line.procedure],
    ["Set", "text", (line) => line.set],
    ["Quantity", "whole", (line) => line.quantity],
    ...optional("surgeon", ["Surgeon", "text", (line) => line.surgeon ?? null]),
    ...optional("hold", ["Hold", "text", (line) => yesNo(line.hold ?? false)]),
    ...optional("opened", ["Opened", "share", (line) => line.opened ?? null]),
  ]);
}

export const aboutSheet = (lines: readonly string[]): Sheet =>
  table("About", lines, [["About this workbook", "prose", (line) => line]], { filter: false });

/** The data stands alone on its sheet, so that it imports again unchanged. */
const stored = (sheet: Sheet, origin: Origin) =>
  workbook([sheet, ...when(origin.synthetic, aboutSheet([syntheticLabel]))], origin);

export const setTypesWorkbook = (setTypes: readonly SetType[], origin: Origin = {}): Promise<Uint8Array> =>
  stored(setTypesSheet(setTypes), origin);

export const dailyUseWorkbook = (log: UseLog, origin: Origin = {}): Promise<Uint8Array> =>
  stored(useSheet("Daily use", log), origin);

export const bookingsWorkbook = (bookings: UseLog, origin: Origin = {}): Promise<Uint8Array> =>
  stored(useSheet("Bookings", bookings), origin);

export const cardsWorkbook = (cards: readonly CardLine[], origin: Origin = {}): Promise<Uint8Array> =>
  stored(cardsSheet(cards), origin);

export function importsWorkbook(imports: readonly ImportRecord[], origin: Origin = {}): Promise<Uint8Array> {
  const inUsersStyle = createFormat(origin.settings ?? defaultSettings).message;
  const sheet = table("Imports", imports, [
    ["When", "moment", (record) => record.at],
    ["Files", "prose", (record) => record.files.join(", ")],
    ["What it did", "prose", (record) => inUsersStyle(record.summary)],
    ["Undone", "text", (record) => yesNo(record.undone)],
  ]);
  return stored(sheet, origin);
}

export function historyWorkbook(history: readonly HistoryEntry[], origin: Origin = {}): Promise<Uint8Array> {
  const inUsersStyle = createFormat(origin.settings ?? defaultSettings).message;
  // Excel keeps the sheet name "History" for itself.
  const sheet = table("Changes", history, [
    ["When", "moment", (entry) => entry.at],
    ["Change", "prose", (entry) => inUsersStyle(entry.summary)],
  ]);
  return stored(sheet, origin);
}
