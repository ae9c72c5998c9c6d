import { Checkbox, Text } from "@mantine/core";
import { useCallbackRef, useUncontrolled } from "@mantine/hooks";
import { useMemo, useState, type ReactNode } from "react";
import classes from "./DataTable.module.css";
import { sortRows, type Sort } from "./sorting.ts";
import { ROW_HEIGHT, TableBody, type RowOptions } from "./TableBody.tsx";
import { TableHeading, type Column } from "./TableHeading.tsx";

export type { Column };

interface DataTableProps<Row> extends RowOptions<Row> {
  /** Names the table for a screen reader. */
  label: string;
  rows: readonly Row[];
  defaultSort?: Sort;
  /** With `onSort`, for a screen that keeps the order itself. */
  sort?: Sort | null;
  onSort?: (sort: Sort) => void;
  /** Told which rows are in or near view once scrolling rests, for a column too slow to fill for all of them. */
  onDrawn?: (rows: Row[]) => void;
  /** The tallest it gets, in pixels, or "fill" for the rest of a `Page` that fills the window. */
  height?: number | "fill";
  empty?: ReactNode;
}

/** The least that a column without a width gets. The first one names the row. */
const NAME_WIDTH = 160;
const FLEXIBLE_WIDTH = 130;

/** Where the user left a table by one of its rows, so that coming back does not start at the top. */
const left = new Map<string, number>();

function useSorted<Row>(rows: readonly Row[], sortBy: Column<Row>["sortBy"], descending: boolean) {
  return useMemo(() => (sortBy ? sortRows(rows, sortBy, descending) : rows), [rows, sortBy, descending]);
}

/** A real table, of which only the rows in view are drawn. */
export function DataTable<Row>(props: DataTableProps<Row>) {
  const { label, rows, defaultSort, sort: givenSort, onSort, height = 480, empty, ...body } = props;
  const { columns, rowKey, selection } = body;
  const [sort, setSort] = useUncontrolled<Sort | null>({
    value: givenSort,
    defaultValue: defaultSort,
    finalValue: null,
    onChange: (next) => next && onSort?.(next),
  });
  const sorted = useSorted(rows, columns.find(({ key }) => key === sort?.key)?.sortBy, sort?.descending ?? false);

  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  // It keeps its identity, so that the headings rest while only the rows change.
  const sortAnew = useCallbackRef((next: Sort) => {
    setSort(next);
    scroller?.scrollTo({ top: 0 });
  });
  const place = () => `${location.hash} ${label}`;
  const selected = selection ? rows.filter((row) => selection.keys.has(rowKey(row))).length : 0;
  const minWidth = columns.reduce(
    (sum, { width }, at) => sum + (width ?? (at === 0 ? NAME_WIDTH : FLEXIBLE_WIDTH)),
    selection ? 40 : 0,
  );

  return (
    <div
      ref={setScroller}
      className={classes.scroller}
      style={height === "fill" ? { minHeight: Math.min(3, rows.length) * ROW_HEIGHT } : { maxHeight: height }}
      onClickCapture={({ currentTarget }) => {
        left.clear();
        if (body.rowHref) left.set(place(), currentTarget.scrollTop);
      }}
      role="group"
      aria-label={label}
      tabIndex={0}
    >
      <table className={classes.table} style={{ minWidth }} aria-label={label} aria-rowcount={sorted.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {selection && (
              <th scope="col" style={{ width: 40 }}>
                <Checkbox
                  size="xs"
                  aria-label="Select all"
                  checked={selected > 0 && selected === rows.length}
                  indeterminate={selected > 0 && selected < rows.length}
                  onChange={() => selection.onChange(new Set(selected === rows.length ? [] : rows.map(rowKey)))}
                />
              </th>
            )}
            {columns.map((column) => (
              <TableHeading
                key={column.key}
                column={column}
                sort={sort?.key === column.key ? sort : null}
                onSort={sortAnew}
              />
            ))}
          </tr>
        </thead>
        <TableBody {...body} rows={sorted} scroller={scroller} startAt={() => left.get(place()) ?? 0} />
      </table>
      {rows.length === 0 && (
        <Text component="div" c="dimmed" ta="center" p="lg">
          {empty ?? "Nothing to show."}
        </Text>
      )}
    </div>
  );
}
