import { Checkbox, Text, Tooltip } from "@mantine/core";
import { useUncontrolled } from "@mantine/hooks";
import { IconArrowDown, IconArrowUp } from "@tabler/icons-react";
import { useVirtualizer } from "@tanstack/react-virtual";
import { useMemo, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from "react";
import { navigate } from "../app/useRoute.ts";
import classes from "./DataTable.module.css";
import { sortRows, type Sort, type SortValue } from "./sorting.ts";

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
  /** Long text runs on to more lines, instead of being cut short. */
  wrap?: boolean;
  /** What the heading means. */
  hint?: string;
}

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
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing from the virtualizer is memoised or passed on
  const virtualizer = useVirtualizer({
    count: sorted.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: sorted.length <= ALWAYS_DRAWN ? ALWAYS_DRAWN : 10,
    initialRect: { width: 0, height: 600 },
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
              <Heading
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
  return (
    <th
      scope="col"
      style={{ width }}
      data-numeric={numeric || undefined}
      aria-sort={sort ? (sort.descending ? "descending" : "ascending") : undefined}
    >
      <Tooltip label={hint} disabled={!hint} openDelay={300}>
        {sortBy ? (
          <button type="button" onClick={() => onSort({ key, descending: sort ? !sort.descending : numeric })}>
            {header}
            {sort && <Arrow size={13} aria-hidden />}
          </button>
        ) : (
          <span>{header}</span>
        )}
      </Tooltip>
    </th>
  );
}

function toggled(keys: ReadonlySet<string>, key: string): Set<string> {
  const next = new Set(keys);
  if (!next.delete(key)) next.add(key);
  return next;
}

const CONTROLS = "a, button, input";

/** Not a click on a control of the row, nor the end of selecting its text. */
const isPlainClick = ({ target, currentTarget }: MouseEvent) =>
  currentTarget.contains(target as Node) && !(target as Element).closest(CONTROLS) && !getSelection()?.toString();

function titleIfCut({ currentTarget: cell }: MouseEvent<HTMLElement>) {
  cell.title = cell.scrollWidth > cell.clientWidth ? cell.innerText : "";
}

/** The up and down arrows go to the same control in the next row. Text fields keep their own arrows. */
function moveBetweenRows(event: KeyboardEvent) {
  const target = event.target as HTMLElement;
  const cell = target.closest<HTMLTableCellElement>("td, th");
  if (!cell || !["ArrowDown", "ArrowUp"].includes(event.key) || !target.matches("a, button, [type=checkbox]")) return;
  const row = cell.parentElement?.[event.key === "ArrowDown" ? "nextElementSibling" : "previousElementSibling"];
  const control = row?.children.item(cell.cellIndex)?.querySelector<HTMLElement>(CONTROLS);
  if (!control) return;
  event.preventDefault();
  control.focus({ preventScroll: true });
  row?.scrollIntoView({ block: "nearest" });
}
