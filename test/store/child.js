// Does one job on a data folder, as a process of its own: node child.js JOB FOLDER [ARGUMENT]
import { readFileSync, writeSync } from "node:fs";
import { failureOf } from "../../src-main/service/failure.ts";
import { storeImport } from "../../src-main/store/imports/import-files.ts";
import { OwnData } from "../../src-main/store/database/own-data.ts";
import { restore } from "../../src-main/store/database/restore.ts";
import { fullLog, laterMigrations } from "./contents.js";

const [job, folder, argument] = process.argv.slice(2);
const say = (line) => writeSync(1, `${line}\n`);
const own = new OwnData(folder, job === "migration" ? laterMigrations : undefined);
const store = (file, add) => own.store.transact((sql) => storeImport(sql, [file], { add }));

const jobs = {
  import: () => store(fullLog(400, 365, 2), false),
  upgrade: () => own.store,
  migration: () => own.store,
  backup: () => own.backUp("manual"),
  restore: () => restore(own, { label: "the other one", bytes: readFileSync(argument) }),
  async addRepeatedly() {
    for (let round = 0; round < Number(argument); round++) {
      store(fullLog(20, 30, 1), true);
      if (round % 5 === 0) await own.backUp("automatic");
    }
  },
};

try {
  // A migration happens on opening.
  const isOpening = job === "upgrade" || job === "migration";
  if (isOpening) say("ready");
  await own.open();
  if (!isOpening) say("ready");
  await jobs[job]();
  say("done");
} catch (error) {
  say(failureOf(error).message);
}
