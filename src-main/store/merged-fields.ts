import type { SetTypeChange } from "../../src-shared/model/set-type.ts";
import { fields } from "./set-types.ts";

/** What is known of several names that are one set type. Counts of sets add up; otherwise the first to say wins. */
export function mergedFields(name: string, parts: readonly SetTypeChange[]): SetTypeChange {
  const entries = fields.flatMap((field) => {
    const known = parts.map((part) => part[field]).filter((value) => value !== null && value !== undefined);
    if (known.length === 0) return [];
    if (field === "owned" || field === "outOfService")
      return [[field, known.reduce<number>((sum, count) => sum + Number(count), 0)]];
    return [[field, field === "minimum" ? Math.max(...known.map(Number)) : known[0]]];
  });
  return { name, ...(Object.fromEntries(entries) as Omit<SetTypeChange, "name">) };
}
