import type * as z from "zod";
import { setTypeLabels } from "./model/set-type.ts";
import { Refusal } from "./refusal.ts";

function labelOf(key: string): string {
  if (Object.hasOwn(setTypeLabels, key) && key !== "name") return setTypeLabels[key as keyof typeof setTypeLabels];
  const words = key.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** The name of the nearest named thing around a field, such as the set type that it belongs to. */
function ownerOf(input: unknown, path: readonly PropertyKey[]): string | null {
  let owner: string | null = null;
  let value = input;
  for (const key of path) {
    if (typeof value !== "object" || value === null) break;
    const record = value as Record<PropertyKey, unknown>;
    if (key !== "name" && typeof record.name === "string" && record.name !== "") owner = record.name.slice(0, 80);
    value = record[key];
  }
  return owner;
}

/** Checks input once, at the edge. The refusal names the first wrong field in the user's words. */
export function check<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const { path, message } = result.error.issues[0];
  const key = path.findLast((step) => typeof step === "string");
  const owner = ownerOf(input, path);
  const subject = (key === undefined ? "The request" : labelOf(key)) + (owner === null ? "" : ` of "${owner}"`);
  throw new Refusal(/^[a-z]/.test(message) ? `${subject} ${message}.` : `${subject} is not valid. ${message}.`);
}
