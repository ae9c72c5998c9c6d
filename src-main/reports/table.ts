import { Refusal } from "../../src-shared/refusal.ts";

/** What a cell holds. `prose` is text that wraps; `service` is a share of uses or days; `share` is a target. */
export type Kind = "text" | "prose" | "whole" | "decimal" | "money" | "price" | "service" | "share" | "day" | "moment";

/** Null leaves the cell empty. A `day` is `2026-02-13` or a day number, and a `moment` is an instant. */
export type Value = string | number | null | undefined;

/** A value that has a kind of its own, in a column of mixed figures. */
export interface Figure {
  kind: Kind;
  value: Value;
}

/** A heading, what lies under it, and how to get that from a row. */
export type Column<Row> = readonly [heading: string, kind: Kind, read: (row: Row) => Value | Figure];

export interface Sheet {
  name: string;
  /** Sentences above the table. A sheet that is meant to be imported again has none. */
  notes: readonly string[];
  columns: readonly { heading: string; kind: Kind }[];
  rows: readonly (readonly (Value | Figure)[])[];
  filter: boolean;
}

/** Excel's limit, less room for the headings and notes. */
const MOST_ROWS = 1_048_500;

export function requireRoom(name: string, rows: number, advice = ""): void {
  if (rows <= MOST_ROWS) return;
  throw new Refusal(`"${name}" has ${rows.toLocaleString("en")} rows, more than an Excel sheet can hold.${advice}`);
}

export function table<Row>(
  name: string,
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  { notes = [], filter = true }: Partial<Pick<Sheet, "notes" | "filter">> = {},
): Sheet {
  requireRoom(name, rows.length);
  return {
    name,
    notes,
    filter,
    columns: columns.map(([heading, kind]) => ({ heading, kind })),
    rows: rows.map((row) => columns.map(([, , read]) => read(row))),
  };
}

/** A table on its side: a row for each figure, and a column for each thing that is compared. */
export function sideBySide<Side>(
  name: string,
  sides: readonly (readonly [heading: string, side: Side | null | undefined])[],
  figures: readonly Column<Side>[],
  notes: readonly string[] = [],
): Sheet {
  const columns = sides.map(([heading, side]): Column<Column<Side>> => [
    heading,
    "whole",
    ([, kind, read]) => {
      const value = side ? read(side) : null;
      return isFigure(value) ? value : { kind, value };
    },
  ]);
  return table(name, figures, [["Figure", "text", ([label]) => label], ...columns], { notes, filter: false });
}

export const isFigure = (cell: Value | Figure): cell is Figure => typeof cell === "object" && cell !== null;

/** For a sheet, a column or a note that is there only sometimes. */
export const when = <Item>(condition: unknown, ...items: Item[]): Item[] => (condition ? items : []);

export const yesNo = (answer: boolean): string => (answer ? "Yes" : "No");
