import type { SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { sum } from "../../../src-shared/sums.ts";
import { fields, type Field } from "./rows.ts";

/** One field of several names that are one set type. Counts of sets add up; otherwise the first to say wins. */
export function mergedValue(field: Field, values: readonly unknown[]): unknown {
  const known = values.filter((value) => value !== null && value !== undefined);
  if (known.length === 0) return undefined;
  if (field === "owned" || field === "outOfService") return sum(known.map(Number));
  return field === "minimum" ? Math.max(...known.map(Number)) : known[0];
}

/** A field that no part knows is undefined. */
export function mergedFields(parts: readonly SetTypeChange[]): Omit<SetTypeChange, "name"> {
  const valuesOf = (field: Field) => parts.map((part) => part[field]);
  return Object.fromEntries(fields.map((field) => [field, mergedValue(field, valuesOf(field))]));
}
