import * as z from "zod";
import { day } from "../../model/fields.ts";
import { readOptions } from "../../model/reading.ts";
import { partDayRule, replaceRule } from "../../model/records.ts";
import type { ImportEffect, ImportPreview, ImportRecord } from "../../model/records.ts";
import { call, file, given, nothing } from "./call.ts";

const batch = given({
  files: z
    .array(given({ fileId: z.string(), options: readOptions }))
    .min(1)
    .max(200),
  /** Sum with the use that is stored, instead of replacing it. */
  add: z.boolean().default(false),
  replace: replaceRule.default("named"),
  /** Under `period`, for a first or last day that a file holds only part of. Left out, the likelier rule is taken. */
  partDays: partDayRule.optional(),
  /** Store times, procedures and blocks too. When it is given for files that have them, the answer is remembered. */
  keepCases: z.boolean().optional(),
  /** The owned counts of a sets file changed on this day. Left out, they correct the stored ones. */
  countsFrom: day.optional(),
});

export const importCalls = {
  /** Holds a file in memory, until it is committed or discarded. */
  "imports.open": call<{ fileId: string }>()(file),
  "imports.preview": call<ImportPreview>()(batch),
  /** Stores the batch as one import, all or nothing. */
  "imports.commit": call<ImportEffect & { id: number; summary: string }>()(
    batch.extend({ skipBadRows: z.boolean().default(false), strict: z.boolean().default(false) }),
  ),
  "imports.discard": call()(given({ fileIds: z.array(z.string()).max(200) })),
  /** Newest first, as are the history and the backups. */
  "imports.list": call<ImportRecord[]>()(nothing),
  "imports.undo": call()(given({ id: z.int() })),
};
