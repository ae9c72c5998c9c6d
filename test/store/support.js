import { onTestFinished } from "vitest";
import { storeInMemory } from "../../src-main/store/database/in-memory.ts";
import { totalsByDay } from "../../src-main/store/imports/day-use.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { undoImport } from "../../src-main/store/imports/undo.ts";
import { toDayNumber } from "../../src-shared/days.ts";
import { OwnData } from "../../src-main/store/database/own-data.ts";
import { scratchFolder } from "../support/files.js";

export async function openData(folder = scratchFolder(), migrations = undefined) {
  const own = new OwnData(folder, migrations);
  onTestFinished(() => own.close());
  await own.open();
  return own;
}

/** An empty store in memory, with the steps that tests take most. */
export function memoryStore() {
  const store = storeInMemory();
  onTestFinished(() => store.close());
  return {
    store,
    take: (files, options) => store.transact((sql) => storeImport(sql, [files].flat(), options)),
    undo: ({ id }) => store.change((sql) => undoImport(sql, id)),
    do: (change, ...given) => store.change((sql) => change(sql, ...given)),
    /** All set types' uses on one day. */
    usesOn: (date, log = store.hospital().log) => totalsByDay(log).get(toDayNumber(date)) ?? 0,
  };
}
