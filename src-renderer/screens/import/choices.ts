import type { ColumnChoice, FileKind, FilePreview, LogShape, ReadOptions } from "../../../src-shared/model/reading.ts";
import { ruleAction, statusAction, type StatusAction } from "../../../src-shared/model/recipe.ts";

export const kindLabels: Record<FileKind, string> = {
  log: "Usage log",
  bookings: "Coming bookings",
  sets: "Set types",
  cards: "Preference cards",
};

export const shapeLabels: Record<LogShape, string> = {
  rows: "A row per use or count",
  "sets-across": "A column per set type",
  "days-across": "A column per day",
};

export const hasDates = (kind: FileKind): boolean => kind === "log" || kind === "bookings";

/** A question's answer, on top of what was chosen before. */
export function answered(options: ReadOptions, answer: ReadOptions): ReadOptions {
  const { columns, rules, statuses } = answer;
  const byColumn = Object.entries(statuses ?? {}).map(
    ([column, values]) => [column, { ...options.statuses?.[column], ...values }] as const,
  );
  return {
    ...options,
    ...answer,
    ...(columns && { columns: { ...options.columns, ...columns } }),
    ...(rules && { rules: { ...options.rules, ...rules } }),
    ...(statuses && { statuses: { ...options.statuses, ...Object.fromEntries(byColumn) } }),
  };
}

export const actionLabels: Record<StatusAction, string> = {
  count: "Counted",
  "leave-out": "Left out",
  subtract: "Taken off the count",
};

/** The rows that have one status, or fall under one rule. */
export interface RowKind {
  label: string;
  rows: number;
  /** Null while it is only assumed. */
  action: StatusAction | null;
  choices: { action: StatusAction; options: ReadOptions }[];
}

/** A choice shows at once, while the file is still being read with it. */
export const rowKindsOf = ({ statuses, rules }: FilePreview, options: ReadOptions): RowKind[] => [
  ...statuses.map(({ column, value, rows, action, known }) => ({
    label: `${column}: ${value === "" ? "(empty)" : value}`,
    rows,
    action: new Map(Object.entries(options.statuses?.[column] ?? {})).get(value) ?? (known ? action : null),
    choices: statusAction.options.map((action) => ({
      action,
      options: { statuses: { [column]: { [value]: action } } },
    })),
  })),
  ...rules.map(({ rule, label, rows, action }) => ({
    label,
    rows,
    action: options.rules?.[rule] ?? action,
    choices: ruleAction.options.map((action) => ({ action, options: { rules: { [rule]: action } } })),
  })),
];

/** Another kind, sheet or layout has other columns, so the columns chosen for the old one are dropped. */
export function restructured(options: ReadOptions, change: Pick<ReadOptions, "kind" | "sheet" | "shape">): ReadOptions {
  const { columns, shape, useCards, statuses, site, recipe, ...rest } = options;
  const keepsDates = change.kind === undefined || hasDates(change.kind);
  return { ...rest, ...(keepsDates && useCards && { useCards }), ...change };
}

/** The column that plays a role: the user's choice, even while the file is refused with it. */
export const headingOf = (column: ColumnChoice, options: ReadOptions): string | null =>
  options.columns && column.role in options.columns ? options.columns[column.role] : column.heading;

/** The pairs of roles that one column can play together: a date with its time, and a surgeon who names the block. */
const sharing = [
  ["date", "start"],
  ["endDate", "end"],
  ["surgeon", "block"],
];

/** A role that loses its column to another is emptied or, if it is needed, swaps. */
export function withColumn(options: ReadOptions, preview: FilePreview, role: string, heading: string | null) {
  const chosen = preview.columns.find((column) => column.role === role);
  const canShare = (other: string) => sharing.some((pair) => pair.includes(role) && pair.includes(other));
  const columns = { ...options.columns, [role]: heading };
  for (const other of preview.columns) {
    if (other === chosen || heading === null || headingOf(other, options) !== heading || canShare(other.role)) continue;
    columns[other.role] = other.required && chosen ? headingOf(chosen, options) : null;
  }
  return { ...options, columns } satisfies ReadOptions;
}
