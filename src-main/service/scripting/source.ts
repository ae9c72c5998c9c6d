import { check } from "../../../src-shared/check.ts";
import { counted, listed } from "../../../src-shared/format.ts";
import type { Hospital } from "../../../src-shared/model/hospital.ts";
import { defaultSettings, settings as settingsSchema, type Settings } from "../../../src-shared/model/settings.ts";
import { Refusal } from "../../../src-shared/refusal.ts";
import type { FileContent } from "../../store/imports/run.ts";
import type { Store } from "../../store/store.ts";
import { contentOf } from "../file-content.ts";
import type { Readable } from "../handler.ts";
import { readInputs, type Console, type Inputs } from "./files.ts";

export interface SourceRequest extends Inputs {
  dataDir: () => string;
  /** For this run only. */
  overrides: Partial<Settings>;
}

function checkedSettings(stored: Settings, overrides: Partial<Settings>): Settings {
  const settings = check(settingsSchema, { ...stored, ...overrides });
  const { from, to } = settings;
  if (from !== null && to !== null && from > to)
    throw new Refusal(`The period starts on ${from}, after its end on ${to}.`);
  return settings;
}

/** A name spelled one way in the log and another in the sets file would otherwise pass unseen. */
function unlistedNotices({ log }: Hospital, described: ReadonlySet<string>): string[] {
  const names = log.filter(({ name }) => !described.has(name)).map(({ name }) => `"${name}"`);
  return names.length === 0
    ? []
    : [`The sets file lacks ${counted(names.length, "set type")} of the log: ${listed(names)}.`];
}

/** All that a command can ask, read at once so that the database can be closed. */
function snapshotOf(store: Store, hospital: Hospital): Readable {
  const [booked, cards, decisions] = store.read(() => [store.booked(), store.cards(), store.decisions()] as const);
  return {
    hospital: () => hospital,
    booked: () => booked,
    bookings: () => booked.log,
    cards: () => cards,
    decisions: () => decisions,
    imports: () => [],
    history: () => [],
  };
}

/** Imports the files into a copy in memory. Nothing is stored, so their times and cases are always used. */
async function layOver(stored: Store | undefined, files: FileContent[], request: SourceRequest, console: Console) {
  const { storeInMemory } = await import("../../store/database/in-memory.ts");
  const { writeFiles } = await import("../../store/imports/write-files.ts");
  const { clearBookings } = await import("../../store/use/drop.ts");
  const store = storeInMemory(stored);
  try {
    const { run } = store.sql.write(() => {
      if (request.bookings) clearBookings(store.sql);
      return writeFiles(store.sql, files, { add: request.add, keepCases: true });
    });
    const hospital = store.hospital();
    const described = new Set(files.flatMap(({ setTypes }) => setTypes.map(({ name }) => run.currentName(name))));
    if (request.sets && request.logs.length > 0)
      unlistedNotices(hospital, described).forEach((line) => console.notice(line));

    // A name that stands only in a card, a booking or a link is no set type to plan for.
    const [added, used] = [new Set(run.added), new Set(hospital.log.map(({ name }) => name))];
    const setTypes = hospital.setTypes.filter(({ name }) => !added.has(name) || described.has(name) || used.has(name));
    return snapshotOf(store, {
      ...hospital,
      setTypes,
      settings: checkedSettings(hospital.settings, request.overrides),
    });
  } finally {
    store.close();
  }
}

async function sourceOn(stored: Store | undefined, request: SourceRequest, console: Console): Promise<Readable> {
  const settings = checkedSettings(stored?.settings() ?? defaultSettings, request.overrides);
  const files = (await readInputs(request, stored?.cards() ?? [], console)).map(contentOf);
  if (stored && files.length === 0) return snapshotOf(stored, { ...stored.hospital(), settings });
  return layOver(stored, files, request, console);
}

/** What a command plans from: its files alone when it names a log, and otherwise the store with its files laid over. */
export async function loadSource(request: SourceRequest, console: Console): Promise<Readable> {
  const standsAlone = request.logs.length > 0 || (request.bookings !== undefined && request.sets !== undefined);
  if (standsAlone) return sourceOn(undefined, request, console);
  const { withStore } = await import("./stored.ts");
  return withStore(request.dataDir(), (store) => sourceOn(store, request, console));
}
