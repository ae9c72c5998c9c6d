import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { applyCards } from "../../../src-shared/cards.ts";
import type { Workspace } from "../../../src-shared/model/records.ts";
import type { Scenario } from "../../../src-shared/model/scenario.ts";
import type { CardLine, SetType } from "../../../src-shared/model/set-type.ts";
import type { Settings } from "../../../src-shared/model/settings.ts";
import type { UseLog } from "../../../src-shared/model/use-log.ts";
import { dailyCountsOf, type SetCycles, type UseRecords } from "../../../src-shared/model/use-records.ts";
import { isDamage, NewerFormat } from "../errors.ts";
import { storeImport } from "../imports/import-files.ts";
import type { FileContent } from "../imports/run.ts";
import { migrations } from "../migrations/index.ts";
import { saveScenario } from "../scenarios.ts";
import { updateSettings } from "../settings.ts";
import { Sql, withDatabase } from "../sql.ts";
import { Store } from "../store.ts";
import { draftIn, publish, removeDatabase } from "./files.ts";
import { migrate, verify } from "./format.ts";

export type SampleName = Exclude<Workspace, "own">;

/** A sample has daily counts, or cases that its cards turn into use. */
export type SampleContent = {
  settings: Partial<Settings>;
  setTypes: readonly SetType[];
  cards: readonly CardLine[];
  scenarios: readonly Scenario[];
} & ({ log: UseLog; bookings: UseLog } | { cases: UseRecords; cycles: readonly SetCycles[]; bookedCases: UseRecords });

/** As imports, so that the sample's Data screen has some to show and undo. */
function seed(sql: Sql, content: SampleContent): void {
  const { settings, setTypes, cards, scenarios } = content;
  const ofCases = (records: UseRecords) => ({ records, log: dailyCountsOf(applyCards(records, cards).uses) });
  const [used, booked] =
    "cases" in content
      ? [
          { ...ofCases(content.cases), cycles: content.cycles, file: "Synthetic case log" },
          ofCases(content.bookedCases),
        ]
      : [{ log: content.log, file: "Synthetic usage log" }, { log: content.bookings }];
  const blank = { log: [], setTypes: [], cards: [] };
  const cardsFile: FileContent = { ...blank, file: "Synthetic preference cards", kind: "cards", cards };
  const logFile: FileContent = { ...blank, kind: "log", ...used };
  const files: FileContent[] = [
    { ...blank, file: "Synthetic sets", kind: "sets", setTypes },
    ...("cases" in content ? [cardsFile, logFile] : [logFile, cardsFile]),
    { ...blank, file: "Synthetic bookings", kind: "bookings", ...booked },
  ];
  updateSettings(sql, settings);
  for (const file of files) storeImport(sql, [file], { keepCases: true });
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

const pathOf = (folder: string, name: SampleName) => join(folder, `${name}.sqlite`);

/** Null if there is none to use. A sample is synthetic, so a damaged or outdated one is simply made again. */
export function openSample(folder: string, name: SampleName): Store | null {
  const path = pathOf(folder, name);
  return isUsable(path) ? new Store(new Sql(path), migrations) : null;
}

export function createSample(folder: string, name: SampleName, content: SampleContent): Store {
  mkdirSync(folder, { recursive: true });
  const [draft, path] = [draftIn(folder), pathOf(folder, name)];
  const build = (sql: Sql) => {
    migrate(sql, migrations);
    new Store(sql, migrations).transact(() => seed(sql, content));
  };
  try {
    withDatabase(draft, build, { create: true });
    removeDatabase(path);
    publish(draft, path);
  } finally {
    removeDatabase(draft);
  }
  return new Store(new Sql(path), migrations);
}
