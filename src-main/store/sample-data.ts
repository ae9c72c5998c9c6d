import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Scenario } from "../../src-shared/model/scenario.ts";
import type { CardLine, SetType } from "../../src-shared/model/set-type.ts";
import type { Settings } from "../../src-shared/model/settings.ts";
import type { UseLog } from "../../src-shared/model/use-log.ts";
import { isDamage, NewerFormat } from "./errors.ts";
import { draftIn, publish, removeDatabase } from "./files.ts";
import { migrate, verify } from "./format.ts";
import { storeImport, type FileContent } from "./importing.ts";
import { migrations } from "./migrations/index.ts";
import { saveScenario } from "./scenarios.ts";
import { updateSettings } from "./settings.ts";
import { Sql, withDatabase } from "./sql.ts";
import { Store } from "./store.ts";

export interface SampleContent {
  settings: Partial<Settings>;
  setTypes: readonly SetType[];
  log: UseLog;
  cards: readonly CardLine[];
  bookings: UseLog;
  scenarios: readonly Scenario[];
}

/** As imports, so that the sample's Data screen has some to show and undo. */
function seed(sql: Sql, { settings, setTypes, log, cards, bookings, scenarios }: SampleContent): void {
  const blank = { log: [], setTypes: [], cards: [] };
  const files: FileContent[] = [
    { ...blank, file: "Synthetic sets", kind: "sets", setTypes },
    { ...blank, file: "Synthetic usage log", kind: "log", log },
    { ...blank, file: "Synthetic preference cards", kind: "cards", cards },
    { ...blank, file: "Synthetic bookings", kind: "bookings", log: bookings },
  ];
  updateSettings(sql, settings);
  for (const file of files) storeImport(sql, [file], false);
  for (const scenario of scenarios) saveScenario(sql, scenario);
}

function isUsable(path: string): boolean {
  try {
    return existsSync(path) && withDatabase(path, (sql) => verify(sql, migrations, "quick")) === migrations.length;
  } catch (error) {
    if (isDamage(error) || error instanceof NewerFormat) return false;
    throw error;
  }
}

const pathIn = (folder: string) => join(folder, "sample.sqlite");

/** Null if there is none to use. The sample is synthetic, so a damaged or outdated one is simply made again. */
export function openSample(folder: string): Store | null {
  return isUsable(pathIn(folder)) ? new Store(new Sql(pathIn(folder)), migrations) : null;
}

export function createSample(folder: string, content: SampleContent): Store {
  mkdirSync(folder, { recursive: true });
  const draft = draftIn(folder);
  const build = (sql: Sql) => {
    migrate(sql, migrations);
    new Store(sql, migrations).transact(() => seed(sql, content));
  };
  try {
    withDatabase(draft, build, { create: true });
    removeDatabase(pathIn(folder));
    publish(draft, pathIn(folder));
  } finally {
    removeDatabase(draft);
  }
  return new Store(new Sql(pathIn(folder)), migrations);
}
