import * as z from "zod";
import { limits } from "../../limits.ts";
import * as field from "../../model/fields.ts";

/** Input is checked at run time, since it comes from outside. Output is a type only. */
export const call =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it exists only to be named
  <Output = null>() =>
    <Input extends z.ZodType>(input: Input) =>
      ({ input }) as { input: Input; output: Output };

export const given = z.strictObject;
export const nothing = given({});
export const named = given({ name: field.name });
export const names = z.array(field.name).min(1).max(limits.setTypes);

/** A message has at most one binary field. It is at the top, and called `bytes`. */
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, { error: "must be a file's content" });
export const file = given({ name: z.string().min(1).max(500), bytes });

/** A request for one kind of workbook. */
export const workbook = <Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) =>
  z.strictObject({ kind: z.literal(kind), ...shape });
