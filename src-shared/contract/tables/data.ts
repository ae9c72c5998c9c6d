import * as z from "zod";
import { limits } from "../../limits.ts";
import type { OutputFile } from "../../model/export.ts";
import * as field from "../../model/fields.ts";
import type { CountChange } from "../../model/hospital.ts";
import { fileKind, type MergeSuggestion } from "../../model/reading.ts";
import { workspace, type Backup, type DescribedBackup, type HistoryEntry, type Status } from "../../model/records.ts";
import type { Merge, MergeRecord, MissingCards, PartialCount } from "../../model/records.ts";
import { scenario, type Scenario } from "../../model/scenario.ts";
import { cardLine, setTypeChange, type CardLine, type SetType } from "../../model/set-type.ts";
import { settings, type Settings } from "../../model/settings.ts";
import type { UseRow } from "../../model/use-log.ts";
import { call, file, given, named, names, nothing, workbook } from "./call.ts";

/** Without a surgeon, the procedure's general card. */
const cardName = given({ procedure: field.name, surgeon: field.name.optional() });

export const dataCalls = {
  "app.status": call<Status>()(nothing),
  /** A sample hospital is generated the first time it is opened, and again with `reset`. */
  "app.openWorkspace": call()(given({ workspace, reset: z.boolean().default(false) })),
  /** After damage, go on with an empty database. The damaged one stays where it was set aside. */
  "app.startAfresh": call()(nothing),

  /** Answers with the defaults while the database is in trouble. */
  "settings.get": call<Settings>()(nothing),
  "settings.update": call()(settings.partial()),

  "setTypes.list": call<SetType[]>()(nothing),
  /** Adds the set types that are new, and changes the rest. With `countsFrom`, owned counts changed on that day. */
  "setTypes.save": call()(
    given({ changes: z.array(setTypeChange).min(1).max(limits.setTypes), countsFrom: field.day.optional() }),
  ),
  "setTypes.countChanges": call<CountChange[]>()(nothing),
  "setTypes.partialCounts": call<PartialCount[]>()(nothing),
  "setTypes.rename": call()(given({ name: field.name, to: field.name })),
  /** Removes their use, bookings, card lines and links too. */
  "setTypes.remove": call()(given({ names })),

  "merges.suggest": call<MergeSuggestion[]>()(nothing),
  /** `price` settles parts whose prices differ, and `owned` is the whole count where some were not counted. */
  "merges.apply": call()(
    given({
      names,
      into: field.name,
      price: field.money.nullable().optional(),
      owned: field.stock.nullable().optional(),
    }),
  ),
  /** The merges that can be undone, newest first. */
  "merges.history": call<MergeRecord[]>()(nothing),
  "merges.undo": call()(given({ id: z.int() })),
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
  /** Replaces one card. With no lines, removes it. */
  "cards.save": call()(cardName.extend({ lines: z.array(cardLine.omit({ procedure: true })).max(500) })),
  /** The removed cards, as they were. */
  "cards.removed": call<CardLine[]>()(nothing),
  "cards.restore": call()(cardName),
  "cards.missing": call<MissingCards>()(nothing),

  /** Whether later imports keep times and cases. */
  "cases.choose": call()(given({ keep: z.boolean() })),
  /** Erases the kept times and cases, and keeps the daily counts that they give. */
  "cases.drop": call()(nothing),

  "bookings.list": call<UseRow[]>()(nothing),
  "bookings.clear": call()(nothing),

  "history.list": call<HistoryEntry[]>()(given({ limit: field.wholeNumber(1, 50_000).default(1000) })),

  /** Backups are always of the user's own data, whichever workspace is open. */
  "backups.list": call<DescribedBackup[]>()(nothing),
  /** The backups that hold times and cases or, with `importId`, what that import stored. */
  "backups.holding": call<Backup[]>()(given({ importId: z.int().optional() })),
  "backups.delete": call()(given({ ids: z.array(z.string().max(200)).max(1000) })),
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
