import * as z from "zod";
import * as field from "./fields.ts";

/**
 * A change to the block that `block` holds on the weekday `from`. It moves to the weekday `to` or, with null, ends.
 * A swap is two moves. With `copy`, the block stays and one like it is added on `to`.
 */
export const blockChange = z
  .strictObject({ block: field.name, from: field.weekday, to: field.weekday.nullable(), copy: z.boolean().optional() })
  .refine(({ to, copy }) => !copy || to !== null, { path: ["to"], error: "must be a weekday for a copy" });
export type BlockChange = z.infer<typeof blockChange>;

/** The weekdays that no suggestion may move a block to. A pinned block stays where it is. */
export const blockRule = z.strictObject({
  block: field.name,
  weekday: field.weekday,
  pinned: z.boolean().default(false),
  ruledOut: z.array(field.weekday).max(7).default([]),
});
export type BlockRule = z.infer<typeof blockRule>;

export const blockRules = z.array(blockRule).max(5000);
