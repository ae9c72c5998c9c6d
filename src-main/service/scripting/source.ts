import { check } from "../../../src-shared/check.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import type { FileKind } from "../../../src-shared/model/reading.ts";
import { blankSetType, type SetType, type SetTypeChange } from "../../../src-shared/model/set-type.ts";
import { defaultSettings, settings as settingsSchema, type Settings } from "../../../src-shared/model/settings.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { nameKey } from "../../../src-shared/names.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import { combineLogs } from "../../store/logs.ts";
import type { Readable } from "../handler.ts";
import { readInputs, type Console, type Inputs } from "./files.ts";

export interface SourceRequest extends Inputs {
  dataDir: () => string;
  /** For this run only. */
  overrides: Partial<Settings>;
}

const nothingStored: Readable = {
  hospital: () => ({ settings: defaultSettings, setTypes: [], log: [] }),
  bookings: () => [],
  cards: () => [],
  imports: () => [],
  history: () => [],
};

function withChanges(stored: readonly SetType[], changes: readonly SetTypeChange[], named: UseLog): SetType[] {
  const byKey = new Map(stored.map((setType) => [nameKey(setType.name), setType]));
  for (const change of [...changes, ...named.map(({ name }) => ({ name }))]) {
    const key = nameKey(change.name);
    const setType = byKey.get(key) ?? blankSetType(change.name);
    const given = Object.entries<unknown>(change).filter(([field, value]) => field !== "name" && value !== null);
    byKey.set(key, { ...setType, ...Object.fromEntries(given) });
  }
  return [...byKey.values()];
}

function checkedSettings(stored: Settings, overrides: Partial<Settings>): Settings {
  const settings = check(settingsSchema, { ...stored, ...overrides });
  const { from, to } = settings;
  if (from !== null && to !== null && from > to)
    throw new Refusal(`The period starts on ${from}, after its end on ${to}.`);
  return settings;
}

/** A name spelled one way in the log and another in the sets file would otherwise pass unseen. */
function unlistedNotices(log: UseLog, changes: readonly SetTypeChange[]): string[] {
  const inFile = new Set(changes.map(({ name }) => nameKey(name)));
  const names = log.filter(({ name }) => !inFile.has(nameKey(name))).map(({ name }) => `"${name}"`);
  return names.length === 0
    ? []
    : [`The sets file lacks ${counted(names.length, "set type")} of the log: ${listed(names)}.`];
}

async function layOver(stored: Readable, request: SourceRequest, console: Console): Promise<Readable> {
  const base = stored.hospital();
  const settings = checkedSettings(base.settings, request.overrides);
  const readings = await readInputs(request, stored.cards(), console);
  const ofKind = (kind: FileKind) => readings.filter(({ preview }) => preview.kind === kind);
  const logOf = (kind: FileKind) =>
    combineLogs(
      ofKind(kind).map(({ preview, log }) => ({ file: preview.file, log })),
      request.add,
    );

  const log = request.logs.length > 0 ? logOf("log") : base.log;
  const bookings = request.bookings ? logOf("bookings") : stored.bookings();
  const changes = ofKind("sets").flatMap((reading) => reading.setTypes);
  if (request.sets && request.logs.length > 0) unlistedNotices(log, changes).forEach((line) => console.notice(line));
  const hospital: Hospital = { settings, log, setTypes: withChanges(base.setTypes, changes, log) };
  return { ...nothingStored, hospital: () => hospital, bookings: () => bookings };
}

/** What a command plans from: its files alone when it names a log, and otherwise the store with its files laid over. */
export async function loadSource(request: SourceRequest, console: Console): Promise<Readable> {
  const standsAlone = request.logs.length > 0 || (request.bookings !== undefined && request.sets !== undefined);
  if (standsAlone) return layOver(nothingStored, request, console);
  const { withStore } = await import("./stored.ts");
  return withStore(request.dataDir(), (store) => layOver(store, request, console));
}
