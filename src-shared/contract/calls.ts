import * as z from "zod";
import { limits } from "../limits.ts";
import type { Budget, Purchases } from "../model/budget.ts";
import { backtestOptions, type Backtest, type ClosedDateSuggestion, type StockRange } from "../model/evidence.ts";
import {
  budgetRequest,
  protocolsRequest,
  scheduleRequest,
  turnaroundRequest,
  workbookRequest,
  type OutputFile,
} from "../model/export.ts";
import * as field from "../model/fields.ts";
import type { PairMap, Plan, Replay, SetDetail, Trends } from "../model/plan.ts";
import { readOptions, type MergeSuggestion } from "../model/reading.ts";
import {
  workspace,
  type Backup,
  type HistoryEntry,
  type ImportEffect,
  type ImportPreview,
  type ImportRecord,
  type Merge,
  type Status,
} from "../model/records.ts";
import {
  scenario,
  type ProtocolComparison,
  type Scenario,
  type ScenarioComparison,
  type TurnaroundComparison,
} from "../model/scenario.ts";
import type { Schedule } from "../model/schedule.ts";
import { cardLine, setTypeChange, type CardLine, type SetType } from "../model/set-type.ts";
import { settings, type Settings } from "../model/settings.ts";
import type { UseRow } from "../model/use-log.ts";

/** Input is checked at run time, since it comes from outside. Output is a type only. */
const call =
  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it exists only to be named
  <Output = null>() =>
    <Input extends z.ZodType>(input: Input) =>
      ({ input }) as { input: Input; output: Output };

const given = z.strictObject;
const nothing = given({});
const named = given({ name: field.name });
const names = z.array(field.name).min(1).max(limits.setTypes);

/** A message has at most one binary field. It is at the top, and called `bytes`. */
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array, { error: "must be a file's content" });
const file = given({ name: z.string().min(1).max(500), bytes });

const batch = given({
  files: z
    .array(given({ fileId: z.string(), options: readOptions }))
    .min(1)
    .max(200),
  /** Sum with the use that is stored, instead of replacing it. */
  add: z.boolean().default(false),
});

/** Every call that a window can make. Adding one takes an entry here and a handler in the service. */
export const calls = {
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

  /** Holds a file in memory, until it is committed or discarded. */
  "imports.open": call<{ fileId: string }>()(file),
  "imports.preview": call<ImportPreview>()(batch),
  /** Stores the batch as one import, all or nothing. */
  "imports.commit": call<ImportEffect & { id: number; summary: string }>()(
    batch.extend({ skipBadRows: z.boolean().default(false) }),
  ),
  "imports.discard": call()(given({ fileIds: z.array(z.string()).max(200) })),
  /** Newest first, as are the history and the backups. */
  "imports.list": call<ImportRecord[]>()(nothing),
  "imports.undo": call()(given({ id: z.int() })),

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

  /** With `quick`, pairs that would take a while to solve are planned apart and marked provisional. */
  "plan.get": call<Plan>()(given({ quick: z.boolean().default(false) })),
  /** For the named set types, or all. */
  "plan.ranges": call<(StockRange & { name: string })[]>()(given({ names: names.optional() })),
  "plan.trends": call<Trends>()(nothing),
  "plan.setType": call<SetDetail>()(named),
  /** A partner is held at its recommended stock, unless `partnerAsOwned`. */
  "plan.replay": call<Replay>()(named.extend({ sets: field.stock, partnerAsOwned: z.boolean().default(false) })),
  "plan.pairMap": call<PairMap>()(named),
  "plan.scenario": call<ScenarioComparison>()(given({ scenario })),
  "plan.protocols": call<ProtocolComparison>()(protocolsRequest),
  "plan.turnaround": call<TurnaroundComparison>()(turnaroundRequest),
  "plan.budget": call<Budget>()(budgetRequest),
  /** Every recommended purchase that has a price. */
  "plan.purchases": call<Purchases>()(nothing),
  /** From today where bookings reach that far, unless `from` says otherwise. */
  "plan.schedule": call<Schedule>()(scheduleRequest),
  "plan.backtest": call<Backtest>()(backtestOptions),
  "plan.closedDates": call<ClosedDateSuggestion[]>()(nothing),

  "export.workbook": call<OutputFile>()(workbookRequest),
};

export type CallName = keyof typeof calls;
/** As the caller writes it. */
export type Input<Name extends CallName> = z.input<(typeof calls)[Name]["input"]>;
/** As the handler gets it, with the defaults filled in. */
export type Checked<Name extends CallName> = z.output<(typeof calls)[Name]["input"]>;
export type Output<Name extends CallName> = (typeof calls)[Name]["output"];

export const isCallName = (name: unknown): name is CallName => typeof name === "string" && Object.hasOwn(calls, name);
