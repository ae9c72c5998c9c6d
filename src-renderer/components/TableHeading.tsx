import { Tooltip } from "@mantine/core";
import { IconArrowDown, IconArrowUp } from "@tabler/icons-react";
import { memo, type ReactNode } from "react";
import type { Sort, SortValue } from "./sorting.ts";

export interface Column<Row> {
  key: string;
  header: string;
  cell: (row: Row) => ReactNode;
  /** Makes the column sortable. */
  sortBy?: (row: Row) => SortValue;
  /** Aligned right, and sorted largest first. */
  numeric?: boolean;
  /** In pixels. Columns without one share the rest. */
  width?: number;
  /** It holds sentences, which get more room above and below. */
  wrap?: boolean;
  /** What the heading means. */
  hint?: string;
}

function Heading<Row>({
  column,
  sort,
  onSort,
}: {
  column: Column<Row>;
  sort: Sort | null;
  onSort: (to: Sort) => void;
}) {
  const { key, header, hint, numeric = false, sortBy, width } = column;
  const Arrow = sort?.descending ? IconArrowDown : IconArrowUp;
  const name = sortBy ? (
    <button type="button" onClick={() => onSort({ key, descending: sort ? !sort.descending : numeric })}>
      {header}
      {sort && <Arrow size={13} aria-hidden />}
    </button>
  ) : (
    <span>{header}</span>
  );
  return (
    <th
      scope="col"
      style={{ width }}
      data-numeric={numeric || undefined}
      aria-sort={sort ? (sort.descending ? "descending" : "ascending") : undefined}
    >
      {hint ? (
        <Tooltip label={hint} openDelay={300}>
          {name}
        </Tooltip>
      ) : (
        name
      )}
    </th>
  );
}

export const TableHeading = memo(Heading) as typeof Heading;
