import * as z from "zod";
import { limits } from "../../limits.ts";
import type { OutputFile } from "../../model/export.ts";
import * as field from "../../model/fields.ts";
import { fileKind, type MergeSuggestion } from "../../model/reading.ts";
import { workspace, type Backup, type HistoryEntry, type Merge, type Status } from "../../model/records.ts";
import { scenario, type Scenario } from "../../model/scenario.ts";
import { cardLine, setTypeChange, type CardLine, type SetType } from "../../model/set-type.ts";
import { settings, type Settings } from "../../model/settings.ts";
import type { UseRow } from "../../model/use-log.ts";
import { call, file, given, named, names, nothing, workbook } from "./call.ts";

export const dataCalls = {
  "app.status": call<Status>()(nothing),
  /** The sample hospital is generated the first time it is opened, and again with `reset`. */
  "app.openWorkspace": call()(given({ workspace, reset: z.boolean().default(false) })),
  /** After damage, go on with an empty database. The damaged one stays where it was set aside. */
  "app.startAfresh": call()(nothing),

  /** Answers with the defaults while the database is in trouble. */
  "settings.get": call<Settings>()(nothing),
  "settings.update": call()(settings.partial()),

  "setTypes.list": call<SetType[]>()(nothing),
  /** Adds the set types that are new, and changes the rest. */
  "setTypes.save": call()(given({ changes: z.array(setTypeChange).min(1).max(limits.setTypes) })),
  "setTypes.rename": call()(given({ name: field.name, to: field.name })),
  /** Removes their use, bookings, card lines and links too. */
  "setTypes.remove": call()(given({ names })),

  "merges.suggest": call<MergeSuggestion[]>()(nothing),
  "merges.apply": call()(given({ names, into: field.name })),
  /** These are different set types: do not suggest them again. */
  "merges.dismiss": call()(given({ names })),
  "merges.list": call<Merge[]>()(nothing),
  "merges.forget": call()(given({ from: field.name })),

  /** Newest first. `total` counts the rows that match, of which at most `limit` are given. */
  "use.list": call<{ rows: UseRow[]; total: number }>()(
    given({
      set: field.name.optional(),
      from: field.day.optional(),
      to: field.day.optional(),
      limit: field.wholeNumber(1, 50_000).default(5000),
    }),
  ),
  /** A quantity of null removes the row. */
  "use.save": call()(
    given({
      rows: z
        .array(given({ date: field.day, set: field.name, quantity: field.uses.nullable() }))
        .min(1)
        .max(limits.setTypes),
    }),
  ),

  "cards.list": call<CardLine[]>()(nothing),
  /** Replaces one procedure's card. With no lines, removes it. */
  "cards.save": call()(given({ procedure: field.name, lines: z.array(cardLine.omit({ procedure: true })).max(500) })),

  "bookings.list": call<UseRow[]>()(nothing),
  "bookings.clear": call()(nothing),

  "history.list": call<HistoryEntry[]>()(given({ limit: field.wholeNumber(1, 50_000).default(1000) })),

  /** Backups are always of the user's own data, whichever workspace is open. */
  "backups.list": call<Backup[]>()(nothing),
  "backups.create": call<Backup>()(nothing),
  "backups.export": call<OutputFile>()(nothing),
  /** With `undo`, the backup is the one taken before the last restore, which is then not offered for undoing again. */
  "backups.restore": call()(given({ id: z.string().max(200), undo: z.boolean().default(false) })),
  "backups.restoreFile": call()(file),

  "scenarios.list": call<Scenario[]>()(nothing),
  /** Replaces the scenario of the same name. */
  "scenarios.save": call()(given({ scenario })),
  "scenarios.remove": call()(named),
};

export const dataWorkbooks = [
  workbook("set-types", {}),
  workbook("daily-use", {}),
  workbook("cards", {}),
  workbook("bookings", {}),
  workbook("imports", {}),
  workbook("history", {}),
  workbook("template", { of: fileKind }),
] as const;
