import { Checkbox } from "@mantine/core";
import { useVirtualizer } from "@tanstack/react-virtual";
import { memo, useEffect, type ReactNode } from "react";
import { navigate } from "../app/useRoute.ts";
import classes from "./DataTable.module.css";
import { isPlainClick, moveBetweenRows } from "./table-events.ts";
import type { Column } from "./TableHeading.tsx";

export interface RowOptions<Row> {
  /** The first one names the row. */
  columns: readonly Column<Row>[];
  rowKey: (row: Row) => string;
  /** Makes each row a link. */
  rowHref?: (row: Row) => string;
  /** Makes each row a button. */
  onRowClick?: (row: Row) => void;
  /** Adds a checkbox to each row. */
  selection?: { keys: ReadonlySet<string>; onChange: (keys: Set<string>) => void };
}

interface TableBodyProps<Row> extends RowOptions<Row> {
  rows: readonly Row[];
  scroller: HTMLElement | null;
  startAt: () => number;
  onDrawn?: (rows: Row[]) => void;
}

export const ROW_HEIGHT = 37;
/** Up to this many rows are all drawn, so that the browser's Find sees them. */
const ALWAYS_DRAWN = 40;
const AT_REST_MS = 150;

/** The rows of a `DataTable`. It stands apart so that scrolling draws only the rows that come into view. */
export function TableBody<Row>({ rows, scroller, startAt, onDrawn, ...options }: TableBodyProps<Row>) {
  // eslint-disable-next-line react-hooks/incompatible-library -- its values are read afresh at each drawing
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller,
    estimateSize: () => ROW_HEIGHT,
    overscan: rows.length <= ALWAYS_DRAWN ? ALWAYS_DRAWN : 10,
    initialRect: { width: 0, height: 600 },
    initialOffset: startAt,
    useFlushSync: false,
  });
  const drawn = virtualizer.getVirtualItems();
  const [first, last] = [drawn.at(0), drawn.at(-1)];
  const above = first?.start ?? 0;
  const below = virtualizer.getTotalSize() - (last?.end ?? 0);

  const [from, to] = [first?.index ?? 0, last?.index ?? -1];
  useEffect(() => {
    const timer = onDrawn && setTimeout(() => onDrawn(rows.slice(from, to + 1)), AT_REST_MS);
    return () => clearTimeout(timer);
  }, [onDrawn, rows, from, to]);

  return (
    <tbody onKeyDown={moveBetweenRows}>
      {above > 0 && <tr aria-hidden style={{ height: above }} />}
      {drawn.map(({ index }) => (
        <KeptRow
          key={options.rowKey(rows[index])}
          {...options}
          row={rows[index]}
          index={index}
          measure={virtualizer.measureElement}
        />
      ))}
      {below > 0 && <tr aria-hidden style={{ height: below }} />}
    </tbody>
  );
}

interface TableRowProps<Row> extends RowOptions<Row> {
  row: Row;
  index: number;
  measure: (element: HTMLElement | null) => void;
}

function TableRow<Row>({ row, index, measure, columns, rowKey, rowHref, onRowClick, selection }: TableRowProps<Row>) {
  const key = rowKey(row);
  const href = rowHref?.(row);
  const open = href === undefined ? onRowClick && (() => onRowClick(row)) : () => navigate(href);

  function named(content: ReactNode) {
    if (href !== undefined) return <a href={href}>{content}</a>;
    if (!open) return content;
    return (
      <button type="button" className={classes.open} onClick={open}>
        {content}
      </button>
    );
  }

  return (
    <tr
      ref={measure}
      data-index={index}
      aria-rowindex={index + 2}
      data-opens={open ? true : undefined}
      data-selected={selection?.keys.has(key) || undefined}
      onClick={open && ((event) => isPlainClick(event) && open())}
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
          >
            {at === 0 ? named(column.cell(row)) : column.cell(row)}
          </Cell>
        );
      })}
    </tr>
  );
}

const KeptRow = memo(TableRow) as typeof TableRow;

function toggled(keys: ReadonlySet<string>, key: string): Set<string> {
  const next = new Set(keys);
  if (!next.delete(key)) next.add(key);
  return next;
}
