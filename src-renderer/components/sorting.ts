import { compareNames } from "../../src-shared/names.ts";

export type SortValue = string | number | null;

export interface Sort {
  key: string;
  descending: boolean;
}

/** Rows with no value come last in either direction, and ties keep their order. */
export function sortRows<Row>(rows: readonly Row[], valueOf: (row: Row) => SortValue, descending: boolean): Row[] {
  const direction = descending ? -1 : 1;
  return rows
    .map((row) => ({ row, value: valueOf(row) }))
    .sort(({ value: a }, { value: b }) => {
      if (a === b) return 0;
      if (a === null || b === null) return a === null ? 1 : -1;
      return direction * (typeof a === "number" && typeof b === "number" ? a - b : compareNames(String(a), String(b)));
    })
    .map(({ row }) => row);
}
