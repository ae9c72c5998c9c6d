import { Checkbox, Text } from "@mantine/core";
import { useUncontrolled } from "@mantine/hooks";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useMemo, useRef, type ReactNode } from "react";
import { navigate } from "../app/useRoute.ts";
import classes from "./DataTable.module.css";
import { sortRows, type Sort } from "./sorting.ts";
import { isPlainClick, moveBetweenRows, titleIfCut } from "./table-events.ts";
import { TableHeading, type Column } from "./TableHeading.tsx";

export type { Column };

interface DataTableProps<Row> {
  /** Names the table for a screen reader. */
  label: string;
  /** The first one names the row. */
  columns: readonly Column<Row>[];
  rows: readonly Row[];
  rowKey: (row: Row) => string;
  /** Makes each row a link. */
  rowHref?: (row: Row) => string;
  /** Makes each row a button. */
  onRowClick?: (row: Row) => void;
  /** Adds a checkbox to each row. */
  selection?: { keys: ReadonlySet<string>; onChange: (keys: Set<string>) => void };
  defaultSort?: Sort;
  /** With `onSort`, for a screen that keeps the order itself. */
  sort?: Sort | null;
  onSort?: (sort: Sort) => void;
  /** The tallest it gets, in pixels, or "fill" for the rest of a `Page` that fills the window. */
  height?: number | "fill";
  empty?: ReactNode;
}

const ROW_HEIGHT = 37;
const FLEXIBLE_WIDTH = 130;
/** Up to this many rows are all drawn, so that the browser's Find sees them. */
const ALWAYS_DRAWN = 40;

/** Where the user left a table by one of its rows, so that coming back does not start at the top. */
let left = { place: "", offset: 0 };

/** A real table, of which only the rows in view are drawn. */
export function DataTable<Row>(props: DataTableProps<Row>) {
  const { label, columns, rows, rowKey, rowHref, onRowClick, selection, height = 480, empty } = props;
  const [sort, setSort] = useUncontrolled<Sort | null>({
    value: props.sort,
    defaultValue: props.defaultSort,
    finalValue: null,
    onChange: (next) => next && props.onSort?.(next),
  });
  const sortBy = columns.find(({ key }) => key === sort?.key)?.sortBy;
  const descending = sort?.descending ?? false;
  const sorted = useMemo(() => (sortBy ? sortRows(rows, sortBy, descending) : rows), [rows, sortBy, descending]);

  const scroller = useRef<HTMLDivElement>(null);
  const place = () => `${location.hash} ${label}`;
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing from the virtualizer is memoised or passed on
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: sorted.length <= ALWAYS_DRAWN ? ALWAYS_DRAWN : 10,
    initialRect: { width: 0, height: 600 },
    initialOffset: () => (left.place === place() ? left.offset : 0),
    useFlushSync: false,
  });
  const drawn = virtualizer.getVirtualItems();
  const above = drawn.at(0)?.start ?? 0;
  const below = virtualizer.getTotalSize() - (drawn.at(-1)?.end ?? 0);

  const open = rowHref ? (row: Row) => navigate(rowHref(row)) : onRowClick;
  const selected = selection ? rows.filter((row) => selection.keys.has(rowKey(row))).length : 0;
  const minWidth = columns.reduce((sum, { width = FLEXIBLE_WIDTH }) => sum + width, selection ? 40 : 0);

  function nameCell(row: Row) {
    const content = columns[0].cell(row);
    if (rowHref) return <a href={rowHref(row)}>{content}</a>;
    if (!onRowClick) return content;
    return (
      <button type="button" className={classes.open} onClick={() => onRowClick(row)}>
        {content}
      </button>
    );
  }

  return (
    <div
      ref={scroller}
      className={classes.scroller}
      style={height === "fill" ? { minHeight: Math.min(3, rows.length) * ROW_HEIGHT } : { maxHeight: height }}
      onClickCapture={(event) => (left = { place: place(), offset: event.currentTarget.scrollTop })}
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
                onSort={(next) => {
                  setSort(next);
                  scroller.current?.scrollTo({ top: 0 });
                }}
              />
            ))}
          </tr>
        </thead>
        <tbody onKeyDown={moveBetweenRows}>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {drawn.map(({ index }) => {
            const row = sorted[index];
            const key = rowKey(row);
            return (
              <tr
                key={key}
                ref={virtualizer.measureElement}
                data-index={index}
                aria-rowindex={index + 2}
                data-opens={open ? true : undefined}
                data-selected={selection?.keys.has(key) || undefined}
                onClick={open && ((event) => isPlainClick(event) && open(row))}
              >
                {selection && (
                  <td>
                    <Checkbox
                      size="xs"
                      aria-label={`Select ${key}`}
                      checked={selection.keys.has(key)}
                      onChange={() => selection.onChange(toggled(selection.keys, key))}
                    />
                  </td>
                )}
                {columns.map((column, at) => {
                  const Cell = at === 0 ? "th" : "td";
                  return (
                    <Cell
                      key={column.key}
                      scope={at === 0 ? "row" : undefined}
                      data-numeric={column.numeric || undefined}
                      data-wrap={column.wrap || undefined}
                      onMouseEnter={titleIfCut}
                    >
                      {at === 0 ? nameCell(row) : column.cell(row)}
                    </Cell>
                  );
                })}
              </tr>
            );
          })}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </table>
      {rows.length === 0 && (
        <Text component="div" c="dimmed" ta="center" p="lg">
          {empty ?? "Nothing to show."}
        </Text>
      )}
    </div>
  );
}

function toggled(keys: ReadonlySet<string>, key: string): Set<string> {
  const next = new Set(keys);
  if (!next.delete(key)) next.add(key);
  return next;
}
